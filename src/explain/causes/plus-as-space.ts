import type { Detector } from './clues.js'

/** A `+` in a query stands for a space, so a time's offset or a phone number loses it. */
export const plusAsSpace: Detector = clues => {
  const { text, finding } = clues
  if (finding.part.place !== 'query' || text?.includes(' ') !== true) return undefined
  const { url } = clues.part.request
  if (!clues.part.spend(url.length)) return undefined
  // The sender may as well have written `%20`.
  const query = url.slice(url.indexOf('?') + 1).replaceAll('+', '%2B')
  const written = new URLSearchParams(query).getAll(String(finding.path[0]))
  const fixed = written.find(value => value !== text && value.replaceAll('+', ' ') === text)
  if (fixed === undefined || clues.wouldPass(fixed) !== true) return undefined
  return { name: 'plus_as_space', describesValue: true }
}
