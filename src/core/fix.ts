import type { Path, Segment } from '../util/path.js'

/** How to undo a slip. It changes the value at the first `depth` steps of its fault's path. */
export type Mend = { readonly depth: number } & (
  | { readonly kind: 'replace'; readonly value: unknown }
  /** Gives one of an object's keys another name. */
  | { readonly kind: 'rename'; readonly from: string; readonly to: string }
  /** Takes a field out of an object. */
  | { readonly kind: 'remove'; readonly key: string }
  /** Puts a member in the place of the object or the list that holds it. */
  | { readonly kind: 'unwrap'; readonly key: Segment }
  /** Makes the value the only item of a list. */
  | { readonly kind: 'enlist' }
)

/** One operation of a JSON Patch, before its paths are spelled. `add` makes only empty containers. */
export type Edit =
  | { readonly op: 'add' | 'replace'; readonly path: Path; readonly value: unknown }
  | { readonly op: 'remove'; readonly path: Path }
  | { readonly op: 'move'; readonly from: Path; readonly path: Path }

/** The edits that remove a fault from its part as it was sent. No fix depends on another. */
export interface Fix {
  readonly edits: readonly Edit[]
  /** It does what the finding's `suggestion` says, and so tells as much. */
  readonly followsSuggestion: boolean
}
