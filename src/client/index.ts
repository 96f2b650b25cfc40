import { faultsInMessage } from './bare-fastify.js'
import { faultsIn, isRecord, type Members, type ParsedFault, textOf, treeFaults } from './faults.js'
import {
  allowance,
  checkText,
  checkValue,
  MAX_LENGTH,
  MAX_PATHS_SIZE,
  MAX_TYPE_LENGTH
} from './limits.js'
import { parseXml } from './xml.js'

export type { ParsedFault, ParsedOperation } from './faults.js'
export { fieldErrors, type FieldErrorsOptions, nestedErrors, type NestedErrors } from './forms.js'

/** A failed request's answer, whichever format it came in. */
export interface ParsedProblem<Extensions extends object = Record<string, unknown>> {
  /** The response's status, else the document's, else 0. */
  status: number
  /** `about:blank` where the answer names none. */
  type: string
  /** A relative `type` as an absolute URI, where the response's URL is known. */
  resolvedType?: string
  /** A short name for this kind of problem, for a person. */
  title?: string
  /** What went wrong this time, for a person. */
  detail?: string
  /** A URI for this occurrence. */
  instance?: string
  /** The kind of problem, for a program to match on, such as `not_found`. */
  code?: string
  /** A foreign error's own code, such as `SEAT_TAKEN`. It stays in `extensions` too. */
  reason?: string
  /** The faults of the request. Empty where the answer names none. */
  errors: ParsedFault[]
  /** Every other member. From XML, all values are strings. */
  extensions: Extensions
}

/** What the response says of its body. */
export interface ResponseInfo {
  /** The HTTP status. */
  status?: number | undefined
  /** The value of the `Content-Type` header. */
  contentType?: string | null | undefined
  /** The absolute URL that answered, against which a relative `type` is resolved. */
  url?: string | undefined
}

/** As much of a fetch `Response` as is read. */
export interface ReadableResponse {
  /** The HTTP status. */
  status: number
  /** The absolute URL that answered. */
  url?: string | undefined
  /** The response headers. */
  headers: { get: (name: string) => string | null }
  /** Reads the body. */
  text: () => Promise<string>
  /** Where this is a web stream, no more of it is read than can be parsed. */
  body?: unknown
}

/** As much of the response of `app.inject()` as is read. */
export interface InjectedResponse {
  /** The HTTP status. */
  statusCode: number
  /** The headers, by their names in lower case. */
  headers: Readonly<Record<string, unknown>>
  /** The body as text. */
  body: string
}

const isStatus = (value: unknown): value is number =>
  Number.isInteger(value) && (value as number) >= 100 && (value as number) < 600

const statusAlone = (status: number): ParsedProblem => ({
  status,
  type: 'about:blank',
  errors: [],
  extensions: {}
})

function decode(body: unknown): unknown {
  if (typeof body !== 'string') return body
  checkText(body)
  const text = body.trim()
  return text[0] === '<' ? parseXml(text) : JSON.parse(text)
}

/** The standard members that hold text, as the document gave them. */
type Texts = Record<'type' | 'title' | 'detail' | 'instance' | 'code', unknown>

/** Moves `error` and `message`, of a body that is not RFC 9457, from `rest` to `texts`. */
function takeTexts(rest: Members, texts: Texts): void {
  const error = textOf(rest.error)
  const message = textOf(rest.message)
  // Beside a `message`, `error` is a status phrase or a code. Alone, it is the message.
  if (message !== undefined && error !== undefined) {
    const isPhrase = isStatus(rest.statusCode) || /^[A-Z][a-z]/.test(error)
    texts[isPhrase ? 'title' : 'code'] ??= error
  }
  texts.detail = textOf(texts.detail) ?? message ?? error
  if (error !== undefined) delete rest.error
  if (message !== undefined) delete rest.message
}

/** Whether a `details` object describes a fault, as in `spikard`, rather than extensions. */
const isFault = ({ field, constraint, expected }: Members): boolean =>
  textOf(field) !== undefined && (constraint ?? expected) !== undefined

/** Fills in `problem`. `saysProblem`: the content type says that the document is RFC 9457. */
function read(document: Members, problem: ParsedProblem, saysProblem: boolean): void {
  const tree = saysProblem ? undefined : treeFaults(document)
  if (tree) {
    problem.errors = tree
    return
  }
  const { type, title, status, detail, instance, code, ...rest } = document
  const texts = { type, title, detail, instance, code }
  const spend = allowance(MAX_PATHS_SIZE)
  const takeFaults = (name: string): void => {
    const faults = faultsIn(rest[name], spend)
    if (faults.length === 0) return
    problem.errors = problem.errors.concat(faults)
    Reflect.deleteProperty(rest, name)
  }
  let extensions = rest
  const looksLikeProblem = textOf(type) !== undefined || textOf(title) !== undefined
  if (!saysProblem && !looksLikeProblem) {
    const { error, message, details } = rest
    if (Array.isArray(detail)) problem.errors = faultsIn(detail, spend)
    if (Array.isArray(details)) takeFaults('details')
    takeTexts(rest, texts)
    if (isRecord(details)) {
      delete rest.details
      if (message === undefined && isFault(details)) {
        const list = Array.isArray(details.errors)
          ? details.errors
          : [{ ...details, message: error }]
        problem.errors = faultsIn(list, spend)
      } else {
        extensions = details
      }
    }
  }
  for (const name of ['errors', 'invalid-params', 'invalid_params', 'violations']) takeFaults(name)
  for (const [name, value] of Object.entries(texts)) {
    if (typeof value === 'string') problem[name as keyof Texts] = value
  }
  if (code === 'FST_ERR_VALIDATION' && problem.errors.length === 0) {
    problem.errors = faultsInMessage(problem.detail ?? '', spend)
  }
  if (typeof rest.reason === 'string') problem.reason = rest.reason
  if (typeof code === 'number') rest.code = code
  if (problem.status === 0) problem.status = [status, rest.statusCode].find(isStatus) ?? 0
  problem.extensions = { ...rest, ...extensions }
}

