import { isObject } from '../../util/values.js'
import type { Detector } from '../clues.js'

/** A form parser makes the start of a JSON document into its first key. */
export const jsonAsForm: Detector = clues => {
  const { finding, part } = clues
  if (finding.part.place !== 'body' || !clues.isUrlEncoded || !isObject(part.data)) return undefined
  const [first = ''] = part.keysOf(part.data)
  return /^\s{0,20}\[?\s{0,20}\{\s{0,20}["}]/.test(first) ? { name: 'json_as_form' } : undefined
}
