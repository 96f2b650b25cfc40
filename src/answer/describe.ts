import { inspect } from 'node:util'
import { clip } from '../problem/values.js'

/** The message and stack of anything that can be thrown. It never throws itself. */
export function describe (thrown: unknown): { message: string, stack?: string } {
  try {
    if (!(thrown instanceof Error)) return { message: clip(typeof thrown === 'string' ? thrown : inspect(thrown, { depth: 2 }), 2000) }
    return { message: clip(String(thrown.message), 2000), stack: clip(String(thrown.stack), 6000) }
  } catch {
    return { message: 'a value that cannot be read was thrown' }
  }
}
