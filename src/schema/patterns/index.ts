import type * as Regexpp from '@eslint-community/regexpp'
import { Memo } from '../../util/memo.js'
import { lengthOf } from '../../util/text.js'
import { type Demand, isFixed, readDemands, type Reading } from './demands.js'
import { loadRegexpp } from './load-regexpp.cjs'
import type { Part } from './parts.js'

/** Some of a pattern's demands. Texts that miss the same ones share one object, and so its wording. */
export interface Shortfall extends Reading {
  /** The text has a letter or a digit beyond ASCII, so a class's name alone may mislead. */
  readonly isBeyondAscii: boolean
  /** The text has a line break, which few would think of as a space. */
  readonly hasLineBreak: boolean
}

/** With its flags, the longest pattern is still a key that a `Memo` keeps. */
const LONGEST_PATTERN = 190
const MOST_DEMANDS = 10
const MOST_PATTERNS = 1000
const MOST_SHORTFALLS = 64

type Test = (text: string) => boolean

function sourceOf(part: Part): string {
  if (part.kind === 'run') return `${part.set.source}{${part.min}}`
  const text = part.kind === 'text' ? part.text : ''
  return `(?:${text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')}){${part.min}}`
}

/**
 * Tells whether a text meets a demand, in time linear in the text. A sequence that could take longer
 * is not tried: it counts as missed, and so is always told.
 */
function testOf(demand: Demand, flags: string): Test {
  if (demand.kind === 'length') {
    return text => {
      const length = lengthOf(text)
      return length >= demand.min && length <= demand.max
    }
  }
  if (demand.kind === 'only') {
    const stranger = new RegExp(`(?!${demand.set.source})[^]`, flags)
    return text => !stranger.test(text)
  }
  if (demand.kind === 'some') {
    const member = new RegExp(demand.set.source, `${flags}g`)
    return text => {
      let found = 0
      member.lastIndex = 0
      while (found < demand.count && member.test(text)) found++
      return found === demand.count
    }
  }
  const { kind, parts, isForbidden } = demand
  if (!isFixed(parts)) return () => false
  const start = kind === 'whole' || kind === 'start' ? '^' : ''
  const end = kind === 'whole' || kind === 'end' ? '$' : ''
  const sequence = new RegExp(start + parts.map(sourceOf).join('') + end, flags)
  return text => sequence.test(text) !== isForbidden
}

/** A pattern of a common form, as the demands that it makes. */
export class ReadPattern {
  /** All that it demands, for where there is no text to go by. */
  readonly everything: Shortfall
  readonly demands: readonly Demand[]
  private readonly tests: readonly Test[]
  private readonly shortfalls = new Map<number, Shortfall>()
  private readonly countsCodePoints: boolean
  /** A `.` stops at a line break. Unless the pattern refuses those, its demands are about one line. */
  private readonly isAboutOneLine: boolean

  constructor({ demands, isComplete }: Reading, hasDot: boolean, flags: string) {
    this.demands = demands
    this.everything = { demands, isComplete, isBeyondAscii: false, hasLineBreak: false }
    this.tests = demands.map(demand => testOf(demand, flags))
    this.countsCodePoints = flags.includes('u')
    const refusesBreaks = demands.some(({ kind }, i) => kind === 'only' && !this.tests[i]!('\n'))
    this.isAboutOneLine = hasDot && !refusesBreaks
  }

  /** What a text misses. Returns undefined where the demands would not be true of it. */
  missedBy(text: string): Shortfall | undefined {
    const isPlain = !/[^ -~]/.test(text)
    const hasLineBreak = !isPlain && /[\n\r\u2028\u2029]/.test(text)
    if (hasLineBreak && this.isAboutOneLine) return undefined
    // Without the `u` flag, an emoji counts as two characters.
    if (!isPlain && !this.countsCodePoints && /[\uD800-\uDFFF]/.test(text)) return undefined
    const isBeyondAscii = !isPlain && /(?![ -~])[\p{L}\p{N}\p{M}]/u.test(text)

    let missed = 0
    for (let i = 0; i < this.tests.length; i++) if (!this.tests[i]!(text)) missed |= 1 << i
    if (missed === 0) return undefined
    const key = missed * 4 + (isBeyondAscii ? 2 : 0) + (hasLineBreak ? 1 : 0)
    const known = this.shortfalls.get(key)
    if (known !== undefined) return known
    const demands = this.demands.filter((_, i) => missed & (1 << i))
    const shortfall = { ...this.everything, demands, isBeyondAscii, hasLineBreak }
    if (this.shortfalls.size < MOST_SHORTFALLS) this.shortfalls.set(key, shortfall)
    return shortfall
  }
}

function read(source: string, flags: string): ReadPattern | undefined {
  try {
    const { RegExpParser, visitRegExpAST } = loadRegexpp() as typeof Regexpp
    const parser = new RegExpParser()
    const modes = parser.parseFlags(flags)
    const pattern = parser.parsePattern(source, 0, source.length, modes)
    const reading = readDemands(pattern, modes)
    const count = reading?.demands.length ?? 0
    if (reading === undefined || count === 0 || count > MOST_DEMANDS) return undefined
    let hasDot = /\[\^\\[rn]/.test(source)
    visitRegExpAST(pattern, {
      onCharacterSetEnter: ({ kind }) => (hasDot ||= kind === 'any' && !modes.dotAll)
    })
    return new ReadPattern(reading, hasDot, flags.replace(/[dg]/g, ''))
  } catch {
    // The app's engine may read a syntax that JavaScript does not.
    return undefined
  }
}

const patterns = new Memo<ReadPattern | null>(MOST_PATTERNS)

/** Returns undefined for a pattern that has no words. Each pattern is read once. */
export function readPattern(source: string, flags: string): ReadPattern | undefined {
  if (source.length > LONGEST_PATTERN) return undefined
  const key = `${flags}/${source}`
  const known = patterns.get(key)
  if (known !== undefined) return known ?? undefined
  // The other flags change what an anchor or a class means.
  const hasPlainFlags = /^[dgisu]*$/.test(flags)
  return patterns.keep(key, (hasPlainFlags && read(source, flags)) || null) ?? undefined
}
