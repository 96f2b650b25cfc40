import {
  createFinding,
  type Finding,
  type LocatedValue,
  type PartData,
  type Rule,
  valueAt
} from '../../../core/finding.js'
import * as rules from '../../../core/rules.js'
import { outlineAt } from '../../../schema/outline.js'
import type { Path } from '../../../util/path.js'
import { childOf, type Fields, isObject, own } from '../../../util/values.js'
import { mergeRejections } from '../../walker/unions/choose-branch.js'
import {
  dateLimit,
  exactSize,
  findingWith,
  locateIssue,
  noneOf,
  NOT_EMPTY,
  notADate,
  numericLimit,
  oneOf,
  sameAs,
  toPath,
  unknownKey,
  wrongType
} from '../shared-rules.js'
import {
  afterLabel,
  type BareIssue,
  isBareIssue,
  type NamedRule,
  printedChoices,
  readStock,
  type StockMessages
} from '../stock-messages.js'
import { joiMinLengthAt } from './sketch.js'

interface JoiDetail {
  readonly type: string
  readonly path: readonly unknown[]
  readonly message: string
  readonly context: Fields
}

/** By Joi's error codes. The groups are named as the members of an error's context. */
const STOCK: StockMessages = {
  'any.required': /^is required$/,
  'any.only': /^must be (?:one of )?\[(?<valids>.*)\]$/s,
  'any.invalid': /^contains an invalid value$/,
  'object.unknown': /^is not allowed$/,
  'any.unknown': /^is not allowed$/,
  'alternatives.types': /^must be one of \[.*\]$/s,
  'alternatives.match': /^does not match any of the allowed types$/,
  'alternatives.any': /^does not match any of the allowed types$/,
  'array.includes': /^does not match any of the allowed types$/,
  'alternatives.one': /^matches more than one allowed type$/,
  'string.base': /^must be a string$/,
  'number.base': /^must be a number$/,
  'boolean.base': /^must be a boolean$/,
  'array.base': /^must be an array$/,
  'object.base': /^must be of type object$/,
  'date.base': /^must be a valid date$/,
  'number.integer': /^must be an integer$/,
  'number.min': /^must be greater than or equal to (?<limit>[\d.e+-]+)$/,
  'number.max': /^must be less than or equal to (?<limit>[\d.e+-]+)$/,
  'number.greater': /^must be greater than (?<limit>[\d.e+-]+)$/,
  'number.less': /^must be less than (?<limit>[\d.e+-]+)$/,
  'number.positive': /^must be a positive number$/,
  'number.negative': /^must be a negative number$/,
  'number.multiple': /^must be a multiple of (?<multiple>[\d.e+-]+)$/,
  'date.min': /^must be greater than or equal to "?(?<limit>[\d:.T-]+Z)"?$/,
  'date.max': /^must be less than or equal to "?(?<limit>[\d:.T-]+Z)"?$/,
  'date.greater': /^must be greater than "?(?<limit>[\d:.T-]+Z)"?$/,
  'date.less': /^must be less than "?(?<limit>[\d:.T-]+Z)"?$/,
  'date.format': /^must be in (?<format>ISO) 8601 date format$/,
  'string.empty': /^is not allowed to be empty$/,
  'string.min': /^length must be at least (?<limit>\d+) characters long$/,
  'string.max': /^length must be less than or equal to (?<limit>\d+) characters long$/,
  'string.length': /^length must be (?<limit>\d+) characters long$/,
  'string.pattern.base': /^fails to match the required pattern: (?<regex>.*)$/s,
  'string.pattern.name': /^fails to match the .* pattern$/s,
  'string.alphanum': /^must only contain alpha-numeric characters$/,
  'string.token': /^must only contain alpha-numeric and underscore characters$/,
  'string.email': /^must be a valid email$/,
  'string.uri': /^must be a valid uri$/,
  'string.guid': /^must be a valid GUID$/,
  'string.hostname': /^must be a valid hostname$/,
  'string.isoDate': /^must be in iso format$/,
  'string.isoDuration': /^must be a valid ISO 8601 duration$/,
  'string.ipVersion':
    /^must be a valid ip address of one of the following versions \[(?<version>\w+)\] with a \w+ CIDR$/,
  'string.lowercase': /^must only contain lowercase characters$/,
  'string.uppercase': /^must only contain uppercase characters$/,
  'array.min': /^must contain at least (?<limit>\d+) items$/,
  'array.max': /^must contain less than or equal to (?<limit>\d+) items$/,
  'array.orderedLength': /^must contain at most (?<limit>\d+) items$/,
  'array.length': /^must contain (?<limit>\d+) items$/,
  'array.unique': /^contains a duplicate value$/,
  'object.min': /^must have at least (?<limit>\d+) keys?$/,
  'object.max': /^must have less than or equal to (?<limit>\d+) keys?$/,
  'object.length': /^must have (?<limit>\d+) keys?$/
}

