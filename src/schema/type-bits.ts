const STRING = 1
const NUMBER = 2
const INTEGER = 4
const BOOLEAN = 8
const NULL = 16
const ARRAY = 32
export const OBJECT = 64
export const NULL_OR_BOOLEAN = NULL | BOOLEAN

const BITS: Readonly<Record<string, number>> = {
  string: STRING,
  number: NUMBER,
  integer: INTEGER,
  boolean: BOOLEAN,
  null: NULL,
  array: ARRAY,
  object: OBJECT
}

/** One bit for each of the named JSON types. */
export const maskOf = (types: readonly string[]): number =>
  types.reduce((bits, type) => bits | (BITS[type] ?? 0), 0)

/** One bit for each JSON type that a value has. */
export function bitsOf(value: unknown): number {
  if (typeof value === 'string') return STRING
  if (typeof value === 'number') {
    if (Number.isInteger(value)) return INTEGER | NUMBER
    return Number.isFinite(value) ? NUMBER : 0
  }
  if (value === null) return NULL
  if (typeof value === 'object') return Array.isArray(value) ? ARRAY : OBJECT
  return typeof value === 'boolean' ? BOOLEAN : 0
}
