// A fix repeats keys and values of the sender's, so it is told whole or not at all.
import type { PatchOperation } from '../core/fault.js'
import type { Finding } from '../core/finding.js'
import type { Edit } from '../core/fix.js'
import { INVALID } from '../core/rules.js'
import { outlineAt } from '../schema/outline.js'
import { type Path, toPlainPointer } from '../util/path.js'
import { isContainer } from '../util/values.js'
import type { GateContext } from './context.js'
import { isSecretField } from './places.js'
import { repeatable, toldPath } from './received.js'
import { SecretSearch } from './search.js'

const MOST_VALUE_BYTES = 1000

/** Whether each key of a path may be repeated. A careless client would follow `__proto__`. */
function passesPath(path: Path, { part }: Finding, context: GateContext): boolean {
  if (path.includes('__proto__') || path.includes('prototype')) return false
  const finding = { part, path, value: undefined, rule: INVALID, words: undefined }
  return toldPath(finding, context).length === path.length
}

/** Whether each key and leaf of a value could be repeated at the path that it would have. */
function passesValue(value: unknown, path: Path, finding: Finding, context: GateContext): boolean {
  if (isSecretField({ part: finding.part, path, value }, context.names)) return false
  if (isContainer(value)) {
    const keys = Array.isArray(value) ? [...value.keys()] : Object.keys(value)
    return keys.every(key => {
      const inner = [...path, key]
      return passesPath(inner, finding, context) && passesValue(value[key], inner, finding, context)
    })
  }
  if (repeatable(value) === undefined) return false
  const mayHoldSecret = typeof value === 'number' || (typeof value === 'string' && value !== '')
  return !mayHoldSecret || !context.secrets.areIn(String(value))
}

/** The request's own search has seen only the text, and not the fields that it encodes. */
function holdsSecret(data: unknown, path: Path, { part }: Finding, context: GateContext): boolean {
  // A name that any part's schema marks is secret here too.
  const schemas = context.parts().map(other => ({ part: other.part, data: undefined }))
  const inner = { part: { place: part.place, outline: outlineAt(part.outline, path) }, data }
  const { secrets, isComplete } = new SecretSearch([...schemas, inner], context.names)
  return secrets.size > 0 || !isComplete
}

/** Whether a new value may be told. It is made of the faulty one, and so tells that one too. */
function passesReplacement(
  { path, value }: { readonly path: Path; readonly value: unknown },
  finding: Finding,
  isReceived: boolean,
  context: GateContext
): boolean {
  const { part, value: sent } = finding
  if (!context.echo || part.place === 'headers' || part.hasUnknownSchema === true) return false
  if (Buffer.byteLength(JSON.stringify(value)) > MOST_VALUE_BYTES) return false
  if (!isContainer(value)) return isReceived && passesValue(value, path, finding, context)
  // A text that holds fields is never repeated as a whole, so its leaves are judged one by one.
  const text = String(sent)
  // A secret may show only in the whole text, as a URL's password with a comma in it does.
  if (isSecretField(finding, context.names) || context.secrets.areIn(text)) return false
  if (holdsSecret(value, path, finding, context)) return false
  return passesValue(value, path, finding, context)
}

function spelled(edit: Edit): PatchOperation {
  const path = toPlainPointer(edit.path)
  if (edit.op === 'move') return { op: 'move', from: toPlainPointer(edit.from), path }
  return edit.op === 'remove' ? { op: 'remove', path } : { op: edit.op, path, value: edit.value }
}

/**
 * The edits as a JSON Patch. Returns undefined if they would tell anything that is withheld.
 * `isReceived` says whether the faulty value itself is repeated.
 */
export function toldFix(
  edits: readonly Edit[],
  finding: Finding,
  isReceived: boolean,
  context: GateContext
): PatchOperation[] | undefined {
  const passes = (edit: Edit): boolean => {
    if (!passesPath(edit.path, finding, context)) return false
    if (edit.op === 'move') return passesPath(edit.from, finding, context)
    return edit.op !== 'replace' || passesReplacement(edit, finding, isReceived, context)
  }
  return edits.every(passes) ? edits.map(spelled) : undefined
}
