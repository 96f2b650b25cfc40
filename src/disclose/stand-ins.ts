import { isSerializerError } from '../classify/by-status.js'
import { isUpstream } from '../classify/upstream.js'
import { validatorIssues } from '../classify/validator-errors.js'
import { type Fields, isObject } from '../util/values.js'

const MOST_ISSUES_NAMED = 10
const MOST_STEPS_NAMED = 10
const URL_IN_TEXT = /(https?:\/\/)([^\s"?#]*)([?#][^\s"]*)?/gi
/** An index, or a word as an author would declare it. Any other key may be a sender's data. */
const PLAIN_STEP = /^(?:\d{1,4}|[a-z_$][a-z_$-]{0,39}\d?)$/i
const QUOTES_JSON = /"(?:\.\.\.)? is not valid JSON$/
const QUOTES_VALUE = /^The value ".*"( cannot be converted to an? [a-z-]+\.)$/s
const QUOTES_KEYS = /^(Converting circular structure to JSON)\n.*/s
const PLAIN_CODE = /^[a-z_.]{1,40}$/i

const textOf = (value: unknown): string => (typeof value === 'string' ? value : '')

const scalarOf = (value: unknown): unknown =>
  typeof value === 'string' || typeof value === 'number' ? value : undefined

/** Takes the user, the password and the query out of each URL in a text. */
function withoutUrlSecrets(text: string): string {
  return text.replace(URL_IN_TEXT, (_url, scheme: string, rest: string) => {
    const [authority = ''] = rest.split('/', 1)
    return scheme + rest.slice(authority.lastIndexOf('@') + 1)
  })
}

function errorOf(message: string, stack: string, members: Fields): Error {
  const error = Object.assign(new Error(), { message, stack }, members)
  for (const name of Object.keys(members)) {
    if (members[name] === undefined) Reflect.deleteProperty(error, name)
  }
  return error
}

function forClientError(error: Fields): Error {
  const response = isObject(error.response) ? error.response : {}
  const statuses = [error.status, error.statusCode, response.status, response.statusCode]
  return errorOf(withoutUrlSecrets(textOf(error.message)), withoutUrlSecrets(textOf(error.stack)), {
    name: scalarOf(error.name),
    code: scalarOf(error.code),
    status: statuses.find(status => scalarOf(status) !== undefined)
  })
}

function stepsOf(path: unknown): string[] {
  if (typeof path === 'string') return path.split(/[./[\]]+/, MOST_STEPS_NAMED).filter(Boolean)
  if (!Array.isArray(path)) return []
  const steps: unknown[] = Array.from(path).slice(0, MOST_STEPS_NAMED)
  return steps.map(step => String(scalarOf(isObject(step) ? step.key : step) ?? '*'))
}

/** Where an issue is and which rule it is about: `items.0.name (too_small)`. */
function nameIssue(issue: unknown): string {
  const { path, instancePath, code, type, keyword }: Fields = isObject(issue) ? issue : {}
  const steps = stepsOf(path ?? instancePath).map(step => (PLAIN_STEP.test(step) ? step : '*'))
  const field = steps.join('.') || 'the root'
  const rule = textOf(code ?? type ?? keyword)
  return PLAIN_CODE.test(rule) ? `${field} (${rule})` : field
}

/** A validator's own message quotes values, so a new one is written, for the stack too. */
function forValidatorError(error: Fields, issues: readonly unknown[]): Error {
  const count = Math.min(issues.length, MOST_ISSUES_NAMED)
  const named = Array.from({ length: count }, (_, index) => nameIssue(issues[index]))
  if (issues.length > count) named.push(`${issues.length - count} more`)
  const message = `Validation failed at ${named.join(', ')}`
  const name = textOf(error.name) || 'Error'
  const lines = textOf(error.stack).replace(textOf(error.message), '').split('\n')
  const frames = lines.filter(line => line.startsWith('    at '))
  const stack = [`${name}: ${message}`, ...frames].join('\n')
  return errorOf(message, stack, { name, code: scalarOf(error.code) })
}

/** A request, a response or a client's options: each has its credentials among its headers. */
function isHttpMessage(value: Fields): boolean {
  if (typeof value.getHeaders === 'function') return true
  if (!isObject(value.headers)) return false
  return ['url', 'uri', 'baseURL', 'method', 'status', 'statusCode'].some(name => name in value)
}

/** A part of a form, as `@fastify/multipart` puts it on an error. It holds all of the form. */
const isFormPart = (value: Fields): boolean => 'fieldname' in value && isObject(value.fields)

/** `JSON.parse` quotes the text around its mistake, and the stack repeats the message. */
function forParseError(error: Fields): Error | undefined {
  if (!(error instanceof SyntaxError) || !QUOTES_JSON.test(error.message)) return undefined
  const message = 'The text is not valid JSON'
  const stack = textOf(error.stack).replace(error.message, message)
  return errorOf(message, stack, { name: error.name, code: scalarOf((error as Fields).code) })
}

/** A serializer quotes a value that it cannot convert, and the keys of a cycle or of an issue. */
function forSerializerError(error: Fields): Error | undefined {
  const isMarked = isSerializerError(error)
  const original = textOf(error.message)
  const unquoted = original.replace(QUOTES_VALUE, 'A value$1')
  const message = isMarked ? unquoted.replace(QUOTES_KEYS, '$1') : unquoted
  const hasIssues = isMarked && isObject(error.cause) && validatorIssues(error.cause) !== undefined
  if (message === original && !hasIssues) return undefined
  const stack = textOf(error.stack).replace(original, () => message)
  return errorOf(message, stack, { name: scalarOf(error.name), code: scalarOf(error.code) })
}

/** What is logged in the place of a value that holds credentials or received values, if it does. */
export function standInFor(value: Fields): Error | Fields | undefined {
  const issues = validatorIssues(value)
  if (issues !== undefined) return forValidatorError(value, issues)
  const isErrorLike = value instanceof Error || typeof value.message === 'string'
  if (isErrorLike && isUpstream(value)) return forClientError(value)
  if (isErrorLike) return forParseError(value) ?? forSerializerError(value)
  if (isFormPart(value)) return { type: scalarOf(value.type) }
  if (!isHttpMessage(value)) return undefined
  return { method: scalarOf(value.method), status: scalarOf(value.status ?? value.statusCode) }
}
