// Ajv's stack overflows on data that is nested thousands of levels deep. It also does on a flat
// value that a recursive schema has it wrap in a list, and that list's item in another, without end.
import type { FastifyRequest } from 'fastify'
import type { Place } from '../../model/fault.js'
import { MAX_DEPTH } from '../../model/limits.js'
import { rawBodyOf } from '../../model/raw-body.js'
import { isContainer, isDeeperThan } from '../../util/values.js'
import { parseAgain } from './parse-again.js'

/** A copy of the data in which each scalar within more than `most` lists of one stands alone. */
function unwrapped(data: unknown, most: number, depth = 0): unknown {
  if (!isContainer(data) || depth > MAX_DEPTH) return data
  let core: unknown = data
  let wrappers = 0
  for (; Array.isArray(core) && core.length === 1; wrappers++) core = core[0]
  if (wrappers > most && !isContainer(core)) return core

  const copyOf = (member: unknown): unknown => unwrapped(member, most, depth + 1)
  if (Array.isArray(data)) return data.map(copyOf)
  return Object.fromEntries(Object.entries(data).map(([key, member]) => [key, copyOf(member)]))
}

/** The part as it was before Ajv wrapped it. Returns undefined if it may have been sent too deep. */
export function beforeOverflow(request: FastifyRequest, place: Place): unknown {
  const bytes = place === 'body' ? rawBodyOf(request) : undefined
  // Each list takes two of the bytes that were sent.
  const size = place === 'body' ? Number(request.headers['content-length'] ?? Infinity) : 0
  const data = bytes ? parseAgain(bytes) : unwrapped(request[place], Math.max(MAX_DEPTH, size / 2))
  return isDeeperThan(data, MAX_DEPTH) ? undefined : data
}
