// The one check of every mend: what it makes of the value, and whether that removes the fault.
import { choicesOf, detailOf, type Rule, valueAt } from '../../core/finding.js'
import type { Mend } from '../../core/fix.js'
import { admits, typesOf } from '../../schema/accepted.js'
import type { SchemaNode } from '../../schema/document.js'
import { allPeers, unionsOf } from '../../schema/peers.js'
import type { Path } from '../../util/path.js'
import { childOf, type Fields, isContainer, isObject, setOwn, typeOf } from '../../util/values.js'
import type { Clues, Diagnosis } from '../clues.js'

const PRICE_OF_A_COPIED_MEMBER = 4

/** The formats that a detector writes out itself, in the one spelling that every validator takes. */
const PLAIN_SPELLINGS: ReadonlyMap<string, RegExp> = new Map([
  ['invalid_date', /^\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01])$/],
  ['invalid_uuid', /^[\da-f]{8}-[\da-f]{4}-[1-5][\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/i]
])

/** A shallow copy, paid for. Returns an empty object once the budget is used up. */
function copyOf(container: Fields, clues: Clues): Fields {
  const size = Array.isArray(container) ? container.length : clues.search.keysOf(container).length
  if (!clues.budget.spend(size * PRICE_OF_A_COPIED_MEMBER)) return {}
  return (Array.isArray(container) ? container.slice() : { ...container }) as Fields
}

/** What a mend makes of its value. The request does not change. */
function mendedValue(mend: Mend, clues: Clues): unknown {
  if (mend.kind === 'replace') return mend.value
  const value = clues.judgedAt(mend.depth)
  if (mend.kind === 'enlist') return [value]
  if (mend.kind === 'unwrap') return childOf(value, mend.key)
  const copy = isObject(value) ? copyOf(value, clues) : {}
  if (mend.kind === 'rename') setOwn(copy, mend.to, copy[mend.from])
  Reflect.deleteProperty(copy, mend.kind === 'rename' ? mend.from : mend.key)
  return copy
}

/** A copy of `data` that has `value` at `path`. */
function withValueAt(data: unknown, path: Path, value: unknown, clues: Clues): unknown {
  const [key, ...rest] = path
  if (key === undefined || !isContainer(data)) return value
  const copy = copyOf(data, clues)
  setOwn(copy, key, withValueAt(childOf(data, key), rest, value, clues))
  return copy
}

/** The depth of the outermost union above `depth` whose branch is not evident, if there is one. */
function openUnionAbove(depth: number, clues: Clues): number | undefined {
  for (let above = 0; above < depth; above++) {
    if (clues.outlineAt(above)?.isUnion !== true) continue
    const peers = clues.peersAt(above)
    const isOpen = peers.flatMap(unionsOf).some(union => !union.some(one => peers.includes(one)))
    if (isOpen) return above
  }
  return undefined
}

/**
 * Under `anyOf: [string, list of objects]`, a coercing Ajv takes the item out of a list of one for
 * the first branch, and the second then refuses it. The walk does not copy that slip.
 */
function isUnwrappedByAjv(value: unknown, nodes: readonly SchemaNode[], clues: Clues): boolean {
  if (!Array.isArray(value) || value.length !== 1 || !isContainer(value[0])) return false
  const isScalar = (branch: SchemaNode): boolean =>
    typesOf(branch)?.some(type => type !== 'object' && type !== 'array') === true
  const hasScalarFirst = (union: readonly SchemaNode[]): boolean => {
    const list = union.findIndex(branch => admits(branch, value))
    return union.slice(0, Math.max(list, 0)).some(isScalar)
  }
  if (!nodes.flatMap(allPeers).flatMap(unionsOf).some(hasScalarFirst)) return false
  const anyText = nodes[0]!.document.nodeForPattern('^')
  return clues.fits(['text'], anyText) === true
}

/** Whether a value would pass at `depth` steps of the fault's path. Returns undefined in doubt. */
function fitsAt(depth: number, value: unknown, clues: Clues): boolean | undefined {
  const nodes = clues.nodesAt(depth)
  const verdict = !isUnwrappedByAjv(value, nodes, clues) && clues.fits(value, nodes)
  // A library's rule may be about what a transform has made of a value of another type.
  const isOfOtherType = !clues.isAllText && nodes.some(node => !admits(node, value))
  if (verdict === undefined && isOfOtherType) return false
  const union = verdict === false ? undefined : openUnionAbove(depth, clues)
  if (union === undefined) return verdict
  const steps = clues.finding.path.slice(union, depth)
  const whole = withValueAt(clues.valueAt(union), steps, value, clues)
  // The union may still fail for another of its fields.
  return clues.fits(whole, clues.nodesAt(union)) === true ? true : undefined
}

/** Whether the mended value would pass its schemas. Returns undefined if that cannot be told. */
export function mendFits(mend: Mend, clues: Clues): boolean | undefined {
  return fitsAt(mend.depth, mendedValue(mend, clues), clues)
}

/** Whether the rule itself shows that a value meets it. */
function meets(rule: Rule, value: unknown): boolean {
  const expected = rule.params?.expected
  if (rule.code === 'invalid_type' && Array.isArray(expected)) {
    const isInteger = Number.isInteger(value) && expected.includes('integer')
    return isInteger || expected.includes(typeOf(value))
  }
  if (rule.code === 'invalid_choice') return choicesOf(rule)?.includes(value) === true
  if (typeof value !== 'string') return false
  const accepts = detailOf(rule, 'own_format')?.accepts
  return accepts ? accepts(value) : PLAIN_SPELLINGS.get(rule.code)?.test(value) === true
}

/** Whether a mend is sure to remove the fault. */
export function removesFault(mend: Mend, clues: Clues): boolean {
  const { rule, path } = clues.finding
  // A field that is moved or left out takes its fault along, whatever else is wrong with its object.
  const isOfObject = mend.depth === clues.depth - 1
  if (isOfObject && (mend.kind === 'rename' || mend.kind === 'remove')) return true
  const value = mendedValue(mend, clues)
  const atFault = valueAt(value, path.slice(mend.depth))
  if (rule.code === 'required') return atFault !== undefined
  // Another validator may read a format more strictly than its description says.
  if (detailOf(rule, 'own_format') !== undefined && !meets(rule, atFault)) return false
  return fitsAt(mend.depth, value, clues) ?? (mend.depth === clues.depth && meets(rule, value))
}

/** The diagnosis, unless its mend is known not to help. */
export function unlessRefused(diagnosis: Diagnosis, clues: Clues): Diagnosis | undefined {
  const { mend } = diagnosis
  return mend !== undefined && mendFits(mend, clues) === false ? undefined : diagnosis
}
