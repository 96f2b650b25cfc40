import type { Rule } from '../../../core/finding.js'
import * as rules from '../../../core/rules.js'
import { own } from '../../../util/values.js'
import { byteLimit, withDateLimit, wordedAs } from '../shared-rules.js'

/** The issue of a step in a pipe that is no schema: a validation or a transformation. */
export interface StepIssue {
  readonly type: string
  readonly input: unknown
  readonly requirement?: unknown
}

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

const namedFormat = (format: string): Rule => ({
  code: 'invalid_format',
  params: { format }
})

const typed = (type: string): Rule => rules.typeRule([type], undefined)

/** The steps that are worded as another rule is, whatever their requirement. */
const LIKE: Readonly<Record<string, Rule>> = {
  to_number: typed('number'),
  finite: typed('number'),
  to_bigint: typed('integer'),
  to_date: typed('date'),
  to_string: typed('string'),
  parse_boolean: typed('boolean'),
  parse_json: namedFormat('JSON'),
  iso_time: namedFormat('hh:mm'),
  iso_time_second: namedFormat('hh:mm:ss'),
  iso_date_time: namedFormat('YYYY-MM-DDThh:mm'),
  iso_date_time_second: namedFormat('YYYY-MM-DDThh:mm:ss'),
  iso_week: namedFormat('YYYY-Www'),
  not_value: rules.NOT_ALLOWED,
  not_values: rules.NOT_ALLOWED
}

const OTHER_FORMATS = new Set(
  (
    'base64 bic credit_card cuid2 decimal digits domain emoji hash hex_color hexadecimal imei ip ' +
    'isbn isrc jws_compact ksuid mac mac48 mac64 nanoid octal slug ulid'
  ).split(' ')
)

function valueLimit(keyword: rules.LimitKeyword, { type, requirement }: StepIssue): Rule {
  const rule = rules.limitRule(keyword, requirement)
  if (!(requirement instanceof Date)) return rule
  const side = type === 'min_value' || type === 'gt_value' ? 'min' : 'max'
  return withDateLimit(rule, side, requirement, !keyword.startsWith('exclusive'))
}

function lengthLimit(input: unknown, bound: number): Rule {
  const side = (input as { length: number }).length < bound ? 'min' : 'max'
  return rules.limitRule(`${side}${typeof input === 'string' ? 'Length' : 'Items'}`, bound)
}

/** The rule whose sentence fits a step that has a code of its own. */
function likeRule({ type, input, requirement }: StepIssue): Rule | undefined {
  if (OTHER_FORMATS.has(type)) return namedFormat(type)
  if (type === 'empty') return lengthLimit(input, 0)
  const side = type.startsWith('min_') ? 'min' : 'max'
  switch (/^m(?:in|ax)_(\w+)$/.exec(type)?.[1]) {
    case 'graphemes':
    case 'code_points':
      return rules.limitRule(`${side}Length`, requirement)
    case 'bytes':
      return byteLimit(side, requirement)
    case 'size':
      return input instanceof Blob
        ? byteLimit(side, requirement)
        : rules.limitRule(`${side}Items`, requirement)
    default:
      return own(LIKE, type)
  }
}

/**
 * A step that JSON Schema lacks has Valibot's name as its code, and the message of the nearest
 * rule, or else "is not valid".
 */
export function stepRule(issue: StepIssue): Rule {
  const { type, input, requirement } = issue
  const limit = own(LIMITS, type)
  const format = own(FORMATS, type)
  if (limit !== undefined) return valueLimit(limit, issue)
  if (format !== undefined) return rules.formatRule(format)
  if (type.includes('check')) return rules.INVALID
  switch (type) {
    case 'min_length':
    case 'max_length':
    case 'length':
      return lengthLimit(input, requirement as number)
    case 'non_empty':
      return lengthLimit(input, 1)
    case 'multiple_of':
      return rules.multipleRule(requirement)
    case 'regex':
      return rules.regexRule(requirement)
    case 'value':
    case 'values':
      return { ...rules.choiceRule('enum', [requirement].flat()), ...rules.keywordRule(type) }
    case 'starts_with':
    case 'ends_with':
    case 'includes':
      return rules.fragmentRule(type, requirement)
    default: {
      const like = likeRule(issue)
      return like === undefined ? rules.keywordRule(type) : wordedAs(rules.keywordRule(type), like)
    }
  }
}
