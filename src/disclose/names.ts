import type { Rule } from '../problem/finding.js'
import type { Path } from '../problem/path.js'

const LOOKS_SECRET = /pass[\W_]*(?:word|wd|phrase|code)|(?:^|[\W_])pass$|pwd|secret|token|(?:api|private)[\W_]*key|authori[sz]ation|card[\W_]*n(?:um|o$|r$)|credit[\W_]*card|cc[\W_]*num|cv[vc]/i

const fold = (name: string): string => name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '')

/** Whether a key looks secret, or is one that the app has listed. */
export function secretNames (listed: ReadonlyArray<string | RegExp>): (key: string, parent: string) => boolean {
  const names = new Set(listed.filter(name => typeof name === 'string').map(name => fold(name) || name))
  const patterns = listed.filter(name => name instanceof RegExp)
  const isListed = (key: string): boolean => names.has(fold(key) || key) || patterns.some(pattern => key.search(pattern) !== -1)

  return (key, parent) => {
    // With its parent's name in front, `card.number` is seen too.
    const qualified = parent === '' ? key : `${parent}.${key}`
    return LOOKS_SECRET.test(qualified) || (listed.length > 0 && (isListed(key) || isListed(qualified)))
  }
}

const CARD_NUMBER = /^ *[2-6]\d{3}(?:[ .-]?\d){10,15} *$/
const ENCODED_FIELDS = /^\s*["{[]|=/
/** A word, and what makes it a name in JSON, in a form or in a URL's query. */
const NAME_IN_TEXT = /([\p{L}\p{N}_.-]+)(\]?=|%5D=|\\*["']\s*:)?/giu
const URL_WITH_PASSWORD = /\/\/[^/:]*:[^/]*@/

/**
 * Whether a short value is or holds a secret, though its own place is none. A text in the place of an object or a
 * list may be that value encoded, with fields that only the schema knows as secret.
 */
export function holdsSecret (value: unknown, rule: Rule, names: { isSecretName: (path: Path) => boolean }): boolean {
  if (typeof value === 'number') return value >= 2e13 && CARD_NUMBER.test(String(value))
  if (typeof value !== 'string') return false
  if (value.length >= 14 && CARD_NUMBER.test(value)) return true
  if (!/[=:]/.test(value)) return false
  const expected = rule.code === 'invalid_type' ? rule.params?.expected : undefined
  if (Array.isArray(expected) && (expected.includes('object') || expected.includes('array')) && ENCODED_FIELDS.test(value)) return true
  return URL_WITH_PASSWORD.test(value) || [...value.matchAll(NAME_IN_TEXT)].some(([, name, assigns]) => assigns !== undefined && names.isSecretName([name!]))
}

/** Whether a validator's message has the value in it. A short value counts only in quotes. */
export function quotes (message: string, value: unknown): boolean {
  if (typeof value !== 'string' && typeof value !== 'number' && typeof value !== 'bigint') return false
  const text = String(value).slice(0, 16)
  if (text.length >= 4) return message.includes(text) || message.includes(JSON.stringify(text).slice(1, -1))
  return text !== '' && ['"', "'", '`'].some(mark => message.includes(`${mark}${text}${mark}`))
}
