import type { Fault } from '../core/fault.js'
import { type Fields, own } from '../util/values.js'

/** Pydantic 2's `type`, `msg` and `ctx` for a fault. */
export type PydanticError = readonly [type: string, msg: string, ctx?: Fields]

const count = (limit: unknown, noun: string): string => `${limit} ${noun}${limit === 1 ? '' : 's'}`

/** A value as Python prints it. */
function repr(value: unknown): string {
  if (typeof value === 'string') {
    return value.includes("'") && !value.includes('"')
      ? `"${value}"`
      : `'${value.replace(/['\\]/g, '\\$&')}'`
  }
  if (typeof value === 'boolean') return value ? 'True' : 'False'
  return value === null ? 'None' : JSON.stringify(value)
}

function typeError(
  expected: unknown,
  { valueType, namedFields }: Fault
): PydanticError | undefined {
  const isText = valueType === 'string'
  switch (expected) {
    case 'string':
      return ['string_type', 'Input should be a valid string']
    case 'integer':
      if (isText) {
        return [
          'int_parsing',
          'Input should be a valid integer, unable to parse string as an integer'
        ]
      }
      if (valueType === 'number') {
        return [
          'int_from_float',
          'Input should be a valid integer, got a number with a fractional part'
        ]
      }
      return ['int_type', 'Input should be a valid integer']
    case 'number':
      if (valueType === 'number') return ['finite_number', 'Input should be a finite number']
      return isText
        ? ['float_parsing', 'Input should be a valid number, unable to parse string as a number']
        : ['float_type', 'Input should be a valid number']
    case 'boolean':
      return isText || valueType === 'number'
        ? ['bool_parsing', 'Input should be a valid boolean, unable to interpret input']
        : ['bool_type', 'Input should be a valid boolean']
    case 'array':
      return ['list_type', 'Input should be a valid list']
    case 'object':
      return namedFields
        ? [
            'model_attributes_type',
            'Input should be a valid dictionary or object to extract fields from'
          ]
        : ['dict_type', 'Input should be a valid dictionary']
    case 'null':
      return ['none_required', 'Input should be None']
    default:
      return undefined
  }
}

function pythonContainerOf({ code, keyword }: Fault): string {
  if (code.endsWith('properties')) return 'Dictionary'
  return keyword === 'additionalItems' ? 'Tuple' : 'List'
}

function sizeError(fault: Fault, limit: unknown): PydanticError {
  const { code, length } = fault
  const fieldType = pythonContainerOf(fault)
  const [type, words, key] = code.startsWith('min')
    ? ['too_short', 'at least', 'min_length']
    : ['too_long', 'at most', 'max_length']
  const actual = length === undefined ? '' : `, not ${length}`
  const msg = `${fieldType} should have ${words} ${count(limit, 'item')} after validation${actual}`
  return [type, msg, { field_type: fieldType, [key]: limit, actual_length: length }]
}

function choiceError(allowed: readonly unknown[], keyword: string | undefined): PydanticError {
  const shown = allowed.map(repr)
  const expected =
    shown.length > 1 ? `${shown.slice(0, -1).join(', ')} or ${shown.at(-1)}` : shown.join('')
  return [
    keyword === 'enum' ? 'enum' : 'literal_error',
    `Input should be ${expected}`,
    { expected }
  ]
}

/**
 * Pydantic goes on to quote its parser's reason. We have no such parser, and say what was expected.
 */
const parsing = (type: string, msg: string, error: string): PydanticError => [
  type,
  `${msg}, ${error}`,
  { error }
]

const URL_ERROR = parsing('url_parsing', 'Input should be a valid URL', 'expected an absolute URL')
const EMAIL_REASON = 'An email address has a name, an @-sign and a domain.'

const FORMATS: Readonly<Record<string, PydanticError>> = {
  email: [
    'value_error',
    `value is not a valid email address: ${EMAIL_REASON}`,
    { reason: EMAIL_REASON }
  ],
  uuid: parsing(
    'uuid_parsing',
    'Input should be a valid UUID',
    'expected 32 hexadecimal digits in five groups'
  ),
  uri: URL_ERROR,
  url: URL_ERROR,
  date: parsing(
    'date_from_datetime_parsing',
    'Input should be a valid date or datetime',
    'expected YYYY-MM-DD'
  ),
  'date-time': parsing(
    'datetime_from_date_parsing',
    'Input should be a valid datetime or date',
    'expected YYYY-MM-DDTHH:MM:SSZ'
  ),
  time: parsing('time_parsing', 'Input should be in a valid time format', 'expected HH:MM:SSZ'),
  duration: parsing(
    'time_delta_parsing',
    'Input should be a valid timedelta',
    'expected an ISO 8601 duration'
  ),
  ipv4: ['ip_v4_address', 'Input is not a valid IPv4 address'],
  ipv6: ['ip_v6_address', 'Input is not a valid IPv6 address']
}

function limitError(fault: Fault, limit: number): PydanticError | undefined {
  switch (fault.code) {
    case 'min_value':
      return [
        'greater_than_equal',
        `Input should be greater than or equal to ${limit}`,
        { ge: limit }
      ]
    case 'max_value':
      return ['less_than_equal', `Input should be less than or equal to ${limit}`, { le: limit }]
    case 'greater_than':
      return ['greater_than', `Input should be greater than ${limit}`, { gt: limit }]
    case 'less_than':
      return ['less_than', `Input should be less than ${limit}`, { lt: limit }]
    case 'min_length':
      return [
        'string_too_short',
        `String should have at least ${count(limit, 'character')}`,
        { min_length: limit }
      ]
    case 'max_length':
      return [
        'string_too_long',
        `String should have at most ${count(limit, 'character')}`,
        { max_length: limit }
      ]
    case 'min_items':
    case 'max_items':
    case 'min_properties':
    case 'max_properties':
      return sizeError(fault, limit)
    default:
      return undefined
  }
}

/** Returns undefined if Pydantic has no error of the kind. */
export function toPydantic(fault: Fault): PydanticError | undefined {
  const { code, params: { limit, expected, allowed, factor, pattern, format } = {} } = fault
  if (code === 'required') return ['missing', 'Field required']
  if (code === 'unknown_field') return ['extra_forbidden', 'Extra inputs are not permitted']
  if (typeof limit === 'number') return limitError(fault, limit)
  if (code === 'invalid_type' && Array.isArray(expected)) {
    return typeError(expected.find(type => type !== 'null') ?? 'null', fault)
  }
  if (code === 'invalid_choice' && Array.isArray(allowed)) {
    return choiceError(allowed, fault.keyword)
  }
  if (typeof factor === 'number') {
    return ['multiple_of', `Input should be a multiple of ${factor}`, { multiple_of: factor }]
  }
  if (typeof pattern === 'string') {
    return ['string_pattern_mismatch', `String should match pattern '${pattern}'`, { pattern }]
  }
  return typeof format === 'string' ? own(FORMATS, format) : undefined
}
