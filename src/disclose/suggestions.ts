import { choicesOf, detailOf, type Finding, type Rule } from '../core/finding.js'
import { nearestTo, priceOfSuggestion, suggest } from '../util/suggest.js'
import { childOf } from '../util/values.js'

/** The part of an answer's budget that is kept for suggestions, in steps. */
const STEPS = 100_000

/** Seeks what a sender probably meant, for the faults that are sent and while the budget lasts. */
export class Suggestions {
  private stepsLeft = STEPS

  get isExhausted(): boolean {
    return this.stepsLeft < 0
  }

  /** The fields that an unknown key is nearest to, whether or not they were sent too. */
  nearestFields({ path, rule }: Finding): string[] {
    const key = String(path.at(-1))
    const known = detailOf(rule, 'unknown_key')?.known ?? []
    this.stepsLeft -= priceOfSuggestion(key, known)
    return this.isExhausted ? [] : nearestTo(key, known)
  }

  /** The field that an unknown key was meant for. It is one that the object does not have yet. */
  forKey({ path, rule }: Finding): string | undefined {
    const unknown = detailOf(rule, 'unknown_key')
    if (unknown === undefined || this.isExhausted) return undefined
    const { known, parent } = unknown
    this.stepsLeft -= known.length
    return this.nearest(
      String(path.at(-1)),
      known.filter(name => childOf(parent, name) === undefined)
    )
  }

  /** The choice that a value was meant for. A hand-written fault may bring its own suggestion. */
  forChoice(received: unknown, rule: Rule): string | undefined {
    const { code, params } = rule
    const choices = choicesOf(rule)
    if (code === 'unknown_field' && typeof params?.suggestion === 'string') return params.suggestion
    return choices !== undefined && typeof received === 'string'
      ? this.nearest(received, choices)
      : undefined
  }

  private nearest(word: string, candidates: readonly unknown[]): string | undefined {
    this.stepsLeft -= priceOfSuggestion(word, candidates)
    return this.isExhausted ? undefined : suggest(word, candidates)
  }
}
