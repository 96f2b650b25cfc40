import {
  choicesOf,
  createFinding,
  type Finding,
  type GivenMessage,
  type LocatedValue,
  type PartData,
  type Rule
} from '../../../core/finding.js'
import * as rules from '../../../core/rules.js'
import { outlineAt } from '../../../schema/outline.js'
import type { Path } from '../../../util/path.js'
import { childOf, isObject, own } from '../../../util/values.js'
import { chooseBranch } from '../../walker/unions/choose-branch.js'
import { meantBranches, toPath, unknownKey, withUnionMessage } from '../shared-rules.js'
import { stepRule } from './steps.js'

interface ValibotIssue {
  readonly kind: string
  readonly type: string
  readonly input: unknown
  readonly expected: string | null
  readonly received: string
  readonly message: string
  readonly requirement?: unknown
  readonly path?: ReadonlyArray<{
    readonly origin: string
    readonly input: unknown
    readonly value: unknown
  }>
  readonly issues?: readonly ValibotIssue[]
}

const isValibotIssue = (issue: unknown): issue is ValibotIssue =>
  isObject(issue) &&
  typeof issue.kind === 'string' &&
  typeof issue.type === 'string' &&
  'expected' in issue &&
  'received' in issue

/** Whether the message is Valibot's own, which quotes the value. Any other is the author's. */
function isStockMessage({ message, expected, received }: ValibotIssue): boolean {
  const ending = expected
    ? `: Expected ${expected} but received ${received}`
    : `: Received ${received}`
  return message.endsWith(ending) && /^Invalid [\w .-]+$/.test(message.slice(0, -ending.length))
}

/** A quoted text, which may hold bars and brackets itself, or a word. */
const MEMBER = /".*?"(?=\)*(?: \| |$))|[^\s()|]+/gs
const LITERAL = /^(?:".*"|true|false|null|-?\d.*)$/s
const CHOICE_KEYWORDS: Readonly<Record<string, 'enum' | 'const'>> = {
  picklist: 'enum',
  enum: 'enum',
  literal: 'const',
  variant: 'const'
}

/** The members of an `expected` such as `("a" | (1 | 2) | Object)`. */
const membersOf = (expected: string | null): string[] => [...new Set(expected?.match(MEMBER))]

const literalOf = (text: string): unknown =>
  text.startsWith('"') ? text.slice(1, -1) : JSON.parse(text)

/** The schema's declared types are those of a pipe's start, and say nothing of a later step. */
function typeRule(located: LocatedValue, expected: readonly string[]): Rule {
  const declared = outlineAt(located.part.outline, located.path)?.types ?? []
  const widened = (type: string): string => (type === 'integer' ? 'number' : type)
  const isDeclared = expected.every(type => declared.map(widened).includes(widened(type)))
  const actual = rules.actualType(located.value)
  return isDeclared
    ? rules.declaredTypeRule(located, expected, actual)
    : rules.typeRule(expected, actual)
}

function schemaRule({ type, expected }: ValibotIssue, located: LocatedValue): Rule {
  if (type === 'never' || expected === 'never') return rules.NOT_ALLOWED
  if (type === 'custom') return rules.INVALID
  const members = membersOf(expected)
  const keyword = own(CHOICE_KEYWORDS, type)
  const literals = members.filter(member => LITERAL.test(member))
  if (keyword !== undefined && literals.length > 0) {
    return rules.choiceRule(keyword, literals.map(literalOf))
  }
  return typeRule(
    located,
    members.map(name => name.toLowerCase())
  )
}

function ruleOf(issue: ValibotIssue, located: LocatedValue): Rule {
  if (issue.kind === 'schema') return schemaRule(issue, located)
  const wantsInteger = issue.type === 'integer' || issue.type === 'safe_integer'
  return wantsInteger ? typeRule(located, ['integer']) : stepRule(issue)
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
      .flatMap(issue => findingsOf(issue, { ...partData, schema }, located.path))
  const union = schemaAt(partData.schema, toPath(path))
  const options = childOf(union, 'options')
  const isSyncUnion = childOf(union, 'type') === 'union' && childOf(union, 'async') === false
  if (isSyncUnion && Array.isArray(options)) {
    return meantBranches(options, located).map(option =>
      adapt(option['~standard'].validate(located.value).issues ?? [], option)
    )
  }
  // Without the schema, each issue about the union's own value counts as a branch, and all deeper
  // issues as one more. If all options have one type, the deeper issues mix several branches, so
  // they are dropped.
  const shallow = issues.filter(issue => issue.path === undefined).map(issue => adapt([issue]))
  return membersOf(expected).length > 1
    ? [...shallow, adapt(issues.filter(issue => issue.path !== undefined))]
    : shallow
}

function findingsOf(issue: ValibotIssue, partData: PartData, base: Path = []): readonly Finding[] {
  const located = {
    part: partData.part,
    path: [...base, ...toPath(issue.path ?? [])],
    value: issue.input
  }
  const words: GivenMessage | undefined = isStockMessage(issue)
    ? undefined
    : { kind: 'foreign', text: issue.message }
  const last = issue.path?.at(-1)
  const lacksValue =
    issue.kind === 'schema' && issue.input === undefined && last?.value === undefined
  if (last !== undefined && lacksValue) {
    // A variant lists the tags of all its options, nested ones too.
    const tags = issue.type === 'variant' ? choicesOf(schemaRule(issue, located)) : undefined
    return [createFinding(located, rules.missingTagRule(tags), words)]
  }
  if (last?.origin === 'key') {
    const key = String(located.path.at(-1))
    const rule = issue.expected === 'never' ? unknownKey(located, last.input) : rules.BAD_FIELD_NAME
    return [createFinding({ ...located, value: childOf(last.input, key) }, rule, words)]
  }
  if (issue.type === 'union') {
    const findings = chooseBranch(branchesOf(issue, located, partData), located, 'anyOf')
    return withUnionMessage(findings, located, words)
  }
  // An earlier step may have changed the value. An author's message may print the changed one, so
  // there the gate has to see that.
  const sent = last === undefined ? located : { ...located, value: last.value }
  return [createFinding(words === undefined ? sent : located, ruleOf(issue, sent), words)]
}

/** Returns undefined if the issue is not Valibot's. */
export const adaptValibotIssue = (
  issue: unknown,
  partData: PartData
): readonly Finding[] | undefined =>
  isValibotIssue(issue) ? findingsOf(issue, partData) : undefined
