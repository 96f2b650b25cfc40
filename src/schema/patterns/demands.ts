// Reads a pattern as a list of demands. A text that matches the pattern meets them all.
import type { AST } from '@eslint-community/regexpp'
import { type CharacterSet, complementOf, isWildcard } from './characters.js'
import { type Count, depthOf, isOnce, leavesOf, type Part, readParts, type Run } from './parts.js'

export type Demand =
  | ({ readonly kind: 'length' } & Count)
  /** Every character is of the set. */
  | { readonly kind: 'only'; readonly set: CharacterSet }
  /** At least `count` characters are of the set. */
  | { readonly kind: 'some'; readonly set: CharacterSet; readonly count: number }
  /** The parts are the whole text, its start, its end, or anywhere inside it. */
  | {
      readonly kind: 'whole' | 'start' | 'end' | 'inside'
      readonly parts: readonly Part[]
      readonly isForbidden: boolean
    }

/** Past these, words are harder to follow than the pattern. */
const MOST_LEAVES = 11
const MOST_DEPTH = 2

const isOpenRun = (part: Part | undefined): part is Run =>
  part?.kind === 'run' && part.max === Infinity

/** Whether a part is `.*`, or the like. */
const isGap = (part: Part | undefined): boolean =>
  isOpenRun(part) && part.min === 0 && isWildcard(part.set)

/** Whether `skipped` lets a search reach the first character of `sought`, as `\D*` does for `\d`. */
function leadsTo(skipped: Part | undefined, sought: Run): boolean {
  if (!isOpenRun(skipped) || skipped.min > 0) return false
  const membersOf = ({ classes, listed }: CharacterSet): string => JSON.stringify([classes, listed])
  const isOpposite = skipped.set.isNegated !== sought.set.isNegated
  return isGap(skipped) || (isOpposite && membersOf(skipped.set) === membersOf(sought.set))
}

/** Reads `.*\d`, `.*\d.*\d` and `(?:.*\d){2}` as a count of characters. */
function countedIn(parts: readonly Part[]): { set: CharacterSet; count: number } | undefined {
  const [first, sought, ...rest] = parts
  if (first?.kind === 'group' && first.choices.length === 1 && sought === undefined) {
    const inner = countedIn(first.choices[0]!)
    return inner && first.min > 0 ? { set: inner.set, count: inner.count * first.min } : undefined
  }
  if (sought?.kind !== 'run' || sought.min !== 1 || !leadsTo(first, sought)) return undefined
  if (isWildcard(sought.set)) return undefined
  if (rest.every(isGap)) return { set: sought.set, count: 1 }
  const later = countedIn(rest)
  return later?.set.source === sought.set.source ? { ...later, count: later.count + 1 } : undefined
}

/** At an open end, more than the least count makes no difference. */
function withOpenEnd(parts: readonly Part[], end: 0 | -1): Part[] {
  const outer = parts.at(end)
  if (outer === undefined) return []
  const others = end === 0 ? parts.slice(1) : parts.slice(0, -1)
  if (outer.min === 0) return withOpenEnd(others, end)
  return parts.with(end, { ...outer, max: outer.min })
}

function demandsOfRun({ set, min, max }: Run): Demand[] {
  const hasLength = min > 0 || max < Infinity
  return [{ kind: 'only', set }, ...(hasLength ? [{ kind: 'length', min, max } as const] : [])]
}

/** The demands of a sequence that is tied to the start of the text, to its end, to both or neither. */
function demandsOfParts(all: readonly Part[], atStart: boolean, atEnd: boolean): Demand[] {
  const [first] = all
  const isOneRun = all.length === 1 && first?.kind === 'run'
  if (isOneRun && atStart && atEnd) return demandsOfRun(first)
  const counted = atEnd ? undefined : countedIn(all)
  if (counted !== undefined) return [{ kind: 'some', ...counted }]
  if (atStart && isGap(first)) return demandsOfParts(all.slice(1), false, atEnd)
  if (atEnd && isGap(all.at(-1))) return demandsOfParts(all.slice(0, -1), atStart, false)
  if (atStart && atEnd) return [{ kind: 'whole', parts: all, isForbidden: false }]

  const fromStart = atStart ? all : withOpenEnd(all, 0)
  const parts = atEnd ? fromStart : withOpenEnd(fromStart, -1)
  const [sole, second] = parts
  if (sole === undefined) return []
  if (sole.kind === 'run' && second === undefined) {
    if (isWildcard(sole.set)) return [{ kind: 'length', min: sole.min, max: Infinity }]
    if (!atStart && !atEnd && isOnce(sole)) return [{ kind: 'some', set: sole.set, count: 1 }]
  }
  const kind = atStart ? 'start' : atEnd ? 'end' : 'inside'
  return [{ kind, parts, isForbidden: false }]
}

/** What a negative lookahead demands. Returns undefined if that is no single demand. */
function opposite(demands: readonly Demand[]): Demand[] | undefined {
  const [demand, second] = demands
  if (demand?.kind === 'only' && second === undefined) {
    return [{ kind: 'some', set: complementOf(demand.set), count: 1 }]
  }
  if (demand === undefined || second !== undefined) return undefined
  if (demand.kind === 'some' && demand.count === 1) {
    return [{ kind: 'only', set: complementOf(demand.set) }]
  }
  const hasWords = 'parts' in demand && demand.kind !== 'whole' && isFixed(demand.parts)
  return hasWords ? [{ ...demand, isForbidden: true }] : undefined
}

/** Whether a sequence has no choice and no open count, so that a search for it never goes back. */
export const isFixed = (parts: readonly Part[]): boolean =>
  parts.every(part => part.kind !== 'group' && part.min === part.max && part.max <= 64)

