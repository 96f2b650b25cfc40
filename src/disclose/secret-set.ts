import { decoded, isPlainText } from './shapes.js'

/** From this many letters and digits on, a secret is found anywhere, in any case and spacing. */
const SHORTEST_DISTINCT = 6
/** A message may print only the start of a long value. */
const LONGEST_SOUGHT = 16
const LONGEST_COMPARED = 1000

const NOT_LETTER_OR_DIGIT = /[^A-Za-z\d]/

/** A text's letters and digits, in lower case. Unicode's classes are slow, so ASCII goes without. */
function lettersOf(text: string): string {
  if (!NOT_LETTER_OR_DIGIT.test(text)) return text.toLowerCase()
  return text.replace(isPlainText(text) ? /[^A-Za-z\d]+/g : /[^\p{L}\p{N}]+/gu, '').toLowerCase()
}

/** The first three characters if they are plain letters or digits, and else no sign at all. */
function startOf(secret: string): string {
  const start = secret.slice(0, 3)
  return NOT_LETTER_OR_DIGIT.test(start) ? '' : start.toLowerCase()
}

/** Two digits, or two letters of a script that spaces its words, are parts of one word. */
const areJoined = (left = '', right = ''): boolean => /^(?:\d\d|\p{LC}\p{LC})$/u.test(left + right)

function standsAlone(word: string, text: string): boolean {
  for (let at = text.indexOf(word); at !== -1; at = text.indexOf(word, at + 1)) {
    if (!areJoined(text[at - 1], word[0]) && !areJoined(word.at(-1), text[at + word.length])) {
      return true
    }
  }
  return false
}

/** Values that must not be told, and the search for them in a text. */
export class SecretSet {
  /** Made at the first secret, since most requests have none. */
  private values: Set<string> | undefined
  private readonly starts: string[] = []
  private sought: { distinct: string[]; short: string[] } | undefined

  get size(): number {
    return this.values?.size ?? 0
  }

  /** Takes strings and numbers. `true`, `null` and a blank give nothing away. */
  add(value: unknown): void {
    const isTelling =
      typeof value === 'string' || typeof value === 'number' || typeof value === 'bigint'
    const text = isTelling ? String(value).slice(0, LONGEST_COMPARED).trim() : ''
    if (text === '') return
    this.keep(text)
    // A validator may have made a number of it.
    if (text[0] === '0' && /^0+[1-9]\d+$/.test(text)) this.keep(text.replace(/^0+/, ''))
  }

  has(text: string): boolean {
    return this.values !== undefined && this.values.has(text.trim())
  }

  /** What `occursIn` costs, in steps. */
  priceOfSearch(text: string): number {
    return 10 + (text.length >> 1) + ((this.size * (64 + text.length)) >> 7)
  }

  /** A short secret counts only as a word of its own, and only from `shortest` characters on. */
  occursIn(text: string, shortest: number): boolean {
    if (this.size === 0) return false
    if (isPlainText(text) && !this.hasStartIn(text)) return false

    const { distinct, short } = (this.sought ??= this.prepare())
    const read = decoded(text)
    // JSON prints a line break as a backslash and a letter.
    const unescaped = read.replace(/\\(?:[nrtbf]|u00[01][\da-f])/g, ' ')
    const letters = [...new Set([text, read, unescaped])].map(lettersOf).join(' ')
    if (distinct.some(secret => letters.includes(secret))) return true
    const unspaced = read.replace(/(?<=\d)\s+(?=\d)/g, '')
    const words = `${text} ${unescaped.replace(/\\(["\\])/g, '$1')} ${unspaced}`.toLowerCase()
    return short.some(secret => secret.length >= shortest && standsAlone(secret, words))
  }

  /** A cheap sign that a plain text may hold a secret: it has that secret's first three letters. */
  hasStartIn(text: string): boolean {
    const letters = lettersOf(text)
    return this.starts.some(start => letters.includes(start))
  }

  private keep(text: string): void {
    const { size } = (this.values ??= new Set())
    if (this.values.add(text).size > size) this.starts.push(startOf(text))
    this.sought = undefined
  }

  private prepare(): { distinct: string[]; short: string[] } {
    const distinct = []
    const short = []
    for (const value of this.values ?? []) {
      const letters = lettersOf(value.slice(0, 4 * LONGEST_SOUGHT))
      if (letters.length >= SHORTEST_DISTINCT) distinct.push(letters.slice(0, LONGEST_SOUGHT))
      else short.push(value.toLowerCase())
    }
    return { distinct, short }
  }
}
