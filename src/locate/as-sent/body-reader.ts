import type { SchemaNode } from '../../schema/document.js'
import type { ValidatorDialect } from '../walker/dialect.js'
import { changesBetween, type ChangingOption } from './compare.js'
import { parseAgain } from './parse-again.js'
import { type Position, Positions } from './positions.js'
import { changesUnder, type SchemaChanges } from './schema-changes.js'
import { isWorthParsing } from './worth-parsing.js'

/** Data as it was before the validator changed it. */
export interface SentData {
  readonly data: unknown
  readonly changedBy: ReadonlySet<ChangingOption>
}

/** Recovers the bodies that Ajv has refused under one schema. */
export class BodyReader {
  private readonly changes: SchemaChanges
  private readonly root: Position

  constructor(root: SchemaNode, dialect: ValidatorDialect) {
    this.changes = changesUnder(root, dialect)
    this.root = new Positions(dialect).of([root])
  }

  /**
   * Returns undefined if `seen` serves as well, or where the bytes are not what the validator got.
   */
  asSent(bytes: Buffer, seen: unknown, errors: unknown): SentData | undefined {
    if (!isWorthParsing(errors, seen, bytes, this.changes)) return undefined
    const data = parseAgain(bytes)
    if (data === undefined) return undefined
    const changedBy = changesBetween(data, seen, this.root)
    return changedBy === undefined || changedBy.size === 0 ? undefined : { data, changedBy }
  }
}

const WAYS_OUT: Readonly<Record<ChangingOption, string>> = {
  removeAdditional: 'drop additionalProperties: false from the branches',
  useDefaults: 'drop the defaults from the branches',
  coerceTypes:
    'give a field the same type in all branches, or use anyOf with the branch for a list first'
}

/** Tells the developer of a refusal that no sender can mend. */
export function unmendableWarning(changedBy: ReadonlySet<ChangingOption>): string {
  const options = (Object.keys(WAYS_OUT) as ChangingOption[]).filter(name => changedBy.has(name))
  return (
    'A body that is valid as it was sent was refused, because Ajv changed it while validating ' +
    `(${options.join(', ')}). No sender can mend this. Set ${options.join(' or ')} to false in ` +
    `Fastify's ajv.customOptions, or ${options.map(name => WAYS_OUT[name]).join(', or ')}.`
  )
}
