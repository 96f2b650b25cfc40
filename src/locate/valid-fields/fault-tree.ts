import type { Path, Segment } from '../../core/path.js'

/** The faults at and under one value. A value without any has no tree. */
export class FaultTree {
  /** The value is at fault as a whole. */
  isAtFault = false
  /** By text, since `scores.0` and `scores["0"]` name the same member. */
  private readonly members = new Map<string, FaultTree>()

  static of(paths: readonly Path[]): FaultTree | undefined {
    if (paths.length === 0) return undefined
    const root = new FaultTree()
    for (const path of paths) path.reduce((tree, key) => tree.grow(key), root).isAtFault = true
    return root
  }

  member(key: Segment): FaultTree | undefined {
    return this.members.get(String(key))
  }

  entries(): Array<[string, FaultTree]> {
    return [...this.members]
  }

  private grow(key: Segment): FaultTree {
    const member = this.member(key) ?? new FaultTree()
    this.members.set(String(key), member)
    return member
  }
}

/** Whether nothing is at fault at `path`, under it, or as a whole above it. */
export function isSound(root: FaultTree | undefined, path: Path): boolean {
  let tree = root
  for (const key of path) {
    if (tree?.isAtFault === true) return false
    tree = tree?.member(key)
  }
  return tree === undefined
}
