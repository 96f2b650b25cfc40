import { own } from '../../util/values.js'
import { typesOf } from '../schema/accepted.js'
import type { Detector } from './clues.js'
import { loneTexts } from './lone-text.js'

/** `ids=7,8` was sent for a list, which Fastify reads from `ids=7&ids=8`. */
export const commaList: Detector = clues => {
  for (const { text, depth } of loneTexts(clues)) {
    if (depth !== 1 || !text.includes(',') || !clues.isUrlEncoded) continue
    if (!clues.part.spend(text.length)) return undefined
    const items = text.split(',').map(item => item.trim())
    const isList = clues.nodesAt(depth).some(node => typesOf(node)?.includes('array'))
    if (isList && clues.wouldPass(items, depth) === true) {
      return { name: 'comma_list', fields: [String(clues.finding.path[0])] }
    }
  }
  return undefined
}

/** `ids[]=7` or `ids[0]=7` was sent, as other frameworks spell a list. */
export const bracketKey: Detector = clues => {
  const { field, depth } = clues
  if (field === undefined || depth !== 1 || !clues.isUrlEncoded) return undefined
  const { key, parent } = field
  const sentKey = [`${key}[]`, `${key}[0]`].find(name => own(parent, name) !== undefined)
  if (sentKey === undefined || clues.wouldPass(parent[sentKey]) === false) return undefined
  return { name: 'bracket_key', sentKey, fields: [key] }
}
