// The static types of schemas, read from their structure. Importing a library's own `Static` would
// make every app install that library, and tie it to one of the library's module formats.

/** A schema of `typebox` 1. */
export type TypeBox1Schema = { readonly '~kind': string } | { readonly '~unsafe': unknown }

/** An object schema of `typebox` 1. */
export interface TypeBox1Object {
  readonly '~kind': 'Object'
  readonly properties: object
}

/** The static type of a TypeBox schema of either package, or the output of a Standard Schema. */
export type Validated<Schema> = Schema extends { static: unknown; params: unknown[] }
  ? (Schema & { params: [] })['static']
  : Schema extends TypeBox1Schema
    ? StaticOf<Schema, unknown>
    : Schema extends {
          readonly '~standard': { readonly types?: { readonly output: infer Output } | undefined }
        }
      ? Output
      : unknown

/** The kinds of schema that are one type whatever else they hold. */
interface Scalars {
  BigInt: bigint
  Boolean: boolean
  Integer: number
  Never: never
  Null: null
  Number: number
  String: string
  Symbol: symbol
  Undefined: undefined
}

/** `Named` holds the schemas that a reference may name. `#` is the nearest object. */
// prettier-ignore
type StaticOf<Schema, Named> =
  Schema extends { '~unsafe': infer Declared } ? Declared :
  Schema extends { '~kind': infer Kind extends keyof Scalars } ? Scalars[Kind] :
  Schema extends { '~kind': 'Literal'; const: infer Value } ? Value :
  Schema extends { '~kind': 'Enum'; enum: Array<infer Value> } ? Value :
  Schema extends { '~kind': 'TemplateLiteral'; pattern: infer Pattern } ? TemplateOf<Pattern> :
  Schema extends { '~kind': 'Object'; properties: infer Fields } ?
    ObjectOf<Fields, Omit<Named, '#'> & { '#': Schema }> :
  Schema extends { '~kind': 'Record'; patternProperties: infer Keys } ? RecordOf<Keys, Named> :
  Schema extends { '~kind': 'Array'; items: infer Item; '~immutable': true } ?
    ReadonlyArray<StaticOf<Item, Named>> :
  Schema extends { '~kind': 'Array'; items: infer Item } ? Array<StaticOf<Item, Named>> :
  Schema extends { '~kind': 'Tuple'; items: infer Items } ? ListOf<Schema, TupleOf<Items, Named>> :
  Schema extends { '~kind': 'Union'; anyOf: Array<infer Branch> } ? StaticOf<Branch, Named> :
  Schema extends { '~kind': 'Intersect'; allOf: infer Parts } ? AllOf<Parts, Named> :
  Schema extends { '~kind': 'Cyclic'; $ref: infer Name; $defs: infer Definitions } ?
    Referred<Name, Definitions & Named> :
  Schema extends { '~kind': 'Ref'; $ref: infer Name } ? Referred<Name, Named> :
  Schema extends { '~kind': 'This' } ? Referred<'#', Named> :
  Schema extends { static: infer Static } ? Static :
  unknown

type Member<Holder, Key> = Key extends keyof Holder ? Holder[Key] : unknown

type Referred<Name, Named> =
  Named extends Record<Name & string, infer Target> ? StaticOf<Target, Named> : unknown

type ListOf<Schema, List> = Schema extends { '~immutable': true } ? Readonly<List> : List

type TupleOf<Items, Named> = Items extends [infer First, ...infer Others]
  ? First extends { '~optional': true }
    ? [StaticOf<First, Named>?, ...TupleOf<Others, Named>]
    : [StaticOf<First, Named>, ...TupleOf<Others, Named>]
  : []

type AllOf<Schemas, Named> = Schemas extends [infer First, ...infer Others]
  ? StaticOf<First, Named> & AllOf<Others, Named>
  : unknown

type KeysMarked<Properties, Mark extends string> = {
  [Key in keyof Properties]: Properties[Key] extends Record<Mark, true> ? Key : never
}[keyof Properties]

/** An object with the keys of `Properties`, each as optional and as read-only as it is marked. */
type Modifiers<
  Properties,
  Optional extends PropertyKey = KeysMarked<Properties, '~optional'>,
  Fixed extends PropertyKey = KeysMarked<Properties, '~readonly'>
> = Record<Exclude<keyof Properties, Optional | Fixed>, unknown> &
  Partial<Record<Exclude<Optional, Fixed>, unknown>> &
  Readonly<Record<Exclude<Fixed, Optional>, unknown>> &
  Readonly<Partial<Record<Extract<Optional, Fixed>, unknown>>>

type ObjectOf<Properties, Named, Keys = Modifiers<Properties>> = keyof Properties extends never
  ? object
  : { [Key in keyof Keys]: StaticOf<Member<Properties, Key>, Named> }

type IntegerPattern = '-?(?:0|[1-9][0-9]*)'
type NumberPattern = `${IntegerPattern}(?:\\.[0-9]+)?` | `${IntegerPattern}(?:.[0-9]+)?`

type KeyOf<Pattern> = Pattern extends `^${IntegerPattern | NumberPattern}$` ? number : string

type RecordOf<Patterns, Named> = {
  [Key in KeyOf<keyof Patterns>]: StaticOf<Patterns[keyof Patterns], Named>
}

type Choices<Text> = Text extends `${infer First}|${infer Others}`
  ? TextOf<First> | Choices<Others>
  : TextOf<Text>

type TemplateOf<Pattern> = Pattern extends `^${infer Inner}$` ? TextOf<Inner> : string

/** The texts that a template's pattern stands for. */
type TextOf<Pattern, Done extends string = ''> = Pattern extends `.*${infer Rest}`
  ? TextOf<Rest, `${Done}${string}`>
  : Pattern extends `${IntegerPattern}${infer Rest}`
    ? TextOf<Rest extends `(?:${string})?${infer After}` ? After : Rest, `${Done}${number}`>
    : Pattern extends `(${infer Group})${infer Rest}`
      ? Group extends `${string}(${string}`
        ? `${Done}${string}`
        : TextOf<Rest, `${Done}${Choices<Group>}`>
      : Pattern extends `${infer Character}${infer Rest}`
        ? TextOf<Rest, `${Done}${Character}`>
        : Done
