import { valueAt } from '../../core/finding.js'
import { Memo } from '../../util/memo.js'
import { parsePointer } from '../../util/path.js'
import { isContainer } from '../../util/values.js'
import { type AjvError, isAjvError } from '../validators/index.js'
import type { SchemaChanges } from './schema-changes.js'

/** A body of more bytes is not parsed again merely for the sake of a hint. */
const SMALL_BODY = 65_536
/** Under `allErrors` there may be any number. Past this many, parsing is quicker than looking. */
const MOST_ERRORS_READ = 200

const FLAGS = ['null', 'true', 'false']

/** Each value that Ajv may have coerced from quite another, with the JSON that it may have been. */
const ORIGINS = new Map<unknown, readonly string[]>([
  ['', ['null', 'false']],
  [0, ['null', 'false']],
  ['0', ['null', 'false']],
  [false, ['null', '0']],
  [true, ['1']],
  ['false', ['null', 'false']],
  [null, ['false', '0']],
  [1, ['true']],
  ['1', ['true']],
  ['true', ['true']]
])

/** These stand for inner errors, which may be of any kind. */
const WRAPPING_KEYWORDS = new Set<unknown>(['anyOf', 'oneOf', 'errorMessage'])

type Search = (literal: string) => boolean

/** Searches the bytes once for each literal, however many errors ask for it. */
function searchIn(bytes: Buffer): Search {
  const found: Record<string, boolean> = {}
  return literal => (found[literal] ??= bytes.includes(literal))
}

const mayBeWrapped = (value: unknown): boolean =>
  Array.isArray(value) && value.length === 1 && !isContainer(value[0])

/** Nearly every refusal has a pointer to read, and mostly one that was read before. */
const knownPointers = new Memo<readonly string[]>(256)

function mayBeCoerced({ instancePath }: AjvError, seen: unknown, wasSent: Search): boolean {
  const path =
    knownPointers.get(instancePath) ?? knownPointers.keep(instancePath, parsePointer(instancePath))
  const value = valueAt(seen, path)
  if (mayBeWrapped(value)) return true
  if (path.at(-1) === '0' && mayBeWrapped(valueAt(seen, path, path.length - 1))) return true
  return ORIGINS.get(value)?.some(wasSent) === true
}

/** Whether a hint may need the keys as they were sent, before Ajv stripped some or added defaults. */
function mayLoseHint({ keyword, params }: AjvError, changes: SchemaChanges): boolean {
  if (WRAPPING_KEYWORDS.has(keyword)) return true
  if (params?.missingProperty !== undefined) return changes.strips
  const isUnknownKey = keyword === 'additionalProperties' || keyword === 'unevaluatedProperties'
  return isUnknownKey && changes.fillsDefaults
}

/**
 * Whether the answer may depend on what Ajv has changed. Ajv changes nothing past its last error,
 * so outside of branches its errors tell.
 */
export function isWorthParsing(
  errors: unknown,
  seen: unknown,
  bytes: Buffer,
  changes: SchemaChanges
): boolean {
  if (changes.branchesLeaveChanges) return true
  if (!Array.isArray(errors) || errors.length > MOST_ERRORS_READ) return true
  const wasSent = searchIn(bytes)
  const isSmall = bytes.length <= SMALL_BODY
  if (isSmall && changes.hasDoubtfulDefault) return true
  const mayHideCoercion = isSmall && changes.dialect.coerces && changes.rereadsMembers
  if (mayHideCoercion && FLAGS.some(wasSent)) return true
  return errors.some(error => {
    if (!isAjvError(error)) return true
    if (isSmall && mayLoseHint(error, changes)) return true
    return changes.dialect.coerces && mayBeCoerced(error, seen, wasSent)
  })
}
