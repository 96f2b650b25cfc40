import type { FastifyRequest } from 'fastify'
import { adaptErrors, listIn } from '../adapters/index.js'
import type { Origin } from '../adapters/written.js'
import { compose } from '../response/compose.js'
import { type Failure, validationFailure } from '../model/failure.js'
import type { Settings } from '../options/settings.js'
import { type Place, PLACES } from '../model/fault.js'
import { type Explanation, found, type Subject } from '../model/finding.js'
import type { Complain } from '../util/json.js'
import { type Path, toPointer } from '../model/path.js'
import { DEFAULT_TYPE_BASE, Problem, type ProblemDocument, slugOf } from '../model/problem.js'
import { isContainer, isObject } from '../util/values.js'
import { type Explaining, explainRequest, joinAll } from '../refusal/explain-request.js'
import { formatSchemaErrors, type Refusal, refusedPlace } from '../refusal/refusal.js'
import type { Route } from '../plugin/route.js'
import { nearestScope } from '../plugin/scope.js'

const GIVEN = Symbol.for('fastify-postmortem.validation')
export const EXPLAINED = Symbol.for('fastify-postmortem.explained')

/** A lazy list of errors, as TypeBox gives, is read this far. */
const MOST_LAZY_ERRORS = 10_000

/** A fault that a handler states itself. Give one of `field`, `path` and `pointer`, or none for the whole part. */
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
  /** Defaults to `invalid`. */
  readonly code?: string | undefined
  /** Defaults to `body`. */
  readonly in?: Place | undefined
  readonly params?: object | undefined
  /** Repeated under the same rules as any received value. */
  readonly received?: unknown
  readonly expected?: unknown
}

/** Messages by field, as a form has them. */
export interface FaultMap {
  readonly fields: Readonly<Record<string, string | readonly string[] | undefined>>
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
  readonly status?: number | undefined
  readonly code?: string | undefined
  /** Replaces the summary. */
  readonly message?: string | undefined
}

interface Given extends ValidationErrorOptions {
  readonly entries: readonly unknown[]
  /** The part of a fault that names none. */
  readonly place?: Place
  /** The validator's errors, where a `schemaErrorFormatter` has returned the problem for them. */
  refused?: unknown
}

/** The request that faults are about. Outside a reply there is none. */
interface Context {
  readonly request: FastifyRequest
  readonly route: Route
}

/** Where the entries hold all of a validator's errors, puts the refusal in their stead, to be explained in full. */
function withRefusal({ entries, refused }: Given, part: string): readonly unknown[] {
  if (!Array.isArray(refused) || refused.length === 0) return entries
  const errors = new Set(refused)
  const others = entries.filter(entry => !errors.has(entry))
  const holdsAll = entries.length - others.length >= errors.size
  return holdsAll ? [formatSchemaErrors(refused, part), ...others] : entries
}

/** What a `validationError` was given. One that Fastify has marked as a refusal is about the refused part. */
export function givenIn(error: unknown): Given | undefined {
  const given: Given | undefined = isObject(error) ? Reflect.get(error, GIVEN) : undefined
  const place = refusedPlace(error)
  if (given === undefined || place === undefined) return given
  return { ...given, place, entries: withRefusal(given, (error as Refusal).validationContext) }
}

function flatten(errors: unknown): readonly unknown[] {
  if (errors === undefined || errors === null || errors === false) return []
  if (refusedPlace(errors) !== undefined) return [errors]
  // A Standard Schema's result has no issues where the value was valid.
  if (
    isObject(errors) &&
    'value' in errors &&
    errors.issues === undefined &&
    errors.message === undefined &&
    !('field' in errors)
  )
    return []
  return givenIn(errors)?.entries ?? listIn(errors, MOST_LAZY_ERRORS)?.flatMap(flatten) ?? [errors]
}

function explainEntries(
  given: Given,
  limit: number,
  complain: Complain,
  context?: Context
): Explaining {
  const subjectOf = (place: Place): Subject => ({
    source: {
      place,
      outline: context?.route.explainer(place, context.request)?.source.outline,
      opaque: true
    },
    data: context?.request[place]
  })
  const origin: Origin = { place: given.place ?? 'body', subjectOf, isValidator: false, complain }
  const parts: Explaining[] = []
  let pending: unknown[] = []
  const flush = (): void => {
    parts.push(adaptErrors(pending, origin, limit))
    pending = []
  }
  for (const entry of given.entries) {
    const place = refusedPlace(entry)
    const explained: Explanation | undefined = isContainer(entry)
      ? Reflect.get(entry, EXPLAINED)
      : undefined
    if (place === undefined && explained === undefined) {
      pending.push(entry)
      continue
    }
    flush()
    const nested = givenIn(entry)
    if (explained !== undefined) parts.push(explained)
    else if (nested !== undefined) parts.push(explainEntries(nested, limit, complain, context))
    else if (context !== undefined)
      parts.push(explainRequest(entry as Refusal, place!, context.request, context.route))
    else parts.push(adaptErrors(entry, { ...origin, place: place!, isValidator: true }, limit))
  }
  flush()
  return joinAll(parts)
}

/** The failure that a `validationError` stands for. */
export function givenFailure(
  given: Given,
  settings: Settings,
  complain: Complain,
  context?: Context
): Failure | Promise<Failure> {
  const finish = ({ findings, truncated, subjects = [] }: Explanation): Failure => {
    const sorted = findings.toSorted(
      (a, b) => PLACES.indexOf(a.source.place) - PLACES.indexOf(b.source.place)
    )
    if (sorted.length === 0)
      sorted.push(
        found({ source: { place: 'body' }, path: [], value: undefined }, { code: 'invalid' })
      )
    const failure = validationFailure({ findings: sorted, truncated, subjects }, settings)
    return {
      ...failure,
      status: given.status ?? failure.status,
      code: given.code ?? failure.code,
      detail: given.message
    }
  }
  const explaining = explainEntries(given, settings.maxErrors, complain, context)
  return explaining instanceof Promise ? explaining.then(finish) : finish(explaining)
}

const plainPointer = (path: Path): string => decodeURIComponent(toPointer(path).slice(1))

class ValidationProblem extends Problem {
  constructor(given: Given) {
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

  /** The faults in Fastify's shape, for hooks and error handlers that know a schema failure by this member. */
  get validation(): Array<{ instancePath: string; keyword: string; message: string }> {
    return this.answer().report.faults.map(({ path, code, message }) => ({
      instancePath: plainPointer(path),
      keyword: code,
      message
    }))
  }

  /** Fastify sets this on what a `schemaErrorFormatter` returns. */
  set validation(errors: unknown) {
    const given = Reflect.get(this, GIVEN) as Given
    given.refused = errors
  }

  override toJSON(): ProblemDocument {
    return JSON.parse(this.answer().body)
  }

  private answer(): ReturnType<typeof compose> {
    const { policy } = nearestScope()
    const complain = (): void => {}
    const failure = givenFailure(givenIn(this)!, policy.settings, complain) as Failure
    return compose({ ...failure, extensions: this.extensions }, policy, { complain })
  }
}

/**
 * A validation failure to throw, for code that has no reply. It takes what `reply.validationError` takes.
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