/** The messages about a pattern start with the value, which may itself hold these words. */
const PRINTED_VALUE = /^with value .* (?=fails to match the |matches the inverted )/s

const NO_MATCH: Rule = { code: 'no_match', keyword: 'anyOf' }

/** The errors that need no params to be understood. */
const FIXED: Readonly<Record<string, Rule>> = {
  'any.required': rules.MISSING,
  'any.unknown': rules.NOT_ALLOWED,
  'alternatives.match': NO_MATCH,
  'alternatives.any': NO_MATCH,
  'array.includes': NO_MATCH,
  'alternatives.one': rules.AMBIGUOUS,
  'number.positive': rules.limitRule('exclusiveMinimum', 0),
  'number.negative': rules.limitRule('exclusiveMaximum', 0),
  'string.alphanum': rules.patternRule('^[a-zA-Z0-9]+$'),
  'string.token': rules.patternRule('^\\w+$'),
  'string.email': rules.formatRule('email'),
  'string.uri': rules.formatRule('uri'),
  'string.guid': rules.formatRule('uuid'),
  'string.hostname': rules.formatRule('hostname'),
  'string.isoDate': rules.formatRule('date-time'),
  'string.isoDuration': rules.formatRule('duration'),
  'string.lowercase': rules.keywordRule('lowercase'),
  'string.uppercase': rules.keywordRule('uppercase')
}
const LIMITS: Readonly<Record<string, rules.LimitKeyword>> = {
  'number.min': 'minimum',
  'number.max': 'maximum',
  'number.greater': 'exclusiveMinimum',
  'number.less': 'exclusiveMaximum',
  'string.min': 'minLength',
  'string.max': 'maxLength',
  'array.min': 'minItems',
  'array.max': 'maxItems',
  'array.orderedLength': 'maxItems',
  'object.min': 'minProperties',
  'object.max': 'maxProperties'
}
const TYPES: Readonly<Record<string, string>> = {
  'string.base': 'string',
  'number.base': 'number',
  'number.integer': 'integer',
  'boolean.base': 'boolean',
  'array.base': 'array',
  'object.base': 'object'
}
const TYPE_NAMES: readonly unknown[] = ['string', 'number', 'boolean', 'array', 'object', 'date']

const isJoiDetail = (detail: unknown): detail is JoiDetail =>
  isObject(detail) &&
  typeof detail.type === 'string' &&
  typeof detail.message === 'string' &&
  Array.isArray(detail.path) &&
  isObject(detail.context)

/** Joi lists the types and the values that its alternatives allow as one. */
function alternativesRule(allowed: readonly unknown[], located: LocatedValue): Rule {
  const types = allowed.filter(item => TYPE_NAMES.includes(item)) as string[]
  const values = allowed.filter(item => !TYPE_NAMES.includes(item))
  if (types.length === 0) return oneOf(values)
  const asked = [rules.typeRule(types, undefined), ...values.map(value => oneOf([value]))]
  const rejections = asked.map(rule => createFinding(located, rule))
  return mergeRejections(rejections, located).rule
}

/** A reference to a sibling is displayed as `ref:name`. Its value is not to be listed. */
function choiceRule(choices: readonly unknown[]): Rule | undefined {
  if (!choices.some(isObject)) return oneOf(choices)
  const sibling = /^ref:([^:.][^:]*)$/.exec(String(childOf(choices[0], 'display')))?.[1]
  const isEquality = choices.length === 1 && childOf(choices[0], 'in') !== true
  return isEquality && sibling !== undefined ? sameAs(sibling) : undefined
}

function onlyRule(valids: unknown, located: LocatedValue): Rule | undefined {
  if (Array.isArray(valids)) return choiceRule(valids)
  // A message does not tell whether a reference is to a value or to a list of them.
  if (/(?:^|, )ref:/.test(String(valids))) return undefined
  // In a message, a list of alternative types looks like one of choices.
  const listed = printedChoices(String(valids), located)
  const namesTypes = listed.some(item => TYPE_NAMES.includes(item))
  const declared = outlineAt(located.part.outline, located.path)?.literals().values ?? []
  const isChoice = !namesTypes || listed.every(item => declared.includes(item))
  return isChoice ? oneOf(listed) : alternativesRule(listed, located)
}

