// Why JSON is broken where it is. Where the text could mean several things, no cause is named.
import type { Notice, NoticeKey } from '../../core/notice.js'
import { CLOSE_BRACE, COMMA, OPEN_BRACKET, QUOTE, skipSpace } from './bytes.js'
import type { Mismatch } from './scan.js'

/** Only so many bytes are looked at, which bounds the cost of every pattern here. */
const LOOKAHEAD = 256

/** The only words of a body that are ever repeated. */
const FOREIGN_LITERALS = [
  ...['NaN', '-NaN', 'nan', 'Infinity', '-Infinity', '+Infinity', 'Inf', '-Inf', '+Inf'],
  ...['inf', '-inf', 'undefined', 'None', 'nil', 'Null', 'NULL', 'True', 'TRUE', 'False', 'FALSE']
]
const LITERALS = ['true', 'false', 'null']

/** Matches an unquoted value, up to the end of the member or the start of a comment. */
const BARE_VALUE = /^.*?(?=\s*(?:[,\]}\r\n]|\/\*|$)|\s+(?:\/\/|#|"))/s
const NUMBER_LIKE = /^[+-]?(?:0[xob][\da-f]+|[\d_]*\.?[\d_]*(?:(?<=[\d.])e[+-]?\d*)?[nlfd]?)$/i
const UNFINISHED_NUMBER = /^(?:-|-?\d+\.|-?\d+(?:\.\d+)?e[+-]?)$/i
const UNFINISHED_ESCAPE = /^\\(?:u[\da-f]{0,3})?\s*$/i
const BARE_KEY = /^[\p{L}\p{N}_$@][\p{L}\p{N}_$@. -]*"?\s*[:=]/u
const QUOTED_KEY = /^(?:"(?:[^"\\]|\\.)*"|'[^']*')\s*:/
const VALUE_START = /^(?:["[{]|-?\d|(?:true|false|null)\b)/
const FORM = /^[\w.%+[\]-]+=/
const FENCE = /^(?:```|~~~)/

/** The surroundings of a mismatch. */
interface Scene extends Mismatch {
  readonly bytes: Buffer
  /** The text from the mismatch on. */
  readonly ahead: string
  /** The last byte of the token before. */
  readonly previous: number | undefined
}

/** A cause, and the offset to point at where that is not the mismatch's. */
export interface JsonCause extends Notice {
  readonly offset?: number
}

const causeIf = (holds: boolean, key: NoticeKey): JsonCause | undefined =>
  holds ? { key } : undefined

const isAtStart = (scene: Scene): boolean => scene.previousEnd === 0

const endsAfter = ({ bytes, offset }: Scene, text: string): boolean =>
  skipSpace(bytes, offset + Buffer.byteLength(text)) === bytes.length

/** Whether a word follows a closing quote directly. That means one quote too many or too few. */
const touchesQuote = ({ previous, previousEnd, offset, ahead }: Scene): boolean =>
  previous === QUOTE && previousEnd === offset && /^[\p{L}\p{N}]/u.test(ahead)

function inString(scene: Scene): JsonCause {
  if (scene.expected === 'escape') {
    const escape = UNFINISHED_ESCAPE.exec(scene.ahead)?.[0]
    return { key: escape && endsAfter(scene, escape) ? 'json_cut_short' : 'json_bad_escape' }
  }
  return { key: /^[\r\n]/.test(scene.ahead) ? 'json_line_break' : 'json_control' }
}

function trailingComma(scene: Scene): JsonCause | undefined {
  const { bytes, offset, previous, previousEnd, closer } = scene
  if (previous !== COMMA || bytes[offset] !== closer) return undefined
  return { key: 'json_trailing_comma', offset: previousEnd - 1 }
}

function wrongQuotes({ ahead }: Scene): JsonCause | undefined {
  if (ahead.startsWith("'")) return { key: 'json_single_quotes' }
  return causeIf(/^[‘’‚“”„]/.test(ahead), 'json_curly_quotes')
}

/** Text that was never meant as a JSON value. */
function otherDocument(scene: Scene): JsonCause | undefined {
  const { bytes, ahead, previous, previousEnd } = scene
  if (previous === OPEN_BRACKET && /^object \w+\]/.test(ahead)) {
    return { key: 'json_object_object', offset: previousEnd - 1 }
  }
  if (!isAtStart(scene)) return undefined
  if (FENCE.test(ahead)) return { key: 'json_fence' }
  if (FORM.test(ahead)) return { key: 'json_form' }
  return causeIf(bytes.includes('\n```'), 'json_fence')
}

function bareValue(scene: Scene): JsonCause | undefined {
  const word = BARE_VALUE.exec(scene.ahead)![0]
  if (word === '') return undefined
  const literal = FOREIGN_LITERALS.find(known => known === word)
  if (literal !== undefined) return { key: 'json_foreign_literal', values: { literal } }
  const beginsLiteral = LITERALS.some(known => known.startsWith(word))
  const isUnfinished = beginsLiteral || UNFINISHED_NUMBER.test(word)
  if (isUnfinished && endsAfter(scene, word)) return { key: 'json_cut_short' }
  if (/^[+.\d-]/.test(word) && NUMBER_LIKE.test(word)) return { key: 'json_bad_number' }
  // Quotes would not mend a call such as `new Date()`, a misspelt literal, or a body of prose.
  const isText = /^[\p{L}\p{N}_$@#/+`]/u.test(word) && !word.includes('(')
  const isMisspeltLiteral = beginsLiteral && word.length > 2
  return causeIf(isText && !isMisspeltLiteral && !isAtStart(scene), 'json_missing_quotes')
}

function atValue(scene: Scene): JsonCause | undefined {
  return trailingComma(scene) ?? wrongQuotes(scene) ?? otherDocument(scene) ?? bareValue(scene)
}

/** Detects `{"a": 1,5}`: the comma ends the member, so the `5` stands where a key should. */
function decimalComma({ bytes, offset, ahead }: Scene): JsonCause | undefined {
  const before = bytes.toString('latin1', Math.max(offset - 2, 0), offset)
  if (!/^\d,$/.test(before) || !/^\d[\d.]*\s*[,}]/.test(ahead)) return undefined
  return { key: 'json_bad_number', offset: offset - 1 }
}

function atKey(scene: Scene): JsonCause | undefined {
  if (BARE_KEY.test(scene.ahead)) return { key: 'json_missing_quotes' }
  return trailingComma(scene) ?? wrongQuotes(scene) ?? decimalComma(scene)
}

function atComma(scene: Scene): JsonCause | undefined {
  const nextMember = scene.closer === CLOSE_BRACE ? QUOTED_KEY : VALUE_START
  return causeIf(nextMember.test(scene.ahead) && !touchesQuote(scene), 'json_missing_comma')
}

function atColon(scene: Scene): JsonCause | undefined {
  const isValueNext = VALUE_START.test(scene.ahead) || /^[=,;}]/.test(scene.ahead)
  return causeIf(isValueNext && !touchesQuote(scene), 'json_missing_colon')
}

function atEnd(scene: Scene): JsonCause | undefined {
  const { bytes, offset, ahead } = scene
  if (FENCE.test(ahead)) return { key: 'json_fence' }
  if (!ahead.startsWith(',')) {
    const isDocumentNext = VALUE_START.test(ahead) && !QUOTED_KEY.test(ahead)
    return causeIf(isDocumentNext && !touchesQuote(scene), 'json_two_documents')
  }
  const next = skipSpace(bytes, offset + 1)
  if (next === bytes.length) return { key: 'json_trailing_comma' }
  const isContainerNext = /[[{]/.test(bytes.toString('latin1', next, next + 1))
  return isContainerNext ? { key: 'json_two_documents', offset: next } : undefined
}

const BY_EXPECTED = { value: atValue, key: atKey, comma: atComma, colon: atColon, end: atEnd }

function isComment({ ahead, expected }: Scene): boolean {
  // As a value, `#fff` is a colour without its quotes.
  const hash = expected === 'value' ? /^#\s/ : /^#/
  return /^\/[/*]/.test(ahead) || hash.test(ahead)
}

export function causeOf(bytes: Buffer, mismatch: Mismatch): JsonCause | undefined {
  const { offset, expected, previousEnd } = mismatch
  if (skipSpace(bytes, offset) === bytes.length) return { key: 'json_cut_short' }
  const ahead = bytes.toString('utf8', offset, offset + LOOKAHEAD)
  const scene = { ...mismatch, bytes, ahead, previous: bytes[previousEnd - 1] }
  if (expected === 'character' || expected === 'escape') return inString(scene)
  return isComment(scene) ? { key: 'json_comment' } : BY_EXPECTED[expected](scene)
}
