import { isObject } from '../../util/values.js'
import type { Detector } from './clues.js'

/** A form parser makes the start of a JSON document into its first key. */
export const jsonAsForm: Detector = clues => {
  const { finding, part } = clues
  if (finding.part.place !== 'body' || !clues.isUrlEncoded || !isObject(part.data)) return undefined
  const [first = ''] = part.keysOf(part.data)
  return /^\s{0,20}\[?\s{0,20}\{\s{0,20}["}]/.test(first) ? { name: 'json_as_form' } : undefined
}

/** `fetch` sends a string as `text/plain`, unless it is told otherwise. */
export const jsonAsText: Detector = clues => {
  const { part, path, value } = clues.finding
  const isWholeBody = part.place === 'body' && path.length === 0
  if (!isWholeBody || typeof value !== 'string' || !/^\s*[{[]/.test(value)) return undefined
  return clues.part.request.mediaType === 'text/plain' ? { name: 'json_as_text' } : undefined
}