function ruleOf(
  { name, params }: NamedRule,
  located: LocatedValue,
  partData: PartData
): Rule | undefined {
  const { limit, value = located.value } = params
  const keyword = own(LIMITS, name)
  if (keyword !== undefined) return numericLimit(keyword, limit)
  const type = own(TYPES, name)
  if (type !== undefined) return wrongType(located, [type])
  switch (name) {
    case 'object.unknown':
      return unknownKey(located, valueAt(partData.data, located.path.slice(0, -1)))
    case 'any.only':
      return onlyRule(params.valids, located)
    case 'any.invalid':
      return noneOf(params.invalids)
    case 'alternatives.types':
      return alternativesRule(params.types as unknown[], located)
    case 'number.multiple':
      return isObject(params.multiple) ? undefined : rules.multipleRule(Number(params.multiple))
    case 'string.empty':
      // Joi checks nothing else of an empty string, so its error lacks the length that is asked.
      return numericLimit('minLength', joiMinLengthAt(partData.schema, located.path)) ?? NOT_EMPTY
    case 'string.length':
      return exactSize('Length', limit, value)
    case 'array.length':
      return exactSize('Items', limit, value)
    case 'object.length':
      return exactSize('Properties', limit, value)
    case 'string.pattern.base':
    case 'string.pattern.name':
      return params.regex === undefined ? undefined : rules.regexRule(params.regex)
    case 'string.ipVersion':
      return /^ipv[46]$/.test(String(params.version))
        ? rules.formatRule(String(params.version))
        : undefined
    case 'array.unique':
      return typeof params.dupePos === 'number' ? rules.duplicateRule(params.dupePos) : undefined
    case 'date.base':
      return notADate(located.value)
    case 'date.format':
      return /^iso$/i.test(String(params.format)) ? rules.formatRule('date-time') : undefined
    case 'date.min':
    case 'date.greater':
      return dateLimit('min', limit, name === 'date.min' ? 0 : 1)
    case 'date.max':
    case 'date.less':
      return dateLimit('max', limit, name === 'date.max' ? 0 : -1)
    default:
      return own(FIXED, name)
  }
}

/** A path as Joi prints it. */
function labelOf(path: Path): string {
  const steps = path.map((key, index) => {
    if (typeof key === 'number') return `[${key}]`
    return index === 0 ? key : `.${key}`
  })
  return steps.join('') || 'value'
}

function adaptDetail(detail: JoiDetail, partData: PartData): Finding[] | undefined {
  const { type, message, context } = detail
  const located = locateIssue(partData, toPath(detail.path), context.value)
  const rule = ruleOf({ name: type, params: context }, located, partData)
  if (rule === undefined) return undefined
  // Joi's preferences may take the quotes off the label, or the label off the message.
  const label = String(context.label)
  const text = label === '' ? message : afterLabel(message, [`"${label}"`, label])
  const isStock = text !== undefined && STOCK[type]!.test(text.replace(PRINTED_VALUE, ''))
  return [findingWith(located, rule, isStock ? undefined : message)]
}

function adaptBare({ message, path = [] }: BareIssue, partData: PartData): Finding[] | undefined {
  const located = locateIssue(partData, toPath(path))
  const anyLabel = /^"[^"]*"/.exec(message) ?? []
  const text = afterLabel(message, [`"${labelOf(located.path)}"`, ...anyLabel]) ?? ''
  const stock = readStock(STOCK, text.replace(PRINTED_VALUE, ''))
  if (stock === undefined) return undefined
  // A forbidden field has the same message as an unknown one.
  const parent = outlineAt(located.part.outline, located.path.slice(0, -1))
  const isForbidden =
    stock.name === 'object.unknown' && parent?.fields.includes(String(located.path.at(-1))) === true
  const rule = isForbidden ? rules.NOT_ALLOWED : ruleOf(stock, located, partData)
  return rule && [createFinding(located, rule)]
}

/** Returns undefined for what is not Joi's, or is about a rule that has no code here. */
export function adaptJoiIssue(issue: unknown, partData: PartData): Finding[] | undefined {
  if (isJoiDetail(issue)) return adaptDetail(issue, partData)
  return isBareIssue(issue) ? adaptBare(issue, partData) : undefined
}
