// The only import of `@sinclair/typebox`, which an app need not have. Each type here is TypeBox's
// own where it is installed, and describes plain JSON Schema where it is not.

// The directive is a doc comment, since no other comment reaches the declaration files.
// eslint-disable-next-line @typescript-eslint/ban-ts-comment
/** @ts-ignore The package may be absent. */
import type * as TypeBox from '@sinclair/typebox'

/** A module that is not found has the type `any`, whose keys are all strings. */
type IfInstalled<Then, Else> = string extends keyof typeof TypeBox ? Else : Then

/** The JSON Schema of an object. */
export interface JsonObjectSchema {
  readonly type: string
  readonly properties: Readonly<Record<string, object>>
  readonly required?: readonly string[] | undefined
}

/** Any schema. */
export type TSchema = IfInstalled<TypeBox.TSchema, object>

/** The schema of an object. */
export type TObject = IfInstalled<TypeBox.TObject, JsonObjectSchema>

/** The schemas of an object's members, by name. */
export type TProperties = Record<string, TSchema>

/** A schema that only `@sinclair/typebox` can have made. */
export type SinclairSchema = IfInstalled<TypeBox.TSchema, never>

/** Such a schema of an object. */
export type SinclairObject = IfInstalled<TypeBox.TObject, never>

/** The static type of such a schema. */
export type SinclairStatic<Schema extends SinclairSchema> = IfInstalled<
  TypeBox.Static<Schema>,
  never
>

/** What `Envelope` makes of such a schema. */
export type SinclairEnvelope<Schema extends SinclairSchema> = IfInstalled<
  TypeBox.TObject<{ success: TypeBox.TLiteral<true>; data: Schema }>,
  never
>
