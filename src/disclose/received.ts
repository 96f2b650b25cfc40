// The gate's first question: may what the sender wrote be repeated? It is answered strictly.
import type { Fault } from '../core/fault.js'
import type { Finding, Rule } from '../core/finding.js'
import { MAX_PATH_LENGTH, MAX_RECEIVED_LENGTH } from '../core/limits.js'
import { outlineAt } from '../schema/outline.js'
import type { Path } from '../util/path.js'
import { lengthOf } from '../util/text.js'
import { isContainer } from '../util/values.js'
import type { GateContext } from './context.js'
import { isKnownSecret, isUnreadPath } from './places.js'
import { looksGenerated } from './shapes.js'

const SIZE_CODE = /^(?:min|max)_(?:length|items|properties)$/

function isShort(text: string): boolean {
  if (text.length <= MAX_RECEIVED_LENGTH) return true
  return text.length <= 2 * MAX_RECEIVED_LENGTH && lengthOf(text) <= MAX_RECEIVED_LENGTH
}

/** A value, if it is a scalar that is short enough to repeat. */
export function repeatable(value: unknown): Fault['received'] {
  switch (typeof value) {
    case 'string':
      return isShort(value) ? value : undefined
    case 'number':
      // Parsing may have rounded a larger number, which is then not the one that was sent.
      return Math.abs(value) <= Number.MAX_SAFE_INTEGER ? value : undefined
    case 'bigint':
      return repeatable(String(value))
    case 'boolean':
      return value
    default:
      return value === null ? null : undefined
  }
}

/** The count of characters, items or fields, where that is what the rule is about. */
export function sizeOf(value: unknown, { code }: Rule): number | undefined {
  if (typeof value === 'number' || !SIZE_CODE.test(code)) return undefined
  if (typeof value === 'string') return lengthOf(value)
  if (Array.isArray(value)) return value.length
  return isContainer(value) ? Object.keys(value).length : undefined
}

/** Whether a key that the schema does not declare, in the object at `path`, is withheld. */
export function hidesKey(
  key: string,
  path: Path,
  { part }: Finding,
  context: GateContext
): boolean {
  const { outline } = part
  if (outlineAt(outline, path)?.hasSecretKeys === true) return true
  const hasSchema = outline !== undefined && !isUnreadPath(path, outline)
  if (context.secrets.areInKey(key, hasSchema)) return true
  // A map of tokens may have them as its keys, also in the spelling `tokens[…]`.
  const map = [...path, ...key.split('[').slice(0, -1)]
  return looksGenerated(key) && isKnownSecret(map, outline, context.names, false)
}

/** A finding's path, up to the first key of the sender's that is withheld or too long. */
export function toldPath(finding: Finding, context: GateContext): Path {
  const { part, path, rule } = finding
  if (rule.isHandWritten) return path
  // The last key of a missing field is the schema's.
  const sentKeys = rule.code === 'required' ? path.length - 1 : path.length
  let { outline } = part
  let characters = 0
  for (let depth = 0; depth < sentKeys; depth++) {
    const key = path[depth]!
    if (typeof key === 'string' && outline?.declares(key) !== true) {
      characters += key.length
      const above = path.slice(0, depth)
      if (characters > MAX_PATH_LENGTH || hidesKey(key, above, finding, context)) return above
    }
    outline = outline?.child(key)
  }
  return path
}
