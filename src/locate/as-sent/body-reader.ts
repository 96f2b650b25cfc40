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

  /** Nothing, where `seen` serves as well, or where the bytes are not what the validator got. */
  asSent(bytes: Buffer, seen: unknown, errors: unknown): SentData | undefined {
    if (!isWorthParsing(errors, seen, bytes, this.changes)) return undefined
    const data = parseAgain(bytes)
    if (data === undefined) return undefined
    const changedBy = changesBetween(data, seen, this.root)
    return changedBy === undefined || changedBy.size === 0 ? undefined : { data, changedBy }
  }
}
