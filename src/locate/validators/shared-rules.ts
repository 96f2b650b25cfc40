import {
  createFinding,
  type Finding,
  type GivenMessage,
  type LocatedValue,
  type PartData,
  type Rule,
  valueAt
} from '../../core/finding.js'
import * as rules from '../../core/rules.js'
import { outlineAt } from '../../schema/outline.js'
import { isSamePath, type Path } from '../../util/path.js'
import { isObject } from '../../util/values.js'

// The steps and the rules that several adapters need.

/**
 * An issue's value is taken from the request, since the library's may be a default or a transform's
 * result. Only errors that a handler passes on may be about other data.
 */
export function locateIssue({ part, data }: PartData, path: Path, judged?: unknown): LocatedValue {
  const isOwnData = part.hasUnknownSchema === true && judged !== undefined
  return { part, path, value: isOwnData ? judged : valueAt(data, path) }
}

/** `text` is a message other than the library's English: the author's, or a translation. */
export const findingWith = (located: LocatedValue, rule: Rule, text: string | undefined): Finding =>
  createFinding(located, rule, text === undefined ? undefined : { kind: 'unsigned', text })

export const wrongType = (located: LocatedValue, expected: readonly string[]): Rule =>
  rules.declaredTypeRule(located, expected, rules.actualType(located.value))

export const notADate = (value: unknown): Rule => rules.typeRule(['date'], rules.actualType(value))

/** The branches of a union that the value is evidently meant for, or all of them. */
export function meantBranches<Branch>(
  branches: readonly Branch[],
  { part, path, value }: LocatedValue
): readonly Branch[] {
  const indices = outlineAt(part.outline, path)?.branchesFor(branches.length, value)
  return indices?.map(index => branches[index]!) ?? branches
}

/** The rule for a key of `parent` that its schema does not name. The path ends in that key. */
export const unknownKey = ({ part, path }: LocatedValue, parent: unknown): Rule =>
  rules.unknownFieldRule(outlineAt(part.outline, path.slice(0, -1))?.fields ?? [], parent)

/** Returns undefined if the limit is no number, as a reference to another field is not. */
export function numericLimit(keyword: rules.LimitKeyword, limit: unknown): Rule | undefined {
  const number = typeof limit === 'string' ? Number(limit) : limit
  return Number.isFinite(number) ? rules.limitRule(keyword, number) : undefined
}

/** Reports an exact size as a minimum if the value is too small, and else as a maximum. */
export function exactSize(
  unit: 'Length' | 'Items' | 'Properties',
  limit: unknown,
  value: unknown
): Rule | undefined {
  const sized = isObject(value) ? Object.keys(value) : value
  if (typeof sized !== 'string' && !Array.isArray(sized)) return undefined
  return numericLimit(`${sized.length < Number(limit) ? 'min' : 'max'}${unit}`, limit)
}

/** `shift` is the millisecond that makes an exclusive limit an inclusive one. */
export function dateLimit(side: 'min' | 'max', limit: unknown, shift = 0): Rule | undefined {
  const date = new Date(new Date(limit as string).getTime() + shift)
  if (Number.isNaN(date.getTime())) return undefined
  return { ...rules.keywordRule(`${side}_date`), params: { limit: date.toISOString() } }
}

/** The source of a regular expression, or of one that is printed between slashes. */
export const sourceOf = (regex: unknown): string => String(regex).replace(/^\/|\/[a-z]*$/g, '')

export const oneOf = (choices: readonly unknown[]): Rule =>
  rules.choiceRule(choices.length === 1 ? 'const' : 'enum', choices)

/** The forbidden values are not sent, but an author's message may print them. */
export const noneOf = (values: unknown): Rule => ({
  ...rules.NOT_ALLOWED,
  detail: {
    kind: 'quoted',
    literals: { values: Array.isArray(values) ? values : [], patterns: [] }
  }
})

export const sameAs = (field: string): Rule => ({
  code: 'invalid_choice',
  keyword: 'const',
  detail: { kind: 'other_field', field }
})

/** Yup's `required()` and every string of Joi's refuse `''`. */
export const NOT_EMPTY: Rule = rules.limitRule('minLength', 1)

/** Yup's `datetime()` also says of any other text that it is not in UTC. */
export const IN_UTC: Rule = rules.formatRule('date-time')

const isMinor = ({ rule, words }: Finding): boolean =>
  (rule === NOT_EMPTY || rule === IN_UTC) && words === undefined

/** Drops `NOT_EMPTY` and `IN_UTC` where the value has another fault, unless the author worded them. */
export function withoutMinor(findings: readonly Finding[]): readonly Finding[] {
  const hasOther = ({ path }: Finding): boolean =>
    findings.some(other => !isMinor(other) && isSamePath(other.path, path))
  return findings.filter(finding => !isMinor(finding) || !hasOther(finding))
}

/** Reads a Standard Schema path, whose steps are keys or objects that hold one. */
export const toPath = (steps: readonly unknown[]): Path =>
  steps.map(step => {
    const key = isObject(step) ? step.key : step
    return Number.isSafeInteger(key) && (key as number) >= 0 ? (key as number) : String(key)
  })

/**
 * An author's message for a union is about its value as a whole, so deeper findings keep their own.
 */
export function withUnionMessage(
  findings: readonly Finding[],
  union: LocatedValue,
  words: GivenMessage | undefined
): readonly Finding[] {
  if (words === undefined) return findings
  return findings.map(finding =>
    finding.path.length === union.path.length ? { ...finding, words } : finding
  )
}

/**
 * A rule that JSON Schema lacks keeps its code, and borrows the sentence of `like`. The gate reads
 * only `rule`, so `like` must hold no choice, pattern or text that `rule` lacks.
 */
export const wordedAs = (rule: Rule, like: Rule): Rule => ({
  ...rule,
  detail: { kind: 'worded_as', like }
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
