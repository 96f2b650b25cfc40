// Puts what a text misses of its pattern in the words of a catalog's `patterns`.
import {
  type CharacterSet,
  isNoun,
  isSymbol,
  type NamedClass,
  type Noun
} from '../schema/patterns/characters.js'
import type { Demand } from '../schema/patterns/demands.js'
import type { Shortfall } from '../schema/patterns/index.js'
import { type Count, isOnce, type Part, type Run, spellingsOf } from '../schema/patterns/parts.js'
import { own } from '../util/values.js'
import type { PatternWords } from './catalog.js'
import { fill, type Language } from './language.js'
import { en } from './locales/en.js'
import { STOCK_PATTERN_MESSAGES } from './stock-pattern-messages.js'

type CountedNoun = Noun | 'character' | 'special_character'
type Template = {
  [Key in keyof PatternWords]: PatternWords[Key] extends string ? Key : never
}[keyof PatternWords]

/** More symbols than this are given as one list, without quotes. */
const MOST_QUOTED = 4

const SENTENCES = {
  whole: ['consist_of'],
  start: ['start_with', 'not_start_with'],
  end: ['end_with', 'not_end_with'],
  inside: ['contain', 'not_contain']
} as const

/** The noun for characters that are all of one kind. */
const NOUNS_OF_LISTED: ReadonlyArray<readonly [CountedNoun, RegExp]> = [
  ['digit', /^\d/],
  ['upper_letter', /^[A-Z]/],
  ['lower_letter', /^[a-z]/],
  ['letter', /^[A-Za-z]/],
  ['special_character', /^[\p{P}\p{S}]$/u]
]

const quoted = (text: string): string => (text.includes("'") ? `"${text}"` : `'${text}'`)
const isRange = (listed: string): boolean => [...listed].length > 1
const isSpace = ({ name }: NamedClass): boolean => name === 'space' || name === 'white_space'

const asksForNonBlank = (demand: Demand): boolean =>
  demand.kind === 'some' &&
  demand.count === 1 &&
  demand.set.isNegated &&
  demand.set.listed.length === 0 &&
  demand.set.classes.every(isSpace)

class Writer {
  constructor(
    private readonly shortfall: Shortfall,
    private readonly words: PatternWords,
    private readonly language: Language
  ) {}

  write(): string {
    const sentences = new Set<string>()
    const lacking: string[] = []
    for (const demand of this.shortfall.demands) {
      if (demand.kind === 'some' && !asksForNonBlank(demand)) {
        const max = demand.count === 1 ? 1 : Infinity
        lacking.push(this.characters(demand.set, { min: demand.count, max }))
      } else {
        sentences.add(this.sentence(demand))
      }
    }
    const items = this.language.and(lacking)
    const all =
      lacking.length === 0 ? [...sentences] : [this.say('contain', { items }), ...sentences]
    return all.reduce((first, second) => this.say('both', { first, second }))
  }

  private say(key: Template, values: Readonly<Record<string, string>> = {}): string {
    return fill(this.words[key], name => own(values, name))
  }

  private sentence(demand: Demand): string {
    if (demand.kind === 'some') return this.say('not_blank')
    if (demand.kind === 'length') {
      return this.say('length', { amount: this.amount('character', demand) })
    }
    if (demand.kind === 'only') {
      const kinds = this.kinds(demand.set)
      return demand.set.isNegated
        ? this.say('not_contain', { kinds: this.language.either(kinds) })
        : this.say('contain_only', { kinds: this.language.and(kinds) })
    }
    const parts = this.wholeSequence(demand.parts, demand.isForbidden)
    const key = SENTENCES[demand.kind][demand.isForbidden ? 1 : 0]!
    return this.say(key, { parts, items: parts, kinds: parts })
  }

  /** The members of a set, uncounted: "digits", "'-'". */
  private kinds({ classes, listed }: Pick<CharacterSet, 'classes' | 'listed'>): string[] {
    const { words } = this
    const names = classes.flatMap(named => {
      const { name } = named
      if (isNoun(name)) return [this.withRange(words[`${name}s`], named)]
      if (name === 'line_break') return [words.line_breaks]
      const meansBreaks = name === 'white_space' && this.shortfall.hasLineBreak
      return meansBreaks ? [words.spaces, words.line_breaks] : [words.spaces]
    })
    const symbols = listed.filter(isSymbol)
    const isLong = symbols.length > MOST_QUOTED
    const singly = isLong ? listed.filter(item => !isSymbol(item)) : listed
    const together = isLong ? [this.detailed(words.special_characters, symbols.join(' '))] : []
    return [...names, ...singly.map(item => (isRange(item) ? item : quoted(item))), ...together]
  }

  private detailed(noun: string, kinds: string): string {
    return this.say('detailed', { noun, kinds })
  }

  private withRange(noun: string, { range, needsRange }: NamedClass): string {
    const isShown = range !== undefined && (needsRange ?? this.shortfall.isBeyondAscii)
    return isShown ? this.detailed(noun, range) : noun
  }

  /** A count in words. `write` puts a number or a range with its noun, in the form for `last`. */
  private bounded({ min, max }: Count, write: (count: string, last: number) => string): string {
    if (min === max) return write(String(min), min)
    if (max === Infinity) return this.say('at_least', { amount: write(String(min), min) })
    if (min === 0) return this.say('at_most', { amount: write(String(max), max) })
    return write(this.say('range', { min: String(min), max: String(max) }), max)
  }

  private amount(noun: CountedNoun, count: Count): string {
    return this.bounded(count, (number, last) =>
      fill(this.language.inflect(this.words[noun], last), () => number)
    )
  }

