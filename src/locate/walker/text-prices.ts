import { ANY_CHARACTER, type Characters, forksOf, NON_ASCII } from './pattern-forks.js'
import { PRICE, priceOfReading } from './prices.js'

/** The most steps that a pattern or format may take on a text. */
export type TextPrice = (text: string) => number

/** A text this short is priced by its length alone: no fork can make it slow. */
const SHORT_TEXT = 32
/** How many characters an engine goes back over in one step. */
const RETRIES_PER_STEP = 8
/** What a short text may take, and so what any text gets for the price of its length. */
const FREE_RETRIES = SHORT_TEXT ** 2

const linear: TextPrice = text => PRICE.question + priceOfReading(text)

function tableOf(characters: Characters): Uint8Array {
  const has = (code: number): number => Number((characters >> BigInt(code)) & 1n)
  return Uint8Array.from({ length: NON_ASCII + 1 }, (_, code) => has(code))
}

function countIn(text: string, table: Uint8Array): number {
  let count = 0
  for (let i = 0; i < text.length; i++) count += table[Math.min(text.charCodeAt(i), NON_ASCII)]!
  return count
}

/** One pass for each way through the two places at which the text forks most. */
function priceByForks(forks: readonly Characters[]): TextPrice {
  if (forks.length === 0) return linear
  const tables = forks.map(tableOf)
  return text => {
    if (text.length <= SHORT_TEXT) return linear(text)
    let most = 0
    let second = 0
    for (const table of tables) {
      const count = countIn(text, table)
      second = Math.max(second, Math.min(most, count))
      most = Math.max(most, count)
    }
    // The second fork lies after the first, and the pass after both, which leaves few pairs.
    const passes = most * Math.max(1, second / 8)
    const retries = Math.max(0, passes * text.length - FREE_RETRIES)
    return linear(text) + Math.ceil(retries / RETRIES_PER_STEP)
  }
}

/** The pattern is read when a text first needs it. */
export function priceOfPattern(pattern: string): TextPrice {
  let price: TextPrice | undefined
  return text => {
    if (text.length <= SHORT_TEXT) return linear(text)
    price ??= priceByForks(forksOf(pattern))
    return price(text)
  }
}

/** The formats of ajv-formats that read a text a fixed number of times. */
const LINEAR_FORMATS = new Set([
  'duration',
  'email',
  'hostname',
  'ipv4',
  'ipv6',
  'uuid',
  'uri',
  'uri-reference',
  'uri-template',
  'json-pointer',
  'json-pointer-uri-fragment',
  'relative-json-pointer',
  'byte',
  'binary',
  'password'
])

/** These take a text apart, which costs more than reading it. */
const CALENDAR_FORMATS = new Set(['date', 'time', 'date-time', 'iso-time', 'iso-date-time'])

/** A format that we do not know may fork at every character. */
export function priceOfFormat(format: string): TextPrice {
  if (LINEAR_FORMATS.has(format)) return linear
  if (CALENDAR_FORMATS.has(format)) return text => 3 * linear(text)
  // Ajv's `regex` compiles the text, and throws if it cannot.
  if (format === 'regex') return text => PRICE.exception + 8 * text.length
  // Ajv's `url` looks for the `@` of a user's password anew after every colon.
  if (format === 'url') return priceByForks([1n << BigInt(':'.charCodeAt(0))])
  return priceByForks([ANY_CHARACTER])
}
