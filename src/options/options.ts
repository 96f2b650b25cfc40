import type { FastifyRequest } from 'fastify'
import type { Fault } from '../core/fault.js'
import type { Format } from '../formats/format.js'
import type { FormatName } from '../formats/index.js'
import type { Catalog, Messages } from '../messages/catalog.js'
import type { ProblemType } from '../problems/define-problem.js'
import type { Problem } from '../problems/problem.js'

/** What `onProblem` is told of an answer. */
export interface ProblemInfo {
  /** The status of the response. */
  readonly status: number
  /** The kind of problem, for a program to match on, such as `not_found`. */
  readonly code: string
  /** A foreign error's own code, where the answer has one. */
  readonly reason?: string | undefined
  /** The faults that were sent, without what was withheld. Empty where there are none. */
  readonly faults: readonly Fault[]
  /**
   * The value that was thrown, before `mapError` and with nothing withheld. Undefined for an
   * unknown route.
   */
  readonly error: unknown
}

export type OnProblem = (info: ProblemInfo, request: FastifyRequest) => unknown

/** The options that a scope sets and a route may override. */
export interface SharedOptions {
  /**
   * The wire shape: a built-in name, or your own.
   * @default 'problem-details'
   */
  format?: FormatName | Format | undefined
  /**
   * The status of a validation failure.
   * @default the format's
   */
  validationStatus?: number | undefined
  /**
   * The code of a validation failure.
   * @default 'validation_error'
   */
  validationCode?: string | undefined
  /**
   * Sorts faults by field, rather than in the schema's order.
   * @default false
   */
  groupByField?: boolean | undefined
  /**
   * Sends `{ success: false, error: <body> }`, as `application/json`.
   * @default false
   */
  envelope?: boolean | undefined
  /**
   * Whether `problem-details` is sent as XML. `negotiate` goes by `Accept`.
   * @default 'negotiate'
   */
  xml?: 'negotiate' | 'always' | 'never' | undefined
  /**
   * Adds `timestamp` to the body.
   * @default false
   */
  timestamp?: boolean | undefined
  /**
   * Adds `requestId` to the body, whatever the status and the format.
   * @default false
   */
  requestId?: boolean | undefined
  /**
   * The `WWW-Authenticate` of a 401 that has none, or `false` to add none.
   * @default 'Bearer realm="api"'
   */
  challenge?: string | false | undefined
  /**
   * The most faults in one response.
   * @default 100
   */
  maxErrors?: number | undefined
  /**
   * `false` never repeats a received value.
   * @default true
   */
  echo?: boolean | undefined
  /**
   * `false` leaves `expectedSchema` out of every fault.
   * @default true
   */
  expectedSchema?: boolean | undefined
  /**
   * More field names whose values are never repeated. They add to those inherited.
   * @default []
   */
  secretFields?: ReadonlyArray<string | RegExp> | undefined
  /**
   * A message per fault code. They merge with those inherited.
   * @default {}
   */
  messages?: Messages | undefined
  /** Turns a database or domain error into a problem. It is synchronous, and asked first. */
  mapError?: ((error: unknown, request: FastifyRequest) => Problem<object> | undefined) | undefined
  /**
   * Called for each answer once its status is final, for error tracking and metrics. It is not
   * awaited.
   */
  onProblem?: OnProblem | undefined
  /**
   * Puts an unexpected error's message and stack in the response.
   * @default false
   */
  debug?: boolean | undefined
  /**
   * Keeps a JSON body's bytes until it has passed validation, to explain it as it was sent and to
   * say where it is malformed.
   * @default true
   */
  keepRawBody?: boolean | undefined
  /**
   * Refuses a JSON body that is not valid UTF-8. A compressed body is not checked.
   * @default false
   */
  strictUtf8?: boolean | undefined
}

/** The options of `postmortemPlugin`. */
export interface PostmortemOptions extends SharedOptions {
  /**
   * The catalogs that `Accept-Language` chooses among, beside English.
   * @default []
   */
  locales?: readonly Catalog[] | undefined
  /**
   * The language used where none matches.
   * @default 'en'
   */
  defaultLocale?: string | undefined
  /**
   * Chooses a request's language, as from a profile or a cookie. `undefined`, a tag that is not
   * offered or a throw leaves the choice to `Accept-Language`.
   */
  locale?: ((request: FastifyRequest) => string | null | undefined) | undefined
  /**
   * The prefix of problem `type` URIs.
   * @default '/problems/'
   */
  typeBase?: string | undefined
  /**
   * `false` leaves the not-found handler to the app.
   * @default true
   */
  notFound?: boolean | undefined
  /**
   * Answers 405 with `Allow` where the path exists under other methods.
   * @default false
   */
  methodNotAllowed?: boolean | undefined
}

/** A route's `config.postmortem`. */
export interface PostmortemRouteOptions extends SharedOptions {
  /**
   * The defined problems that the route raises, for OpenAPI and the problem pages.
   * @default []
   */
  problems?: readonly ProblemType[] | undefined
}
