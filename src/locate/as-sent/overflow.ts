// Ajv's stack overflows on data that is nested thousands of levels deep. It also does on a flat
// value that a recursive schema has it wrap in a list, and that list's item in another, without end.
import type { FastifyRequest } from 'fastify'
import type { Place } from '../../core/fault.js'
import { MAX_DEPTH } from '../../core/limits.js'
import { rawBodyOf } from '../../request/raw-body.js'
import { type Fields, isContainer, setOwn } from '../../util/values.js'
import { parseAgain } from './parse-again.js'

const TOO_DEEP = Symbol('too deep')
const [QUOTE, BACKSLASH, OPEN_LIST, OPEN_OBJECT, CLOSE_LIST, CLOSE_OBJECT] = Buffer.from('"\\[{]}')

function isSentTooDeep(bytes: Buffer): boolean {
  let depth = 0
  let isInString = false
  for (let i = 0; i < bytes.length && depth <= MAX_DEPTH; i++) {
    const byte = bytes[i]
    if (byte === QUOTE) isInString = !isInString
    else if (byte === BACKSLASH) i++
    else if (isInString) continue
    else if (byte === OPEN_LIST || byte === OPEN_OBJECT) depth++
    else if (byte === CLOSE_LIST || byte === CLOSE_OBJECT) depth--
  }
  return depth > MAX_DEPTH
}

/**
 * The data with each scalar within more than `most` lists of one standing alone, or TOO_DEEP if it
 * is too deep even so. The data may be large, so only the containers around such a scalar are copied.
 */
function unwrapped(data: unknown, most: number, depth = 0): unknown {
  if (!isContainer(data)) return data
  let core: unknown = data
  let wrappers = 0
  for (; Array.isArray(core) && core.length === 1; wrappers++) core = core[0]
  if (wrappers > most && !isContainer(core)) return core
  if (depth >= MAX_DEPTH) return TOO_DEEP

  let copy: Fields | undefined
  for (const key of Array.isArray(data) ? data.keys() : Object.keys(data)) {
    const member = unwrapped(data[key], most, depth + 1)
    if (member === TOO_DEEP) return TOO_DEEP
    if (member === data[key]) continue
    copy ??= (Array.isArray(data) ? data.slice() : { ...data }) as Fields
    setOwn(copy, key, member)
  }
  return copy ?? data
}

/** The part as it was before Ajv wrapped it. Returns undefined if it may have been sent too deep. */
export function beforeOverflow(request: FastifyRequest, place: Place): unknown {
  const bytes = place === 'body' ? rawBodyOf(request) : undefined
  if (bytes !== undefined && isSentTooDeep(bytes)) return undefined
  const sent = bytes && parseAgain(bytes)
  if (sent !== undefined) return sent

  // Without the bytes, only their number tells how many lists were sent: each takes two.
  const mayBeDeep = place === 'body' && bytes === undefined
  const size = mayBeDeep ? Number(request.headers['content-length'] ?? Infinity) : 0
  const data = unwrapped(request[place], Math.max(MAX_DEPTH, size / 2))
  return data === TOO_DEEP ? undefined : data
}
