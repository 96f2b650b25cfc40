import type { FastifyRequest } from 'fastify'
import { isValidatorBug } from '../classify/validation.js'
import type { Budget } from '../core/budget.js'
import type { Place } from '../core/fault.js'
import {
  createFinding,
  type Explanation,
  type Finding,
  type PartData,
  type RequestPart
} from '../core/finding.js'
import { INVALID } from '../core/rules.js'
import { SchemaDocument, type SchemaNode } from '../schema/document.js'
import { type NodeOutline, outlineOf } from '../schema/node-outline.js'
import type { Reading } from '../schema/standalone/describe.js'
import { deepCopy } from '../util/deep-copy.js'
import { type Fields, isPlain } from '../util/values.js'
import { bodyAsSent, type SentData, unmendableWarning } from './as-sent/body-reader.js'
import type { ChangingOption } from './as-sent/compare.js'
import { changesUnder, type SchemaChanges } from './as-sent/schema-changes.js'
import { unwrappedListFinding } from './as-sent/unwrapped-list.js'
import { type ExplainOptions, explainOptionsFor } from './compile.js'
import { fitsDescription } from './fits-description.js'
import { withAjvFindings, withRefinements } from './own-findings.js'
import { isAjv, runValidator, type Validator, type Verdict } from './validator.js'
import {
  adaptErrors,
  ErrorCap,
  isJsonSchema,
  schemasKnownTo,
  sketchOf
} from './validators/index.js'
import { type Compile, ValidatorDialect } from './walker/dialect.js'
import { fitsByWalk, type WalkResult, walkSchema } from './walker/index.js'
import { createPlan } from './walker/prepare.js'
import type { WalkInput, WalkPlan } from './walker/state.js'
import { isCoercedAmbiguity } from './walker/unions/coerced-ambiguity.js'
import { type WalkedValue, walkForValue } from './walker/value-walk.js'

/** A refused body's bytes, and the log for a refusal that is not the sender's doing. */
export interface RawBody {
  readonly bytes: Buffer
  readonly warn: (message: string) => void
}

const BY_COERCION: ReadonlySet<ChangingOption> = new Set(['coerceTypes'])

export const NOTHING_WRONG: Explanation = { findings: [], truncated: false }

/** Finds all faults of one schema's data: by a walk if it can, else from its validator's errors. */
export class Explainer {
  readonly part: RequestPart
  readonly root: SchemaNode | undefined
  readonly outline: NodeOutline | undefined
  /** The schema is a library's own, and is known here only by a description. */
  readonly isSketched: boolean
  private readonly isAjv: boolean
  /** Made at the first walk. `null` where the schema cannot be walked. */
  plan: WalkPlan | null | undefined
  private knownChanges: SchemaChanges | undefined
  private errorCap: ErrorCap | undefined
  private hasWarned = false

  constructor(
    place: Place,
    readonly declared: unknown,
    readonly validator: Validator | undefined,
    shared: () => Readonly<Fields>
  ) {
    const ajvSchema = validator !== undefined && isAjv(validator) ? validator.schema : undefined
    this.isAjv = validator !== undefined && isAjv(validator)
    this.isSketched = !this.isAjv && declared !== undefined && !isJsonSchema(declared)
    const given = this.isAjv ? ajvSchema : declared
    const schema = this.isSketched ? sketchOf(declared) : given
    const hasRoot = isPlain(schema) || typeof schema === 'boolean'
    const others = (): Fields => ({ ...shared(), ...schemasKnownTo(validator) })
    this.root = hasRoot ? new SchemaDocument(schema, others).root : undefined
    this.outline = this.root && outlineOf(this.root)
    const partSchema = this.root && {
      root: this.root,
      fits: this.fits.bind(this),
      reading: this.reading.bind(this)
    }
    this.part = { place, outline: this.outline, schema: partSchema }
    const isAsync = !this.isAjv && validator?.constructor.name === 'AsyncFunction'
    if (!hasRoot || this.isSketched || isAsync) this.plan = null
  }

  /** How the validator may change the data. Undefined unless the schema has been walked. */
  get changes(): SchemaChanges | undefined {
    if (this.plan) this.knownChanges ??= changesUnder(this.root!, this.plan.dialect)
    return this.knownChanges
  }

