import {
  createFinding,
  type Finding,
  type GivenMessage,
  type LocatedValue,
  locateIn,
  type PartData,
  type Rule,
  valueAt
} from '../../../core/finding.js'
import { toJson } from '../../../core/json.js'
import * as rules from '../../../core/rules.js'
import type { Path } from '../../../util/path.js'
import { childOf, type Fields, isContainer, isObject, own } from '../../../util/values.js'
import { essential } from '../../essential.js'
import { chooseBranch } from '../../walker/unions/choose-branch.js'
import { keptRule } from '../kept-rules.js'
import {
  byteLimit,
  meantBranches,
  notADate,
  oneOf,
  toPath,
  unknownKey,
  withDateLimit,
  withUnionMessage,
  wordedAs
} from '../shared-rules.js'
import { withOwnExample } from './examples.js'
import { providedIssue } from './provider.js'
import { choicesAt, isAboutKey, soleCheckAt, tupleLengthAt } from './schema.js'
import { isBareIssue, isStockMessage, typeNamedIn } from './stock.js'

/** An issue of Zod 4, or of Zod 3. */
interface ZodIssue extends Fields {
  readonly code: string
  readonly path: readonly unknown[]
  readonly message: string
}

const MOST_PER_BRANCH = 101
const MOST_NESTED_UNIONS = 64

/**
 * Zod's codes. An issue has one of the members listed for its code, which tells it from a
 * hand-written fault.
 */
const SIGNATURES: Readonly<Record<string, readonly string[]>> = {
  custom: ['message'],
  invalid_type: ['expected'],
  too_small: ['minimum'],
  too_big: ['maximum'],
  invalid_format: ['format'],
  invalid_string: ['validation'],
  not_multiple_of: ['divisor', 'multipleOf'],
  unrecognized_keys: ['keys'],
  invalid_union: ['errors', 'unionErrors'],
  invalid_union_discriminator: ['options'],
  invalid_key: ['issues'],
  invalid_element: ['issues'],
  invalid_value: ['values'],
  invalid_enum_value: ['options'],
  invalid_literal: ['expected']
}

const TYPES: Readonly<Record<string, string>> = { int: 'integer', record: 'object', tuple: 'array' }
const FORMATS: Readonly<Record<string, string>> = {
  datetime: 'date-time',
  url: 'uri',
  guid: 'uuid'
}
/** The member that holds the piece of text: of the issue in Zod 4, of its `validation` in Zod 3. */
const FRAGMENTS = [
  { code: 'starts_with', zod4: 'prefix', zod3: 'startsWith' },
  { code: 'ends_with', zod4: 'suffix', zod3: 'endsWith' },
  { code: 'includes', zod4: 'includes', zod3: 'includes' }
] as const
const STRING_RULES = new Set(['lowercase', 'uppercase'])

/** Whether an error with one of Zod's codes is a hand-written fault: it has members that Zod's lack. */
function isWritten(error: Fields): boolean {
  if ('in' in error || typeof error.message !== 'string') return true
  if (error.code === 'custom') return 'received' in error || 'expected' in error
  return error.code === 'invalid_type' && ('params' in error || typeof error.expected !== 'string')
}

/** The Zod issue that an error is, or that a type provider has wrapped in it. */
function asZodIssue(error: unknown, data: unknown): ZodIssue | undefined {
  if (!isObject(error)) return undefined
  const provided = providedIssue(error, data)
  if (provided !== undefined) return provided as ZodIssue
  if (typeof error.code !== 'string' || !Array.isArray(error.path)) return undefined
  return hasSignature(error) && !isWritten(error) ? (error as ZodIssue) : undefined
}

function hasSignature(issue: Fields): boolean {
  const signature = own(SIGNATURES, String(issue.code))
  return signature?.some(member => member in issue) ?? isBareIssue(issue)
}

function boundRule(issue: ZodIssue): Rule | undefined {
  const isLower = issue.code === 'too_small'
  const limit = isLower ? issue.minimum : issue.maximum
  const side = isLower ? 'min' : 'max'
  const plain = { code: issue.code, keyword: issue.code }
  switch (issue.origin ?? issue.type) {
    case 'string':
      return rules.limitRule(isLower ? 'minLength' : 'maxLength', limit)
    case 'array':
    case 'set':
      return rules.limitRule(isLower ? 'minItems' : 'maxItems', limit)
    case 'number':
    case 'int':
    case 'bigint':
      if (issue.inclusive === false) {
        return rules.limitRule(isLower ? 'exclusiveMinimum' : 'exclusiveMaximum', limit)
      }
      return rules.limitRule(isLower ? 'minimum' : 'maximum', limit)
    case 'date':
      return withDateLimit(plain, side, limit, issue.inclusive !== false)
    case 'file':
      return wordedAs(plain, byteLimit(side, limit))
    case 'map':
      return wordedAs(plain, rules.limitRule(`${side}Properties`, limit))
    default:
      return undefined
  }
}

