// The bytes that JSON's grammar names.
const TAB = 0x09
const LINE_FEED = 0x0a
const CARRIAGE_RETURN = 0x0d
export const SPACE = 0x20
export const QUOTE = 0x22
export const PLUS = 0x2b
export const COMMA = 0x2c
export const MINUS = 0x2d
export const DOT = 0x2e
export const ZERO = 0x30
export const NINE = 0x39
export const COLON = 0x3a
export const UPPER_E = 0x45
export const OPEN_BRACKET = 0x5b
export const BACKSLASH = 0x5c
export const CLOSE_BRACKET = 0x5d
export const LOWER_A = 0x61
export const LOWER_E = 0x65
export const LOWER_U = 0x75
export const OPEN_BRACE = 0x7b
export const CLOSE_BRACE = 0x7d

/** A table with a 1 for each of these ASCII characters. */
export function byteSet(characters: string): Uint8Array {
  const set = new Uint8Array(256)
  for (const byte of Buffer.from(characters)) set[byte] = 1
  return set
}

const isSpace = (byte: number): boolean =>
  byte === SPACE || byte === LINE_FEED || byte === CARRIAGE_RETURN || byte === TAB

/** The first offset from `start` on that holds no white space. */
export function skipSpace(bytes: Buffer, start: number): number {
  let offset = start
  while (offset < bytes.length && isSpace(bytes[offset]!)) offset++
  return offset
}

/** Whether `word` stands at `offset`. For a short word this is quicker than Buffer's `compare`. */
export function hasAt(bytes: Buffer, offset: number, word: Buffer): boolean {
  for (let i = 0; i < word.length; i++) if (bytes[offset + i] !== word[i]) return false
  return true
}

const continuesCharacter = (byte: number): boolean => (byte & 0xc0) === 0x80

/** Both count from 1, and a column counts characters. A line ends with LF, CR or both. */
export function positionOf(bytes: Buffer, offset: number): { line: number; column: number } {
  let line = 1
  let column = 1
  for (let i = 0; i < offset; i++) {
    const byte = bytes[i]!
    if (byte === LINE_FEED || (byte === CARRIAGE_RETURN && bytes[i + 1] !== LINE_FEED)) {
      line++
      column = 1
    } else if (!continuesCharacter(byte)) column++
  }
  return { line, column }
}
