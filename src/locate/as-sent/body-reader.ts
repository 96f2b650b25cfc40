import type { NodeOutline } from '../../schema/node-outline.js'
import { changesBetween, type ChangingOption } from './compare.js'
import { parseAgain } from './parse-again.js'
import type { SchemaChanges } from './schema-changes.js'
import { isWorthParsing } from './worth-parsing.js'

/** Data as it was before the validator changed it. */
export interface SentData {
  readonly data: unknown
  readonly changedBy: ReadonlySet<ChangingOption>
}

/**
 * Recovers a body that Ajv has refused, and left as `seen`. Returns undefined if `seen` serves as
 * well, or if the bytes are not what the validator got. A hook's change that Ajv could have made
 * itself, such as `null` to `0` for a number, counts as Ajv's.
 */
export function bodyAsSent(
  bytes: Buffer,
  seen: unknown,
  errors: unknown,
  outline: NodeOutline,
  changes: SchemaChanges
): SentData | undefined {
  if (!isWorthParsing(errors, seen, bytes, changes)) return undefined
  const data = parseAgain(bytes)
  if (data === undefined) return undefined
  const changedBy = changesBetween(data, seen, outline, changes.dialect)
  return changedBy === undefined || changedBy.size === 0 ? undefined : { data, changedBy }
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