function fragmentRule(issue: ZodIssue): Rule | undefined {
  for (const { code, zod4, zod3 } of FRAGMENTS) {
    if (issue.format === code) return rules.fragmentRule(code, issue[zod4])
    const fragment = childOf(issue.validation, zod3)
    if (fragment !== undefined) return rules.fragmentRule(code, fragment)
  }
  return undefined
}

function regexRule({ pattern }: ZodIssue, path: Path, schema: unknown): Rule {
  const regex = pattern ?? soleCheckAt(schema, path, 'regex')?.regex
  if (regex === undefined) return { code: 'pattern_mismatch', keyword: 'pattern' }
  return rules.regexRule(regex)
}

function formatRule(issue: ZodIssue, located: LocatedValue, schema: unknown): Rule | undefined {
  const { path } = located
  const { pattern } = issue
  const format = issue.format ?? issue.validation
  if (format === 'regex') return regexRule(issue, path, schema)
  const version = format === 'ip' ? soleCheckAt(schema, path, 'ip')?.version : undefined
  if (typeof version === 'string') return rules.formatRule(`ip${version}`)
  if (typeof format !== 'string' || STRING_RULES.has(format)) return undefined
  const rule = rules.formatRule(own(FORMATS, format) ?? format)
  if (own(rules.STOCK_EXAMPLES, rule.code) === undefined) return rule
  return keptRule(
    located,
    `${format} ${pattern}`,
    withOwnExample(rule, { schema, path, format, pattern })
  )
}

/** The type that was sent, where the message names it and coercion has not produced it. */
function sentType(issue: ZodIssue): string | undefined {
  const named = typeNamedIn(issue)
  // Coercion turns whatever it cannot read, a missing value too, into NaN or an invalid Date.
  return named === 'NaN' || named === 'nan' || named === 'Date' ? undefined : named
}

/** The values of a tag that fits no branch. Zod 4.0 and 4.1 do not list them. */
function tagsOf(issue: ZodIssue, path: Path, schema: unknown): unknown[] | undefined {
  const listed = Array.isArray(issue.options) ? issue.options : undefined
  const tags = listed ?? (isUnknownTag(issue) ? choicesAt(schema, path) : undefined)
  return tags?.filter(tag => tag !== undefined)
}

const isUnknownTag = ({ note }: ZodIssue): boolean => note === 'No matching discriminator'

const choiceAmong = (keyword: 'enum' | 'const', choices: readonly unknown[] | undefined): Rule =>
  choices === undefined ? { code: 'invalid_choice', keyword } : rules.choiceRule(keyword, choices)

