// The option `strictUtf8`. The stream notes what it has seen and a later hook refuses the request,
// since an app's parser need not listen for a stream's errors.
import type { FastifyRequest, RequestPayload } from 'fastify'
import { Readable } from 'node:stream'
import { TextDecoder } from 'node:util'

const IS_NOT_UTF8 = Symbol('fastify-postmortem.isNotUtf8')

interface Marked {
  [IS_NOT_UTF8]?: true
}

/** Passes on every chunk. The decoder remembers a character that is split between two. */
async function* checkChunks(payload: Readable, request: Marked): AsyncGenerator<unknown> {
  const decoder = new TextDecoder('utf-8', { fatal: true })
  const check = (bytes?: Uint8Array): void => {
    if (request[IS_NOT_UTF8]) return
    try {
      decoder.decode(bytes, { stream: bytes !== undefined })
    } catch {
      request[IS_NOT_UTF8] = true
    }
  }
  for await (const chunk of payload) {
    if (chunk instanceof Uint8Array) check(chunk)
    yield chunk
  }
  check()
}

/** A stream of the same bytes. It leaves `payload` alone until it is read itself. */
export function checkedStream(request: FastifyRequest, payload: RequestPayload): RequestPayload {
  const stream = Readable.from(checkChunks(payload, request as Marked), { objectMode: false })
  // Like the request itself, it must not end the process when a client hangs up unheard.
  stream.on('error', () => {})
  // Fastify holds this against Content-Length, where an earlier hook has changed the size.
  return Object.defineProperty(stream, 'receivedEncodedLength', {
    get: () => payload.receivedEncodedLength,
    set: (length: number) => (payload.receivedEncodedLength = length)
  })
}

export const isNotUtf8 = (request: FastifyRequest): boolean =>
  (request as Marked)[IS_NOT_UTF8] === true
