import { childOf, type Fields, own } from '../../../util/values.js'

// Zod does not say who wrote a message. So its own English is written anew here from the issue's
// members, and any other text is the author's, however alike it looks.

/** How Zod 4 names the string formats. The others go by their key. */
const FORMAT_NAMES: Readonly<Record<string, string>> = {
  email: 'email address',
  url: 'URL',
  uuid: 'UUID',
  uuidv4: 'UUIDv4',
  uuidv6: 'UUIDv6',
  guid: 'GUID',
  ulid: 'ULID',
  xid: 'XID',
  ksuid: 'KSUID',
  datetime: 'ISO datetime',
  date: 'ISO date',
  time: 'ISO time',
  duration: 'ISO duration',
  ipv4: 'IPv4 address',
  ipv6: 'IPv6 address',
  mac: 'MAC address',
  cidrv4: 'IPv4 range',
  cidrv6: 'IPv6 range',
  base64: 'base64-encoded string',
  base64url: 'base64url-encoded string',
  json_string: 'JSON string',
  e164: 'E.164 number',
  currency_code: 'currency code',
  credit_card: 'credit card number',
  iban: 'IBAN',
  jwt: 'JWT'
}

/** The messages of Zod 3 whose issues have no member of their own. */
const BARE_MESSAGES: Readonly<Record<string, string>> = {
  invalid_date: 'Invalid date',
  not_finite: 'Number must be finite',
  invalid_intersection_types: 'Intersection results could not be merged'
}

const ZOD4_BOUND = /^Too (?:small|big): expected \w+ to (?:be|have) (?:[<>]=?|exactly )$/
const ZOD3_BOUND = new RegExp(
  '^(?:String|Array|Number|BigInt|Date) must (?:be|contain) ' +
    '(?:exactly(?: equal to)?|at least|at most|over|under|' +
    '(?:more|less|greater|smaller) than(?: or equal to)?) $'
)
const ZOD4_UNIT = / (?:characters|bytes|items|entries)$/
const ZOD3_UNIT = / (?:character|element)\(s\)$/

function joined(values: unknown, separator: string, print: (value: unknown) => string): string {
  return Array.isArray(values) ? values.map(print).join(separator) : ''
}

function inZod4(value: unknown): string {
  if (typeof value === 'bigint') return `${value}n`
  return typeof value === 'string' ? `"${value}"` : String(value)
}

const inZod3 = (value: unknown): string =>
  typeof value === 'string' ? `'${value}'` : String(value)

/** The type that Zod's own message for a wrong type says it got. */
export function typeNamedIn({ code, expected, received, message }: Fields): string | undefined {
  if (code !== 'invalid_type') return undefined
  if (received === 'undefined') return received
  if (message === `Expected ${expected}, received ${received}`) return String(received)
  const [, wanted, got] =
    /^Invalid input: expected (\S+), received (\S*)$/.exec(String(message)) ?? []
  return wanted?.toLowerCase() === String(expected).toLowerCase() ? got : undefined
}

function isStockType(issue: Fields, message: string): boolean {
  return issue.received === 'undefined' ? message === 'Required' : typeNamedIn(issue) !== undefined
}

function isStockBound({ minimum, maximum, code, type }: Fields, message: string): boolean {
  const bound = code === 'too_small' ? minimum : maximum
  const isZod3 = type !== undefined
  const printed = String(type === 'date' ? new Date(Number(bound)) : bound)
  const text = message.replace(isZod3 ? ZOD3_UNIT : ZOD4_UNIT, '')
  const opening = isZod3 ? ZOD3_BOUND : ZOD4_BOUND
  return text.endsWith(printed) && opening.test(text.slice(0, -printed.length))
}

function zod4FormatMessage({ format, prefix, suffix, includes, pattern }: Fields): string {
  if (format === 'starts_with') return `Invalid string: must start with "${prefix}"`
  if (format === 'ends_with') return `Invalid string: must end with "${suffix}"`
  if (format === 'includes') return `Invalid string: must include "${includes}"`
  if (format === 'regex') return `Invalid string: must match pattern ${pattern}`
  return `Invalid ${own(FORMAT_NAMES, String(format)) ?? format}`
}

function zod3FormatMessage({ validation }: Fields): string {
  if (validation === 'regex') return 'Invalid'
  if (typeof validation === 'string') return `Invalid ${validation}`
  const [prefix, suffix, text, position] = ['startsWith', 'endsWith', 'includes', 'position'].map(
    member => childOf(validation, member)
  )
  if (prefix !== undefined) return `Invalid input: must start with "${prefix}"`
  if (suffix !== undefined) return `Invalid input: must end with "${suffix}"`
  const where =
    position === undefined ? '' : ` at one or more positions greater than or equal to ${position}`
  return `Invalid input: must include "${text}"${where}`
}

function unknownKeysMessages(keys: unknown): string[] {
  const plural = Array.isArray(keys) && keys.length > 1 ? 's' : ''
  return [
    `Unrecognized key${plural}: ${joined(keys, ', ', inZod4)}`,
    `Unrecognized key(s) in object: ${joined(keys, ', ', inZod3)}`
  ]
}

function stockMessages(issue: Fields): ReadonlyArray<string | undefined> {
  const { code, values, options, origin, received } = issue
  switch (code) {
    case 'invalid_format':
      return [zod4FormatMessage(issue)]
    case 'invalid_string':
      return [zod3FormatMessage(issue)]
    case 'invalid_value': {
      const choices = joined(values, '|', inZod4)
      return [`Invalid input: expected ${choices}`, `Invalid option: expected one of ${choices}`]
    }
    case 'invalid_enum_value': {
      const choices = joined(options, ' | ', inZod3)
      return [`Invalid enum value. Expected ${choices}, received '${String(received)}'`]
    }
    case 'invalid_literal': {
      const { expected } = issue
      const literal = typeof expected === 'bigint' ? String(expected) : expected
      return [`Invalid literal value, expected ${JSON.stringify(literal)}`]
    }
    case 'not_multiple_of':
      return 'divisor' in issue
        ? [`Invalid number: must be a multiple of ${issue.divisor}`]
        : [`Number must be a multiple of ${issue.multipleOf}`]
    case 'unrecognized_keys':
      return unknownKeysMessages(issue.keys)
    case 'invalid_union': {
      const tags = joined(options, ' | ', tag => `'${String(tag)}'`)
      return [
        `Invalid discriminator value. Expected ${tags}`,
        'Invalid input: more than one option matched'
      ]
    }
    case 'invalid_union_discriminator':
      return [`Invalid discriminator value. Expected ${joined(options, ' | ', inZod3)}`]
    case 'invalid_key':
      return [`Invalid key in ${origin}`]
    case 'invalid_element':
      return [`Invalid value in ${origin}`]
    default:
      return [own(BARE_MESSAGES, String(code))]
  }
}

/** Whether an issue is one of Zod 3 that only its code and its message identify. */
export const isBareIssue = ({ code, message }: Fields): boolean =>
  message !== undefined && own(BARE_MESSAGES, String(code)) === message

/** Whether an issue's message is Zod's own English. */
export function isStockMessage(issue: Fields & { readonly message: string }): boolean {
  const { code, message } = issue
  // Without a locale, as in Zod Mini, this is the message of every issue.
  if (message === 'Invalid input') return true
  try {
    if (code === 'invalid_type') return isStockType(issue, message)
    if (code === 'too_small' || code === 'too_big') return isStockBound(issue, message)
    return stockMessages(issue).includes(message)
  } catch {
    // Zod cannot have printed a value that cannot be printed.
    return false
  }
}
