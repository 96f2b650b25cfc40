// The fixes of one answer have to apply together, so no two of them may touch the same value.
import type { Edit, Mend } from '../../core/fix.js'
import type { Path, Segment } from '../../util/path.js'

/** A fix that would work alone. */
export interface Proposal {
  readonly mend: Mend
  /** Where the mend's value was sent. */
  readonly path: Path
  readonly edits: readonly Edit[]
}

/** A value of the part, with the proposal that changes it and the changes under it. */
interface Claim {
  owner?: Proposal
  members?: Map<Segment, Claim>
}

function touchedBy({ mend, path }: Proposal): Path[] {
  if (mend.kind === 'remove') return [[...path, mend.key]]
  return mend.kind === 'rename' ? [mend.from, mend.to].map(key => [...path, key]) : [path]
}

/** The claim at `path`, or the one above it that has an owner. Returns undefined if it is free. */
function rivalAt(root: Claim, path: Path): Claim | undefined {
  let claim: Claim | undefined = root
  for (const key of path) {
    if (claim === undefined || claim.owner !== undefined) break
    claim = claim.members?.get(key)
  }
  return (claim?.owner ?? claim?.members) === undefined ? undefined : claim
}

function claimAt(root: Claim, path: Path): Claim {
  let claim = root
  for (const key of path) {
    claim.members ??= new Map()
    if (!claim.members.has(key)) claim.members.set(key, {})
    claim = claim.members.get(key)!
  }
  return claim
}

const areTwoReadings = (a: Proposal, b: Proposal): boolean =>
  a.path.length === b.path.length && JSON.stringify(a.edits) !== JSON.stringify(b.edits)

/**
 * The proposals for one part that can be sent together, in any order. Of two that overlap the first
 * is kept, unless they read one slip in two ways.
 */
export function compatible(proposals: readonly Proposal[]): Proposal[] {
  const root: Claim = {}
  const kept = new Set<Proposal>()
  for (const proposal of proposals) {
    const paths = touchedBy(proposal)
    const rivals = paths.flatMap(path => rivalAt(root, path) ?? [])
    for (const { owner } of rivals) {
      if (owner !== undefined && areTwoReadings(owner, proposal)) kept.delete(owner)
    }
    if (rivals.length > 0) continue
    for (const path of paths) claimAt(root, path).owner = proposal
    kept.add(proposal)
  }
  return [...kept]
}
