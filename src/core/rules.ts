import { outlineAt } from '../schema/outline.js'
import { Memo } from '../util/memo.js'
import { snakeCase } from '../util/text.js'
import { typeOf } from '../util/values.js'
import type { Bounds } from './fault.js'
import type { LocatedValue, Rule } from './finding.js'
import { toJson } from './json.js'
import { MAX_CHOICES_IN_PARAMS } from './limits.js'

const LIMIT_CODES = {
  minimum: 'min_value',
  maximum: 'max_value',
  exclusiveMinimum: 'greater_than',
  exclusiveMaximum: 'less_than',
  minLength: 'min_length',
  maxLength: 'max_length',
  minItems: 'min_items',
  maxItems: 'max_items',
  additionalItems: 'max_items',
  minProperties: 'min_properties',
  maxProperties: 'max_properties'
} as const

export type LimitKeyword = keyof typeof LIMIT_CODES

export const isLimitKeyword = (keyword: string): keyword is LimitKeyword =>
  Object.hasOwn(LIMIT_CODES, keyword)

export const limitCode = (keyword: LimitKeyword): string => LIMIT_CODES[keyword]

/**
 * Marks a rule that lives as long as its schema, so it must quote no request. Formats share its
 * params, so they are frozen.
 */
export const reusable = (rule: Rule): Rule => ({
  ...rule,
  params: Object.freeze(rule.params),
  reusable: true
})

/** No more of one error's keys are read than this. */
export const MOST_KEYS_READ = 1001

export const MISSING: Rule = { code: 'required', keyword: 'required', atKey: true }
export const INVALID: Rule = { code: 'invalid', keyword: 'custom' }
export const NOT_ALLOWED: Rule = { code: 'not_allowed', keyword: 'not' }
export const MISSING_ITEM: Rule = { code: 'missing_item', keyword: 'contains' }
export const AMBIGUOUS: Rule = { code: 'ambiguous_match', keyword: 'oneOf' }
export const BAD_FIELD_NAME: Rule = {
  code: 'invalid_field_name',
  keyword: 'propertyNames',
  atKey: true
}
export const TOO_DEEP: Rule = { code: 'max_depth', keyword: 'depth' }

export function limitRule(keyword: LimitKeyword, limit: unknown, bounds?: Bounds): Rule {
  const side = /^min|Minimum$/.test(keyword) ? 'min' : 'max'
  return {
    code: LIMIT_CODES[keyword],
    keyword,
    params: { limit: toJson(limit) },
    bounds: bounds ?? (typeof limit === 'number' ? { [side]: limit } : undefined)
  }
}

export const typeRule = (
  expected: readonly string[],
  actual: string | undefined,
  namedFields = false
): Rule => ({
  code: 'invalid_type',
  keyword: 'type',
  params: actual === undefined ? { expected } : { expected, actual },
  detail: namedFields ? { kind: 'named_fields' } : undefined
})

/** The type to report as sent, where the value is known. */
export const actualType = (value: unknown): string | undefined =>
  value === undefined ? undefined : typeOf(value)

export const choiceRule = (keyword: 'enum' | 'const', choices: readonly unknown[]): Rule => ({
  code: 'invalid_choice',
  keyword,
  params: { allowed: toJson(choices.slice(0, MAX_CHOICES_IN_PARAMS)) },
  detail: { kind: 'choices', values: choices }
})

/** A union's tag is missing. Its values go into the hint. */
export const missingTagRule = (values: readonly unknown[] | undefined): Rule =>
  values === undefined ? MISSING : { ...MISSING, detail: { kind: 'choices', values } }

export const multipleRule = (factor: unknown, bounds?: Bounds): Rule => ({
  code: 'multiple_of',
  keyword: 'multipleOf',
  params: { factor: toJson(factor) },
  bounds
})

/** A JSON Schema's pattern has the flag `u`. */
export const patternRule = (pattern: string, flags = 'u'): Rule => ({
  code: 'pattern_mismatch',
  keyword: 'pattern',
  params: { pattern },
  detail: { kind: 'pattern', flags }
})

/** The rule of a regular expression, or of one that is written out as `/source/flags`. */
export function regexRule(regex: unknown): Rule {
  const [, source = String(regex), flags = ''] = /^\/(.*)\/([a-z]*)$/s.exec(String(regex)) ?? []
  return patternRule(source, flags)
}

/** The rules that ask for a piece of text, and the param that holds it. */
const FRAGMENT_PARAMS = { starts_with: 'prefix', ends_with: 'suffix', includes: 'text' } as const

export type FragmentCode = keyof typeof FRAGMENT_PARAMS

export const fragmentRule = (code: FragmentCode, fragment: unknown): Rule => ({
  code,
  keyword: code,
  params: { [FRAGMENT_PARAMS[code]]: toJson(fragment) }
})

/** The piece of text that a validator's rule asks for, if it is such a rule. */
export function fragmentOf({ keyword, params }: Rule): unknown {
  if (keyword === undefined || keyword === 'custom') return undefined
  return params?.prefix ?? params?.suffix ?? params?.text
}

const formatCodes = new Memo<string>(100)

export const formatRule = (format: string): Rule => ({
  code:
    formatCodes.get(format) ?? formatCodes.keep(format, `invalid_${snakeCase(format) || 'format'}`),
  keyword: 'format',
  params: { format }
})

export const duplicateRule = (first: number): Rule => ({
  code: 'duplicate_item',
  keyword: 'uniqueItems',
  params: { first },
  atKey: true
})

export const keywordRule = (keyword: string): Rule => ({
  code: snakeCase(keyword) || 'invalid',
  keyword
})

/**
 * A key of `parent` that is none of the `known` fields. A suggestion is sought only if the fault is
 * sent.
 */
export const unknownFieldRule = (known: readonly string[], parent: unknown): Rule => ({
  code: 'unknown_field',
  keyword: 'additionalProperties',
  detail: { kind: 'unknown_key', known, parent },
  atKey: true
})

/**
 * A validator names one type where the schema may allow more, such as null, or ask for an integer.
 */
export function declaredTypeRule(
  { part, path }: LocatedValue,
  expected: readonly string[],
  actual: string | undefined
): Rule {
  const outline = outlineAt(part.outline, path)
  const declared = outline?.types
  const isBetter = declared !== undefined && declared.length > 0 && !declared.includes(actual ?? '')
  return typeRule(isBetter ? declared : expected, actual, (outline?.fields.length ?? 0) > 0)
}

/** The example that every catalog shows in its message for a format, by the message's key. */
export const STOCK_EXAMPLES: Readonly<Record<string, string>> = {
  invalid_date: '2026-12-31',
  invalid_time: '14:30:00Z',
  invalid_date_time: '2026-12-31T14:30:00Z',
  invalid_duration: 'P3DT12H',
  invalid_uri: 'https://example.com',
  invalid_uuid: '123e4567-e89b-42d3-a456-426614174000',
  invalid_hostname: 'example.com',
  invalid_ipv4: '192.0.2.1',
  invalid_ipv6: '2001:db8::1'
}

/** What to show of a format that a validator reads in a way of its own. */
export interface FormatSample {
  /** A text that passes, if one is known. */
  readonly example: string | undefined
  /** What to call the format in a message without an example. */
  readonly name: string
}
