// Numbers as people write them, and the quotes that make a number a text.
import type { CauseName } from '../../core/cause.js'
import { choicesOf } from '../../core/finding.js'
import type { Clues, Detector, Diagnosis } from '../clues.js'
import { mendFits, unlessRefused } from '../fixes/check.js'

/** A number with more digits may be rounded. */
const MOST_DIGITS = 15

const PLAIN = /^-?(?:0|[1-9]\d*)(?:\.\d+)?$/
/** `1,000` is a thousand in some countries, and one in others. So is `1.000`. */
const THOUSANDS_OR_DECIMALS = /^[+-]?[1-9]\d{0,2}[,.]\d{3}$/
const DECIMAL_COMMA = /^[+-]?(?:0|[1-9]\d*),\d+$/
/** Groups of three, or India's groups of two before the last. Then the other mark, for decimals. */
const GROUPED =
  /^([+-]?[1-9]\d{0,2}([,.'’_\s])(?:(?:\d{3}\2)*|(?:\d\d\2)+)\d{3})(?:(?!\2)[,.](\d+))?$/
const AMOUNT = String.raw`[+-]?\d+(?:[,.'\s]\d+)*`
const CURRENCY = String.raw`(?:[A-Z]{0,2}\p{Sc}|USD|EUR|GBP|JPY|CHF|CNY|INR|CAD|AUD)`
const WITH_CURRENCY = new RegExp(`^(?:-?${CURRENCY}\\s?${AMOUNT}|${AMOUNT}\\s?${CURRENCY})$`, 'u')
/** Any short word after a space. Without the space only a known unit, since `12ab` may be an id. */
const UNIT =
  String.raw`(?:\s[\p{L}°][\p{L}/²³]{0,11}|\s?[%‰°]|°[CF]|` +
  String.raw`[kcm]?m|[km]?g|m?[lL]|m?s|sec|min|hrs?|h|px|pt|r?em|lbs?|oz|ft|in|mi|[kKMGT]i?[Bb])`
const WITH_UNIT = new RegExp(`^${AMOUNT}${UNIT}$`, 'u')

function wantsNumber({ finding: { rule } }: Clues): boolean {
  const expected = rule.params?.expected
  if (Array.isArray(expected)) return expected.includes('number') || expected.includes('integer')
  return choicesOf(rule)?.every(choice => typeof choice === 'number') === true
}

/** The cause for a text that has one reading, which is `plain` in JSON's spelling. */
function readAs(plain: string, name: CauseName, clues: Clues): Diagnosis | undefined {
  if (plain.replace(/\D/g, '').length > MOST_DIGITS) return undefined
  return unlessRefused({ name, describesValue: true, mend: clues.replacedBy(Number(plain)) }, clues)
}

/** `"5"`, `12,50`, `1 000`, `12 kg` or `$5` was sent for a number. */
export const numberAsText: Detector = clues => {
  const text = clues.text?.trim()
  if (text === undefined || !/\d/.test(text) || !wantsNumber(clues)) return undefined
  const mayBeThousands = THOUSANDS_OR_DECIMALS.test(text)
  const isQuoted = PLAIN.test(text) && !clues.isAllText
  const quoted = isQuoted ? readAs(text, 'needless_quotes', clues) : undefined
  if (quoted !== undefined) {
    return mayBeThousands && text.endsWith('0') ? { ...quoted, mend: undefined } : quoted
  }
  if (mayBeThousands) return { name: 'digit_groups', describesValue: true }
  if (DECIMAL_COMMA.test(text)) return readAs(text.replace(',', '.'), 'decimal_comma', clues)
  const [, whole, separator, decimals = '0'] = GROUPED.exec(text) ?? []
  if (whole !== undefined) {
    return readAs(`${whole.replaceAll(separator!, '')}.${decimals}`, 'digit_groups', clues)
  }
  // Neither has a fix: the field may count in cents, or in grams.
  if (WITH_CURRENCY.test(text)) return { name: 'currency_sign', describesValue: true }
  return WITH_UNIT.test(text) ? { name: 'number_with_unit', describesValue: true } : undefined
}

/** A whole number was sent for a text. A fraction may have lost a zero by now, as `1.10` does. */
export const missingQuotes: Detector = clues => {
  const { value } = clues.finding
  if (!Number.isSafeInteger(value) || clues.isAllText) return undefined
  const mend = clues.replacedBy(String(value))
  return mendFits(mend, clues) === true ? { name: 'missing_quotes', mend } : undefined
}
