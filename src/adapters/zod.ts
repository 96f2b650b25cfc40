import { chooseBranch } from '../explain/unions/choose-branch.js'
import { essential } from '../model/essential.js'
import {
  createFinding,
  type Finding,
  type GivenMessage,
  type LocatedValue,
  locateIn,
  type PartData,
  type Rule
} from '../model/finding.js'
import { toJson } from '../model/json.js'
import { valueAt } from '../model/locate.js'
import { outlineAt } from '../model/outline.js'
import type { Path } from '../model/path.js'
import * as rules from '../model/rules.js'
import { childOf, type Fields, isContainer, isObject } from '../util/values.js'
import { toPath } from './path.js'
import { withUnionMessage } from './union-message.js'
import { isFromProvider, splitPath } from './zod-provider.js'

/** An issue of Zod 4, or of Zod 3. */
export interface ZodIssue extends Fields {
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

/** How Zod's messages name the string formats. */
const STOCK_FORMAT_NAMES =
  'email address|URL|emoji|UUID(?:v\\d)?|GUID|nanoid|cuid2?|ULID|XID|KSUID|ISO \\w+|' +
  'IPv[46] \\w+|MAC address|base64(?:url)?-encoded string|JSON string|E\\.164 number|JWT|hostname'

/** Zod's own English messages. Any other is the author's. */
const STOCK_MESSAGE = new RegExp(
  `^(?:${[
    'Invalid(?: input)?$',
    'Invalid (?:input|option): expected ',
    'Too (?:small|big): expected ',
    'Invalid (?:string|number): must ',
    'Unrecognized key',
    'Invalid (?:key|value) in ',
    'Invalid (?:discriminator|enum|literal) value',
    `Invalid (?:${STOCK_FORMAT_NAMES})$`,
    'Required$',
    'Expected .+, received \\w+$',
    '(?:String|Array) must contain ',
    'Number must be '
  ].join('|')})`
)

const TYPES: Readonly<Record<string, string>> = { int: 'integer', record: 'object', tuple: 'array' }
const FORMATS: Readonly<Record<string, string>> = {
  datetime: 'date-time',
  url: 'uri',
  guid: 'uuid'
}
const STRING_RULES = new Set([
  'starts_with',
  'ends_with',
  'includes',
  'lowercase',
  'uppercase',
  'regex'
])

/**
 * A hand-written fault may have a list as its path and one of Zod's codes too. These members give
 * it away.
 */
function isWritten(error: Fields): boolean {
  if ('in' in error || typeof error.message !== 'string') return true
  if (error.code === 'custom') return 'received' in error || 'expected' in error
  return error.code === 'invalid_type' && ('params' in error || typeof error.expected !== 'string')
}

/** The Zod issue that an error is, or that `fastify-type-provider-zod` has wrapped in it. */
export function asZodIssue(error: unknown, data: unknown): ZodIssue | undefined {
  if (!isObject(error)) return undefined
  if (isFromProvider(error)) {
    return {
      ...(error.params as Fields),
      code: String(error.keyword),
      message: String(error.message),
      path: splitPath(String(error.instancePath), data).path
    }
  }
  if (typeof error.code !== 'string' || !Array.isArray(error.path)) return undefined
  const signature = childOf(SIGNATURES, error.code) as string[] | undefined
  const hasSignature = signature?.some(member => member in error)
  return hasSignature && !isWritten(error) ? (error as ZodIssue) : undefined
}

function boundRule(issue: ZodIssue): Rule | undefined {
  const isLower = issue.code === 'too_small'
  const limit = isLower ? issue.minimum : issue.maximum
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
    default:
      return undefined
  }
}

function formatRule({ format, validation, pattern }: ZodIssue): Rule | undefined {
  const name = format ?? validation
  if (name === 'regex' && typeof pattern === 'string') {
    return rules.patternRule(pattern.replace(/^\/(.*)\/[a-z]*$/s, '$1'))
  }
  return typeof name !== 'string' || STRING_RULES.has(name)
    ? undefined
    : rules.formatRule((childOf(FORMATS, name) as string | undefined) ?? name)
}

