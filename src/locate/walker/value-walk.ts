import { isDeepStrictEqual } from 'node:util'
import { type Finding, valueAt } from '../../core/finding.js'
import type { SchemaNode } from '../../schema/document.js'
import { isSamePath, type Path, type Segment } from '../../util/path.js'
import { isContainer } from '../../util/values.js'
import { Coercions } from './coercions.js'
import type { WalkResult } from './index.js'
import { usesDataReferences } from './keywords/data-reference.js'
import {
  EVERY_MEMBER,
  type PreparedSchema,
  type TestResult,
  Walk,
  type WalkInput,
  type WalkPlan
} from './state.js'

export interface WalkedValue extends WalkResult {
  /** The data as the validator would leave it. It shares what did not change, and the defaults. */
  readonly value: unknown
  /** The values that may have faults which the walk did not find. */
  readonly undecided: readonly Path[]
  /** The values for which a condition read a faulty field, so that neither arm was checked. */
  readonly skippedArms: readonly Path[]
}

/** A scalar that the validator would write into the data. */
interface Change {
  readonly path: Path
  readonly value: unknown
}

/** What one branch of a union makes of a value. */
interface Followed extends Pick<WalkedValue, 'findings' | 'value' | 'undecided'> {
  readonly changes: readonly Change[]
}

/** A walk that also notes which values it could not decide. */
export class ValueWalk extends Walk {
  undecided: Path[] = []
  readonly skippedArms: Path[] = []
  readonly changes: Change[] = []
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

  /** A fault that is passed over would leave its value looking sound. */
  protected override runOver(): void {
    this.stop = true
  }

  override enter(key: Segment, schema: PreparedSchema, value: unknown): unknown {
    const before = this.unplacedDoubts
    const result = super.enter(key, schema, value)
    this.noteChange(key, value, result)
    if (this.isAside || this.unplacedDoubts === before) return result
    this.placedDoubts += this.unplacedDoubts - before
    this.undecided.push([...this.path, key])
    return result
  }

  override test(schema: PreparedSchema, value: unknown, key?: Segment): TestResult {
    const result = super.test(schema, value, key)
    // Ajv keeps what `contains` makes of the items that it tries, and the walk does not.
    if (typeof key === 'number' && !this.isAside && this.tested !== value) {
      this.undecided.push([...this.path, key])
    }
    return result
  }

  override trial(schema: PreparedSchema, value: unknown): readonly Finding[] {
    const { isComparing } = this
    this.isComparing = true
    const findings = super.trial(schema, value)
    this.isComparing = isComparing
    return findings
  }

  override skipArms(): void {
    if (!this.isAside && this.spend(1 + this.depth)) this.skippedArms.push(this.path)
  }

  /** What becomes of a container whose copy the validator has accepted, and left as `output`. */
  afterValidator(value: unknown, output: unknown): unknown {
    if (isDeepStrictEqual(value, output)) return value
    // Asked out of its place, the validator fills in defaults even where it would only try a schema.
    if (!this.fillsDefaults) this.doubts++
    return output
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
    for (const change of meant.changes) this.changes.push(change)
    return meant.value
  }

  private noteChange(key: Segment, sent: unknown, value: unknown): void {
    if (value === sent || this.isAside || isContainer(value)) return
    this.changes.push({ path: [...this.path, key], value })
  }

  private follow(branch: PreparedSchema, given: unknown): Followed {
    const start = this.undecided.length
    const firstChange = this.changes.length
    let value = given
    const check = (): unknown => (value = branch.check(given, this))
    const findings = super.trial({ ...branch, check }, given)
    const changes = this.changes.splice(firstChange)
    return { findings, value, changes, undecided: this.undecided.splice(start) }
  }
}

/** As `walkSchema`, but it keeps all that the validator would coerce, fill in and strip. */
export function walkForValue(root: SchemaNode, plan: WalkPlan, input: WalkInput): WalkedValue {
  const walk = new ValueWalk(input, plan)
  walk.reread = EVERY_MEMBER
  if (plan.dialect.coerces && usesDataReferences(root)) walk.coercions = new Coercions(input.data)
  const value = plan.prepared(root).check(input.data, walk)
  const isRootUndecided = walk.stop || walk.unplacedDoubts > 0
  // Some keywords, such as `unevaluatedProperties`, check a member without keeping its change.
  const lost = walk.changes.filter(change => valueAt(value, change.path) !== change.value)
  const undecided = [...walk.undecided, ...lost.map(({ path }) => path)]
  return {
    value,
    findings: walk.findings,
    undecided: isRootUndecided ? [[]] : undecided,
    skippedArms: walk.skippedArms,
    truncated: walk.truncated,
    certain: walk.doubts === 0
  }
}
