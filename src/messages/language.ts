import { toJson } from '../core/json.js'
import { MAX_CHOICES_IN_MESSAGE } from '../core/limits.js'
import { clip } from '../util/text.js'
import { type Fields, own } from '../util/values.js'
import type { Catalog, OptionalPhraseKey, PhraseKey, Plural, TypeName } from './catalog.js'
import { en } from './locales/en.js'

const LONGEST_CHOICE = 60

/** Replaces each `{name}` that `valueOf` has text for. What is put in is never read again. */
export const fill = (template: string, valueOf: (name: string) => string | undefined): string =>
  template.includes('{')
    ? template.replace(/\{(\w+)\}/g, (placeholder, name: string) => valueOf(name) ?? placeholder)
    : template

export function display(value: unknown): string | undefined {
  if (value === undefined) return undefined
  return typeof value === 'object' ? JSON.stringify(value) : String(value)
}

/** A schema's value as a message shows it. */
export const literal = (value: unknown): string =>
  clip(JSON.stringify(toJson(value)), LONGEST_CHOICE)

/** A catalog with its language's grammar: plurals and lists. */
export class Language {
  readonly locale: string
  readonly isEnglish: boolean
  private plurals: Intl.PluralRules | undefined
  private sentenceList: Intl.ListFormat | undefined
  private readonly lists = new Map<string, Intl.ListFormat>()

  constructor(readonly catalog: Catalog) {
    this.locale = catalog.locale
    this.isEnglish = /^en(?:-|$)/i.test(catalog.locale)
  }

  /** The form of a text that goes with a count. */
  inflect(text: string | Plural, count: unknown): string {
    if (typeof text === 'string') return text
    this.plurals ??= new Intl.PluralRules(this.locale)
    return (typeof count === 'number' ? text[this.plurals.select(count)] : undefined) ?? text.other
  }

  phrase(key: PhraseKey | OptionalPhraseKey, values: Fields = {}): string {
    const text = this.catalog.phrases?.[key]
    if (text === undefined && this !== ENGLISH) return ENGLISH.phrase(key, values)
    return fill(this.inflect(text!, values.count), name => display(own(values, name)))
  }

  either(items: readonly string[]): string {
    return this.list('disjunction', items)
  }

  all(items: readonly string[]): string {
    return this.list('conjunction', items)
  }

  /** Like `all`, but with an "and" in English too. */
  and(items: readonly string[]): string {
    this.sentenceList ??= new Intl.ListFormat(this.locale)
    return this.sentenceList.format(items)
  }

  types(names: readonly unknown[]): string {
    const inWords = (name: TypeName): string =>
      own(this.catalog.types ?? {}, name) ?? own(en.types, name) ?? String(name)
    return this.either((names as TypeName[]).map(inWords))
  }

  choices(choices: readonly unknown[], total: number): string {
    const shown = choices.slice(0, MAX_CHOICES_IN_MESSAGE).map(literal)
    return total > shown.length ? `${shown.join(', ')}, …` : this.list('conjunction', shown)
  }

  private list(type: Intl.ListFormatType, items: readonly string[]): string {
    if (items.length === 1) return items[0]!
    if (!this.lists.has(type)) {
      // In English, the narrow style has commas and no "and".
      const style = type === 'conjunction' && this.isEnglish ? 'narrow' : 'long'
      this.lists.set(type, new Intl.ListFormat(this.locale, { type, style }))
    }
    return this.lists.get(type)!.format(items)
  }
}

export const ENGLISH = new Language(en)
