import {
  type Finding,
  locate,
  type LocatedValue,
  type PartData,
  type Rule
} from '../../../core/finding.js'
import * as rules from '../../../core/rules.js'
import { outlineAt } from '../../../schema/outline.js'
import { parseField, type Path } from '../../../util/path.js'
import { childOf, type Fields, isObject, own } from '../../../util/values.js'
import {
  dateLimit,
  exactSize,
  findingWith,
  IN_UTC,
  locateIssue,
  noneOf,
  NOT_EMPTY,
  notADate,
  numericLimit,
  oneOf,
  sameAs,
  unknownKey,
  wrongType
} from '../shared-rules.js'
import { JSON_TYPES, marksSecret } from '../sketching.js'
import {
  afterLabel,
  type BareIssue,
  isBareIssue,
  type NamedRule,
  printedChoices,
  readStock,
  type StockMessages
} from '../stock-messages.js'

interface YupError {
  readonly type: string
  readonly path?: string
  readonly message: string
  readonly params: Fields
}

/** The groups are named as Yup names its params. */
const STOCK: StockMessages = {
  presence: /^(?:is a required field|must be defined|cannot be null)$/,
  typeError: /^must be a `(?<type>\w+)` type, but the final value was: /,
  oneOf: /^must be one of the following values: (?<values>.*)$/s,
  notOneOf: /^must not be one of the following values: /,
  'string.length': /^must be exactly (?<length>\d+) characters$/,
  'string.min': /^must be at least (?<min>\d+) characters$/,
  'string.max': /^must be at most (?<max>\d+) characters$/,
  matches: /^must match the following: "(?<regex>.*)"$/s,
  email: /^must be a valid email$/,
  url: /^must be a valid URL$/,
  uuid: /^must be a valid UUID$/,
  datetime: /^must be a valid ISO date-time$/,
  datetime_offset: /^must be a valid ISO date-time with UTC "Z" timezone$/,
  lowercase: /^must be a lowercase string$/,
  uppercase: /^must be a upper case string$/,
  'number.min': /^must be greater than or equal to (?<min>[\d.e+-]+)$/,
  'number.max': /^must be less than or equal to (?<max>[\d.e+-]+)$/,
  'number.more': /^must be (?:greater than (?<more>[\d.e+-]+)|a positive number)$/,
  'number.less': /^must be (?:less than (?<less>[\d.e+-]+)|a negative number)$/,
  integer: /^must be an integer$/,
  'date.min': /^field must be later than (?<min>.+)$/,
  'date.max': /^field must be at earlier than (?<max>.+)$/,
  'is-value': /^field must be (?<value>true|false)$/,
  noUnknown: /^field has unspecified keys: (?<unknown>.*)$/s,
  exact: /^object contains unknown properties: (?<properties>.*)$/s,
  'array.min': /^field must have at least (?<min>\d+) items$/,
  'array.max': /^field must have less than or equal to (?<max>\d+) items$/,
  'array.length':
    /^(?:must have|tuple value has too \w+ items, expected a length of) (?<length>\d+) (?:items$|but got )/
}

/** The keyword of each limit, and the param that holds it. */
const LIMITS: Readonly<Record<string, readonly [rules.LimitKeyword, string]>> = {
  'string.min': ['minLength', 'min'],
  'string.max': ['maxLength', 'max'],
  'array.min': ['minItems', 'min'],
  'array.max': ['maxItems', 'max'],
  'number.min': ['minimum', 'min'],
  'number.max': ['maximum', 'max']
}
const FORMATS: Readonly<Record<string, string>> = {
  email: 'email',
  url: 'uri',
  uuid: 'uuid',
  datetime: 'date-time'
}

const isYupError = (error: unknown): error is YupError =>
  isObject(error) &&
  error.name === 'ValidationError' &&
  typeof error.type === 'string' &&
  typeof error.message === 'string' &&
  isObject(error.params)

/** Yup has one name for the bounds of every type, and three for a value that is not there. */
function nameOf({ type, params }: YupError): string {
  if (['optionality', 'nullable', 'required'].includes(type)) return 'presence'
  if (params.type === 'tuple' && Array.isArray(params.value)) return 'array.length'
  if (['min', 'max', 'length'].includes(type)) {
    const kind = params.value instanceof Date ? 'date' : rules.actualType(params.value)
    const exclusive = ['more', 'less'].find(param => param in params)
    return `${kind}.${exclusive ?? type}`
  }
  const isNamedPattern = params.regex instanceof RegExp && !Object.hasOwn(FORMATS, type)
  return isNamedPattern ? 'matches' : type
}

function presenceRule(located: LocatedValue, value: unknown): Rule | undefined {
  if (value === undefined) return rules.MISSING
  if (value !== null) return value === '' ? NOT_EMPTY : undefined
  // The error does not name the type that is expected instead of null.
  const types = outlineAt(located.part.outline, located.path)?.types ?? []
  const others = types.filter(type => type !== 'null')
  return others.length === 0 ? rules.MISSING : wrongType(located, others)
}

function typeRule(type: string, located: LocatedValue): Rule | undefined {
  if (type === 'date') return notADate(located.value)
  if (type === 'tuple') return wrongType(located, ['array'])
  return JSON_TYPES.includes(type) ? wrongType(located, [type]) : undefined
}