const typeNamedIn = ({ message }: ZodIssue): string | undefined =>
  message === 'Required' ? 'undefined' : /, received (\w+)$/.exec(message)?.[1]

function ruleOf(issue: ZodIssue, located: LocatedValue): Rule | undefined {
  switch (issue.code) {
    case 'invalid_type': {
      if (issue.expected === 'never') return rules.NOT_ALLOWED
      const expected =
        (childOf(TYPES, String(issue.expected)) as string | undefined) ?? String(issue.expected)
      const actual =
        located.part.hasUnknownSchema === true
          ? (typeNamedIn(issue) ?? rules.actualType(located.value))
          : rules.actualType(located.value)
      return rules.declaredTypeRule(located, [expected], actual)
    }
    case 'too_small':
    case 'too_big':
      return boundRule(issue)
    case 'invalid_format':
    case 'invalid_string':
      return formatRule(issue)
    case 'not_multiple_of':
      return rules.multipleRule(issue.divisor ?? issue.multipleOf)
    case 'invalid_value':
    case 'invalid_enum_value':
    case 'invalid_literal': {
      const choices = (issue.values ?? issue.options ?? [issue.expected]) as unknown[]
      return rules.choiceRule(choices.length === 1 ? 'const' : 'enum', choices)
    }
    case 'invalid_union':
    case 'invalid_union_discriminator':
      if (issue.inclusive === false) return rules.AMBIGUOUS
      return Array.isArray(issue.options) ? rules.choiceRule('const', issue.options) : undefined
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
  if (path.length === 0 || !/^invalid_(?:type|value|literal|union)/.test(issue.code)) return false
  const named = typeNamedIn(issue)
  if (named === 'undefined') return true
  // Coercion turns a missing value into NaN or an invalid Date, so for those the data decides.
  const mayBeCoerced = named === 'NaN' || named === 'Date'
  if (named !== undefined && !mayBeCoerced) return false
  return value === undefined && isContainer(valueAt(data, path.slice(0, -1)))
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
  const meant =
    outlineAt(located.part.outline, located.path)
      ?.branchesFor(branches.length, located.value)
      ?.map(index => branches[index]!) ?? branches
  const adapt = (issues: readonly ZodIssue[]): readonly Finding[] =>
    essential(
      issues
        .slice(0, MOST_PER_BRANCH)
        .flatMap(inner =>
          adaptZodIssue(inner, partData, isRelative ? located.path : [], unions + 1)
        )
    )
  // Several branches multiply the work at each level, so they are followed less deeply.
  const mostUnions = meant.length === 1 ? MOST_NESTED_UNIONS : MOST_NESTED_UNIONS / 16
  return chooseBranch(unions < mostUnions ? meant.map(adapt) : [], located, 'anyOf')
}

export function adaptZodIssue(
  issue: ZodIssue,
  partData: PartData,
  base: Path = [],
  unions = 0
): readonly Finding[] {
  const located = locateIn(partData, [...base, ...toPath(issue.path)])
  const words: GivenMessage | undefined = STOCK_MESSAGE.test(issue.message)
    ? undefined
    : { kind: 'foreign', text: issue.message }
  if (isMissing(issue, located, partData.data)) {
    return [createFinding(located, rules.MISSING, words)]
  }

  if (issue.code === 'unrecognized_keys') {
    const known = outlineAt(partData.part.outline, located.path)?.fields ?? []
    return (issue.keys as string[])
      .slice(0, rules.MOST_KEYS_READ)
      .map(key =>
        createFinding(
          locateIn(partData, [...located.path, key]),
          rules.unknownFieldRule(known, located.value),
          words
        )
      )
  }
  const branches = branchesOf(issue)
  if (issue.code === 'invalid_union' && branches.length > 0) {
    const findings = unionFindings(branches, located, partData, 'errors' in issue, unions)
    return withUnionMessage(findings, located, words)
  }
  const rule = ruleOf(issue, located)
  if (rule !== undefined) return [createFinding(located, rule, words)]
  return [
    createFinding(
      located,
      rules.keywordRule(typeof issue.format === 'string' ? issue.format : issue.code),
      words ?? { kind: 'fallback', text: issue.message }
    )
  ]
}
