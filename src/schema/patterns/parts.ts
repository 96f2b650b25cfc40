// Reads a stretch of a pattern as a sequence of parts: `[A-Z]{2}-\d{4}` has three.
import type { AST } from '@eslint-community/regexpp'
import { type CharacterSet, isVisible, readSet } from './characters.js'

export interface Count {
  readonly min: number
  readonly max: number
}

export interface Run extends Count {
  readonly kind: 'run'
  readonly set: CharacterSet
}

export type Part =
  | Run
  | (Count & { readonly kind: 'text'; readonly text: string })
  | (Count & { readonly kind: 'group'; readonly choices: ReadonlyArray<readonly Part[]> })

export const isOnce = ({ min, max }: Count): boolean => min === 1 && max === 1

function readPart(element: AST.Element, flags: AST.Flags): Part | undefined {
  const isRepeated = element.type === 'Quantifier'
  const { min, max } = isRepeated ? element : { min: 1, max: 1 }
  const node = isRepeated ? element.element : element
  if (max === 0) return undefined
  switch (node.type) {
    case 'Character': {
      const text = String.fromCodePoint(node.value)
      return isVisible(text) ? { kind: 'text', text, min, max } : undefined
    }
    case 'CharacterClass':
    case 'CharacterSet': {
      const set = readSet(node, flags)
      return set && { kind: 'run', set, min, max }
    }
    case 'Group':
    case 'CapturingGroup': {
      if (node.type === 'Group' && node.modifiers !== null) return undefined
      const choices = node.alternatives.map(({ elements }) => readParts(elements, flags) ?? [])
      if (choices.some(parts => parts.length === 0)) return undefined
      const [sole, ...others] = choices.flat()
      const isPlain = others.length === 0 && isOnce(sole!)
      return isPlain ? { ...sole!, min, max } : { kind: 'group', choices, min, max }
    }
    default:
      return undefined
  }
}

/** Two neighbours as one part, as in `ab` or `\d\d`. Returns undefined if they stay two. */
function joined(first: Part | undefined, second: Part): Part | undefined {
  if (first?.kind === 'text' && second.kind === 'text' && isOnce(first) && isOnce(second)) {
    return { ...first, text: first.text + second.text }
  }
  if (first?.kind === 'run' && second.kind === 'run' && first.set.source === second.set.source) {
    return { ...first, min: first.min + second.min, max: first.max + second.max }
  }
  return undefined
}

/** Returns undefined if the stretch has more than texts, sets and groups of them. */
export function readParts(elements: readonly AST.Element[], flags: AST.Flags): Part[] | undefined {
  const parts: Part[] = []
  for (const element of elements) {
    const read = readPart(element, flags)
    if (read === undefined) return undefined
    const isBareGroup = read.kind === 'group' && read.choices.length === 1 && isOnce(read)
    for (const part of isBareGroup ? read.choices[0]! : [read]) {
      const both = joined(parts.at(-1), part)
      if (both !== undefined) parts.pop()
      parts.push(both ?? part)
    }
  }
  return parts
}

/** The texts and runs of a sequence, at any depth. */
export const leavesOf = (parts: readonly Part[]): Part[] =>
  parts.flatMap(part => (part.kind === 'group' ? leavesOf(part.choices.flat()) : [part]))

/** How deep the groups of a sequence are nested. */
export const depthOf = (parts: readonly Part[]): number =>
  Math.max(0, ...parts.map(part => (part.kind === 'group' ? 1 + depthOf(part.choices.flat()) : 0)))

const MOST_SPELLINGS = 6

/** Every text that a sequence such as `https?:` allows. Returns undefined if they are not few. */
export function spellingsOf(parts: readonly Part[]): string[] | undefined {
  let spellings = ['']
  for (const part of parts) {
    if (part.kind === 'run' || part.max > 1) return undefined
    const choices = part.kind === 'text' ? [part.text] : part.choices.flatMap(spellingsOf)
    if (!choices.every(choice => choice !== undefined)) return undefined
    const endings = part.min === 0 ? ['', ...choices] : choices
    spellings = spellings.flatMap(start => endings.map(ending => start + ending))
    if (spellings.length > MOST_SPELLINGS) return undefined
  }
  return spellings.includes('') ? undefined : spellings
}
