import { Budget } from '../../core/budget.js'
import type { Finding, GivenMessage, LocatedValue, RequestPart, Rule } from '../../core/finding.js'
import { MAX_DEPTH } from '../../core/limits.js'
import { DistinctFaults, ITEMS_LOOKED_THROUGH } from '../../core/repeats.js'
import type { SchemaNode } from '../../schema/document.js'
import type { Path, Segment } from '../../util/path.js'
import type { Fields } from '../../util/values.js'
import { identityOf } from '../essential.js'
import type { Coercions } from './coercions.js'
import type { Compile, ValidatorDialect } from './dialect.js'
import { baseStepsOf, Earnings } from './earnings.js'
import { type Guard, guardFor, Guards } from './guards.js'
import { PRICE, priceOfFinding } from './prices.js'
import { passesQuickCheck, type QuickCheck } from './quick-check.js'
import type { QuickReject } from './unions/quick-reject.js'

// Fastify coerces, fills and strips in place, but the walk has to copy. A copy costs more than all
// of a row's checks, so it is made only for a change that a later keyword will read.

/** The members of a container that are read again after they have changed. */
export interface MembersReadAgain {
  has: (key: Segment) => boolean
}

export const EVERY_MEMBER: MembersReadAgain = { has: () => true }

/** From about this many keys on, V8 has to collect and sort them each time that they are listed. */
const LARGE_OBJECT = 128
/** Once the search for unlike faults has cost this many steps, it reads only the start of a list. */
const COSTLY_SEARCH = 100_000
const ITEMS_OF_COSTLY_SEARCH = 20

const DIGIT_NINE = 0x39

/**
 * Judges a value, and returns it as Fastify would leave it: coerced, defaulted and stripped. A
 * container is copied for the changes that `walk.reread` asks for, so the request never changes.
 */
export type Check = (value: unknown, walk: Walk) => unknown

/** A schema made ready to walk. Its `check` replaces itself at first use. */
export interface PreparedSchema {
  check: Check
  readonly quickCheck: QuickCheck
  readonly quickReject: QuickReject
}

/**
 * `unsure` means that no fault was found, but something could not be checked. `not`, `if` and
 * `oneOf` must not base a fault on it.
 */
export type TestResult = 'pass' | 'fail' | 'unsure'

/** What a walk needs from the request at hand. */
export interface WalkInput {
  readonly part: RequestPart
  readonly data: unknown
  /** The data is JSON, in which a sender can tell a list from a lone value. */
  readonly isJson: boolean
  /** Past this many faults, the walk only looks for some that are unlike them. */
  readonly limit: number
  readonly compile: Compile
  /** Reads a validator's own errors, for the keywords that are left to it. */
  readonly adapt: (errors: unknown, data: unknown) => readonly Finding[]
}

/** A schema that is being applied to the value at `depth`, and that has a condition within it. */
interface ConditionHost {
  readonly node: SchemaNode
  readonly depth: number
  readonly outer: ConditionHost | undefined
}

/** The state of one walk. It is its own budget, which grows with the size of the data. */
export class Walk extends Budget {
  findings: Finding[] = []
  depth = 0
  /** Only a verdict is wanted: the first fault stops the walk, and none is recorded. */
  quiet = false
  /** Every check returns at once. */
  stop = false
  /** Ajv fills no defaults while it is only trying a schema. */
  fillsDefaults = true
  /** False while a value is judged as it was sent, whatever the validator would make of it. */
  coerces = true
  /** Counts what could not be decided. */
  doubts = 0
  /** Some of the data was not looked at. */
  truncated = false
  /** The value as the last `test` left it. */
  tested: unknown
  /** The members of the value at hand whose changes must be kept. */
  reread: MembersReadAgain | undefined
  /** Counts the checks that may have looked beyond their own value. */
  readsBeyondValue = 0
  /** The budget is used up, and the data earns no more. */
  exhausted = false
  /** What costly unions have already said of an object, by union and object. */
  memory: Map<object, Map<unknown, unknown>> | undefined
  /** The innermost of the schemas whose fields a condition may read. */
  host: ConditionHost | undefined
  /** Kept only for a schema with `$data` references. */
  coercions: Coercions | undefined
  /** Set once there are too many findings: the unlike ones, and the steps that were spent by then. */
  overflow: { readonly distinct: DistinctFaults; readonly spent: number } | undefined
  private readonly stack: Segment[] = []
  private earnings: Earnings | undefined
  private identities: Set<string> | undefined
  private guards: Guards | undefined
  private largeObjects: Map<Fields, readonly string[]> | undefined
  private isTrial = false

  /** `plan.overlaps` turns true once two schemas can report the same fault. */
  constructor(
    readonly input: WalkInput,
    private readonly plan: { readonly overlaps: boolean },
    steps = baseStepsOf(input.part.place)
  ) {
    super(steps)
  }

  get path(): Path {
    const path = new Array<Segment>(this.depth)
    for (let i = 0; i < path.length; i++) path[i] = this.stack[i]!
    return path
  }

  located(value: unknown): LocatedValue {
    return { part: this.input.part, path: this.path, value }
  }

