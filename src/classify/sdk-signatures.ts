import { childOf, type Fields, isObject } from '../util/values.js'

/** How to know one SDK's errors, where they carry neither a response nor a request. */
interface Signature {
  readonly sdk: string
  readonly matches: (error: Fields) => boolean
}

const has = (error: Fields, ...members: string[]): boolean =>
  members.every(member => member in error)

const reads = (value: unknown, pattern: RegExp): boolean =>
  typeof value === 'string' && pattern.test(value)

/** Whether the error's class, or one that it extends, has such a name. */
function isOfClass(error: Fields, name: RegExp): boolean {
  let prototype: object | null = Object.getPrototypeOf(error)
  while (prototype !== null && prototype !== Error.prototype) {
    if (reads(prototype.constructor?.name, name)) return true
    prototype = Object.getPrototypeOf(prototype)
  }
  return false
}

function isAws2Error(error: Fields): boolean {
  const isStamped = error.time instanceof Date && typeof error.retryable === 'boolean'
  const isNamedByCode = error.name === String(error.code)
  return isStamped && (isNamedByCode || has(error, 'code', 'requestId'))
}

function isElasticsearchError({ meta, statusCode }: Fields): boolean {
  if (!isObject(meta) || !has(meta, 'statusCode')) return false
  return has(meta, 'headers') || (statusCode !== undefined && meta.statusCode === statusCode)
}

/** The SDKs of OpenAI, Anthropic, Groq and others come from one generator. */
function isOpenAiStyleError(error: Fields): boolean {
  if (!has(error, 'status', 'headers', 'error')) return false
  const hasRequestId = has(error, 'request_id') || has(error, 'requestID')
  const startsWithStatus = String(error.message).startsWith(`${error.status} `)
  return hasRequestId || has(error, 'param', 'type') || startsWithStatus
}

function isTwilioError(error: Fields): boolean {
  if (isOfClass(error, /^TwilioServiceException$/)) return true
  // Where the answer was no JSON, the error has only a status and this message.
  if (isOfClass(error, /^RestException$/) && reads(error.message, /^\[HTTP \d+\]/)) return true
  if (!has(error, 'status', 'code', 'moreInfo')) return false
  if (reads(error.moreInfo, /\btwilio\.com\//) || isOfClass(error, /^RestException$/)) return true
  return typeof error.code === 'number' && has(error, 'details')
}

const MADE_IN_WRECK = /^.*\n +at .*[\\/]@hapi[\\/]wreck[\\/]/

/** Wreck throws Boom errors: for an upstream's status, and for an answer that it cannot read. */
function isWreckError(error: Fields): boolean {
  // Reading a stack is slow, since V8 writes it out only then.
  if (error.isBoom !== true) return false
  return childOf(error.data, 'isResponseError') === true || reads(error.stack, MADE_IN_WRECK)
}

/**
 * To add an SDK, add a row here, and its real error's shape to test/classify/upstream.test.js. A
 * row needs what only that SDK has: its name, type or class, or several members together. A request
 * id, a link or retry advice alone is not enough, since an app's own errors have those too.
 */
export const SDK_SIGNATURES: readonly Signature[] = [
  { sdk: 'AWS SDK 2', matches: isAws2Error },
  { sdk: 'AWS SDK 3', matches: error => has(error, '$metadata') },
  { sdk: 'axios', matches: error => has(error, 'isAxiosError') },
  { sdk: 'Azure', matches: error => error.name === 'RestError' },
  { sdk: 'discord.js', matches: error => reads(error.name, /^(DiscordAPIError|RateLimitError\[)/) },
  { sdk: 'discord.js', matches: error => has(error, 'method', 'url', 'requestBody') },
  { sdk: 'Elasticsearch, OpenSearch', matches: isElasticsearchError },
  { sdk: 'Elasticsearch', matches: error => isOfClass(error, /^ElasticsearchClientError$/) },
  { sdk: 'gaxios', matches: error => error.name === 'GaxiosError' },
  { sdk: 'Mailgun', matches: error => error.type === 'MailgunAPIError' },
  { sdk: 'ofetch, node-fetch', matches: error => error.name === 'FetchError' },
  { sdk: 'OpenAI, Anthropic', matches: isOpenAiStyleError },
  { sdk: 'Slack', matches: error => reads(error.code, /^slack_web(api|hook)_\w+_error$/) },
  { sdk: 'Stripe', matches: error => reads(error.type, /^Stripe/) || has(error, 'raw', 'rawType') },
  { sdk: 'Supabase', matches: error => has(error, '__isAuthError') },
  { sdk: 'Supabase', matches: error => has(error, '__isStorageError') },
  { sdk: 'Twilio', matches: isTwilioError },
  { sdk: 'undici', matches: error => reads(error.code, /^UND_ERR/) },
  { sdk: 'undici', matches: error => reads(error.name, /^Response(StatusCode)?Error$/) },
  { sdk: 'Vercel AI', matches: error => reads(error.name, /^AI_\w+Error$/) },
  { sdk: 'Vercel AI', matches: error => Symbol.for('vercel.ai.gateway.error') in error },
  { sdk: 'WorkOS', matches: error => has(error, 'requestID') && reads(error.name, /Exception$/) },
  { sdk: 'Wreck', matches: isWreckError }
]
