import { adaptErrors } from '../adapters/index.js'
import { describeStandardSchema, standardPropsOf } from '../adapters/standard-schema.js'
import { isValidatorBug } from '../classify/validator-bug.js'
import { type Compile, ValidatorDialect } from '../explain/schema/dialect.js'
import { SchemaDocument, type SchemaNode } from '../explain/schema/document.js'
import { outlineOf } from '../explain/schema/outline.js'
import { isWalked } from '../explain/schema/vocabulary.js'
import type { WalkPlan } from '../explain/walk/plan.js'
import { createPlan } from '../explain/walk/prepare.js'
import { type WalkResult, walkSchema } from '../explain/walk/walk.js'
import type { Place } from '../model/fault.js'
import {
  createFinding,
  type Explanation,
  type Finding,
  type RequestPart
} from '../model/finding.js'
import { isSamePath, isWithin } from '../model/path.js'
import { INVALID } from '../model/rules.js'
import { isAjv, runValidator, type Validator, type Verdict } from '../model/validator.js'
import { deepCopy } from '../util/deep-copy.js'
import { type Fields, isPlain } from '../util/values.js'

/** What explaining needs from the request at hand. None of it is kept. */
export interface ExplainOptions {
  readonly compile: Compile
  readonly limit: number
}

export const NOTHING_WRONG: Explanation = { findings: [], truncated: false }

/** Whether a validator's own finding tells something that the walk could not know. */
function isNews(own: Finding, walked: readonly Finding[], fromAjv: boolean): boolean {
  const { keyword = '', code } = own.rule
  const isAskedOfAjv =
    keyword === 'format' || keyword === 'additionalProperties' || !isWalked(keyword)
  if (fromAjv) {
    return (
      isAskedOfAjv &&
      !walked.some(
        ({ path, rule }) =>
          isSamePath(path, own.path) && (rule.code === code || rule.code === 'invalid_type')
      )
    )
  }
  return (
    keyword === 'custom' &&
    !walked.some(({ path }) => isWithin(path, own.path) || isWithin(own.path, path))
  )
}

/** Finds all faults of one schema's data: by a walk where it is JSON Schema, else from its validator's errors. */
export class Explainer {
  readonly part: RequestPart
  private readonly root: SchemaNode | undefined
  private readonly isAjv: boolean
  /** `null` where the schema cannot be walked. */
  private plan: WalkPlan | null | undefined

  constructor(
    place: Place,
    private readonly declared: unknown,
    private readonly validator: Validator | undefined,
    shared: () => Readonly<Fields>,
    dialect?: ValidatorDialect
  ) {
    this.isAjv = validator !== undefined && isAjv(validator)
    const isStandard = standardPropsOf(declared) !== undefined
    const schema = this.isAjv
      ? validator!.schema
      : isStandard
        ? describeStandardSchema(declared)
        : declared
    this.root =
      isPlain(schema) || typeof schema === 'boolean'
        ? new SchemaDocument(schema, shared).root
        : undefined
    this.part = { place, outline: this.root && outlineOf(this.root) }
    const isAsync = !this.isAjv && validator?.constructor.name === 'AsyncFunction'
    this.plan =
      this.root === undefined || isStandard || isAsync ? null : dialect && createPlan(dialect)
  }

  /** Nothing, where the schema cannot be walked or the walk fails. */
  walk(data: unknown, { compile, limit }: ExplainOptions): WalkResult | undefined {
    if (this.plan === undefined) {
      const dialect = ValidatorDialect.probe(compile)
      this.plan = dialect === undefined ? null : createPlan(dialect)
    }
    if (this.plan === null) return undefined
    try {
      return walkSchema(this.root!, this.plan, {
        part: this.part,
        data,
        limit,
        compile,
        adapt: (errors, value) =>
          this.adapt(errors, value, limit, { place: this.part.place }).findings
      })
    } catch {
      return undefined
    }
  }

  /** The faults of data that the validator has refused with `errors`. There is at least one. */
  refused(errors: unknown, data: unknown, options: ExplainOptions): Explanation {
    const walked = this.isAjv || Array.isArray(errors) ? this.walk(data, options) : undefined
    if (walked !== undefined && walked.findings.length > 0) {
      if (walked.truncated || (walked.certain && this.isAjv)) return walked
      const news = this.adapt(errors, data, options.limit).findings.filter(own =>
        isNews(own, walked.findings, this.isAjv)
      )
      return { findings: [...walked.findings, ...news], truncated: false }
    }
    const own = this.adapt(errors, data, options.limit)
    const findings =
      own.findings.length > 0
        ? own.findings
        : [createFinding({ part: this.part, path: [], value: data }, INVALID)]
    return { findings, truncated: own.truncated || walked?.truncated === true }
  }

  /** The faults of data that Fastify stopped short of. A validator that has to run gets a copy. */
  unjudged(data: unknown, options: ExplainOptions): Explanation | Promise<Explanation> {
    const walked = this.isAjv ? this.walk(data, options) : undefined
    if (walked !== undefined && (walked.certain || walked.truncated)) return walked
    const copy = deepCopy(data)
    const failed: Explanation = { findings: walked?.findings ?? [], truncated: true }
    const explain = (verdict: Verdict): Explanation => {
      if (verdict.state === 'accepted') return NOTHING_WRONG
      return isValidatorBug(verdict.errors) ? failed : this.refused(verdict.errors, copy, options)
    }
    try {
      const outcome = runValidator(this.validator!, copy)
      return outcome.state === 'pending' ? outcome.verdict.then(explain) : explain(outcome)
    } catch {
      return failed
    }
  }

  private adapt(errors: unknown, data: unknown, limit: number, part = this.part): Explanation {
    return adaptErrors(
      errors,
      {
        place: part.place,
        partOf: () => ({ part, data, schema: this.declared }),
        isValidator: true
      },
      limit
    )
  }
}
