import { toJson } from '../core/json.js'
import { assertErrorStatus, statusCodeName, statusPhrase } from '../core/status.js'
import { type Fields, isObject, setOwn } from '../util/values.js'

const BRAND = Symbol.for('fastify-postmortem.problem')
const RESERVED = new Set(['type', 'title', 'status', 'detail', 'instance', 'code'])

export const DEFAULT_TYPE_BASE = '/problems/'

/** Response headers that go with a problem. */
export type ProblemHeaders = Readonly<Record<string, string | number | readonly string[]>>

/** What a `Problem` is made from. Only `status` is needed. */
export interface ProblemInit<Extensions extends object = Record<string, unknown>> {
  /** The HTTP status, from 400 to 599. */
  readonly status: number
  /**
   * The kind of problem, for a program to match on, such as `not_found`.
   * @default the status's name in snake case
   */
  readonly code?: string | undefined
  /**
   * A URI for this kind of problem.
   * @default 'about:blank'
   */
  readonly type?: string | undefined
  /**
   * A short name for this kind of problem, for a person.
   * @default the status phrase
   */
  readonly title?: string | undefined
  /** What went wrong this time, for a person. */
  readonly detail?: string | undefined
  /**
   * A URI for this occurrence.
   * @default the request's path
   */
  readonly instance?: string | undefined
  /** More members for the response. */
  readonly extensions?: Extensions | undefined
  /** Response headers that go with the problem. */
  readonly headers?: ProblemHeaders | undefined
  /** For the log. It is never sent. */
  readonly cause?: unknown
}

/** An RFC 9457 document, with its extensions flattened. */
export interface ProblemDocument {
  /** A URI for this kind of problem. */
  type: string
  /** A short name for this kind of problem, for a person. */
  title: string
  /** The HTTP status, from 400 to 599. */
  status: number
  /** What went wrong this time, for a person. */
  detail?: string
  /** A URI for this occurrence. */
  instance?: string
  /** The kind of problem, for a program to match on, such as `not_found`. */
  code: string
  [extension: string]: unknown
}

export const slugOf = (code: string): string => encodeURIComponent(code.replaceAll('_', '-'))

/** Adds each extension whose name is neither a standard member nor already taken. */
export function flatten<Body extends Fields>(body: Body, extensions: Readonly<Fields>): Body {
  for (const key of Object.keys(extensions)) {
    if (!RESERVED.has(key) && (!Object.hasOwn(body, key) || body[key] === undefined)) {
      setOwn(body, key, extensions[key])
    }
  }
  return body
}

/** Also true for a problem made by another copy of this package. */
export const isProblem = (value: unknown): value is Problem => isObject(value) && BRAND in value

/**
 * A failed request's answer, as an error. Throw it, return it or send it.
 *
 * @example
 * throw new Problem({ status: 409, code: 'seat_taken', detail: 'Seat 4A is taken.', extensions: { seat: '4A' } })
 */
export class Problem<Extensions extends object = Record<string, unknown>> extends Error {
  /** The HTTP status, from 400 to 599. */
  readonly status: number
  /** The kind of problem, for a program to match on, such as `not_found`. */
  readonly code: string
  /** A URI for this kind of problem. */
  readonly type: string
  /** A short name for this kind of problem, for a person. */
  readonly title: string
  /** What went wrong this time, for a person. */
  readonly detail: string | undefined
  /** A URI for this occurrence. */
  readonly instance: string | undefined
  /** The problem's own members, beside the standard ones. */
  readonly extensions: Extensions
  /** Response headers that go with the problem. */
  readonly headers: ProblemHeaders | undefined
  /** The same as `status`, under the name that Fastify and its plugins read. */
  statusCode: number

  constructor(init: ProblemInit<Extensions>) {
    assertErrorStatus(init.status)
    const title = init.title ?? statusPhrase(init.status)
    const message = `${init.detail ?? title}`
    const options = init.cause === undefined ? undefined : { cause: init.cause }
    // A 4xx is expected, and its stack would be most of its cost.
    const { stackTraceLimit } = Error
    if (init.status < 500) Reflect.set(Error, 'stackTraceLimit', 0)
    super(message, options)
    Reflect.set(Error, 'stackTraceLimit', stackTraceLimit)
    this.status = this.statusCode = init.status
    this.code = init.code ?? statusCodeName(init.status)
    this.type = init.type ?? 'about:blank'
    this.title = title
    this.detail = init.detail
    this.instance = init.instance
    this.extensions = init.extensions ?? ({} as Extensions)
    this.headers = init.headers
  }

  static {
    Object.defineProperties(this.prototype, {
      [BRAND]: { value: true },
      name: { value: 'Problem', writable: true, configurable: true }
    })
    Object.defineProperty(this, Symbol.hasInstance, {
      value(this: typeof Problem, value: unknown): boolean {
        return this === Problem
          ? isProblem(value)
          : Object.prototype.isPrototypeOf.call(this.prototype, value as object)
      }
    })
  }

  /** A new problem of the same kind, with more extensions. */
  withExtensions<More extends object>(more: More): Problem<Omit<Extensions, keyof More> & More> {
    const extensions = Object.defineProperties(
      {},
      {
        ...Object.getOwnPropertyDescriptors(this.extensions),
        ...Object.getOwnPropertyDescriptors(more)
      }
    )
    const copy = Object.setPrototypeOf(new Error(), Object.getPrototypeOf(this))
    return Object.defineProperties(copy, {
      ...Object.getOwnPropertyDescriptors(this),
      stack: { value: this.stack, writable: true, configurable: true },
      extensions: { value: extensions, enumerable: true, writable: true, configurable: true }
    })
  }

  /** The RFC 9457 document, for use outside a reply. */
  toJSON(): ProblemDocument {
    const { type, title, status, detail, instance, code } = this
    const extensions = toJson(this.extensions)
    const document = {
      type,
      title,
      status,
      ...(detail !== undefined && { detail }),
      ...(instance !== undefined && { instance }),
      code
    }
    return flatten(document, isObject(extensions) ? extensions : {})
  }
}
