import type { Finding } from '../../model/finding.js'
import { isSamePath, type Path, type Segment } from '../../model/path.js'
import { usesDataReferences } from '../keywords/data-reference.js'
import { ownFields } from '../schema/accepted.js'
import type { SchemaNode } from '../schema/document.js'
import { allPeers } from '../schema/peers.js'
import { Coercions } from './coercions.js'
import { EVERY_MEMBER } from './members-read-again.js'
import type { WalkPlan } from './plan.js'
import { type PreparedSchema, Walk, type WalkInput } from './state.js'
import type { WalkResult } from './walk.js'

export interface WalkedValue extends WalkResult {
  /** The data as the validator would leave it. It shares what did not change, and the defaults. */
  readonly value: unknown
  /** The values that may have faults which the walk did not find. */
  readonly undecided: readonly Path[]
}

/** A walk that also notes which values it could not decide. */
class ValueWalk extends Walk {
  undecided: Path[] = []
  /** How many of the doubts have their place in `undecided`. */
  private placedDoubts = 0
  /** A union is comparing its branches, and wants nothing but their findings. */
  private isComparing = false

  /** A doubt in a test or a comparison belongs to the value whose schema asked for it. */
  private get isAside(): boolean {
    return this.quiet || this.isComparing
  }

  get unplacedDoubts(): number {
    return this.doubts - this.placedDoubts
  }

  override enter(key: Segment, schema: PreparedSchema, value: unknown): unknown {
    const before = this.unplacedDoubts
    const result = super.enter(key, schema, value)
    if (this.isAside || this.unplacedDoubts === before) return result
    this.placedDoubts += this.unplacedDoubts - before
    this.undecided.push([...this.path, key])
    return result
  }

  override trial(schema: PreparedSchema, value: unknown): readonly Finding[] {
    const { isComparing } = this
    this.isComparing = true
    const findings = super.trial(schema, value)
    this.isComparing = isComparing
    return findings
  }

  override skipArms(host: SchemaNode): void {
    if (this.isAside) return
    const arms = ['then', 'else'].flatMap(keyword => host.one(keyword) ?? [])
    const keys = arms.flatMap(allPeers).flatMap(ownFields)
    if (!this.spend(keys.length * (1 + this.depth))) return
    for (const key of keys) this.undecided.push([...this.path, key])
  }

  /** The value as the one branch leaves it that has no faults but those that were reported. */
  override afterMismatch(
    branches: readonly PreparedSchema[],
    value: unknown,
    reported: readonly Finding[]
  ): unknown {
    if (this.isAside) return value
    const isReported = ({ path }: Finding): boolean =>
      this.spend(reported.length) && reported.some(finding => isSamePath(finding.path, path))
    const [meant, rival] = branches
      .map(branch => this.follow(branch, value))
      .filter(({ findings }) => findings.length > 0 && findings.every(isReported))
    if (meant === undefined || rival !== undefined) {
      this.undecided.push(this.path)
      return value
    }
    for (const path of meant.undecided) this.undecided.push(path)
    return meant.value
  }

  private follow(
    branch: PreparedSchema,
    given: unknown
  ): Pick<WalkedValue, 'findings' | 'value' | 'undecided'> {
    const start = this.undecided.length
    let value = given
    const check = (): unknown => (value = branch.check(given, this))
    const findings = super.trial({ ...branch, check }, given)
    return { findings, value, undecided: this.undecided.splice(start) }
  }
}

/** As `walkSchema`, but it keeps all that the validator would coerce, fill in and strip. */
export function walkForValue(root: SchemaNode, plan: WalkPlan, input: WalkInput): WalkedValue {
  const walk = new ValueWalk(input, plan)
  walk.reread = EVERY_MEMBER
  if (plan.dialect.coerces && usesDataReferences(root)) walk.coercions = new Coercions(input.data)
  const value = plan.prepared(root).check(input.data, walk)
  const isRootUndecided = walk.stop || walk.unplacedDoubts > 0
  return {
    value,
    findings: walk.findings,
    undecided: isRootUndecided ? [[]] : walk.undecided,
    truncated: walk.truncated,
    certain: walk.doubts === 0
  }
}
