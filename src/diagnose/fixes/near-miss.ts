import { choicesOf, detailOf } from '../../core/finding.js'
import type { Mend } from '../../core/fix.js'
import { admits } from '../../schema/accepted.js'
import { stepInto } from '../../schema/node-outline.js'
import { hasOtherDigits, isOtherWord, isRecased } from '../../util/suggest.js'
import type { Clues } from '../clues.js'

/** `v3` is no slip for `v2`, nor `light` for `right`, though each is worth a question. */
function isOtherChoice(sent: string, meant: string): boolean {
  const startsOtherwise = sent[0]?.toLowerCase() !== meant[0]?.toLowerCase()
  return hasOtherDigits(sent, meant) || (startsOtherwise && isOtherWord(sent, meant))
}

function renamed(meant: string, clues: Clues): Mend | undefined {
  const { field, depth } = clues
  if (field === undefined || isOtherWord(field.key, meant)) return undefined
  const value = field.parent[field.key]
  const nodes = stepInto(clues.peersAt(depth - 1), meant, node => [node])
  const isOfItsKind = nodes.every(node => admits(node, value))
  const isEvident = isRecased(field.key, meant) || isOfItsKind || clues.fits(value, nodes) === true
  return isEvident ? { kind: 'rename', depth: depth - 1, from: field.key, to: meant } : undefined
}

/** The mend that follows a suggestion. Returns undefined if another word may have been meant. */
export function mendBySuggestion(meant: string, clues: Clues): Mend | undefined {
  const { text, finding } = clues
  if (detailOf(finding.rule, 'unknown_key') !== undefined) return renamed(meant, clues)
  if (text === undefined || choicesOf(finding.rule) === undefined) return undefined
  return isOtherChoice(text, meant) ? undefined : clues.replacedBy(meant)
}
