import type { FastifyRequest } from 'fastify'
import type { LogOmission } from '../core/json.js'
import type { Settings } from '../options/settings.js'

/**
 * The tag that the app's `locale` gives. It may come from the sender, so any other value is no
 * choice, and no error.
 */
export function chosenLocale(
  request: FastifyRequest,
  { locale }: Settings,
  logOmission: LogOmission
): string | undefined {
  try {
    const tag: unknown = locale?.(request)
    // Its rejection must not go unhandled.
    if (tag instanceof Promise) tag.catch(logOmission)
    return typeof tag === 'string' ? tag : undefined
  } catch (cause) {
    logOmission(cause)
    return undefined
  }
}
