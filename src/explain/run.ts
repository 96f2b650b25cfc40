import { type Finding, identityOf, type Rule, type Source, type Spot, type Words } from '../problem/finding.js'
import { MAX_DEPTH } from '../problem/limits.js'
import { isSamePath, type Path, type Segment } from '../problem/path.js'
import { BASE_STEPS, Budget } from './budget.js'
import type { Compile } from './dialect.js'
import { fitsAtAGlance, type Glance } from './glance.js'

/**
 * Judges a value, and returns it as Fastify would leave it: coerced, defaulted and stripped. A container that
 * changes is copied, so the request never is.
 */
export type Check = (value: unknown, run: Run) => unknown

/** A schema made ready to walk. Its `check` replaces itself at first use. */
export interface Prepared {
  check: Check
  readonly glance: Glance
}

/** `unsure` passes as far as could be told, and so is no ground for a fault in `not`, `if` or `oneOf`. */
export type Answer = 'pass' | 'fail' | 'unsure'

/** What a walk needs from the request at hand. */
export interface Job {
  readonly source: Source
  readonly data: unknown
  /** The walk stops once it has found more than this many faults. */
  readonly limit: number
  readonly compile: Compile
  /** Reads a validator's own errors, for the keywords that are left to it. */
  readonly adapt: (errors: unknown, data: unknown) => readonly Finding[]
}

/** The state of one walk. */
export class Run {
  findings: Finding[] = []
  depth = 0
  /** Only a verdict is wanted: the first fault stops the walk, and none is recorded. */
  quiet = false
  /** Every check returns at once. */
  stop = false
  /** Ajv fills no defaults while it is only trying a schema. */
  fillsDefaults = true
  /** Counts what could not be decided. */
  doubts = 0
  /** Some of the data was not looked at. */
  truncated = false
  /** The value as the last `test` left it. */
  tested: unknown
  spent = 0
  exhausted = false
  /** What costly unions have already said of an object, by union and object. */
  memory: Map<object, Map<unknown, unknown>> | undefined
  private readonly stack: Segment[] = []
  private granted = BASE_STEPS
  private budget: Budget | undefined
  private identities: Set<string> | undefined
  private hasTooLong = false

  /** `plan.overlaps` turns true once two schemas can report the same fault. */
  constructor (readonly job: Job, private readonly plan: { readonly overlaps: boolean }) {}

  get path (): Path {
    const path = new Array<Segment>(this.depth)
    for (let i = 0; i < path.length; i++) path[i] = this.stack[i]!
    return path
  }

  spot (value: unknown): Spot {
    return { source: this.job.source, path: this.path, value }
  }

  fail (rule: Rule, value: unknown, words?: Words): void {
    if (this.quiet) this.stop = true
    else this.add({ source: this.job.source, path: this.path, value, rule, words })
  }

  failAt (key: Segment, rule: Rule, value: unknown, words?: Words): void {
    this.stack[this.depth++] = key
    this.fail(rule, value, words)
    this.depth--
  }

  add (finding: Finding): void {
    if (this.stop) return
    if (this.plan.overlaps) {
      this.identities ??= new Set(this.findings.map(identityOf))
      const identity = identityOf(finding)
      if (this.identities.has(identity)) return
      this.identities.add(identity)
    }
    if (finding.rule.code === 'max_length') this.hasTooLong = true
    if (this.findings.push(finding) > this.job.limit) this.stop = true
  }

  /** Whether the string at hand is already known to be over a `maxLength`, in this schema or another. */
  isTooLong (text: string): boolean {
    if (!this.hasTooLong) return false
    this.spend(this.findings.length >> 3)
    return this.findings.some(({ rule, value, path }) => rule.code === 'max_length' && value === text && isSamePath(path, this.path))
  }

  enter (key: Segment, schema: Prepared, value: unknown): unknown {
    if (fitsAtAGlance(schema.glance, value)) return value
    this.stack[this.depth++] = key
    const result = schema.check(value, this)
    this.depth--
    return result
  }

  /** Pays for work. False once the budget is used up. */
  spend (steps: number): boolean {
    this.spent += steps
    return this.spent <= this.granted || this.refill()
  }

  /** Pays for a look at a container's members. False where they are out of reach. */
  descend (members: number): boolean {
    if (this.depth < MAX_DEPTH || members === 0) return this.spend(members + 1)
    this.truncated = true
    this.doubts++
    return false
  }

  /** Whether a value fits a schema, without a word on why. `key` is its place in the value at hand. */
  test (schema: Prepared, value: unknown, key?: Segment): Answer {
    const { quiet, doubts, fillsDefaults } = this
    this.quiet = true
    this.fillsDefaults = false
    this.tested = value
    if (this.spend(1)) this.tested = key === undefined ? schema.check(value, this) : this.enter(key, schema, value)
    const failed = this.stop
    this.quiet = quiet
    this.fillsDefaults = fillsDefaults
    this.stop = this.exhausted
    return this.exhausted ? 'unsure' : failed ? 'fail' : this.doubts === doubts ? 'pass' : 'unsure'
  }

  /** What a schema would report of a value, kept apart from the findings so far. */
  trial (schema: Prepared, value: unknown): readonly Finding[] {
    const { findings, identities, fillsDefaults } = this
    const trial: Finding[] = this.findings = []
    this.identities = undefined
    this.fillsDefaults = false
    if (this.spend(1)) schema.check(value, this)
    this.findings = findings
    this.identities = identities
    this.fillsDefaults = fillsDefaults
    this.spend(trial.length * (this.depth + 4) >> 1)
    this.stop = this.exhausted
    return trial
  }

  private refill (): boolean {
    this.budget ??= new Budget(this.job.data)
    while (this.spent > this.granted && !this.exhausted) {
      const more = this.budget.grant()
      this.granted += more
      this.exhausted = more === 0
    }
    if (this.exhausted) this.stop = this.truncated = true
    return !this.exhausted
  }
}

export const accept: Check = value => value

/** One check after another, each given the value that the last one left. */
export function inTurn (given: ReadonlyArray<Check | undefined>): Check {
  const checks = given.filter(check => check !== undefined)
  const [first = accept, second] = checks
  if (second === undefined) return first
  return (value, run) => {
    for (let i = 0; i < checks.length && !run.stop; i++) value = checks[i]!(value, run)
    return value
  }
}
