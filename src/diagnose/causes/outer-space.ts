import type { Detector } from '../clues.js'

/** A pasted value often brings a space or a line break along. */
export const outerSpace: Detector = clues => {
  const { text } = clues
  const trimmed = text?.trim()
  if (trimmed === text || clues.wouldPass(trimmed) !== true) return undefined
  return { name: 'outer_space', describesValue: true }
}