  private counted(noun: CountedNoun, count: Count): string {
    const forms = this.words[noun]
    if (isOnce(count) && typeof forms !== 'string' && forms.only !== undefined) {
      return fill(forms.only, () => '1')
    }
    const isAnyNumber = count.min === 0 && count.max === Infinity
    return isAnyNumber
      ? this.say('any_number', { kinds: this.words[`${noun}s`] })
      : this.amount(noun, count)
  }

  /** So many characters of a set: "2 digits", "a character (letters or '_')". */
  private characters(set: CharacterSet, count: Count): string {
    const { isNegated, classes, listed } = set
    if (isNegated) return this.otherCharacters(set, count)
    const [first, second] = classes
    if (first !== undefined && isNoun(first.name) && second === undefined && listed.length === 0) {
      return this.withRange(this.counted(first.name, count), first)
    }
    const fits = ([, kind]: readonly [CountedNoun, RegExp]): boolean =>
      listed.every(item => kind.test(item))
    const noun = first === undefined ? NOUNS_OF_LISTED.find(fits)?.[0] : undefined
    if (noun === undefined) {
      return this.detailed(this.counted('character', count), this.language.either(this.kinds(set)))
    }
    const members = listed.join(noun === 'special_character' ? ' ' : ', ')
    return this.detailed(this.counted(noun, count), members)
  }

  private otherCharacters({ classes, listed }: CharacterSet, count: Count): string {
    const others = classes.filter(({ name }) => name !== 'letter' && name !== 'digit')
    const isSpecial = classes.length - others.length === 2
    const noun = this.counted(isSpecial ? 'special_character' : 'character', count)
    // That a `.` is no line break goes without saying, to a text that has none.
    const excepted = (isSpecial ? others : classes).filter(
      ({ name }) => name !== 'line_break' || this.shortfall.hasLineBreak
    )
    const kinds = this.kinds({ classes: excepted, listed })
    return kinds.length === 0
      ? noun
      : this.say('except', { noun, kinds: this.language.either(kinds) })
  }

  private wholeSequence(parts: readonly Part[], isForbidden: boolean): string {
    const spellings = spellingsOf(parts)
    if (spellings !== undefined) return this.language.either(spellings.map(quoted))
    // A quoted space does as an example of white space, but not to forbid all of it.
    const [first, second] = parts
    const isOneRun = first?.kind === 'run' && isOnce(first) && second === undefined
    const forbidsSpaces =
      isForbidden && isOneRun && !first.set.isNegated && first.set.classes.some(isSpace)
    return forbidsSpaces ? this.language.either(this.kinds(first.set)) : this.sequence(parts)
  }

  private sequence(parts: readonly Part[]): string {
    return parts
      .map(part => this.part(part, parts.length === 1))
      .reduce((first, second) => this.say('followed_by', { first, second }))
  }

  private part(part: Part, isAlone: boolean): string {
    const { min, max } = part
    if (min === 0 && max === 1) {
      return this.say('optional', { part: this.part({ ...part, min: 1 }, false) })
    }
    if (part.kind === 'run') {
      const separators = separatorsOf(part)
      if (separators === undefined) return this.characters(part.set, part)
      return this.choice(separators.map(quoted), separators.length === 1, part, isAlone)
    }
    if (part.kind === 'text') return this.choice([quoted(part.text)], true, part, isAlone)
    const { choices } = part
    const texts = choices.map(parts => {
      const text = this.sequence(parts)
      return choices.length > 1 && !standsAlone(parts) ? `(${text})` : text
    })
    return this.choice(texts, false, part, isAlone)
  }

  /** One of `texts`, so many times. Parentheses show how far a choice or a repeat reaches. */
  private choice(
    texts: readonly string[],
    isSimple: boolean,
    count: Count,
    isAlone: boolean
  ): string {
    const either = this.language.either(texts)
    const part = isSimple || (isAlone && isOnce(count)) ? either : `(${either})`
    if (isOnce(count)) return part
    if (count.min === 0 && count.max === Infinity) return this.say('repeated', { part })
    const last = count.max === Infinity ? count.min : count.max
    const values = { part, count: this.bounded(count, number => number) }
    return fill(this.language.inflect(this.words.times, last), name => own(values, name))
  }
}

/** Whether the words of a sequence can stand beside an "or" without parentheses. */
function standsAlone([part, next]: readonly Part[]): boolean {
  if (part === undefined || next !== undefined || part.min === 0) return false
  return part.kind === 'run'
    ? !part.set.isNegated && separatorsOf(part) === undefined
    : isOnce(part)
}

/** The members of a set such as `[-. ]`, which are better quoted than counted. */
function separatorsOf({ set: { isNegated, classes, listed } }: Run): string[] | undefined {
  const members = [...listed, ...classes.map(() => ' ')]
  const isShortList = members.length <= MOST_QUOTED && !listed.some(isRange)
  return !isNegated && classes.every(isSpace) && isShortList ? members : undefined
}

const KEYS = Object.keys(en.patterns!) as Array<keyof PatternWords>

/**
 * Returns undefined if the catalog has a `pattern_mismatch` of the app's own, or lacks some of the
 * words: two languages are not mixed.
 */
export function patternInWords(shortfall: Shortfall, language: Language): string | undefined {
  const { messages, patterns } = language.catalog
  const message = messages?.pattern_mismatch
  if (message !== undefined && !STOCK_PATTERN_MESSAGES.has(message)) return undefined
  const words = language.isEnglish ? { ...en.patterns, ...patterns } : patterns
  if (KEYS.some(key => words?.[key] === undefined)) return undefined
  return new Writer(shortfall, words as PatternWords, language).write()
}
