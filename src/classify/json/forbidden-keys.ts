import {
  BACKSLASH,
  COLON,
  hasAt,
  LOWER_A,
  LOWER_U,
  NINE,
  OPEN_BRACE,
  skipSpace,
  ZERO
} from './bytes.js'
import type { Observer } from './scan.js'

/** Fastify's options for keys that could poison a prototype. */
export interface PoisoningOptions {
  readonly onProtoPoisoning?: string
  readonly onConstructorPoisoning?: string
}

const quoted = (name: string): Buffer => Buffer.from(`"${name}"`)
const PROTO = quoted('__proto__')
const CONSTRUCTOR = quoted('constructor')
const PROTOTYPE = quoted('prototype')

/** The value of a hex digit. Setting the bit 0x20 makes a letter lower case. */
const hexValue = (byte: number): number =>
  byte <= NINE ? byte - ZERO : (byte | 0x20) - LOWER_A + 10

/** The character code of a `\uXXXX` at `offset`. No other escape can spell these names. */
function escapedCode(bytes: Buffer, offset: number): number | undefined {
  if (bytes[offset + 1] !== LOWER_U) return undefined
  let code = 0
  for (let i = 2; i < 6; i++) code = code * 16 + hexValue(bytes[offset + i]!)
  return code
}

/** Whether the key from `start` to `end` is `name`, however it is escaped. */
function spells(bytes: Buffer, start: number, end: number, name: Buffer): boolean {
  if (end - start <= name.length) return end - start === name.length && hasAt(bytes, start, name)
  let offset = start
  for (let i = 0; i < name.length; i++) {
    const isEscape = bytes[offset] === BACKSLASH
    if ((isEscape ? escapedCode(bytes, offset) : bytes[offset]) !== name[i]) return false
    offset += isEscape ? 6 : 1
  }
  return offset === end
}

/** Receives a document's keys in order, and records the first that Fastify's parser refuses. */
export class ForbiddenKeys implements Observer {
  first: { readonly key: string; readonly offset: number } | undefined
  /** The depths of the `constructor` keys whose objects are still open. */
  private readonly constructorDepths: number[] = []

  constructor(
    private readonly bytes: Buffer,
    private readonly options: PoisoningOptions
  ) {}

  onClose(depth: number): void {
    if (this.constructorDepths.at(-1) === depth) this.constructorDepths.pop()
  }

  onKey(start: number, end: number, depth: number): void {
    if (this.first !== undefined) return
    const { onProtoPoisoning, onConstructorPoisoning } = this.options
    if (onProtoPoisoning === 'error' && spells(this.bytes, start, end, PROTO)) {
      this.first = { key: '__proto__', offset: start }
    } else if (onConstructorPoisoning === 'error' && this.isPrototype(start, end, depth)) {
      this.first = { key: 'constructor.prototype', offset: start }
    }
  }

  /** Whether this is the key `prototype` in the object of a key `constructor`. */
  private isPrototype(start: number, end: number, depth: number): boolean {
    const { bytes, constructorDepths: depths } = this
    const isInConstructor = depths.at(-1) === depth - 1
    if (spells(bytes, start, end, CONSTRUCTOR) && this.holdsObject(end)) depths.push(depth)
    return isInConstructor && spells(bytes, start, end, PROTOTYPE)
  }

  private holdsObject(keyEnd: number): boolean {
    const colon = skipSpace(this.bytes, keyEnd)
    return (
      this.bytes[colon] === COLON && this.bytes[skipSpace(this.bytes, colon + 1)] === OPEN_BRACE
    )
  }
}
