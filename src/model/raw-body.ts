/** The chunks of each JSON body that is being kept, by its request. */
export const keptChunks = new WeakMap<object, Buffer[]>()

/** A request's JSON body as it arrived. Nothing, where it was not kept. */
export function rawBodyOf(request: object): Buffer | undefined {
  const chunks = keptChunks.get(request)
  return chunks && Buffer.concat(chunks)
}
