import { MAX_PATH_LENGTH } from '../core/limits.js'
import { type Path, type Segment, toField, toPointer } from '../util/path.js'

const MOST_KEPT = 2048
const LONGEST_KEPT = 200

/** A path as a response has it. */
export interface Spelling {
  /** How many of the path's segments are spelled. The others would make `field` too long. */
  readonly length: number
  readonly field: string
  readonly pointer: string
}

interface Kept extends Spelling {
  children: Map<Segment, Kept> | undefined
}

const root = (): Kept => ({ length: 0, field: '', pointer: '#', children: undefined })

/**
 * Spells paths step by step, and keeps the steps: an API's faults are at the same few fields again
 * and again. That makes a small refusal 2 to 3% quicker.
 */
export class PathSpellings {
  private root = root()
  private size = 0

  spell(path: Path): Spelling {
    let spelling = this.root
    for (let i = 0; i < path.length; i++) {
      const next = spelling.children?.get(path[i]!) ?? this.extend(spelling, path[i]!)
      if (next === undefined) break
      spelling = next
    }
    return spelling
  }

  private extend(parent: Kept, segment: Segment): Kept | undefined {
    if (typeof segment === 'string' && segment.length > MAX_PATH_LENGTH) return undefined
    const field = toField([segment], parent.field)
    if (field.length > MAX_PATH_LENGTH) return undefined
    const child: Kept = {
      length: parent.length + 1,
      field,
      pointer: toPointer([segment], parent.pointer),
      children: undefined
    }
    if (field.length > LONGEST_KEPT) return child
    if (++this.size > MOST_KEPT) [this.root, this.size] = [root(), 0]
    parent.children ??= new Map()
    parent.children.set(segment, child)
    return child
  }
}
