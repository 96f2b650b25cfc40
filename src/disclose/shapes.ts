import { narrowed } from '../util/text.js'
import type { SecretNames } from './names.js'

// What gives a secret away where its place does not. Every text here is at most 1,000 characters.

const SPACING = /[\s.+\p{Pd}]/gu
const CARD_NUMBER = /^[2-6]\d{13,18}$/
const DIGIT_GROUPS = /\d(?:[\s.,+_/\p{Pd}]{0,8}\d){13,}/gu
/** A port and a path up to `/@name` are no password. */
const URL_WITH_PASSWORD = /\/\/[^/:@]{0,64}:(?!\d{1,5}(?:[\s?#]|(?:\/[^@]*)?\/@))[^@]{0,200}@/
const LOGIN_WITH_PASSWORD = /\w(?<!mailto|sips?|acct|xmpp):[^\s/:@]{1,64}@/
const KEY_PREFIX =
  /\b(?:[sr]k_(?:live|test)_|whsec_|gh[pousr]_|github_pat_|glpat-|xox[abprs]-|AKIA)[\w-]{12}|\bsk-[\w-]{20}/
const RANDOM_UUID = /\b(?!0{8}|f{8})[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}/i
const KEY_OR_TOKEN = new RegExp(
  [
    'eyJ[\\w-]{8,200}\\.',
    'PRIVATE KEY-----',
    KEY_PREFIX.source,
    '\\b(?:[Bb]earer|Basic)\\s+[\\w+/.-]{1,40}[\\dA-Z=]'
  ].join('|')
)
/** What makes the word before it a name: in JSON, YAML, XML, a form, a header, a command line. */
const ASSIGNMENT = /[=:>]| is |(?<=(?:--[\w-]{2,30}|\bbearer))\s(?=\S)/gi
const NOT_IN_A_NAME = /[^\p{L}\p{M}\p{N}_. -]/u

/** The check digit of a card's number, by Luhn's formula. */
function hasCheckDigit(digits: string): boolean {
  let sum = 0
  for (let i = 0; i < digits.length; i++) {
    const digit = Number(digits[digits.length - 1 - i]) * (1 + (i % 2))
    sum += digit > 9 ? digit - 9 : digit
  }
  return sum % 10 === 0
}

/** Whether some of the neighbouring groups of digits make a card's number. */
function holdsCardNumber(run: string): boolean {
  const groups = run.match(/\d+/g)!
  return groups.some((_, from) => {
    let digits = ''
    for (let i = from; i < groups.length && digits.length < 19; i++) {
      digits += groups[i]
      if (digits.length >= 15 && CARD_NUMBER.test(digits) && hasCheckDigit(digits)) return true
    }
    return false
  })
}

/** Whether a text is ASCII without escapes, and so has only one reading. */
export const isPlainText = (text: string): boolean => !/[^ -$&-[\]-~]/.test(text)

/** A text as its reader would take it: with percent escapes decoded, and wide digits narrowed. */
export function decoded(text: string): string {
  if (isPlainText(text)) return text
  const normal = narrowed(text).replace(/\p{Cf}/gu, '')
  return normal.replace(/(?:%[\da-f]{2})+/gi, escapes =>
    Buffer.from(escapes.replaceAll('%', ''), 'hex').toString()
  )
}

/** Whether a text is or holds a card's number, a URL with a password, a key or a token. */
export function hasSecretShape(text: string): boolean {
  if (URL_WITH_PASSWORD.test(text) || LOGIN_WITH_PASSWORD.test(text) || KEY_OR_TOKEN.test(text)) {
    return true
  }
  if (text.length < 14) return false
  // Standing alone, a mistyped number counts too.
  if (CARD_NUMBER.test(text.replace(SPACING, ''))) return true
  return text.match(DIGIT_GROUPS)?.some(holdsCardNumber) ?? false
}

/** Whether a text gives a value to a secret's name: `?token=…`, `"password": …`, `API key = …`. */
export function assignsSecret(text: string, names: SecretNames): boolean {
  const spaced = text.replace(/\[\d{0,9}\]|\(\w{1,20}\)/g, '').replace(/[\s+]+/g, ' ')
  const candidates = new Set<string>()
  let from = 0
  for (const { index } of spaced.matchAll(ASSIGNMENT)) {
    const before = spaced.slice(Math.max(from, index - 60), index).replace(/[\\"'`\] ]{1,8}$/, '')
    const words = before.split(NOT_IN_A_NAME).at(-1)!.split(' ')
    candidates.add(words.at(-1)!).add(words.slice(-3).join(' '))
    from = index + 1
  }
  return [...candidates].some(name => names.isSecret(name))
}

/** Every shape above has one of these in it. Most values have none, and need not be read. */
const SIGN_OF_A_SECRET =
  /[^ !-$&-*,-9;<?-~]|--| is |bearer|basic |eyj|akia|\d(?:\D{0,8}\d){13}|[_-][\w-]{12}/i

/** What `holdsSecret` costs, in steps. It is 0 for a text that need not be read. */
export function priceOfReading(text: string): number {
  if (!SIGN_OF_A_SECRET.test(text)) return 0
  const signs = text.match(/[=:>%]|--|[\uFF1A-\uFF1E]|bearer|\sis\s/gi) ?? []
  return 10 + text.length + 40 * signs.length
}

/** Whether a text that the sender wrote holds a secret, by the look of it. */
export function holdsSecret(text: string, names: SecretNames): boolean {
  const read = decoded(text)
  return hasSecretShape(read) || assignsSecret(read, names)
}

function isGeneratedRun(run: string): boolean {
  if ((run.match(/[A-Za-z]\d|\d[A-Za-z]/g)?.length ?? 0) >= 3) return true
  return run.length >= 16 && new Set(run).size > 4 && /\d|[^aeiouy]{6}/i.test(run)
}

/** Whether a run of Base64's characters changes between cases and digits far more than words do. */
function isScrambled(run: string): boolean {
  const pieces = run.match(/[A-Z]?[a-z]+|[A-Z]+|\d+/g) ?? []
  const words = pieces.filter(piece => /\D/.test(piece))
  return words.length >= 5 && pieces.join('').length < 2.5 * pieces.length
}

/** Whether a text has a key's prefix, a UUID, or a run that no person would choose as a word. */
export function looksGenerated(text: string): boolean {
  if (text.length < 8) return false
  if (KEY_PREFIX.test(text) || RANDOM_UUID.test(text)) return true
  if (text.match(/[\w+/-]{16,}/g)?.some(isScrambled) === true) return true
  return text.match(/[A-Za-z\d]{8,}/g)?.some(isGeneratedRun) ?? false
}

/** Whether a text looks like JSON or a form, whose fields only the schema may know as secret. */
export const isEncodedFields = (text: string): boolean => /^\s*["{[].*:|=/s.test(text)

/** Whether a key is the start of a JSON document, as a form parser leaves one. */
export const startsAsJson = (key: string): boolean => /^[\s[]{0,20}\{\s{0,20}\\?["']/.test(key)
