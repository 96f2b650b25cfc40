import type { SchemaNode } from '../../../schema/document.js'
import { schemasUnder } from '../../../schema/subschemas.js'
import { runValidator } from '../../validator.js'
import type { Compile } from '../../walker/dialect.js'

/** What `typebox` 1 lists at most, unless the app has changed its `maxErrors`. */
const DEFAULT_CAP = 8
const PROBE = { type: 'array', items: { type: 'null' } }
const PROBE_FAULTS = 1024

function probedCap(compile: Compile): number {
  try {
    const faulty = Array.from({ length: PROBE_FAULTS }, () => ({}))
    const outcome = runValidator(compile(PROBE), faulty)
    const errors = outcome.state === 'refused' ? outcome.errors : undefined
    return Array.isArray(errors) ? errors.length : DEFAULT_CAP
  } catch {
    return DEFAULT_CAP
  }
}

/** `typebox` 1 stops listing errors at a cap, and does not say that it has. */
export class ErrorCap {
  /** The schema has checks that only the validator's errors tell of. */
  private readonly isRefined: boolean
  private readonly isTypeBox: boolean
  private cap: number | undefined

  constructor(root: SchemaNode) {
    const schemas = schemasUnder([root]).map(node => node.keywords)
    this.isRefined = schemas.some(schema => '~refine' in schema)
    this.isTypeBox = this.isRefined || schemas.some(schema => '~kind' in schema)
  }

  /** Whether there may be faults that neither the errors nor a walk have shown. */
  hidesFaults(errors: unknown, isWalkCertain: boolean, compile: Compile): boolean {
    if (!this.isTypeBox || !Array.isArray(errors)) return false
    if (isWalkCertain && !this.isRefined) return false
    this.cap ??= probedCap(compile)
    return errors.length >= this.cap
  }
}
