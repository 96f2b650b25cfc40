import type { Rule } from '../model/finding.js'
import * as rules from '../model/rules.js'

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
export function dateLimit(
  rule: Rule,
  side: 'min' | 'max',
  bound: unknown,
  isInclusive: boolean
): Rule {
  const date = new Date(Number(bound))
  const inwards = side === 'min' ? 1 : -1
  const lastAllowed = new Date(date.getTime() + (isInclusive ? 0 : inwards))
  if (Number.isNaN(lastAllowed.getTime())) return rule
  const limit = lastAllowed.toISOString().replace('T00:00:00.000Z', '').replace('.000Z', 'Z')
  return wordedAs(
    { ...rule, params: { limit: date.toISOString() } },
    { code: `${side}_date`, params: { limit } }
  )
}
