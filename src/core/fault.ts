import type { Path } from '../util/path.js'
import type { CauseName } from './cause.js'
import type { FaultCode } from './fault-code.js'

/** The part of a request that a fault is in. */
export type Place = 'params' | 'query' | 'headers' | 'body'

/** The places, in the order in which their faults are reported. */
export const PLACES: readonly Place[] = ['params', 'query', 'headers', 'body']

/** What a broken rule asked for, such as `{ limit: 18 }`. */
export type Params = Readonly<Record<string, unknown>>

/** The lower and upper bound that a schema sets beside the one that was broken. */
export interface Bounds {
  readonly min?: number | undefined
  readonly max?: number | undefined
}

/** One operation of a JSON Patch (RFC 6902). Its pointers are plain ones, such as `/items/0`. */
export type PatchOperation =
  | { readonly op: 'add' | 'replace'; readonly path: string; readonly value: unknown }
  | { readonly op: 'remove'; readonly path: string }
  | { readonly op: 'move'; readonly from: string; readonly path: string }

/** A JSON Schema that stands alone: it has no `$ref` and no annotations. */
export type ExpectedSchema = Readonly<Record<string, unknown>>

/** One thing wrong in a request, as a format sees it: worded, and with secrets already withheld. */
export interface Fault {
  /** The part of the request that the fault is in. */
  readonly in: Place
  /** The keys and indices that lead to the value: `['items', 0, 'name']`. */
  readonly path: Path
  /** The path with dots and brackets: `items[0].name`. */
  readonly field: string
  /** The path as a JSON Pointer in URI-fragment form: `#/items/0/name`. */
  readonly pointer: string
  /** What is wrong, for a program to match on, such as `min_value`. */
  readonly code: FaultCode
  /** The code that the schema's `x-error-code` has replaced. Undefined if it has replaced none. */
  readonly stockCode?: FaultCode | undefined
  /** What is wrong, for a person. */
  readonly message: string
  /** Whether the app wrote the message, in a schema, an option or a handler. */
  readonly authored: boolean
  /** What the broken rule asks for, such as `{ limit: 18 }`. */
  readonly params: Params | undefined
  /** The name of its cause, such as `misspelt_key`, where one was found. */
  readonly cause?: CauseName | undefined
  /** A JSON Patch on the part as it was sent that removes the fault, where the slip has one reading. */
  readonly fix?: readonly PatchOperation[] | undefined
  /** What would be accepted here. It may be looser than the route's schema, but never stricter. */
  readonly expectedSchema?: ExpectedSchema | undefined
  /** The value that was sent, where it may be repeated. */
  readonly received: string | number | boolean | null | undefined
  /** What a hand-written fault says was expected. */
  readonly expected: string | undefined
  /** The schema keyword that was broken. A hand-written fault has none. */
  readonly keyword: string | undefined
  /** The lower and upper bound that the schema sets for the value or its size. */
  readonly bounds: Bounds | undefined
  /** The JSON type of the value that was sent. */
  readonly valueType: string | undefined
  /** For a fault of size: the count of characters, items or fields, unless the value is secret. */
  readonly length: number | undefined
  /** Whether the value is a secret, of which nothing is to be told. */
  readonly secret: boolean
  /** Whether the value is an empty string in a required field. */
  readonly blank: boolean
  /** For a fault of type: whether the schema names an object's fields, as opposed to a free map. */
  readonly namedFields: boolean
}

/** The fault as it would be without `x-error-code`, for a format with a vocabulary of its own. */
export const withStockCode = (fault: Fault): Fault =>
  fault.stockCode === undefined ? fault : { ...fault, code: fault.stockCode, stockCode: undefined }
