import { inspect } from 'node:util'
import { clip } from '../util/text.js'
import { loggable } from './loggable.js'

interface Description {
  message: string
  stack?: string
}

/** The message and stack of what `loggable` has given. It never throws. */
export function describeLoggable(value: unknown): Description {
  try {
    if (value instanceof Error) {
      return { message: clip(String(value.message), 2000), stack: clip(String(value.stack), 6000) }
    }
    const text = typeof value === 'string' ? value : inspect(value, { depth: 2 })
    return { message: clip(text, 2000) }
  } catch {
    return { message: 'a value that cannot be read was thrown' }
  }
}

/** The message and stack of anything that can be thrown, without what a log may not hold. */
export const describe = (thrown: unknown): Description => describeLoggable(loggable(thrown))
