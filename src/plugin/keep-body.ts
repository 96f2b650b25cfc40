// Keeps a reference to a JSON body's bytes, so that a failure can be explained as it was sent.
import type { FastifyReply, FastifyRequest } from 'fastify'
import type { Readable } from 'node:stream'
import { KeptBody, setKeptBody } from '../request/raw-body.js'

/**
 * Shows `body` each chunk that somebody reads. A 'data' listener, even a prepended one, would not
 * go unnoticed: Node starts such a stream when a hook's 'readable' listener is removed, and the
 * parser then misses the body.
 *
 * Undocumented: Fastify's reader gets its chunks through the stream's `emit`. If they pass unseen, or
 * `emit` cannot be replaced, no body is kept, and a failure is explained from the parsed one.
 */
function watch(stream: Readable, body: KeptBody): void {
  const { emit } = stream
  function emitAndKeep(this: Readable, ...args: [event: string, chunk?: unknown]): boolean {
    if (args[0] === 'data') body.add(args[1])
    return emit.apply(this, args)
  }
  Reflect.set(stream, 'emit', emitAndKeep)
}

/** Keeps up to `limit` bytes of what is read from `payload`, at most until the reply is sent. */
export function keepBody(
  request: FastifyRequest,
  reply: FastifyReply,
  payload: Readable,
  limit: number
): void {
  // The header says nothing of a stream that an earlier hook has put in the request's place.
  const declaredSize = payload === request.raw ? request.headers['content-length'] : undefined
  const body = new KeptBody(payload, limit, declaredSize)
  setKeptBody(request, body)
  watch(payload, body)
  reply.raw.on('close', () => body.release())
}
