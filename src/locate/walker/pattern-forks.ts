/**
 * Finds where a pattern may have to try the rest of a text more than once. In `^.+@.+$`, an `@`
 * can be part of the first repeat or end it, so each `@` in a text is a fork, and each fork may
 * cost one more pass. `^[^@]+@.+$` has no forks.
 */

/** A set of characters: one bit for each of ASCII, and the next bit for all others. */
export type Characters = bigint

export const NON_ASCII = 128
export const ANY_CHARACTER: Characters = (1n << BigInt(NON_ASCII + 1)) - 1n

/** A repeat that may run more often than this counts as having no bound. */
const MOST_BOUNDED = 32

const TOKEN = new RegExp(
  [
    String.raw`\((?:\?(?:[:=!]|<[=!]|<[^>]*>))?`,
    String.raw`\[(?:\\.|[^\]\\])*\]`,
    String.raw`\\(?:[pPu]\{[^}]*\}|u[\da-fA-F]{4}|x[\da-fA-F]{2}|c[a-zA-Z]|k<[^>]*>|.)`,
    String.raw`(?:[*+?]|\{\d+(?:,\d*)?\})\??`,
    '.'
  ].join('|'),
  'gsu'
)
const QUANTIFIER = /^(?:[*+?]|\{(\d+)(,(\d*))?\})/
const LOOKAROUND = /^\(\?<?[=!]/
const BACK_REFERENCE = /^\\[1-9k]/
const ASSERTION = /^(?:\^|\\[bB])$/
const MAY_MATCH_NON_ASCII = /^\.|^\[\^|\\[DWsSpPux]|[^\0-\x7F]/

/** One character class or group, with how often it repeats. */
interface Term {
  readonly token: string
  readonly alternatives: readonly Term[][] | undefined
  min: number
  max: number
}

/** What is known of the rest of a pattern. */
interface Rest {
  /** What it can begin with. */
  readonly first: Characters
  readonly mayFail: boolean
  /** It can read on without a bound, and then fail. */
  readonly mayWaste: boolean
}

const END: Rest = { first: 0n, mayFail: false, mayWaste: false }
const END_OF_TEXT: Rest = { ...END, mayFail: true }

const either = (a: Rest, b: Rest): Rest => ({
  first: a.first | b.first,
  mayFail: a.mayFail && b.mayFail,
  mayWaste: a.mayWaste || b.mayWaste
})

function setRepeats(term: Term, [sign, least, comma, most]: RegExpExecArray): void {
  if (least === undefined) {
    term.min = sign === '+' ? 1 : 0
    term.max = sign === '?' ? 1 : Infinity
  } else {
    term.min = Number(least)
    term.max = comma === undefined ? term.min : Number(most || Infinity)
  }
}

/** Takes tokens from the end of `reversed`, up to the bracket that closes the group. */
function parse(reversed: string[]): Term[][] {
  const alternatives: Term[][] = [[]]
  for (let token = reversed.pop(); token !== undefined && token !== ')'; token = reversed.pop()) {
    const terms = alternatives.at(-1)!
    const quantifier = QUANTIFIER.exec(token)
    if (token === '|') {
      alternatives.push([])
    } else if (quantifier !== null) {
      setRepeats(terms.at(-1)!, quantifier)
    } else {
      const inner = token.startsWith('(') ? parse(reversed) : undefined
      terms.push({ token, alternatives: inner, min: 1, max: 1 })
    }
  }
  return alternatives
}

function charactersOf(token: string): Characters {
  const matcher = new RegExp(token)
  let characters = MAY_MATCH_NON_ASCII.test(token) ? 1n << BigInt(NON_ASCII) : 0n
  if (/\\[pPu]\{/.test(token)) return ANY_CHARACTER
  for (let code = 0; code < NON_ASCII; code++) {
    if (matcher.test(String.fromCharCode(code))) characters |= 1n << BigInt(code)
  }
  return characters
}

/** Reads a pattern from its end to its start, and notes each repeat's forks on the way. */
class ForkFinder {
  readonly forks = new Map<Term, Characters>()
  private readonly classes = new Map<string, Characters>()
  private readonly starts = new Map<Term, Rest>()

  beforeAny(alternatives: readonly Term[][], rest: Rest): Rest {
    return alternatives
      .map(terms => terms.reduceRight((after, term) => this.before(term, after), rest))
      .reduce(either)
  }

  private before(term: Term, rest: Rest): Rest {
    if (term.token === '$') return END_OF_TEXT
    if (ASSERTION.test(term.token)) return { ...rest, mayFail: true }
    if (LOOKAROUND.test(term.token)) {
      const inside = this.beforeAny(term.alternatives!, END_OF_TEXT)
      return { ...either(inside, rest), mayFail: true }
    }
    let after = rest
    if (term.max > MOST_BOUNDED) {
      if (!this.starts.has(term)) this.starts.set(term, this.beforeOnce(term, END))
      const { first } = this.starts.get(term)!
      if (rest.mayWaste) this.forks.set(term, first & rest.first)
      after = either(rest, { first, mayFail: true, mayWaste: rest.mayFail })
    }
    const once = this.beforeOnce(term, after)
    return term.min === 0 ? either(once, rest) : once
  }

  private beforeOnce({ token, alternatives }: Term, rest: Rest): Rest {
    if (alternatives !== undefined) return this.beforeAny(alternatives, rest)
    if (BACK_REFERENCE.test(token)) return { first: ANY_CHARACTER, mayFail: true, mayWaste: true }
    if (!this.classes.has(token)) this.classes.set(token, charactersOf(token))
    return { first: this.classes.get(token)!, mayFail: true, mayWaste: rest.mayWaste }
  }
}

function isAnchored([first]: readonly Term[]): boolean {
  if (first === undefined || first.min === 0) return false
  const isNegativeLookaround = first.token.includes('!')
  if (isNegativeLookaround) return false
  return first.token === '^' || first.alternatives?.every(isAnchored) === true
}

/** For each place at which a pattern can fork, the characters that make it do so. */
export function forksOf(pattern: string): Characters[] {
  try {
    const alternatives = parse(Array.from(pattern.match(TOKEN) ?? []).reverse())
    const finder = new ForkFinder()
    // Without an anchor, the pattern is tried again wherever it could begin.
    const restarts = alternatives.map(terms => {
      const start = finder.beforeAny([terms], END)
      return start.mayWaste && !isAnchored(terms) ? start.first : 0n
    })
    const restart = restarts.reduce((all, characters) => all | characters)
    return [restart, ...finder.forks.values()].filter(characters => characters !== 0n)
  } catch {
    // The app's engine may read a syntax that JavaScript does not.
    return [ANY_CHARACTER]
  }
}
