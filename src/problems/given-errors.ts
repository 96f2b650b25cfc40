import type { Place } from '../core/fault.js'
import { formatSchemaErrors, type Refusal, refusedPlace } from '../request/refusal.js'
import { isObject } from '../util/values.js'

export const GIVEN = Symbol.for('fastify-postmortem.validation')

export interface GivenErrors {
  readonly status?: number | undefined
  readonly code?: string | undefined
  readonly message?: string | undefined
  readonly entries: readonly unknown[]
  /** The part of the request to use for a fault that does not name one. */
  readonly place?: Place
  /** The validator's errors, where a `schemaErrorFormatter` has returned the problem for them. */
  refused?: unknown
}

/**
 * If the entries include all of a validator's errors, replaces those with the refusal itself, so
 * that every fault of the request is found.
 */
function withRefusal({ entries, refused }: GivenErrors, part: string): readonly unknown[] {
  if (!Array.isArray(refused) || refused.length === 0) return entries
  const errors = new Set(refused)
  const others = entries.filter(entry => !errors.has(entry))
  const holdsAll = entries.length - others.length >= errors.size
  return holdsAll ? [formatSchemaErrors(refused, part), ...others] : entries
}

/**
 * Returns the arguments of a `validationError`, or undefined for any other error. If Fastify has
 * marked the error as a refusal, its faults belong to the refused part.
 */
export function givenIn(error: unknown): GivenErrors | undefined {
  const given: GivenErrors | undefined = isObject(error) ? Reflect.get(error, GIVEN) : undefined
  const place = refusedPlace(error)
  if (given === undefined || place === undefined) return given
  return { ...given, place, entries: withRefusal(given, (error as Refusal).validationContext) }
}
