import { constants } from 'node:os'
import type { Fields } from '../util/values.js'

const BUG_CLASSES = [TypeError, RangeError, ReferenceError, SyntaxError, EvalError, URIError]
const BUG_NAMES = new Set([...BUG_CLASSES.map(({ name }) => name), 'AssertionError'])
/** Failed look-ups of a host have codes that are no `errno`. */
const DNS_CODE = /^(?:ENOTFOUND|EAI_[A-Z]+)$/

/** Whether an error is one that JavaScript throws at a mistake in the code. */
export const isBug = (error: Fields): boolean =>
  BUG_CLASSES.some(Bug => error instanceof Bug) || BUG_NAMES.has(String(error.name))

/** A library that parses the sender's data, such as a token, may pass on `JSON.parse`'s error. */
export const isLibrarysParseError = (error: Fields): boolean =>
  error instanceof SyntaxError && /at JSON\.parse .*\n.*node_modules/.test(error.stack ?? '')

/** Whether an error is the operating system's, or tells that a wait was given up. */
export function isOutage(error: Fields): boolean {
  const { code, name, syscall } = error
  if (typeof syscall === 'string') return true
  if (typeof code === 'string' && (Object.hasOwn(constants.errno, code) || DNS_CODE.test(code))) {
    return true
  }
  return name === 'AbortError' || (error instanceof DOMException && name === 'TimeoutError')
}

/** Fastify marks the error of a response that breaks its schema. */
export const isSerializerError = (error: Fields): boolean => error.serialization !== undefined
