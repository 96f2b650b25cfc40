import { priceOfSuggestion, suggest } from '../../util/suggest.js'
import { bestBy, type Fields, isObject, own } from '../../util/values.js'
import { allValuesOf, type Form, valuesOf } from './forms.js'
import { allows } from './tags.js'

/** No more of an object's unknown keys are tried as misspellings. */
const MOST_UNKNOWN_KEYS = 4

/** Who pays for the search for misspellings. */
export interface Payer {
  spend: (steps: number) => boolean
  keysOf: (object: Fields) => readonly string[]
}

/** What an object shows of the form that it was meant for. Slips of the pen count as evidence. */
export class Evidence {
  private misspelt: Map<string, unknown> | undefined

  /** Without a `payer`, no misspellings are sought. */
  constructor(
    private readonly object: Fields,
    private readonly forms: readonly Form[],
    private readonly payer: Payer | undefined
  ) {}

  /** A field's value, if it was sent under its right name. */
  sent(key: string): unknown {
    return own(this.object, key)
  }

  /** A field's value, also if it was sent under a misspelt name. */
  meant(key: string): unknown {
    const sent = this.sent(key)
    if (sent !== undefined) return sent
    this.misspelt ??= this.findMisspelt()
    return this.misspelt.get(key)
  }

  /** The forms that a tag names, though its key or value is misspelt or it is wrapped. */
  nearlyNamed(forms: readonly Form[], key: string): Form[] {
    const word = this.unwrapped(this.meant(key))
    if (typeof word !== 'string') return []
    const values = allValuesOf(forms, key)
    const value = values.includes(word) ? word : this.nearest(word, values)
    return forms.filter(form => allows(form, key, value))
  }

  /** The forms with the most constants that were sent, and then with the most fields. */
  likeliest(forms: readonly Form[]): readonly Form[] {
    if (forms.length === 1) return forms
    const constants = [...new Set(forms.flatMap(form => this.constantsSent(form)))]
    const named = bestBy(forms, form => count(constants, key => allows(form, key, this.sent(key))))
    return bestBy(named, form => count(form.fields, key => this.meant(key) !== undefined))
  }

  /** How many of its required fields a form lacks. */
  lacks(form: Form): number {
    return count(form.required, key => this.meant(key) === undefined)
  }

  /** The required fields that a form fixes to one value, and that have it. */
  private constantsSent(form: Form): string[] {
    return [...form.required].filter(key => {
      const sent = this.sent(key)
      return sent !== null && valuesOf(form, key).length === 1 && allows(form, key, sent)
    })
  }

  /** The only member of a list or an object, or else the value itself. */
  private unwrapped(value: unknown): unknown {
    if (Array.isArray(value)) return value.length === 1 ? value[0] : value
    if (!isObject(value)) return value
    const keys = this.payer?.keysOf(value) ?? []
    return keys.length === 1 ? value[keys[0]!] : value
  }

  private findMisspelt(): Map<string, unknown> {
    const misspelt = new Map<string, unknown>()
    const known = new Set(this.forms.flatMap(form => [...form.fields]))
    const absent = [...known].filter(key => this.sent(key) === undefined)
    let tries = MOST_UNKNOWN_KEYS
    for (const key of this.payer?.keysOf(this.object) ?? []) {
      if (known.has(key)) continue
      const field = this.nearest(key, absent)
      if (field !== undefined) misspelt.set(field, this.object[key])
      if (--tries === 0) break
    }
    return misspelt
  }

  private nearest(word: string, candidates: readonly unknown[]): string | undefined {
    const isPaid = this.payer?.spend(priceOfSuggestion(word, candidates)) === true
    return isPaid ? suggest(word, candidates) : undefined
  }
}

function count(keys: Iterable<string>, holds: (key: string) => boolean): number {
  let total = 0
  for (const key of keys) if (holds(key)) total++
  return total
}
