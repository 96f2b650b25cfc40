import { chooseBranch } from '../explain/unions/choose-branch.js'
import {
  createFinding,
  type Finding,
  type GivenMessage,
  type LocatedValue,
  type PartData,
  type Rule
} from '../model/finding.js'
import { outlineAt } from '../model/outline.js'
import type { Path } from '../model/path.js'
import * as rules from '../model/rules.js'
import { childOf, isObject } from '../util/values.js'
import { toPath } from './path.js'
import { withUnionMessage } from './union-message.js'

export interface ValibotIssue {
  readonly kind: string
  readonly type: string
  readonly input: unknown
  readonly expected: string | null
  readonly message: string
  readonly requirement?: unknown
  readonly path?: ReadonlyArray<{ readonly origin: string; readonly input: unknown }>
  readonly issues?: readonly ValibotIssue[]
}

export const isValibotIssue = (issue: unknown): issue is ValibotIssue =>
  isObject(issue) &&
  typeof issue.kind === 'string' &&
  typeof issue.type === 'string' &&
  'expected' in issue &&
  'received' in issue

/** Valibot's own messages, which quote the value. Any other is the author's. */
const STOCK_MESSAGE = /^Invalid [\w .-]+: (?:Expected|Received) /

const LIMITS: Readonly<Record<string, rules.LimitKeyword>> = {
  min_value: 'minimum',
  max_value: 'maximum',
  gt_value: 'exclusiveMinimum',
  lt_value: 'exclusiveMaximum',
  min_entries: 'minProperties',
  max_entries: 'maxProperties'
}
const FORMATS: Readonly<Record<string, string>> = {
  email: 'email',
  rfc_email: 'email',
  url: 'uri',
  uuid: 'uuid',
  ipv4: 'ipv4',
  ipv6: 'ipv6',
  iso_date: 'date',
  iso_timestamp: 'date-time'
}

/** The members of an `expected` such as `("a" | 1 | Object)`. */
const membersOf = (expected: string | null): string[] =>
  expected?.replace(/^\((.*)\)$/s, '$1').split(' | ') ?? []

function literalOf(text: string): unknown {
  if (text.startsWith('"')) return text.slice(1, -1)
  return /^(?:true|false|null)$/.test(text) ? JSON.parse(text) : Number(text)
}

function schemaRule({ type, expected, input }: ValibotIssue, located: LocatedValue): Rule {
  const members = membersOf(expected)
  if (type === 'never' || expected === 'never') return rules.NOT_ALLOWED
  if (['picklist', 'enum', 'literal', 'variant'].includes(type) && expected !== 'Object') {
    return rules.choiceRule(
      type === 'picklist' || type === 'enum' ? 'enum' : 'const',
      members.map(literalOf)
    )
  }
  return type === 'custom'
    ? rules.INVALID
    : rules.declaredTypeRule(
        located,
        members.map(name => name.toLowerCase()),
        rules.actualType(input)
      )
}

function validationRule({ type, requirement, input }: ValibotIssue, located: LocatedValue): Rule {
  const limit = childOf(LIMITS, type) as rules.LimitKeyword | undefined
  const format = childOf(FORMATS, type) as string | undefined
  if (limit !== undefined) return rules.limitRule(limit, requirement)
  if (format !== undefined) return rules.formatRule(format)
  switch (type) {
    case 'min_length':
    case 'max_length':
    case 'length':
    case 'non_empty': {
      const bound = type === 'non_empty' ? 1 : (requirement as number)
      const side = (input as { length: number }).length < bound ? 'min' : 'max'
      return rules.limitRule(`${side}${typeof input === 'string' ? 'Length' : 'Items'}`, bound)
    }
    case 'integer':
    case 'safe_integer':
      return rules.declaredTypeRule(located, ['integer'], 'number')
    case 'multiple_of':
      return rules.multipleRule(requirement)
    case 'regex':
      return rules.patternRule((requirement as RegExp).source)
    default:
      return type.includes('check') ? rules.INVALID : rules.keywordRule(type)
  }
}

/** The schema at a path, where objects, arrays and records lead to it. */
function schemaAt(root: unknown, path: Path): unknown {
  const unwrap = (schema: unknown): unknown =>
    childOf(schema, 'wrapped') === undefined ? schema : unwrap(childOf(schema, 'wrapped'))
  return path.reduce(
    (schema, key) =>
      unwrap(
        childOf(childOf(schema, 'entries'), key) ??
          childOf(schema, 'item') ??
          childOf(schema, 'value')
      ),
    unwrap(root)
  )
}

/**
 * Valibot mixes the issues of a union's branches in one list. To tell them apart, each option
 * validates the value again, if the schema is known.
 */
function branchesOf(
  { issues = [], expected, path = [] }: ValibotIssue,
  located: LocatedValue,
  partData: PartData
): Array<readonly Finding[]> {
  const adapt = (inner: readonly ValibotIssue[], schema?: unknown): readonly Finding[] =>
    inner
      .slice(0, rules.MOST_KEYS_READ)
      .flatMap(issue => adaptValibotIssue(issue, { ...partData, schema }, located.path))
  const union = schemaAt(partData.schema, toPath(path))
  const options = childOf(union, 'options')
  const isSyncUnion = childOf(union, 'type') === 'union' && childOf(union, 'async') === false
  if (isSyncUnion && Array.isArray(options)) {
    const meant =
      outlineAt(located.part.outline, located.path)
        ?.branchesFor(options.length, located.value)
        ?.map(index => options[index]) ?? options
    return meant.map(option =>
      adapt(option['~standard'].validate(located.value).issues ?? [], option)
    )
  }
  // Without the schema, each issue about the union's own value counts as a branch, and all deeper
  // issues as one more. If all options have one type, the deeper issues mix several branches, so
  // they are dropped.
  const own = issues.filter(issue => issue.path === undefined).map(issue => adapt([issue]))
  return membersOf(expected).length > 1
    ? [...own, adapt(issues.filter(issue => issue.path !== undefined))]
    : own
}

export function adaptValibotIssue(
  issue: ValibotIssue,
  partData: PartData,
  base: Path = []
): readonly Finding[] {
  const located = {
    part: partData.part,
    path: [...base, ...toPath(issue.path ?? [])],
    value: issue.input
  }
  const words: GivenMessage | undefined = STOCK_MESSAGE.test(issue.message)
    ? undefined
    : { kind: 'foreign', text: issue.message }
  const last = issue.path?.at(-1)
  const lacksValue = issue.kind === 'schema' && issue.input === undefined
  if (last !== undefined && lacksValue) {
    return [createFinding(located, rules.MISSING, words)]
  }
  if (last?.origin === 'key') {
    const key = String(located.path.at(-1))
    const known = outlineAt(partData.part.outline, located.path.slice(0, -1))?.fields ?? []
    const rule =
      issue.expected === 'never' ? rules.unknownFieldRule(known, last.input) : rules.BAD_FIELD_NAME
    return [createFinding({ ...located, value: childOf(last.input, key) }, rule, words)]
  }
  if (issue.type === 'union') {
    const findings = chooseBranch(branchesOf(issue, located, partData), located, 'anyOf')
    return withUnionMessage(findings, located, words)
  }
  const rule = issue.kind === 'schema' ? schemaRule(issue, located) : validationRule(issue, located)
  return [createFinding(located, rule, words)]
}