  fail(rule: Rule, value: unknown, words?: GivenMessage, ownCode?: string): void {
    if (this.quiet) this.stop = true
    else this.add({ part: this.input.part, path: this.path, value, rule, words, ownCode })
  }

  failAt(key: Segment, rule: Rule, value: unknown, words?: GivenMessage, ownCode?: string): void {
    this.stack[this.depth++] = key
    this.fail(rule, value, words, ownCode)
    this.depth--
  }

  add(finding: Finding): void {
    if (this.stop) return
    if (this.overflow?.distinct.add(finding.rule.code, finding.path) === false) {
      this.guardAfter(finding)
      this.spend(PRICE.repeat)
      return
    }

    const isTold = this.isTold(finding)
    if (!isTold) {
      this.guardAfter(finding)
      this.findings.push(finding)
      if (this.findings.length > this.input.limit) this.runOver()
    }
    // Findings that reach the answer are free, because `input.limit` already bounds them.
    if (isTold || this.isTrial) this.spend(priceOfFinding(finding))
  }

  /** There are more findings than an answer holds. From now on, only those unlike them count. */
  protected runOver(): void {
    if (this.overflow === undefined) {
      this.overflow = { distinct: new DistinctFaults(), spent: this.spent }
      for (const { rule, path } of this.findings) this.overflow.distinct.add(rule.code, path)
      // Whether a trial's findings count is for its caller to say.
      if (!this.isTrial) this.truncated = true
    }
    if (this.overflow.distinct.size > this.input.limit) this.stop = true
  }

  /**
   * Whether a list is to be left, after `count` of its items were looked through for a fault that
   * is unlike the too many so far.
   */
  skipsRest(count: number): boolean {
    const isCostly = this.spent - this.overflow!.spent > COSTLY_SEARCH
    if (count < (isCostly ? ITEMS_OF_COSTLY_SEARCH : ITEMS_LOOKED_THROUGH)) return false
    // A verdict that is wanted on the way needs the whole list.
    if (!this.quiet) this.leaveOut()
    return !this.quiet
  }

  /** Puts `findings` in the place of those from number `from` on. */
  replaceFrom(from: number, findings: readonly Finding[]): void {
    this.findings.length = from
    for (const finding of findings) this.findings.push(finding)
  }

  /** Sets off a guard for the value at hand, ahead of the fault that will tell of it. */
  guard(guard: Guard): void {
    if (this.quiet) this.stop = true
    else if (this.spend(PRICE.finding)) this.addGuard(this.path, guard)
  }

  /** Whether the value at hand, or its member `key`, has set off a guard of this kind. */
  isGuarded(kind: Guard['kind'], key?: Segment): boolean {
    if (this.guards === undefined) return false
    if (key !== undefined) this.stack[this.depth] = key
    const guards = this.guardsAt(key === undefined ? this.depth : this.depth + 1)
    return guards !== undefined && guards.some(guard => guard.kind === kind)
  }

  /** How many of the `count` members of the container at hand may be walked. */
  reach(count: number): number {
    if (this.guards === undefined) return count
    let reach = count
    for (const guard of this.guardsAt(this.depth) ?? []) {
      if (guard.kind === 'tooManyMembers') reach = Math.min(reach, guard.reach)
    }
    if (reach < count) this.leaveOut()
    return reach
  }

  /** An object's keys, paid for. Those of a large one are listed only once. */
  keysOf(object: Fields): readonly string[] {
    const known = this.largeObjects?.get(object)
    if (known !== undefined) return known
    const keys = Object.keys(object)
    const isLarge = keys.length >= LARGE_OBJECT
    if (isLarge) {
      this.largeObjects ??= new Map()
      this.largeObjects.set(object, keys)
    }
    // V8 lists the keys that are indices first, and is slow to turn them into strings.
    const isSlow = isLarge || (keys.length > 0 && keys[0]!.charCodeAt(0) <= DIGIT_NINE)
    this.spend(isSlow ? keys.length * PRICE.keyOfLargeObject : 1 + (keys.length >> 2))
    return keys
  }

  /** The keys of the object at hand that may be walked. */
  keysInReach(object: Fields): readonly string[] {
    const keys = this.keysOf(object)
    const reach = this.reach(keys.length)
    return reach < keys.length ? keys.slice(0, reach) : keys
  }

  /** Whether a change to this member of the value at hand has to be kept. */
  rereads(key: Segment): boolean {
    return this.reread !== undefined && this.reread.has(key)
  }

  /** Checks the member `key` of the value at hand, and returns it as the check left it. */
  enter(key: Segment, schema: PreparedSchema, value: unknown): unknown {
    if (passesQuickCheck(schema.quickCheck, value)) return value
    const { reread } = this
    if (reread !== undefined) this.reread = reread.has(key) ? EVERY_MEMBER : undefined
    this.spent += PRICE.schema
    this.stack[this.depth++] = key
    const result = schema.check(value, this)
    this.depth--
    this.reread = reread
    return result
  }

