import type { Finding } from '../../core/finding.js'
import type { Path, Segment } from '../../util/path.js'
import { lengthOf } from '../../util/text.js'

/** This many members are walked even where the author allows fewer. */
const FEWEST_MEMBERS = 100
/** A text longer than this meets no pattern or format once it has failed any rule. */
const LONG_TEXT = 200

/** A limit of the author's that a value has broken, and that spares it further checks. */
export type Guard =
  | { readonly kind: 'longText' | 'unlistedText' | 'badKey' }
  | { readonly kind: 'tooManyMembers'; readonly reach: number }

export const tooManyMembers = (limit: number): Guard => ({
  kind: 'tooManyMembers',
  reach: Math.max(limit, FEWEST_MEMBERS)
})

const isLong = (text: string): boolean =>
  text.length > 2 * LONG_TEXT || (text.length > LONG_TEXT && lengthOf(text) > LONG_TEXT)

/** The guard that a fault sets off, if any. */
export function guardFor({ rule, value }: Finding): Guard | undefined {
  if (rule.code === 'invalid_field_name') return { kind: 'badKey' }
  if (rule.code === 'max_items' || rule.code === 'max_properties') {
    const limit = rule.params?.limit
    return typeof limit === 'number' ? tooManyMembers(limit) : undefined
  }
  if (typeof value !== 'string') return undefined
  if (rule.code === 'max_length' || isLong(value)) return { kind: 'longText' }
  return rule.code === 'invalid_choice' ? { kind: 'unlistedText' } : undefined
}

interface Place {
  readonly guards: Guard[]
  children: Map<Segment, Place> | undefined
}

const emptyPlace = (): Place => ({ guards: [], children: undefined })

/** The guards that were set off, by path, so that they hold for every schema of the same value. */
export class Guards {
  private readonly root = emptyPlace()
  private readonly history: Place[] = []

  get count(): number {
    return this.history.length
  }

  add(path: Path, guard: Guard): void {
    let place = this.root
    for (const step of path) {
      place.children ??= new Map()
      if (!place.children.has(step)) place.children.set(step, emptyPlace())
      place = place.children.get(step)!
    }
    place.guards.push(guard)
    this.history.push(place)
  }

  /** The guards at the first `depth` steps of `path`. */
  at(path: Path, depth: number): readonly Guard[] | undefined {
    let place: Place | undefined = this.root
    for (let i = 0; i < depth && place !== undefined; i++) place = place.children?.get(path[i]!)
    return place?.guards
  }

  /** Forgets all but the first `count`: one branch's guards do not hold in the next. */
  keepFirst(count: number): void {
    while (this.history.length > count) this.history.pop()!.guards.pop()
  }
}