/** What a reference resolves to is another field's value, which is not to be listed. */
function choiceRule({ values, resolved }: Fields, located: LocatedValue): Rule | undefined {
  const printed = String(values)
  // A `null` beside the reference is printed as nothing.
  const sibling = /^Ref\(([^$()][^()]*)\)(?:, )*$/.exec(printed)?.[1]
  if (sibling !== undefined) return sameAs(sibling)
  if (printed.includes('Ref(')) return undefined
  return oneOf(Array.isArray(resolved) ? resolved : printedChoices(printed, located))
}

const tupleLength = ({ spec }: Fields): unknown => childOf(childOf(spec, 'types'), 'length')

function ruleOf({ name, params }: NamedRule, located: LocatedValue): Rule | undefined {
  const limit = own(LIMITS, name)
  if (limit !== undefined) return numericLimit(limit[0], params[limit[1]])
  const format = own(FORMATS, name)
  if (format !== undefined) return rules.formatRule(format)
  const judged = 'value' in params ? params.value : located.value
  switch (name) {
    case 'presence':
      return presenceRule(located, judged)
    case 'typeError':
      return typeRule(String(params.type), located)
    case 'integer':
      return wrongType(located, ['integer'])
    case 'oneOf':
      return choiceRule(params, located)
    case 'is-value':
      return oneOf([params.value === 'true'])
    case 'notOneOf':
      return noneOf(params.resolved)
    case 'string.length':
      return exactSize('Length', params.length, judged)
    case 'array.length':
      return exactSize('Items', params.length ?? tupleLength(params), judged)
    case 'number.more':
      return numericLimit('exclusiveMinimum', params.more ?? 0)
    case 'number.less':
      return numericLimit('exclusiveMaximum', params.less ?? 0)
    case 'date.min':
      return dateLimit('min', params.min)
    case 'date.max':
      return dateLimit('max', params.max)
    case 'datetime_offset':
      return IN_UTC
    case 'matches':
      return rules.regexRule(params.regex)
    case 'lowercase':
    case 'uppercase':
      return rules.keywordRule(name)
    default:
      return undefined
  }
}

/** Yup joins the unknown keys with commas, which a key may hold too. The object tells them apart. */
function unknownKeysIn(printed: string, { part, path, value }: LocatedValue): string[] {
  const outline = outlineAt(part.outline, path)
  const list = `${printed}, `
  const keys: string[] = []
  let position = 0
  for (const key of isObject(value) ? Object.keys(value) : []) {
    if (!list.startsWith(`${key}, `, position) || outline?.declares(key) === true) continue
    position += key.length + 2
    if (keys.push(key) === rules.MOST_KEYS_READ) return keys
  }
  return position === list.length ? keys : printed.split(', ', rules.MOST_KEYS_READ)
}

function findingsOf(
  named: NamedRule,
  located: LocatedValue,
  text: string | undefined
): Finding[] | undefined {
  const { name, params } = named
  if (name === 'noUnknown' || name === 'exact') {
    const printed = String(params.unknown ?? params.properties)
    return unknownKeysIn(printed, located).map(key => {
      const at = { ...located, path: [...located.path, key], value: childOf(located.value, key) }
      return findingWith(at, unknownKey(at, located.value), text)
    })
  }
  const rule = ruleOf(named, located)
  return rule && [findingWith(located, rule, text)]
}

/** A path as Yup prints it. */
function labelOf(path: Path): string {
  const steps = path.map((key, index) => {
    if (typeof key === 'number') return `[${key}]`
    if (key.includes('.')) return `["${key}"]`
    return index === 0 ? key : `.${key}`
  })
  return steps.join('') || 'this'
}

/** Yup does not quote the brackets in a key such as `ids[]`. */
function pathOf(printed: string, { part, data }: PartData): Path {
  const isOneKey = printed.includes('[') && part.outline?.declares(printed) === true
  return isOneKey ? [printed] : locate(parseField(printed).map(String), data)
}

function adaptError(error: YupError, partData: PartData): Finding[] | undefined {
  const { path = '', message, params } = error
  const label = String(params.label ?? (path || 'this'))
  const stock = readStock(STOCK, afterLabel(message, [label]) ?? '')
  // Only the message tells which case a string was to be in.
  const name = error.type === 'string_case' ? String(stock?.name) : nameOf(error)
  const located = locateIssue(partData, pathOf(path, partData), params.originalValue)
  const findings = findingsOf({ name, params }, located, stock?.name === name ? undefined : message)
  return findings && withOwnMark(error, findings)
}

/** An error of Yup's has the metadata of the schema that `when` or `lazy` chose for its value. */
export function withOwnMark(error: unknown, findings: Finding[]): Finding[] {
  const spec = isYupError(error) ? error.params.spec : undefined
  if (!isObject(spec)) return findings
  const isMarked = marksSecret(spec.meta)
  // An unknown key is reported by its object's schema, which says nothing of that key's value.
  return findings.map(finding =>
    isMarked || finding.rule.code !== 'unknown_field' ? { ...finding, isMarked } : finding
  )
}

function adaptBare({ message, path = [] }: BareIssue, partData: PartData): Finding[] | undefined {
  // Yup gives an index as a string, so the data has to tell it from a key.
  const located = locateIssue(partData, locate(path.map(String), partData.data))
  const stock = readStock(STOCK, afterLabel(message, [labelOf(located.path)]) ?? '')
  return stock && findingsOf(stock, located, undefined)
}

/** Returns undefined for what is not Yup's, or is about a rule that has no code here. */
export function adaptYupIssue(issue: unknown, partData: PartData): Finding[] | undefined {
  if (isYupError(issue)) return adaptError(issue, partData)
  return isBareIssue(issue) ? adaptBare(issue, partData) : undefined
}
