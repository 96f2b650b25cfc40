// Finds the first place where bytes are not JSON. It builds no value and does not recurse. The
// scanner of jsonc-parser takes over 100 ms for a megabyte of white space, and fails to load in an
// ESM bundle.
import * as Byte from './bytes.js'

/** What the grammar allows next. `end` follows the whole document. */
export type Expected = 'value' | 'key' | 'colon' | 'comma' | 'end'

/** The first byte that does not fit. */
export interface Mismatch {
  readonly offset: number
  /** `character` and `escape` are within a string. */
  readonly expected: Expected | 'character' | 'escape'
  /** The offset just after the last token that did fit. */
  readonly previousEnd: number
  /** The bracket or brace that would close the innermost container. Undefined outside any. */
  readonly closer: number | undefined
}

/** Callbacks for the progress of a scan. `depth` is the number of containers that are open. */
export interface Observer {
  /** A key, with its quotes, lies from `start` to `end`. */
  onKey(start: number, end: number, depth: number): void
  /** A container has just been closed. */
  onClose(depth: number): void
}

const LITERALS = ['true', 'false', 'null'].map(word => Buffer.from(word))
const SHORT_ESCAPES = Byte.byteSet('"\\/bfnrt')
const HEX_DIGITS = Byte.byteSet('0123456789abcdefABCDEF')
/** A number or a literal that is followed by anything else is the start of a longer word. */
const WORD_ENDS = Byte.byteSet(' \t\r\n\0,[]{}"\'/#;`')

const isDigit = (byte: number): boolean => byte >= Byte.ZERO && byte <= Byte.NINE

class Scanner {
  private offset = 0
  private previousEnd = 0
  private expected: Mismatch['expected'] = 'value'
  private depth = 0
  /** The closing byte of each open container. */
  private readonly closers: Uint8Array

  constructor(
    private readonly bytes: Buffer,
    private readonly observer: Observer
  ) {
    this.closers = new Uint8Array(bytes.length)
  }

  scan(): Mismatch | undefined {
    const { bytes } = this
    do {
      this.previousEnd = this.offset
      this.offset = Byte.skipSpace(bytes, this.offset)
    } while (this.offset < bytes.length && this.readToken(bytes[this.offset]!))
    const { offset, expected, previousEnd, depth } = this
    if (expected === 'end' && offset === bytes.length) return undefined
    return { offset, expected, previousEnd, closer: this.closers[depth - 1] }
  }

  /** Each `read` method moves past its token, or returns false at the mismatch. */
  private readToken(byte: number): boolean {
    switch (this.expected) {
      case 'value':
        return this.readValue(byte)
      case 'key':
        return byte === Byte.QUOTE ? this.readKey() : this.readEmptyEnd(byte)
      case 'colon':
        return byte === Byte.COLON && this.step('value')
      case 'comma':
        if (byte !== Byte.COMMA) return this.readEnd(byte)
        return this.step(this.closers[this.depth - 1] === Byte.CLOSE_BRACE ? 'key' : 'value')
      default:
        return false
    }
  }

  private step(next: Expected): true {
    this.offset++
    this.expected = next
    return true
  }

  private afterValue(): Expected {
    return this.depth === 0 ? 'end' : 'comma'
  }

  private readValue(byte: number): boolean {
    if (byte === Byte.OPEN_BRACE) return this.open(Byte.CLOSE_BRACE, 'key')
    if (byte === Byte.OPEN_BRACKET) return this.open(Byte.CLOSE_BRACKET, 'value')
    if (byte === Byte.CLOSE_BRACKET) return this.readEmptyEnd(byte)
    if (byte === Byte.QUOTE) return this.readString(this.afterValue())
    const end = byte === Byte.MINUS || isDigit(byte) ? this.numberEnd() : this.literalEnd()
    if (end === undefined) return false
    if (end < this.bytes.length && WORD_ENDS[this.bytes[end]!] === 0) return false
    this.offset = end
    this.expected = this.afterValue()
    return true
  }

  private open(closer: number, next: Expected): true {
    this.closers[this.depth++] = closer
    return this.step(next)
  }

  private readEnd(byte: number): boolean {
    if (this.depth === 0 || byte !== this.closers[this.depth - 1]) return false
    this.observer.onClose(--this.depth)
    return this.step(this.afterValue())
  }

  /** A container may end where a member is expected, but not after a comma. */
  private readEmptyEnd(byte: number): boolean {
    return this.bytes[this.previousEnd - 1] !== Byte.COMMA && this.readEnd(byte)
  }

  private readKey(): boolean {
    const start = this.offset
    if (!this.readString('colon')) return false
    this.observer.onKey(start, this.offset, this.depth)
    return true
  }

  private readString(next: Expected): boolean {
    const { bytes } = this
    let offset = this.offset + 1
    let length = 1
    while (offset < bytes.length && length > 0) {
      const byte = bytes[offset]!
      if (byte === Byte.QUOTE || byte < Byte.SPACE) break
      length = byte === Byte.BACKSLASH ? this.escapeLength(offset) : 1
      offset += length
    }
    this.offset = offset
    if (bytes[offset] === Byte.QUOTE) return this.step(next)
    this.expected = length === 0 ? 'escape' : 'character'
    return false
  }

  /** Returns the length of an escape sequence, or 0 if JSON has no such escape. */
  private escapeLength(offset: number): number {
    const letter = this.byteAt(offset + 1)
    if (letter !== Byte.LOWER_U) return SHORT_ESCAPES[letter] === 1 ? 2 : 0
    for (let i = 2; i < 6; i++) if (HEX_DIGITS[this.byteAt(offset + i)] === 0) return 0
    return 6
  }

  private literalEnd(): number | undefined {
    for (const literal of LITERALS) {
      if (Byte.hasAt(this.bytes, this.offset, literal)) return this.offset + literal.length
    }
    return undefined
  }

  private numberEnd(): number | undefined {
    const start = this.byteAt(this.offset) === Byte.MINUS ? this.offset + 1 : this.offset
    let end = this.byteAt(start) === Byte.ZERO ? start + 1 : this.digitsEnd(start)
    if (end !== undefined && this.byteAt(end) === Byte.DOT) end = this.digitsEnd(end + 1)
    if (end === undefined) return undefined
    const letter = this.byteAt(end)
    if (letter !== Byte.LOWER_E && letter !== Byte.UPPER_E) return end
    const sign = this.byteAt(end + 1)
    return this.digitsEnd(sign === Byte.PLUS || sign === Byte.MINUS ? end + 2 : end + 1)
  }

  /** Returns undefined unless there is at least one digit. */
  private digitsEnd(start: number): number | undefined {
    let end = start
    while (isDigit(this.byteAt(end))) end++
    return end === start ? undefined : end
  }

  /** Returns a byte of the text, or 0 past its end. */
  private byteAt(offset: number): number {
    return offset < this.bytes.length ? this.bytes[offset]! : 0
  }
}

/** The first mismatch. Returns undefined for well-formed JSON. */
export const scanJson = (bytes: Buffer, observer: Observer): Mismatch | undefined =>
  new Scanner(bytes, observer).scan()
