import type { preParsingHookHandler } from 'fastify'
import { mediaTypeOf } from '../model/media-type.js'
import { keptChunks } from '../model/raw-body.js'

const MOST_CHUNKS = 256

/** Keeps a reference to a JSON body's bytes. A prepended listener does not start the stream. */
export const keepBody: preParsingHookHandler = (request, _reply, payload, done) => {
  if (mediaTypeOf(request) === 'application/json') {
    const chunks: Buffer[] = []
    keptChunks.set(request, chunks)
    payload.prependListener('data', (chunk: Buffer | string) => {
      if (chunks.length < MOST_CHUNKS)
        chunks.push(typeof chunk === 'string' ? Buffer.from(chunk) : chunk)
      else keptChunks.delete(request)
    })
  }
  done()
}
