import type { Notice } from '../core/notice.js'
import type { ReportKind, ResponseFault } from '../core/report.js'
import { statusCodeName } from '../core/status.js'
import { followsTypeBase } from '../problems/define-problem.js'
import type { GivenErrors } from '../problems/given-errors.js'
import type { Problem } from '../problems/problem.js'
import type { Refusal } from '../request/refusal.js'

/**
 * What bare Fastify would have sent for a failure. Whatever is missing here, ours stands in for.
 */
export interface Original {
  readonly code?: unknown
  readonly message?: unknown
  /** A thrown plain object, which Fastify sends as it is. */
  readonly members?: object | undefined
  /** The app wrote the message for its clients. */
  readonly isAuthored?: boolean
  /** The URL that the message quotes. */
  readonly url?: string
}

/**
 * Why a request failed, whatever was thrown. It is not worded yet, and its members are not yet
 * trusted.
 */
export interface Failure {
  readonly kind: ReportKind
  readonly status: number
  readonly code: string
  /** Without one, the type is `typeBase` and the code. */
  readonly type?: string | undefined
  readonly title?: string | undefined
  readonly detail?: string | undefined
  /** The plugin's own detail, which is worded in the request's language. */
  readonly notices?: readonly Notice[] | undefined
  readonly reason?: string | undefined
  readonly original?: Original | undefined
  readonly instance?: string | undefined
  readonly extensions?: unknown
  readonly headers?: unknown
  /** A validation failure has the validator's `refusal`, or the errors that the app has `given`. */
  readonly refusal?: Refusal | undefined
  readonly given?: GivenErrors | undefined
  /** Set where the request's path may hold a secret. */
  readonly hidesPath?: boolean
  /** Where the response breaks its schema, if the serializer has thrown. */
  readonly responseFaults?: readonly ResponseFault[] | undefined
  /** What to log. */
  readonly cause?: unknown
  /** The error that was being handled when `cause` was thrown. */
  readonly during?: { readonly thrown: unknown }
}

/** Whether nobody meant the failure, so that it gets a fixed message. */
export const isHidden = ({ kind }: Failure): boolean => kind === 'unexpected' || kind === 'panic'

/** Stands in the place of a thrown value where the failure is known, as for an unknown route. */
export class KnownFailure {
  constructor(readonly failure: Failure) {}
}

/** A plain HTTP error. */
export const httpFailure = (
  status: number,
  detail: string | undefined,
  more?: Partial<Failure>
): Failure => ({
  kind: 'raised',
  status,
  code: statusCodeName(status),
  type: 'about:blank',
  detail,
  ...more
})

/** A plain HTTP error that the plugin words itself. */
export const noticeFailure = (
  status: number,
  notices: readonly Notice[],
  more?: Partial<Failure>
): Failure => httpFailure(status, undefined, { notices, ...more })

export const unexpectedFailure = (cause: unknown, status = 500): Failure =>
  httpFailure(status, undefined, { kind: 'unexpected', cause })

export function problemFailure(problem: Problem<object>, cause: unknown = problem): Failure {
  const { status, code, title, detail, instance, extensions, headers } = problem
  return {
    kind: 'raised',
    status,
    code,
    type: followsTypeBase(problem) ? undefined : problem.type,
    title,
    detail,
    instance,
    extensions,
    headers,
    cause,
    original: { code }
  }
}