/** The error inside `{ success: false, error }`. Any other body is given back as it is. */
function withoutEnvelope(body: unknown): unknown {
  if (!isRecord(body) || body.success !== false) return body
  return isRecord(body.error) ? body.error : body
}

/** A relative `type` as an absolute URI. Undefined for any other, or with no usable URL. */
function resolveType(type: string, url: string | undefined): string | undefined {
  if (type.length > MAX_TYPE_LENGTH || /^[a-z][a-z\d+.-]*:/i.test(type)) return undefined
  try {
    return new URL(type, url).href
  } catch {
    return undefined
  }
}

/**
 * Reads an error body, as text or already parsed, in any of the formats or from another RFC 9457
 * server. It never throws: what cannot be read, or is too large, gives the status alone.
 *
 * @example
 * parseProblem(error.response.data, { status: error.response.status })
 */
export function parseProblem(body: unknown, response?: ResponseInfo): ParsedProblem {
  let status = 0
  try {
    if (isStatus(response?.status)) status = response.status
    const decoded = decode(body)
    checkValue(decoded)
    const document = withoutEnvelope(decoded)
    const problem = statusAlone(status)
    const saysProblem = /problem\+/i.test(textOf(response?.contentType) ?? '')
    if (isRecord(document)) read(document, problem, saysProblem)
    const resolvedType = resolveType(problem.type, response?.url)
    if (resolvedType !== undefined) problem.resolvedType = resolvedType
    return problem
  } catch {
    return statusAlone(status)
  }
}

/** A response's text. Returns undefined once it has grown too long to be parsed. */
async function textFrom(response: ReadableResponse): Promise<string | undefined> {
  const reader = (response.body as Partial<ReadableStream<Uint8Array>> | undefined)?.getReader?.()
  if (reader === undefined) return response.text()
  const decoder = new TextDecoder()
  const blocks: string[] = []
  const pieces: string[] = []
  let length = 0
  while (length <= MAX_LENGTH) {
    const { done, value } = await reader.read()
    const piece = decoder.decode(value, { stream: !done })
    length += piece.length
    pieces.push(piece)
    if (done) return blocks.concat(pieces).join('')
    // Millions of tiny pieces would take far more memory than their text.
    if (pieces.length > 1000) blocks.push(pieces.splice(0).join(''))
  }
  reader.cancel().catch(() => {})
  return undefined
}

const isInjected = (response: unknown): response is InjectedResponse =>
  isRecord(response) &&
  isStatus(response.statusCode) &&
  isRecord(response.headers) &&
  typeof response.body === 'string'

/** It keeps a status that the value has, as another HTTP client's response does. */
function notAResponse(value: unknown): ParsedProblem {
  const { status, statusCode }: Members = isRecord(value) ? value : {}
  return {
    ...statusAlone([status, statusCode].find(isStatus) ?? 0),
    code: 'not_a_response',
    detail:
      'readProblem takes an awaited fetch Response or app.inject() response. Give a body to parseProblem.'
  }
}

/**
 * Reads a failed fetch `Response`, or the response of `app.inject()`. It never rejects. Anything
 * else gives the code `not_a_response`, with a `detail` that says what to pass.
 *
 * @example
 * if (!response.ok) show(fieldErrors(await readProblem(response)))
 */
export async function readProblem(
  response: ReadableResponse | InjectedResponse
): Promise<ParsedProblem> {
  const info: ResponseInfo = {}
  try {
    if (isInjected(response)) {
      const contentType = textOf(response.headers['content-type'])
      return parseProblem(response.body, { status: response.statusCode, contentType })
    }
    if (typeof response?.headers?.get !== 'function' || !('text' in response)) {
      return notAResponse(response)
    }
    info.status = response.status
    info.url = response.url
    info.contentType = response.headers.get('content-type')
    return parseProblem(await textFrom(response), info)
  } catch {
    return parseProblem(undefined, info)
  }
}

declare const recognised: unique symbol

/**
 * The `recognised` member exists only as a type. Without it, a guard that adds no member would
 * narrow all other problems to `never`.
 */
type Recognised<Extensions> = ParsedProblem & {
  extensions: Extensions
  readonly [recognised]: true
}

/**
 * Makes a type guard for one defined problem, known by its `code` or its `type` URI, as sent or
 * as resolved. The extensions' type is taken on trust, and needs no server code.
 *
 * @example
 * const isOutOfCredit = problemGuard<{ balance: number }>('out_of_credit')
 * if (isOutOfCredit(problem)) topUp(problem.extensions.balance)
 */
export function problemGuard<Extensions extends object = Record<string, unknown>>(
  codeOrType: string
): (problem: ParsedProblem) => problem is Recognised<Extensions> {
  return (problem): problem is Recognised<Extensions> =>
    [problem.code, problem.type, problem.resolvedType].includes(codeOrType)
}
