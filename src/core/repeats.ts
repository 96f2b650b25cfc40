// A fault repeats another if it has the same code at the same field of another item of a list.
// Where an answer must be cut, the repeats go first.
import type { Path } from '../util/path.js'
import type { Finding } from './finding.js'
/** How far a list is looked through for an unlike fault, once there are too many. */
export const ITEMS_LOOKED_THROUGH = 1000

/** What a finding shares with its repeats. Their messages may give other numbers, such as the row's. */
export function kindOf({ part, rule, words, ownCode }: Finding): string {
  const code = part.place + rule.code + (ownCode ?? '')
  const isAuthored = words?.kind === 'literal' || words?.kind === 'template'
  return isAuthored ? `${code} ${words.text.replace(/\d+/g, '')}` : code
}

function isInAnotherItem(a: Path, b: Path): boolean {
  if (a.length !== b.length) return false
  let differs = false
  for (let i = a.length - 1; i >= 0; i--) {
    if (a[i] === b[i]) continue
    if (typeof a[i] !== 'number' || typeof b[i] !== 'number') return false
    differs = true
  }
  return differs
}

/** The faults that have been seen, not counting repeats. */
export class DistinctFaults {
  size = 0
  private readonly pathsByCode = new Map<string, Path[]>()

  /** Returns false for a repeat. */
  add(code: string, path: Path): boolean {
    const paths = this.pathsByCode.get(code) ?? []
    for (const other of paths) if (isInAnotherItem(other, path)) return false
    paths.push(path)
    this.pathsByCode.set(code, paths)
    this.size++
    return true
  }
}

/** At most `most` of the faults, in their order. The last repeats go first, then the last others. */
export function cutTo<Item extends { readonly path: Path }>(
  faults: readonly Item[],
  most: number,
  codeOf: (fault: Item) => string
): Item[] {
  const distinct = new DistinctFaults()
  const firsts = new Set<Item>()
  for (const fault of faults) {
    if (firsts.size < most && distinct.add(codeOf(fault), fault.path)) firsts.add(fault)
  }
  let roomForRepeats = most - firsts.size
  return faults.filter(fault => firsts.has(fault) || roomForRepeats-- > 0)
}
