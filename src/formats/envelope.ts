import { Type } from '../schema/builder.js'
import { isOptional, isTypeBox1, withKind } from '../schema/types/typebox-1.js'
import type { SinclairEnvelope, SinclairSchema, TSchema } from '../schema/types/typebox-types.js'

/** The body of a successful response in an API that uses the `envelope` option. */
export interface Success<Data> {
  /** Tells this body from that of an error. */
  success: true
  /** The result. */
  data: Data
}

/**
 * Wraps a result for an API that uses the `envelope` option.
 *
 * @example
 * app.get('/me', { schema: { response: { 200: Envelope(User) } } }, async () => success(user))
 */
export const success = <Data>(data: Data): Success<Data> => ({ success: true, data })

/** The marks are optional, since the `TSchema` of `typebox` 1 has no members at all. */
interface MaybeTypeBox1 {
  readonly '~kind'?: string
  readonly '~unsafe'?: unknown
}

/** What `Envelope` makes of a schema of `typebox` 1, which takes it for one of its own. */
export interface EnvelopeSchema<Schema> {
  '~kind': 'Object'
  /** An envelope is an object. */
  type: 'object'
  /** The schemas of `success` and `data`. */
  properties: { success: { '~kind': 'Literal'; type: 'boolean'; const: true }; data: Schema }
  /** `typebox` expects a tuple whose order the compiler picks. Only `never` fits every order. */
  required: never
}

/** An object that is no schema of a library such as Zod. */
type JsonSchema = object & { readonly '~standard'?: never }

/** What `Envelope` makes of a plain JSON Schema. */
export interface JsonEnvelopeSchema<Schema> {
  /** An envelope is an object. */
  type: 'object'
  /** Both members are always sent. */
  required: ['success', 'data']
  /** The schemas of `success` and `data`. */
  properties: { success: { type: 'boolean'; const: true }; data: Schema }
}

/** The schema of `success(data)`: for the TypeBox package that `schema` is from, or a plain one. */
export function Envelope<Schema extends SinclairSchema>(schema: Schema): SinclairEnvelope<Schema>
export function Envelope<Schema extends MaybeTypeBox1>(schema: Schema): EnvelopeSchema<Schema>
export function Envelope<const Schema extends JsonSchema>(
  schema: Schema
): JsonEnvelopeSchema<Schema>
export function Envelope(schema: object): object {
  if (isTypeBox1(schema)) {
    const success = withKind('Literal', { type: 'boolean', const: true })
    const required = isOptional(schema) ? ['success'] : ['success', 'data']
    return withKind('Object', { type: 'object', required, properties: { success, data: schema } })
  }
  return Type.Object({ success: Type.Literal(true), data: schema as TSchema })
}
