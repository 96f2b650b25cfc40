import type { Clues, Detector } from '../clues.js'

/** A form sends a field that was left blank as an empty text. */
export const blank: Detector = ({ text }) => (text?.trim() === '' ? { name: 'blank' } : undefined)

/** A pasted value often brings a space or a line break along. */
export const outerSpace: Detector = clues => {
  const { text } = clues
  const trimmed = text?.trim()
  if (trimmed === undefined || trimmed === text || clues.fits(trimmed) !== true) return undefined
  return { name: 'outer_space', describesValue: true, mend: clues.replacedBy(trimmed) }
}

/** An encoder that has escaped `@`, `:` or `/` would have escaped a real `+` too. */
const ESCAPE_OF_AN_ENCODER = /%(?:40|3a|2f)/i
/** Where the `+` of a phone number or of a time's offset stood. */
const BEFORE_DIGITS = /^ \d|:\d\d(?:\.\d+)? \d\d/

/** The value with each `+` as it was written. The sender may as well have written `%20`. */
function asWrittenInQuery(text: string, clues: Clues): string | undefined {
  const { url } = clues.search.request
  if (!clues.budget.spend(url.length)) return undefined
  const pairs = url.slice(url.indexOf('?') + 1).split('&')
  const byHand = pairs.filter(pair => pair.includes('+') && !ESCAPE_OF_AN_ENCODER.test(pair))
  const query = new URLSearchParams(byHand.join('&').replaceAll('+', '%2B'))
  const written = query.getAll(String(clues.finding.path[0]))
  return written.find(value => value !== text && value.replaceAll('+', ' ') === text)
}

/** A form's bytes are not kept, so only the value's shape can tell. */
function asWrittenInForm(text: string, clues: Clues): string | undefined {
  const isEvident = BEFORE_DIGITS.test(text) && clues.fits(text.trim()) !== true
  return isEvident ? text.replaceAll(' ', '+') : undefined
}

/** A `+` in a query or a form stands for a space, so a time's offset or a phone number loses it. */
export const plusAsSpace: Detector = clues => {
  const { text, finding } = clues
  if (text?.includes(' ') !== true || !clues.isUrlEncoded) return undefined
  const asWritten = finding.part.place === 'query' ? asWrittenInQuery : asWrittenInForm
  const fixed = asWritten(text, clues)
  if (fixed === undefined || clues.fits(fixed) !== true) return undefined
  return { name: 'plus_as_space', describesValue: true, mend: clues.replacedBy(fixed) }
}
