// `parseField` and `valueAt`, for the compiler.

/** The keys of a field that is spelt with dots and brackets. `Done` has those before it. */
type KeysOf<Field, Done extends unknown[] = []> = Field extends `${infer Words}[${infer Rest}`
  ? Bracketed<Rest> extends [infer Key, infer After]
    ? KeysOf<After, [...Done, ...Dotted<Words>, Key]>
    : never
  : [...Done, ...Dotted<Field>]

/** The key after an opening bracket, and what follows its closing one. */
type Bracketed<Text> = Text extends `"${infer Key}"]${infer After}`
  ? [Key, After]
  : Text extends `'${infer Key}']${infer After}`
    ? [Key, After]
    : Text extends `${infer Key}]${infer After}`
      ? [Key, After]
      : [Text, '']

type Dotted<Words> = Words extends `${infer First}.${infer Others}`
  ? [...Word<First>, ...Dotted<Others>]
  : Word<Words>

type Word<Text> = Text extends '' ? [] : [Text]

type ItemOf<List extends readonly unknown[], Key> = Key extends `${number}`
  ? List[Key extends keyof List ? Key : number]
  : never

/** A member's type, in those branches of a union that have it. */
type MemberOf<Value, Key> = Value extends readonly unknown[]
  ? ItemOf<Value, Key>
  : Value extends object
    ? Key extends keyof Value
      ? Value[Key]
      : Key extends `${infer Index extends number & keyof Value}`
        ? Value[Index]
        : never
    : never

type TypeAt<Value, Keys> = unknown extends Value
  ? unknown
  : [Value] extends [never]
    ? unknown
    : Keys extends [infer Key, ...infer Others]
      ? TypeAt<MemberOf<Value, Key>, Others>
      : Value

/** The type of a body's field. It is `unknown` where the body's type does not have the field. */
export type FieldType<Body, Field extends string> = string extends Field
  ? unknown
  : Field extends unknown
    ? TypeAt<Body, KeysOf<Field>>
    : never
