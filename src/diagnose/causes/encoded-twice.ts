import { typesOf } from '../../schema/accepted.js'
import { isContainer, isObject, typeOf } from '../../util/values.js'
import { type Clues, type Detector, loneTexts } from '../clues.js'

const STARTS_AS_JSON = /^\s{0,20}[{["]/
/** A text may have been encoded more than twice. */
const MOST_LAYERS = 3
/** The value of a longer text would be too large for a fix. */
const LONGEST_MENDED = 3000

function decode(text: string, clues: Clues): unknown {
  let value: unknown = text
  for (let layer = 0; layer < MOST_LAYERS && typeof value === 'string'; layer++) {
    if (!STARTS_AS_JSON.test(value) || !clues.budget.spend(value.length)) break
    try {
      value = JSON.parse(value)
    } catch {
      break
    }
  }
  return value
}

/** A value was turned into JSON, and that text was then sent in its place. */
export const encodedTwice: Detector = clues => {
  const expected = clues.finding.rule.params?.expected
  // If a text is among the expected types, then JSON inside the text is not the trouble.
  if (Array.isArray(expected) && expected.includes('string')) return undefined
  for (const { text, depth } of loneTexts(clues)) {
    const value = decode(text, clues)
    // A query or a form has no way to send an object itself.
    if (!isContainer(value) || clues.isUrlEncoded) continue
    const passes = clues.fits(value, clues.nodesAt(depth))
    const isOfItsType = (): boolean =>
      clues.nodesAt(depth).some(node => typesOf(node)?.includes(typeOf(value)))
    if (passes === false || (passes === undefined && !isOfItsType())) continue
    const isWholeBody = depth === 0 && clues.finding.part.place === 'body'
    // A form's field or a header cannot hold the value itself.
    const isMendable = !clues.isAllText && text.length <= LONGEST_MENDED
    const mend = isMendable ? ({ kind: 'replace', depth, value } as const) : undefined
    return { name: isWholeBody ? 'body_encoded_twice' : 'encoded_twice', mend }
  }
  return undefined
}

/** A form parser makes the start of a JSON document into its first key. */
export const jsonAsForm: Detector = clues => {
  const form = clues.valueAt(0)
  if (clues.finding.part.place !== 'body' || !clues.isUrlEncoded || !isObject(form)) {
    return undefined
  }
  const [first = ''] = clues.search.keysOf(form)
  return /^\s{0,20}\[?\s{0,20}\{\s{0,20}["}]/.test(first) ? { name: 'json_as_form' } : undefined
}
