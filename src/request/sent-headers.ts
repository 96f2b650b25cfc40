import type { FastifyRequest } from 'fastify'
import type { IncomingHttpHeaders } from 'node:http'

/**
 * The request's headers, with those that a closed header schema has stripped put back. A header
 * that is still there stays as the app's hooks have left it.
 */
export function sentHeaders({ headers, raw }: FastifyRequest): IncomingHttpHeaders {
  const stripped = new Map<string, string>()
  const lines = raw.rawHeaders ?? []
  for (let i = 0; i < lines.length; i += 2) {
    const name = lines[i]!.toLowerCase()
    if (Object.hasOwn(headers, name)) continue
    const earlier = stripped.get(name)
    const value = String(lines[i + 1])
    stripped.set(name, earlier === undefined ? value : `${earlier}, ${value}`)
  }
  return stripped.size === 0 ? headers : { ...headers, ...Object.fromEntries(stripped) }
}