const isAssertion = (element: AST.Element | undefined, kind: string): boolean =>
  element?.type === 'Assertion' && element.kind === kind

/** `(?!\d+$)` asks for what `(?!\d*$)` does, in a text that is not empty. */
const withoutNonEmpty = (demands: readonly Demand[]): Demand[] =>
  demands.filter(demand => demand.kind !== 'length' || demand.min > 1 || demand.max < Infinity)

function demandsOfLookaround(
  { kind, negate, alternatives }: AST.LookaroundAssertion,
  flags: AST.Flags,
  refusesEmpty: boolean
): Demand[] | undefined {
  const { elements } = alternatives[0]!
  const endsWithAnchor = isAssertion(elements.at(-1), 'end')
  const parts = readParts(endsWithAnchor ? elements.slice(0, -1) : elements, flags)
  if (parts === undefined || alternatives.length > 1) return undefined
  const isAhead = kind === 'lookahead'
  const demands = demandsOfParts(parts, isAhead, endsWithAnchor || !isAhead)
  if (!negate) return demands
  return opposite(refusesEmpty ? withoutNonEmpty(demands) : demands)
}

/** Whether a demand that holds for the end of a text holds for all of it. */
const holdsForLonger = (demand: Demand): boolean =>
  demand.kind === 'some' || (demand.kind === 'length' && demand.max === Infinity)

/** Whether a part takes the rest of any text that is long enough. */
const isWildcardRun = (part: Part, atEnd: boolean): boolean =>
  part.kind === 'run' && isWildcard(part.set) && (part.max === Infinity || !atEnd)

function isEasy(demand: Demand): boolean {
  if (!('parts' in demand)) return true
  const { kind, parts } = demand
  const leaves = leavesOf(parts)
  if (leaves.length === 0 || leaves.length > MOST_LEAVES) return false
  // "Contains 2 digits" would not say that they stand together.
  const isRow = kind === 'inside' && parts.length === 1 && !isOnce(parts[0]!)
  return !isRow && depthOf(parts) <= MOST_DEPTH && (kind !== 'inside' || isFixed(parts))
}

type Group = AST.Group | AST.CapturingGroup

const isGroup = (element: AST.Element | undefined): element is Group =>
  element?.type === 'CapturingGroup' || (element?.type === 'Group' && element.modifiers === null)

/** Whether an element only looks ahead: `(?=a)`, or `((?=a)|(?=b))`. */
function looksAhead(element: AST.Element | undefined): boolean {
  if (!isGroup(element)) return isAssertion(element, 'lookahead')
  return element.alternatives.every(({ elements }) => elements.every(looksAhead))
}

/** The elements without a group around them all. */
function unwrapped(elements: readonly AST.Element[]): AST.Element[] {
  const [first, second] = elements
  const isWrapped = isGroup(first) && second === undefined && first.alternatives.length === 1
  return isWrapped ? unwrapped(first.alternatives[0]!.elements) : [...elements]
}

/** A pattern taken apart: its anchors, the lookarounds beside them, and what stands between. */
interface Frame {
  readonly atStart: boolean
  readonly atEnd: boolean
  readonly lookarounds: readonly AST.Element[]
  readonly body: readonly AST.Element[]
}

function frameOf(elements: readonly AST.Element[]): Frame {
  const body = unwrapped(elements)
  // `^.*(?=a)` tries its lookahead at every position, as if there were no anchor.
  if (body[0]?.raw === '^' && body[1]?.raw === '.*' && looksAhead(body[2])) body.splice(0, 2)
  const lookarounds: AST.Element[] = []
  let atStart = false
  // A lookahead may stand on either side of the `^`.
  while (isAssertion(body[0], 'start') || looksAhead(body[0])) {
    const element = body.shift()!
    if (isAssertion(element, 'start')) atStart = true
    else lookarounds.push(element)
  }
  const atEnd = isAssertion(body.at(-1), 'end')
  if (atEnd) body.pop()
  while (atEnd && isAssertion(body.at(-1), 'lookbehind')) lookarounds.push(body.pop()!)
  return { atStart, atEnd, lookarounds, body }
}

export interface Reading {
  readonly demands: readonly Demand[]
  /** False if the pattern demands more than could be read. */
  readonly isComplete: boolean
}

/** Returns undefined for a pattern of none of the common forms. */
export function readDemands(pattern: AST.Pattern, flags: AST.Flags): Reading | undefined {
  if (pattern.alternatives.length > 1) return undefined
  const { atStart, atEnd, lookarounds, body } = frameOf(pattern.alternatives[0]!.elements)
  const parts = readParts(body, flags)
  if (parts === undefined) return undefined
  const refusesEmpty = parts.some(part => part.kind !== 'group' && part.min > 0)
  const ofLookarounds = lookarounds.map(element =>
    isGroup(element)
      ? undefined
      : demandsOfLookaround(element as AST.LookaroundAssertion, flags, refusesEmpty)
  )
  const read = [...ofLookarounds.flat(), ...demandsOfParts(parts, atStart, atEnd)]

  // Without a `^`, the lookaheads are tried at every position, and not only at the first.
  const isFloating = !atStart && lookarounds.length > 0
  const [first, second] = parts
  const takesAnyText =
    first === undefined ? !atEnd : isWildcardRun(first, atEnd) && second === undefined
  const demands = read
    .filter(demand => demand !== undefined)
    .filter(demand => isEasy(demand) && (!isFloating || holdsForLonger(demand)))
  return { demands, isComplete: demands.length === read.length && (!isFloating || takesAnyText) }
}
