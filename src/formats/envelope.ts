import type { TLiteral, TObject, TSchema } from '@sinclair/typebox'
import { typeBuilder } from './typebox.js'

/** The successful twin of an error sent with the `envelope` option. */
export interface Success<Data> {
  success: true
  data: Data
}

/**
 * Wraps a result for an API that uses the `envelope` option.
 *
 * @example
 * app.get('/me', { schema: { response: { 200: Envelope(User) } } }, async () => success(user))
 */
export const success = <Data>(data: Data): Success<Data> => ({ success: true, data })

/** The TypeBox schema of `success(data)`. */
export function Envelope<Schema extends TSchema>(
  schema: Schema
): TObject<{ success: TLiteral<true>; data: Schema }> {
  const Type = typeBuilder()
  return Type.Object({ success: Type.Literal(true), data: schema })
}