/** Zod 3 calls a value that is no string a wrong type of an enum, and prints the choices as that type. */
const isAboutEnum = ({ expected }: ZodIssue): boolean => /^['\d-]/.test(String(expected))

function ruleOf(issue: ZodIssue, located: LocatedValue, schema: unknown): Rule | undefined {
  switch (issue.code) {
    case 'invalid_type': {
      if (issue.expected === 'never') return rules.NOT_ALLOWED
      if (isAboutEnum(issue)) return choiceAmong('enum', choicesAt(schema, located.path))
      const expected = own(TYPES, String(issue.expected)) ?? String(issue.expected)
      const actual =
        located.part.hasUnknownSchema === true
          ? (sentType(issue) ?? rules.actualType(located.value))
          : rules.actualType(located.value)
      return rules.declaredTypeRule(located, [expected], actual)
    }
    case 'too_small':
    case 'too_big':
      return boundRule(issue)
    case 'invalid_format':
    case 'invalid_string':
      return fragmentRule(issue) ?? formatRule(issue, located, schema)
    case 'invalid_date':
      return notADate(located.value)
    case 'not_multiple_of':
      return rules.multipleRule(issue.divisor ?? issue.multipleOf)
    case 'invalid_value':
    case 'invalid_enum_value':
    case 'invalid_literal':
      return oneOf((issue.values ?? issue.options ?? [issue.expected]) as unknown[])
    case 'invalid_union':
    case 'invalid_union_discriminator':
      if (issue.inclusive === false) return rules.AMBIGUOUS
      if (!Array.isArray(issue.options) && !isUnknownTag(issue)) return undefined
      return choiceAmong('const', tagsOf(issue, located.path, schema))
    case 'invalid_key':
      return rules.BAD_FIELD_NAME
    case 'custom':
      return {
        ...rules.INVALID,
        params: isObject(issue.params) ? (toJson(issue.params) as Fields) : undefined
      }
    default:
      return undefined
  }
}

function isMissing(issue: ZodIssue, { path, value }: LocatedValue, data: unknown): boolean {
  if (path.length === 0 || !/^invalid_(?:type|value|literal|union|date)/.test(issue.code)) {
    return false
  }
  const sent = sentType(issue)
  if (sent !== undefined) return sent === 'undefined'
  return value === undefined && isContainer(valueAt(data, path.slice(0, -1)))
}

function missingFinding(
  issue: ZodIssue,
  located: LocatedValue,
  partData: PartData,
  words: GivenMessage | undefined
): Finding {
  const { path } = located
  // Zod 4.0 and 4.1 report a tuple that is one item short at that item.
  const isItem = typeof path.at(-1) === 'number' && words === undefined
  const length = isItem ? tupleLengthAt(partData.schema, path.slice(0, -1)) : undefined
  if (length !== undefined) {
    return createFinding(locateIn(partData, path.slice(0, -1)), rules.limitRule('minItems', length))
  }
  return createFinding(located, rules.missingTagRule(tagsOf(issue, path, partData.schema)), words)
}

/** A union's issues by branch: `errors` in Zod 4, `unionErrors` in Zod 3. */
function branchesOf(issue: ZodIssue): ZodIssue[][] {
  const zod4 = issue.errors as ZodIssue[][] | undefined
  const zod3 = issue.unionErrors as Array<{ issues: ZodIssue[] }> | undefined
  return zod4 ?? zod3?.map(error => error.issues) ?? []
}

function unionFindings(
  branches: ReadonlyArray<readonly ZodIssue[]>,
  located: LocatedValue,
  partData: PartData,
  isRelative: boolean,
  unions: number
): readonly Finding[] {
  const meant = meantBranches(branches, located)
  const adapt = (issues: readonly ZodIssue[]): readonly Finding[] =>
    essential(
      issues
        .slice(0, MOST_PER_BRANCH)
        .flatMap(inner => findingsOf(inner, partData, isRelative ? located.path : [], unions + 1))
    )
  // Several branches multiply the work at each level, so they are followed less deeply.
  const mostUnions = meant.length === 1 ? MOST_NESTED_UNIONS : MOST_NESTED_UNIONS / 16
  return chooseBranch(unions < mostUnions ? meant.map(adapt) : [], located, 'anyOf')
}

function findingsOf(
  issue: ZodIssue,
  partData: PartData,
  base: Path = [],
  unions = 0
): readonly Finding[] {
  const located = locateIn(partData, [...base, ...toPath(issue.path)])
  if (!hasSignature(issue)) {
    return [createFinding(located, rules.INVALID, { kind: 'unsigned', text: issue.message })]
  }
  const words: GivenMessage | undefined = isStockMessage(issue)
    ? undefined
    : { kind: 'foreign', text: issue.message }
  if (isMissing(issue, located, partData.data)) {
    return [missingFinding(issue, located, partData, words)]
  }
  if (isAboutKey(partData.schema, located.path, issue.message)) {
    return [createFinding(located, rules.BAD_FIELD_NAME, words)]
  }

  if (issue.code === 'unrecognized_keys') {
    return (issue.keys as string[]).slice(0, rules.MOST_KEYS_READ).map(key => {
      const field = locateIn(partData, [...located.path, key])
      return createFinding(field, unknownKey(field, located.value), words)
    })
  }
  const branches = branchesOf(issue)
  if (issue.code === 'invalid_union' && branches.length > 0) {
    const findings = unionFindings(branches, located, partData, 'errors' in issue, unions)
    return withUnionMessage(findings, located, words)
  }
  const name = typeof issue.format === 'string' ? issue.format : issue.code
  const rule = ruleOf(issue, located, partData.schema) ?? rules.keywordRule(name)
  return [createFinding(located, rule, words)]
}

/** Returns undefined if the error is neither Zod's nor a provider's of Zod. */
export function adaptZodIssue(error: unknown, partData: PartData): readonly Finding[] | undefined {
  const issue = asZodIssue(error, partData.data)
  return issue && findingsOf(issue, partData)
}