  /** The faults of data that the validator has refused with `errors`. There is at least one. */
  refused(errors: unknown, data: unknown, options: ExplainOptions): Explanation {
    const walked = this.isAjv || Array.isArray(errors) ? this.walk(data, options) : undefined
    const hasFindings = walked !== undefined && walked.findings.length > 0
    if (hasFindings) return this.completed(walked, errors, data, data, options)
    return this.ownFindings(errors, data, walked, options)
  }

  /** The validator's own errors, where a walk has found nothing. There is at least one finding. */
  private ownFindings(
    errors: unknown,
    data: unknown,
    walked: WalkResult | undefined,
    options: ExplainOptions
  ): Explanation {
    const own = this.adapt(errors, data, options.limit)
    const whole = createFinding({ part: this.part, path: [], value: data }, INVALID)
    const findings = own.findings.length > 0 ? own.findings : [whole]
    const isCapped = this.isCapped(errors, walked, options)
    return { findings, truncated: own.truncated || walked?.truncated === true || isCapped }
  }

  /** As `refused`, but for the body as it was sent, where Ajv's changes to `seen` can matter. */
  refusedBody(errors: unknown, seen: unknown, raw: RawBody, options: ExplainOptions): Explanation {
    const sent = this.asSent(raw.bytes, seen, errors, options)
    const data = sent === undefined ? seen : sent.data
    const walked = this.isAjv ? this.walk(data, options) : undefined
    if (walked === undefined) return this.refused(errors, seen, options)

    const parts = [{ part: this.part, data }]
    const isValidAsSent = walked.certain && walked.findings.every(isCoercedAmbiguity)
    if (walked.findings.length > 0) {
      if (isValidAsSent) this.warnOnce(raw, BY_COERCION)
      const explanation = this.completed(walked, errors, seen, data, options)
      return sent === undefined ? explanation : { ...explanation, parts }
    }

    const mayUnwrap = isValidAsSent && this.plan!.dialect.coerces
    const list = mayUnwrap ? unwrappedListFinding(errors, parts[0]!) : undefined
    if (list !== undefined) {
      this.warnOnce(raw, new Set([...BY_COERCION, ...(sent?.changedBy ?? [])]))
      return { findings: [list], truncated: false, parts }
    }
    if (sent === undefined) return this.ownFindings(errors, seen, walked, options)
    if (isValidAsSent) this.warnOnce(raw, sent.changedBy)
    return this.refused(errors, seen, options)
  }

  /** The faults of data on which the validator has run out of stack, though it was sent flat. */
  overflowed(data: unknown, options: ExplainOptions): Explanation {
    // Whatever the part, the fault is the lone value's and not that of a list's first item.
    const explanation = this.refused([], data, { ...options, isJson: true })
    return { ...explanation, parts: [{ part: this.part, data }] }
  }

  /** The faults of data that Fastify stopped short of. A validator that has to run gets a copy. */
  unjudged(data: unknown, options: ExplainOptions): Explanation | Promise<Explanation> {
    const walked = this.isAjv ? this.walk(data, options) : undefined
    if (walked !== undefined && this.needsNoMore(walked)) return walked
    const copy = deepCopy(data)
    const incomplete: Explanation = { findings: walked?.findings ?? [], truncated: true }
    const explain = (verdict: Verdict): Explanation => {
      if (verdict.state === 'accepted') return NOTHING_WRONG
      if (isValidatorBug(verdict.errors)) return incomplete
      // The walk has seen the data before the validator changed the copy.
      const hasFindings = walked !== undefined && walked.findings.length > 0
      if (hasFindings) return this.completed(walked, verdict.errors, copy, data, options)
      return this.refused(verdict.errors, copy, options)
    }
    try {
      const outcome = runValidator(this.validator!, copy)
      return outcome.state === 'pending' ? outcome.verdict.then(explain) : explain(outcome)
    } catch {
      return incomplete
    }
  }

