import {
  type Finding,
  type LocatedValue,
  type PartData,
  type Rule,
  valueAt
} from '../../../core/finding.js'
import * as rules from '../../../core/rules.js'
import { childOf, type Fields, isObject, own } from '../../../util/values.js'
import { chooseBranch } from '../../walker/unions/choose-branch.js'
import {
  dateLimit,
  exactSize,
  findingWith,
  locateIssue,
  notADate,
  numericLimit,
  oneOf,
  toPath,
  unknownKey,
  withUnionMessage,
  wrongType
} from '../shared-rules.js'
import { inNewerForm, isOfArkType2 } from './version-2.js'

interface ArkIssue extends Fields {
  readonly code: string
  readonly path: readonly unknown[]
  readonly expected: string
  readonly message: string
  readonly meta?: Fields
  /** What the branches of a union found wrong. */
  readonly errors?: readonly ArkIssue[]
}

/** Unions nest, so this many inner issues are read for one issue in all. */
const MOST_INNER_ISSUES = 200

/** The keywords for a number in a string, which Ajv would coerce. */
const NUMERALS: Readonly<Record<string, string>> = {
  'string.integer': 'integer',
  'string.numeric': 'number'
}
const CASES: Readonly<Record<string, string>> = {
  'string.lower.preformatted': 'lowercase',
  'string.upper.preformatted': 'uppercase'
}

const isArkIssue = (issue: unknown): issue is ArkIssue =>
  isObject(issue) &&
  typeof issue.propString === 'string' &&
  typeof issue.code === 'string' &&
  typeof issue.expected === 'string' &&
  Array.isArray(issue.path)

const isMissing = ({ code, absent }: ArkIssue): boolean => code === 'required' || absent === true

/** The issue's message, if the author has configured it or described the type. */
function authorsText(issue: ArkIssue): string | undefined {
  const { code, expected, message, meta = {} } = issue
  const isDescribed = meta.description !== undefined && meta.keyword === undefined
  if (meta.expected !== undefined || isDescribed) return message
  const stock = [`must be ${expected}`, `must be ${expected} (was missing)`]
  // A union's message may be a list of its branches' whole messages.
  if (code === 'union') stock.push(expected)
  return stock.includes(message) ? undefined : message
}

/** ArkType has `boolean` and `null` as sets of values, where JSON Schema has them as types. */
function unitsRule(units: readonly unknown[], located: LocatedValue): Rule {
  const isBoolean = units.includes(true) && units.includes(false)
  const others = units.filter(unit => unit !== null && !(isBoolean && typeof unit === 'boolean'))
  if (others.length > 0) return oneOf(units)
  const types = isBoolean ? ['boolean'] : []
  return wrongType(located, units.includes(null) ? [...types, 'null'] : types)
}

/** The rule of a keyword such as `string.email`, whether a pattern or a function checks it. */
function keywordRule({ meta = {} }: ArkIssue, located: LocatedValue): Rule | undefined {
  const format = meta.format ?? childOf(meta.jsonSchema, 'format')
  // An author may mark any rule with the format `password`.
  if (typeof format === 'string' && format !== 'password') return rules.formatRule(format)
  const numeral = own(NUMERALS, String(meta.keyword))
  if (numeral !== undefined) return wrongType(located, [numeral])
  const letterCase = own(CASES, String(meta.keyword))
  return letterCase === undefined ? undefined : rules.keywordRule(letterCase)
}

function ruleOf(issue: ArkIssue, located: LocatedValue, partData: PartData): Rule | undefined {
  const { code, rule, data, exclusive, cases } = issue
  const unit = typeof data === 'string' ? 'Length' : 'Items'
  if (isMissing(issue)) return rules.MISSING
  switch (code) {
    case 'undeclared':
      return unknownKey(located, valueAt(partData.data, located.path.slice(0, -1)))
    case 'domain':
      return wrongType(located, [String(issue.domain)])
    case 'proto':
      if (issue.proto === Date) return notADate(data)
      return issue.proto === Array ? wrongType(located, ['array']) : undefined
    case 'unit':
      return unitsRule([issue.unit], located)
    case 'discriminant':
      if (issue.discriminantKind === 'unit') return unitsRule(cases as unknown[], located)
      return issue.discriminantKind === 'domain' ? wrongType(located, cases as string[]) : undefined
    case 'union':
      // No branch was tried.
      if (issue.expected === 'never') return rules.NOT_ALLOWED
      return issue.expected === 'an object' ? wrongType(located, ['object']) : undefined
    case 'min':
      return numericLimit(exclusive === true ? 'exclusiveMinimum' : 'minimum', rule)
    case 'max':
      return numericLimit(exclusive === true ? 'exclusiveMaximum' : 'maximum', rule)
    case 'divisor':
      return rule === 1 ? wrongType(located, ['integer']) : rules.multipleRule(rule)
    case 'minLength':
      return numericLimit(`min${unit}`, rule)
    case 'maxLength':
      return numericLimit(`max${unit}`, rule)
    case 'exactLength':
      return exactSize(unit, rule, data)
    case 'after':
      return dateLimit('min', rule)
    case 'before':
      return dateLimit('max', rule)
    case 'pattern':
      return (
        keywordRule(issue, located) ?? rules.patternRule(String(rule), String(issue.flags ?? ''))
      )
    case 'predicate':
      return keywordRule(issue, located)
    default:
      return undefined
  }
}

/** ArkType 2 looks for a union's tag even in a value that is no object. */
function missingTag(tag: LocatedValue, partData: PartData, text: string | undefined): Finding {
  const parent = locateIssue(partData, tag.path.slice(0, -1))
  if (parent.value === undefined || isObject(parent.value)) {
    return findingWith(tag, rules.MISSING, text)
  }
  return findingWith(parent, wrongType(parent, ['object']), undefined)
}

function findingsOf(
  given: ArkIssue,
  partData: PartData,
  budget: { left: number }
): readonly Finding[] {
  const issue = isOfArkType2(given) ? (inNewerForm(given) as ArkIssue) : given
  // The data of a missing field's issue is the object that lacks it.
  const judged = isMissing(issue) ? undefined : issue.data
  const located = locateIssue(partData, toPath(issue.path), judged)
  const text = authorsText(issue)
  const { code, errors = [] } = issue
  if (code === 'intersection') return errors.flatMap(inner => findingsOf(inner, partData, budget))
  if (code === 'union' && errors.length > 0) {
    budget.left -= errors.length
    const branches = budget.left < 0 ? [] : errors.map(inner => findingsOf(inner, partData, budget))
    const { words } = findingWith(located, rules.INVALID, text)
    return withUnionMessage(chooseBranch(branches, located, 'anyOf'), located, words)
  }
  const lacksTag = code === 'discriminant' && located.value === undefined && located.path.length > 0
  if (lacksTag && isOfArkType2(given)) return [missingTag(located, partData, text)]
  const rule = ruleOf(issue, located, partData)
  if (rule !== undefined) return [findingWith(located, rule, text)]
  // Of a `narrow` without a message, ArkType can only name the function.
  const saysNothing = text === undefined && issue.expected.startsWith('valid according to ')
  return [findingWith(located, rules.INVALID, saysNothing ? undefined : issue.message)]
}

/** Returns undefined if the issue is not ArkType's. */
export function adaptArkIssue(issue: unknown, partData: PartData): readonly Finding[] | undefined {
  return isArkIssue(issue) ? findingsOf(issue, partData, { left: MOST_INNER_ISSUES }) : undefined
}
