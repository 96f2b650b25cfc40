import { type Fields, isObject } from '../problem/values.js'

/** Members that only the errors of an HTTP client or an SDK have: axios, AWS, Stripe, OpenAI, Twilio, Supabase. */
const MARKS = ['isAxiosError', '$metadata', 'rawType', 'requestID', 'request_id', 'moreInfo', '__isAuthError', '__isStorageError']

const hasStatus = (value: unknown): boolean => isObject(value) && typeof (value.status ?? value.statusCode) === 'number'

/** Whether an error's status and headers are another server's, and so must not pass as ours. */
export function isUpstream (error: Fields): boolean {
  const { code, name, type, headers, request } = error
  return hasStatus(error.response) || hasStatus(error.meta) || hasStatus(error.raw) ||
    MARKS.some(mark => mark in error) ||
    (typeof code === 'string' && code.startsWith('UND_ERR')) ||
    (typeof type === 'string' && type.startsWith('Stripe')) ||
    (typeof name === 'string' && /^(?:Response|Rest|Fetch|Gaxios|ResponseStatusCode)Error$/.test(name)) ||
    (isObject(request) && typeof request.url === 'string' && !('routeOptions' in request) && typeof error.expose !== 'boolean') ||
    (isObject(headers) && typeof headers.get === 'function' && typeof error.expose !== 'boolean')
}
