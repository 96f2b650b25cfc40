import type { FastifyReply, FastifyRequest } from 'fastify'
import type { Readable } from 'node:stream'

// A member of the request is cheaper than an entry in a WeakMap. The symbol is a registered one,
// since an app may load both the ESM and the CommonJS build.
const KEPT_BODY = Symbol.for('fastify-postmortem.body')

/** A chunk costs some 200 bytes besides its own, so a run of this many is merged into one. */
const MOST_LOOSE_CHUNKS = 256

interface Holder {
  [KEPT_BODY]?: KeptBody
}

/** The chunks of one body, for as long as they can explain a failure. */
export class KeptBody {
  // Truly private, so that printing a request does not print its body.
  #chunks: Buffer[] | undefined = []
  #mergedCount = 0
  #size = 0
  readonly #stream: Readable
  readonly #limit: number
  readonly #declaredSize: string | undefined

  constructor(stream: Readable, limit: number, declaredSize: string | undefined) {
    this.#stream = stream
    this.#limit = limit
    this.#declaredSize = declaredSize
  }

  add(chunk: unknown): void {
    const chunks = this.#chunks
    if (chunks === undefined) return
    const bytes = this.#bytesOf(chunk)
    if (bytes === undefined || this.#size + bytes.length > this.#limit) return this.release()
    this.#size += bytes.length
    chunks.push(bytes)
    if (chunks.length - this.#mergedCount < MOST_LOOSE_CHUNKS) return
    chunks.push(Buffer.concat(chunks.splice(this.#mergedCount)))
    this.#mergedCount++
  }

  release(): void {
    this.#chunks = undefined
  }

  /** The whole body. Returns undefined if a part is still to come, or was missed or read twice. */
  bytes(): Buffer | undefined {
    const chunks = this.#chunks
    if (chunks === undefined || this.#stream.readableEnded === false) return undefined
    const declaredSize = Number(this.#declaredSize ?? this.#size)
    // Without a declared size, an empty body looks the same as one that was read unseen.
    if (this.#declaredSize === undefined && chunks.length === 0) return undefined
    if (declaredSize !== this.#size) return undefined
    return chunks.length === 1 ? chunks[0] : Buffer.concat(chunks, this.#size)
  }

  /**
   * Whether the stream went straight to Fastify's reader. A hook that has piped or iterated it may
   * have given the parser other bytes. Undocumented: that reader leaves the stream flowing and
   * without a listener. If it does not, malformed JSON is reported without its position.
   */
  wasReadDirectly(): boolean {
    return this.#stream.readableFlowing === true && this.#stream.listenerCount('data') === 0
  }

  #bytesOf(chunk: unknown): Buffer | undefined {
    if (Buffer.isBuffer(chunk)) return chunk
    const isUtf8 = /^utf-?8$/.test(this.#stream.readableEncoding ?? 'utf8')
    return typeof chunk === 'string' && isUtf8 ? Buffer.from(chunk) : undefined
  }
}

function setKeptBody(request: object, body: KeptBody): void {
  const holder: Holder = request
  holder[KEPT_BODY] = body
}

export const keptBodyOf = (request: object): KeptBody | undefined => (request as Holder)[KEPT_BODY]

/** A request's JSON body as it arrived. Returns undefined if it was not kept. Do not change it. */
export function rawBodyOf(request: object): Buffer | undefined {
  return keptBodyOf(request)?.bytes()
}

// Keeps a reference to a JSON body's bytes, so that a failure can be explained as it was sent.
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
  try {
    stream.emit = emitAndKeep
  } catch {
    // The stream is frozen.
  }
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
