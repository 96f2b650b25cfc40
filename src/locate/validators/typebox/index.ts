import {
  createFinding,
  type Finding,
  locate,
  type PartData,
  type Rule
} from '../../../core/finding.js'
import * as rules from '../../../core/rules.js'
import { parsePointer } from '../../../util/path.js'
import { type Fields, isObject, take } from '../../../util/values.js'
import { essential } from '../../essential.js'
import { chooseBranch } from '../../walker/unions/choose-branch.js'

/** An error of `@sinclair/typebox`, from `Value.Errors` or a compiled type's `Errors`. */
interface TypeBoxError {
  readonly type: number
  readonly schema: Fields
  readonly path: string
  readonly value: unknown
  readonly message: string
  readonly errors?: ReadonlyArray<Iterable<TypeBoxError>>
}

const isTypeBoxError = (error: unknown): error is TypeBoxError =>
  isObject(error) &&
  typeof error.type === 'number' &&
  typeof error.path === 'string' &&
  isObject(error.schema)

const MOST_PER_BRANCH = 100
const MOST_NESTED_UNIONS = 4

// The members of its `ValueErrorType`, by the keyword that each stands for.
const KEYWORDS = new Map(
  Object.entries({
    type: [6, 14, 27, 35, 41, 46, 54, 57],
    const: [32],
    not: [33, 34],
    allOf: [29],
    anyOf: [62],
    contains: [0, 1, 3],
    maxItems: [2],
    minItems: [4],
    tupleLength: [56],
    uniqueItems: [5],
    exclusiveMaximum: [22, 36],
    exclusiveMinimum: [23, 37],
    maximum: [24, 38],
    minimum: [25, 39],
    multipleOf: [26, 40],
    additionalProperties: [28, 42],
    maxProperties: [43],
    minProperties: [44],
    required: [45],
    format: [49, 50],
    maxLength: [51],
    minLength: [52],
    pattern: [53]
  }).flatMap(([keyword, types]) => types.map(type => [type, keyword] as const))
)

function ruleOf(keyword: string, { schema, value }: TypeBoxError): Rule | undefined {
  if (rules.isLimitKeyword(keyword)) return rules.limitRule(keyword, schema[keyword])
  switch (keyword) {
    case 'type':
      return rules.typeRule([String(schema.type)], rules.actualType(value))
    case 'const':
      return rules.choiceRule('const', [schema.const])
    case 'not':
      return rules.NOT_ALLOWED
    case 'contains':
      return rules.MISSING_ITEM
    case 'tupleLength':
      return rules.limitRule(
        (value as unknown[]).length < Number(schema.minItems) ? 'minItems' : 'maxItems',
        schema.minItems
      )
    case 'uniqueItems':
      return { code: 'duplicate_item', keyword }
    case 'multipleOf':
      return rules.multipleRule(schema.multipleOf)
    case 'additionalProperties':
      return rules.unknownFieldRule(Object.keys(schema.properties ?? {}), undefined)
    case 'required':
      return rules.MISSING
    case 'format':
      return rules.formatRule(String(schema.format))
    case 'pattern':
      return rules.patternRule(String(schema.pattern))
    default:
      return undefined
  }
}

function findingsOf(error: TypeBoxError, partData: PartData, unions = 0): readonly Finding[] {
  const keyword = KEYWORDS.get(error.type) ?? 'custom'
  const located = {
    part: partData.part,
    path: locate(parsePointer(error.path), partData.data),
    value: error.value
  }
  // TypeBox reports a missing field a second time as a wrong type, and an intersection as well as
  // its members.
  const isAbsentField = error.value === undefined && error.path !== ''
  const repeatsRequired = isAbsentField && keyword !== 'required'
  if (keyword === 'allOf' || repeatsRequired) return []
  if (keyword === 'anyOf') {
    const branches = unions < MOST_NESTED_UNIONS ? (error.errors ?? []) : []
    const adapt = (branch: Iterable<TypeBoxError>): readonly Finding[] =>
      essential(
        take(branch, MOST_PER_BRANCH).flatMap(inner => findingsOf(inner, partData, unions + 1))
      )
    return chooseBranch(branches.map(adapt), located, keyword)
  }
  const rule = ruleOf(keyword, error)
  return [
    rule === undefined
      ? createFinding(located, rules.INVALID, { kind: 'foreign', text: error.message })
      : createFinding(located, rule)
  ]
}

/** Returns undefined if the issue is not TypeBox's. */
export const adaptTypeBoxError = (
  issue: unknown,
  partData: PartData
): readonly Finding[] | undefined =>
  isTypeBoxError(issue) ? findingsOf(issue, partData) : undefined
