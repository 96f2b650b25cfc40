import type { Rule } from '../../core/finding.js'
import * as rules from '../../core/rules.js'
import { dateLimit } from './stock-issues.js'

// Rules of Zod and Valibot that JSON Schema lacks. Each keeps its code, and borrows its sentence.

/** The gate reads `rule` alone, so `like` may hold no choice, pattern or text that `rule` lacks. */
export const wordedAs = (rule: Rule, like: Rule): Rule => ({
  ...rule,
  detail: { kind: 'worded_as', like }
})

export const namedFormat = (format: string): Rule => ({
  code: 'invalid_format',
  params: { format }
})

export const byteLimit = (side: 'min' | 'max', bytes: unknown): Rule =>
  rules.limitRule(side === 'min' ? 'minimum' : 'maximum', `${String(bytes)} B`)

/** A date's bound, which is given as a Date or in milliseconds. */
export function withDateLimit(
  rule: Rule,
  side: 'min' | 'max',
  bound: unknown,
  isInclusive: boolean
): Rule {
  const inwards = side === 'min' ? 1 : -1
  const like = dateLimit(side, Number(bound), isInclusive ? 0 : inwards)
  if (like === undefined) return rule
  const limit = String(like.params?.limit).replace('T00:00:00.000Z', '').replace('.000Z', 'Z')
  return wordedAs({ ...rule, params: like.params }, { ...like, params: { limit } })
}