  /** Notes that some of the data goes unchecked. */
  leaveOut(): void {
    this.truncated = true
    this.doubts++
  }

  /** Pays for work that the walk can go on without. False, and left out, if it costs too much. */
  afford(steps: number): boolean {
    if (this.spent + steps <= this.granted || this.raiseTo(this.spent + steps)) {
      this.spent += steps
      return true
    }
    this.leaveOut()
    return false
  }

  /** Pays for a look at a container's members. False where they are out of reach. */
  descend(members: number): boolean {
    if (this.depth < MAX_DEPTH || members === 0) return this.spend(members + 1)
    this.leaveOut()
    return false
  }

  /**
   * Whether a value fits a schema, without a word on why. `key` is its place in the value at hand.
   */
  test(schema: PreparedSchema, value: unknown, key?: Segment): TestResult {
    if (passesQuickCheck(schema.quickCheck, value)) {
      this.tested = value
      return this.spend(PRICE.member) ? 'pass' : 'unsure'
    }
    const { quiet, doubts, fillsDefaults } = this
    this.quiet = true
    this.fillsDefaults = false
    this.tested = value
    if (this.spend(PRICE.test)) {
      this.tested = key === undefined ? schema.check(value, this) : this.enter(key, schema, value)
    }
    const failed = this.stop
    this.quiet = quiet
    this.fillsDefaults = fillsDefaults
    this.stop = this.exhausted
    if (this.exhausted) return 'unsure'
    if (failed) return 'fail'
    return this.doubts === doubts ? 'pass' : 'unsure'
  }

  /** What a schema would report of a value, kept apart from the findings so far. */
  trial(schema: PreparedSchema, value: unknown): readonly Finding[] {
    const { findings, identities, fillsDefaults, isTrial, overflow } = this
    const guardCount = this.guards?.count ?? 0
    const trial: Finding[] = []
    this.findings = trial
    this.identities = undefined
    this.overflow = undefined
    this.fillsDefaults = false
    this.isTrial = true
    if (this.spend(PRICE.finding)) schema.check(value, this)
    this.findings = findings
    this.identities = identities
    this.overflow = overflow
    this.fillsDefaults = fillsDefaults
    this.isTrial = isTrial
    this.guards?.keepFirst(guardCount)
    // The caller compares the findings with each other.
    this.spend((trial.length ** 2) >> 1)
    this.stop = this.exhausted
    return trial
  }

  /** Runs `judge` with no coercion, and apart from the verdicts that were reached with it. */
  withoutCoercion<Result>(judge: () => Result): Result {
    const { coerces, memory } = this
    this.coerces = false
    this.memory = undefined
    const result = judge()
    this.coerces = coerces
    this.memory = memory
    return result
  }

  /** Told that neither arm of a condition is checked. Only a `ValueWalk` cares. */
  skipArms?(): void

  /** What becomes of a value that no one branch of a union accepts. Only a `ValueWalk` cares. */
  afterMismatch?(
    branches: readonly PreparedSchema[],
    value: unknown,
    reported: readonly Finding[]
  ): unknown

  private guardAfter(finding: Finding): void {
    const guard = guardFor(finding)
    if (guard !== undefined) this.addGuard(finding.path, guard)
  }

  private isTold(finding: Finding): boolean {
    if (!this.plan.overlaps) return false
    this.identities ??= new Set(this.findings.map(identityOf))
    const { size } = this.identities
    return this.identities.add(identityOf(finding)).size === size
  }

  private addGuard(path: Path, guard: Guard): void {
    this.guards ??= new Guards()
    this.guards.add(path, guard)
  }

  private guardsAt(depth: number): readonly Guard[] | undefined {
    this.spent += depth >> 1
    return this.guards?.at(this.stack, depth)
  }

  /** Draws on what the data earns until `steps` are granted in all. False if it earns too few. */
  private raiseTo(steps: number): boolean {
    this.earnings ??= new Earnings(this.input.data)
    while (this.granted < steps) {
      const more = this.earnings.grant()
      if (more === 0) return false
      this.granted += more
    }
    return true
  }

  protected override refill(): boolean {
    if (this.raiseTo(this.spent)) return true
    this.exhausted = true
    this.stop = true
    this.truncated = true
    return false
  }
}

export const accept: Check = value => value

/** One check after another, each given the value that the last one left. */
export function inSequence(given: ReadonlyArray<Check | undefined>): Check {
  const checks = given.filter(check => check !== undefined)
  const [first = accept, second] = checks
  if (second === undefined) return first
  return (value, walk) => {
    for (let i = 0; i < checks.length && !walk.stop; i++) value = checks[i]!(value, walk)
    return value
  }
}

/** What the keywords of one document share while they are made ready. */
export interface WalkPlan {
  readonly dialect: ValidatorDialect
  /** Set by a keyword through which the same fault can be found twice. */
  overlaps: boolean
  prepared: (node: SchemaNode) => PreparedSchema
}

/** A node that is being made ready. `compile` is the first request's, and is not to be kept. */
export interface NodeContext {
  readonly node: SchemaNode
  readonly plan: WalkPlan
  readonly compile: Compile
}
