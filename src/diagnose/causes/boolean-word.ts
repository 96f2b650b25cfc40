import type { Detector } from '../clues.js'

const WORD_FOR_A_BOOLEAN = /^(?:yes|no|y|n|on|off|true|false|t|f|1|0)$/i
const WORD_FOR_TRUE = /^(?:y|on|t|1)/i

/** `yes`, `on` or `True` was written for a boolean. */
export const booleanWord: Detector = clues => {
  const { text, finding } = clues
  const expected = finding.rule.params?.expected
  if (text === undefined || !Array.isArray(expected) || !expected.includes('boolean')) {
    return undefined
  }
  if (!WORD_FOR_A_BOOLEAN.test(text)) return undefined
  // Where a number is taken too, `"1"` may be either.
  const takesNumber = expected.includes('integer') || expected.includes('number')
  if (takesNumber && !clues.isAllText && /\d/.test(text)) return { name: 'needless_quotes' }
  // Under a validator that does not coerce, a query's `true` is refused however it is written.
  if (clues.isAllText && clues.fits('true') !== true) return undefined
  const takesBoth = clues.fits(true) !== false && clues.fits(false) !== false
  if (!takesBoth) return undefined
  return { name: 'boolean_word', mend: clues.replacedBy(WORD_FOR_TRUE.test(text)) }
}
