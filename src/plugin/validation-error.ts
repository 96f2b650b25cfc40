import { listIn } from '../classify/validator-errors.js'
import type { Place } from '../core/fault.js'
import type { FaultCode } from '../core/fault-code.js'
import { GIVEN, type GivenErrors, givenIn } from '../problems/given-errors.js'
import { DEFAULT_TYPE_BASE, Problem, type ProblemDocument, slugOf } from '../problems/problem.js'
import { refusedPlace } from '../request/refusal.js'
import { type ErrorResponse } from '../response/format.js'
import { type Answer, answer, outsideReply } from '../response/index.js'
import { defaultPolicy } from '../response/policy.js'
import { type Path, toPointer } from '../util/path.js'
import { isObject } from '../util/values.js'

/** A lazy list of errors, as TypeBox gives, is read this far. */
const MOST_LAZY_ERRORS = 10_000

/**
 * A fault that a handler states itself. Give one of `field`, `path` and `pointer`, or none for the
 * whole part.
 */
export interface FaultInput {
  /** `items[0].name` */
  readonly field?: string | undefined
  /** `['items', 0, 'name']`, or a Standard Schema issue's path. */
  readonly path?: ReadonlyArray<PropertyKey | { readonly key: unknown }> | string | undefined
  /** `#/items/0/name` or `/items/0/name` */
  readonly pointer?: string | undefined
  /** Without one, it is looked up by `code`. */
  readonly message?: string | undefined
  /** The same as `message`, under the name that `problem-details` gives it. */
  readonly detail?: string | undefined
  /**
   * What is wrong, for a program to match on, such as `min_value`.
   * @default 'invalid'
   */
  readonly code?: FaultCode | undefined
  /**
   * The part of the request that the fault is in.
   * @default 'body'
   */
  readonly in?: Place | undefined
  /** What the broken rule asks for, such as `{ limit: 18 }`. */
  readonly params?: object | undefined
  /** Repeated under the same rules as any received value. */
  readonly received?: unknown
  /** What was expected, for the formats that tell it. */
  readonly expected?: unknown
}

/** Messages by field, as a form has them. */
export interface FaultMap {
  /** One message or several for each field, such as `items[0].name`. */
  readonly fields: Readonly<Record<string, string | readonly string[] | undefined>>
  /**
   * The part of the request that the fields are in.
   * @default 'body'
   */
  readonly in?: Place | undefined
}

/** Faults and maps, `request.validationError`, a validator's errors, or a list that mixes them. */
export type ValidationErrors =
  | FaultInput
  | FaultMap
  | Error
  | { readonly instancePath: string }
  | { readonly issues: readonly unknown[] | undefined }
  | (Iterable<ValidationErrors> & object)
  | null
  | undefined

/** What one validation failure may set for itself. */
export interface ValidationErrorOptions {
  /** Replaces the option `validationStatus`. */
  readonly status?: number | undefined
  /** Replaces the option `validationCode`. */
  readonly code?: string | undefined
  /** Replaces the summary. */
  readonly message?: string | undefined
}

/** Whether this is a Standard Schema's result for a valid value, rather than a fault with one. */
function isValidResult(errors: unknown): boolean {
  if (!isObject(errors) || !('value' in errors)) return false
  const isFault = errors.message !== undefined || 'field' in errors
  return errors.issues === undefined && !isFault
}

function flatten(errors: unknown): readonly unknown[] {
  if (errors === undefined || errors === null || errors === false) return []
  if (refusedPlace(errors) !== undefined) return [errors]
  if (isValidResult(errors)) return []
  return givenIn(errors)?.entries ?? listIn(errors, MOST_LAZY_ERRORS)?.flatMap(flatten) ?? [errors]
}

const plainPointer = (path: Path): string => decodeURIComponent(toPointer(path).slice(1))

class ValidationProblem extends Problem {
  constructor(given: GivenErrors) {
    const code = given.code ?? 'validation_error'
    super({
      status: given.status ?? 422,
      code,
      type: DEFAULT_TYPE_BASE + slugOf(code),
      title: 'Validation failed',
      detail: given.message
    })
    // Not enumerable, so that a logger does not print the values in it.
    Object.defineProperty(this, GIVEN, { value: given })
  }

  /**
   * The faults in Fastify's shape, for hooks and error handlers that know a schema failure by this
   * member.
   */
  get validation(): Array<{ instancePath: string; keyword: string; message: string }> {
    return this.response().report.faults.map(({ path, code, message }) => ({
      instancePath: plainPointer(path),
      keyword: code,
      message
    }))
  }

  /** Fastify sets this on what a `schemaErrorFormatter` returns. */
  set validation(errors: unknown) {
    const given = Reflect.get(this, GIVEN) as GivenErrors
    given.refused = errors
  }

  override toJSON(): ProblemDocument {
    return JSON.parse(this.response().body)
  }

  /** Outside a reply, the default settings hold. */
  private response(): ErrorResponse {
    // Without a request no validator runs, so there is nothing to wait for.
    return (answer(this, outsideReply(defaultPolicy())) as Answer).response
  }
}

/**
 * A validation failure to throw, for code that has no reply. It takes what `reply.validationError`
 * takes.
 *
 * @example
 * throw validationError({ field: 'email', code: 'taken', message: 'is already registered' })
 */
export function validationError(
  errors: ValidationErrors,
  options: ValidationErrorOptions = {}
): Problem {
  const { status, code, message } = options
  return new ValidationProblem({ entries: flatten(errors), status, code, message })
}
