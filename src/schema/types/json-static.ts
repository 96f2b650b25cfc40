// The static type of a plain JSON Schema, as far as its literal type tells it.

interface Scalars {
  string: string
  number: number
  integer: number
  boolean: boolean
  null: null
}

/** It is `unknown` where no keyword that is read here tells more. */
type JsonStatic<Schema> = Schema extends { anyOf: ReadonlyArray<infer Branch> }
  ? NullableOf<Branch> | (Schema extends { nullable: true } ? null : never)
  : NullableOf<Schema>

type NullableOf<Schema> = Schema extends { nullable: true }
  ? ValueOf<Schema> | null
  : ValueOf<Schema>

// prettier-ignore
type ValueOf<Schema> =
  Schema extends { static: unknown; params: unknown[] } ? (Schema & { params: [] })['static'] :
  Schema extends { const: infer Value } ? Value :
  Schema extends { enum: ReadonlyArray<infer Value> } ? Value :
  Schema extends { type: ReadonlyArray<infer Name> } ? OfType<Name, Schema> :
  Schema extends { type: infer Name } ? OfType<Name, Schema> :
  unknown

// prettier-ignore
type OfType<Name, Schema> =
  Name extends keyof Scalars ? Scalars[Name] :
  Name extends 'array' ? ListOf<Schema> :
  Name extends 'object' ? JsonMembers<Schema> :
  unknown

type ListOf<Schema> = Schema extends { items: infer Item } ? Array<JsonStatic<Item>> : unknown[]

/** A list of type `string[]` does not tell which names are required. */
type RequiredNames<Schema> = Schema extends { required: ReadonlyArray<infer Name> }
  ? string extends Name
    ? never
    : Name
  : never

type Merged<Members> = { -readonly [Name in keyof Members]: Members[Name] }

type Members<Properties, Required> = Merged<
  { [Name in keyof Properties & Required]: JsonStatic<Properties[Name]> } & {
    [Name in Exclude<keyof Properties, Required>]?: JsonStatic<Properties[Name]>
  }
>

/** The static type of an object's schema. */
export type JsonMembers<Schema> = Schema extends { properties: infer Properties }
  ? Members<Properties, RequiredNames<Schema>>
  : Record<string, unknown>
