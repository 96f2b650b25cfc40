import type { Fault } from './fault.js'

/**
 * How a request failed: `validation` (it has faults), `malformed_json` and `media_type` (its body
 * could not be read), `raised` (the app or a plugin meant this answer), `unexpected` (an error that
 * nobody meant) or `panic` (a thrown value that is no error).
 */
export type ReportKind =
  'validation' | 'malformed_json' | 'media_type' | 'raised' | 'unexpected' | 'panic'

export const NO_EXTENSIONS: Report['extensions'] = Object.freeze({})

/**
 * All that a format may say about a failed request. Every value is worded and safe to send as JSON.
 */
export interface Report {
  /** How the request failed. */
  readonly kind: ReportKind
  /** The HTTP status, from 400 to 599. */
  readonly status: number
  /** The kind of problem, for a program to match on, such as `not_found`. */
  readonly code: string
  /** A foreign error's own code, such as `SEAT_TAKEN`, where that is not in snake case. */
  readonly reason?: string | undefined
  /** A URI for this kind of problem. */
  readonly type: string
  /** A short name for this kind of problem, for a person. */
  readonly title: string
  /** What went wrong this time, for a person. */
  readonly detail: string | undefined
  /** Whether the app wrote `detail`. */
  readonly authored: boolean
  /** A URI for this occurrence. */
  readonly instance: string | undefined
  /** The problem's own members, beside the standard ones. */
  readonly extensions: Readonly<Record<string, unknown>>
  /** At least one for `validation`, and none otherwise. */
  readonly faults: readonly Fault[]
  /** Where something was left out: the words that say so. */
  readonly truncated: string | undefined
  /** The language tag of the wording. */
  readonly locale: string
  /** Whether that language is another than English. */
  readonly translated: boolean
  /** Set for a 5xx, and for any status by the `requestId` option, where there is a request. */
  readonly requestId: string | undefined
  /** Whether the `requestId` option asks for the id in the body. */
  readonly sendsRequestId?: boolean | undefined
  /** For an unexpected error: when it happened, in ISO 8601. */
  readonly time: string | undefined
  /** Set by the `timestamp` option: now, in ISO 8601. */
  readonly timestamp: string | undefined
  /**
   * Only for a format with `readsOriginal`: what bare Fastify would have sent, as far as that may
   * be told. `members` is a thrown plain object.
   */
  readonly original?:
    | {
        readonly code: string | undefined
        readonly message: string | undefined
        readonly members: Readonly<Record<string, unknown>> | undefined
      }
    | undefined
  /** Set by the `debug` option, for an unexpected error. */
  readonly debug:
    | {
        /** The error's message. */
        readonly message: string
        /** The error's stack, if it has one. */
        readonly stack?: string
        /** Where the response breaks its schema, if the serializer has thrown. */
        readonly faults?: readonly ResponseFault[]
      }
    | undefined
}

/** A place where a response breaks its schema. It holds no value. */
export interface ResponseFault {
  /** Such as `rows[1].title`. A key that the schema does not name is written `*`. */
  readonly field: string
  /** Such as `required` or `invalid_type`. */
  readonly code: string
}