  /**
   * A body as the validator would leave it if it went on past its faults, and those faults. There
   * are no `errors` while its verdict is pending. Returns undefined if the schema cannot be walked.
   */
  walkedValue(
    errors: unknown,
    seen: unknown,
    bytes: Buffer | undefined,
    options: ExplainOptions
  ): WalkedValue | undefined {
    const plan = this.planFor(options.compile)
    if (plan === null) return undefined
    const data = (bytes && this.asSent(bytes, seen, errors, options)?.data) ?? seen
    const walked = walkForValue(this.root!, plan, this.walkInput(data, options))
    if (errors === undefined) return walked
    const { findings } =
      walked.findings.length > 0
        ? this.completed(walked, errors, seen, data, options)
        : this.refused(errors, seen, options)
    // Any value may have a fault that the validator did not list.
    const undecided = this.isCapped(errors, walked, options) ? [[]] : walked.undecided
    return { ...walked, findings, undecided }
  }

  private reading(): Reading {
    const strips = this.plan?.dialect.strips
    return { isSketch: this.isSketched, stripsFailing: typeof strips === 'string' }
  }

  private fits(
    node: SchemaNode,
    value: unknown,
    budget: Budget,
    request: FastifyRequest
  ): boolean | undefined {
    const { part, plan } = this
    if (!plan) return fitsDescription(node, value, budget)
    const options = explainOptionsFor(request, part.place, 0)
    // The value was not sent, so there is no data around it.
    return fitsByWalk(node, value, budget, plan, { ...options, part, data: null, adapt: () => [] })
  }

  /** Whether the validator has stopped listing errors, and the walk cannot make up for that. */
  private isCapped(
    errors: unknown,
    walked: WalkResult | undefined,
    { compile }: ExplainOptions
  ): boolean {
    if (this.isAjv || this.root === undefined) return false
    this.errorCap ??= new ErrorCap(this.root)
    return this.errorCap.hidesFaults(errors, walked?.certain === true, compile)
  }

  private warnOnce({ warn }: RawBody, changedBy: ReadonlySet<ChangingOption>): void {
    if (!this.hasWarned) warn(unmendableWarning(changedBy))
    this.hasWarned = true
  }

  /** Another validator than Ajv may have refinements, of which a walk cannot know. */
  private needsNoMore(walked: WalkResult): boolean {
    return walked.truncated || (walked.certain && this.isAjv)
  }

  /** The findings of a walk over `data`, with those of the `errors` in `seen` that it lacks. */
  private completed(
    walked: WalkResult,
    errors: unknown,
    seen: unknown,
    data: unknown,
    options: ExplainOptions
  ): Explanation {
    const { limit } = options
    const { findings, truncated, certain } = walked
    if (this.isAjv ? certain && !truncated : truncated) return walked
    const own = this.adapt(errors, seen, limit)
    if (!this.isAjv) {
      const isCut = own.truncated || this.isCapped(errors, walked, options)
      return withRefinements(walked, { ...own, truncated: isCut })
    }
    return withAjvFindings(
      { findings, truncated, outline: this.outline!, data, limit },
      own,
      errors
    )
  }

  private asSent(
    bytes: Buffer,
    seen: unknown,
    errors: unknown,
    { compile }: ExplainOptions
  ): SentData | undefined {
    const plan = this.isAjv ? this.planFor(compile) : null
    if (plan === null) return undefined
    return bodyAsSent(bytes, seen, errors, this.outline!, this.changes!)
  }

  private planFor(compile: Compile): WalkPlan | null {
    if (this.plan === undefined) {
      const dialect = ValidatorDialect.probe(compile)
      this.plan = dialect === undefined ? null : createPlan(dialect)
    }
    return this.plan
  }

  /** Returns undefined if the schema cannot be walked or the walk fails. */
  private walk(data: unknown, options: ExplainOptions): WalkResult | undefined {
    const plan = this.planFor(options.compile)
    if (plan === null) return undefined
    try {
      return walkSchema(this.root!, plan, this.walkInput(data, options))
    } catch {
      return undefined
    }
  }

  private walkInput(data: unknown, { compile, limit, isJson }: ExplainOptions): WalkInput {
    const { part } = this
    // The errors of a single keyword have paths from its own value on, which no outline fits.
    const adapt = (errors: unknown, value: unknown): readonly Finding[] =>
      this.adapt(errors, value, limit, { place: part.place }).findings
    return { part, data, isJson, limit, compile, adapt }
  }

  private adapt(errors: unknown, data: unknown, limit: number, part = this.part): Explanation {
    const partOf = (): PartData => ({ part, data, schema: this.declared })
    return adaptErrors(errors, { place: part.place, partOf, isValidator: true }, limit)
  }
}
