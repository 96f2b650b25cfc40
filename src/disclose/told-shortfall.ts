// What may be said in words of a pattern that is withheld, or to the sender of a secret.
import { type Finding, patternOf, type Rule } from '../core/finding.js'
import { type CharacterSet, isNoun, isSymbol } from '../schema/patterns/characters.js'
import type { Demand } from '../schema/patterns/demands.js'
import type { Shortfall } from '../schema/patterns/index.js'
import type { Part } from '../schema/patterns/parts.js'

/** A shorter list of symbols is close to naming one. */
const FEWEST_SYMBOLS = 3
/** A longer sequence of classes says too much of each position. */
const MOST_RUNS = 3

/** Whether a set is a class of characters, and singles none out. */
function isBroad({ isNegated, classes, listed }: CharacterSet): boolean {
  if (!listed.every(isSymbol)) return false
  const isAnyCharacter = isNegated && listed.length === 0
  return classes.length > 0 || listed.length >= FEWEST_SYMBOLS || isAnyCharacter
}

/** Whether a text that is drawn from the set alone still has many values to choose from. */
const isLargeAlphabet = (set: CharacterSet): boolean =>
  isBroad(set) && (set.isNegated || set.classes.some(({ name }) => isNoun(name)))

const isLargeRun = (part: Part): boolean => part.kind === 'run' && isLargeAlphabet(part.set)

/** Whether a demand is about length or classes, and spells nothing out. */
function isGeneral(demand: Demand): boolean {
  if (demand.kind === 'length') return true
  if (demand.kind === 'some') return isBroad(demand.set)
  if (demand.kind === 'only') return isLargeAlphabet(demand.set)
  const { parts, isForbidden } = demand
  if (parts.length > MOST_RUNS) return false
  return parts.every(part =>
    isForbidden && part.kind === 'run' ? isBroad(part.set) : isLargeRun(part)
  )
}

/** To say that a text must not have something is to say that it has. */
function quotesValue(demand: Demand): boolean {
  const forbids =
    demand.kind === 'only' ? demand.set.isNegated : 'parts' in demand && demand.isForbidden
  return forbids && !isGeneral(demand)
}

/** What a fault may tell of the demands that its text misses. `told` is its rule, past the gate. */
export function toldShortfall(
  finding: Finding,
  told: Rule,
  isSecret: boolean
): Shortfall | undefined {
  // A branch of a union is told without its value.
  const hasValue = finding.value !== undefined
  const shortfall = hasValue ? finding.shortfall : patternOf(finding.rule)?.everything
  if (shortfall === undefined) return undefined
  if (told.detail?.kind !== 'concealed') {
    // The pattern itself says more than some of its demands do.
    if (!shortfall.isComplete) return undefined
    return isSecret && shortfall.demands.some(quotesValue) ? undefined : shortfall
  }
  const demands = shortfall.demands.filter(isGeneral)
  return demands.length === 0 ? undefined : { ...shortfall, demands }
}
