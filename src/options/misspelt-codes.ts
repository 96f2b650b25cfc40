// Finds the keys of `messages` that were probably meant to be stock codes.
import { en } from '../messages/locales/en.js'
import { isOtherWord, isRecased, isWithinEdits, suggest } from '../util/suggest.js'
import { isPlain } from '../util/values.js'
import type { Settings } from './settings.js'

const STOCK_CODES = Object.keys(en.messages)

/** The codes of real formats that are one letter from a stock code. */
const FORMAT_CODES = ['url', 'iri', 'urn', 'uid', 'guid', 'ulid', 'cuid'].map(
  name => `invalid_${name}`
)

/** Whether one word of a code is a slip for another. Short words are easily real ones: `rate`, `date`. */
function isSlip(typed: string, meant: string): boolean {
  if (typed === meant) return true
  if (isOtherWord(typed, meant)) return false
  const hasNewLetter = [...typed].some(letter => !meant.includes(letter))
  if (meant.length <= 4 && hasNewLetter) return false
  return isWithinEdits(typed, meant, meant.length < 7 ? 1 : 2)
}

/** Returns undefined if the key is a stock code, or looks like a code of the app's own. */
function meantCode(key: string): string | undefined {
  if (STOCK_CODES.includes(key) || FORMAT_CODES.includes(key)) return undefined
  const near = suggest(key, STOCK_CODES)
  if (near === undefined || isRecased(key, near)) return near
  const typed = key
    .replace(/(?<=[a-z])(?=[A-Z])|-/g, '_')
    .toLowerCase()
    .split('_')
  const meant = near.split('_')
  const isNear =
    typed.length === meant.length
      ? typed.every((word, i) => isSlip(word, meant[i]!))
      : isWithinEdits(typed.join(''), meant.join(''), 1)
  return isNear ? near : undefined
}

/** Every text under an `x-error-code`, at any depth of these schemas. */
function codesNamedIn(schemas: Iterable<unknown>): Set<string> {
  const codes = new Set<string>()
  const seen = new Set<unknown>()
  function visit(value: unknown, isCode: boolean): void {
    if (isCode && typeof value === 'string') codes.add(value)
    if (!(isPlain(value) || Array.isArray(value)) || seen.has(value)) return
    seen.add(value)
    for (const [key, member] of Object.entries(value)) {
      visit(member, isCode || key === 'x-error-code')
    }
  }
  for (const schema of schemas) visit(schema, false)
  return codes
}

/** Gathers the keys of `messages` and the schemas while an app is set up. */
export class MessageKeys {
  private readonly keys = new Set<string>()
  private readonly schemas: Array<() => unknown> = []

  /** `schemas` is called only if a key looks misspelt. */
  add({ messages, locales }: Settings, schemas: () => unknown): void {
    for (const given of [messages, ...locales.map(catalog => catalog.messages)]) {
      for (const key of Object.keys(given ?? {})) this.keys.add(key)
    }
    this.schemas.push(schemas)
  }

  /** Each misspelt key, with the code that was meant. A code that a schema names is no slip. */
  misspelt(): Array<{ key: string; meant: string }> {
    const suspects = [...this.keys].flatMap(key => {
      const meant = meantCode(key)
      return meant === undefined ? [] : { key, meant }
    })
    if (suspects.length === 0) return []
    const named = codesNamedIn(this.schemas.map(read => read()))
    return suspects.filter(({ key }) => !named.has(key))
  }
}
