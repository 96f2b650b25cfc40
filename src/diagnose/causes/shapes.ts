// The right value in the wrong shape: in a list or a wrapper, without its list, or `null` for none.
import { admits, typesOf } from '../../schema/accepted.js'
import type { SchemaNode } from '../../schema/document.js'
import { surePeers, unionsOf } from '../../schema/peers.js'
import { formsOf } from '../../schema/unions/forms.js'
import { isObject } from '../../util/values.js'
import type { Clues, Detector, Diagnosis } from '../clues.js'
import { mendFits, removesFault } from '../fixes/check.js'

/** The keys that add nothing to what they hold, as `min` or `not` would. */
const WRAPPER_KEYS = new Set(['value', 'values', 'data', 'items', 'list'])

/** The diagnosis of a value that holds the one that was meant. */
function unwrapping(clues: Clues): Diagnosis | undefined {
  const { finding, depth } = clues
  const { value, path } = finding
  // Coercion would make anything of `null`.
  const isOfItsKind = (inner: unknown): boolean =>
    inner !== null || clues.nodesAt().every(node => admits(node, inner))
  if (Array.isArray(value)) {
    if (value.length !== 1 || !isOfItsKind(value[0])) return undefined
    return { name: 'list_of_one', mend: { kind: 'unwrap', depth, key: 0 } }
  }
  if (!isObject(value)) return undefined
  const [key, second] = clues.search.keysOf(value)
  if (key === undefined || second !== undefined || !isOfItsKind(value[key])) return undefined
  const isWholeList = depth === 0 && Array.isArray(value[key])
  if (!WRAPPER_KEYS.has(key) && key !== path.at(-1) && !isWholeList) return undefined
  return { name: 'wrapped', sentKey: key, mend: { kind: 'unwrap', depth, key } }
}

const needsSeveralItems = (node: SchemaNode): boolean =>
  Number(node.keywords.minItems) > 1 ||
  [...node.list('prefixItems'), ...node.list('items')].length > 1

/** The diagnosis of a value that may be the only item of a list. */
function enlisting(clues: Clues): Diagnosis | undefined {
  const { finding, depth } = clues
  const { value, rule } = finding
  if (value === null || value === undefined || value === '' || Array.isArray(value)) {
    return undefined
  }
  const expected = rule.params?.expected
  const takesList = Array.isArray(expected)
    ? expected.includes('array')
    : rule.code === 'no_match' && clues.nodesAt().some(node => typesOf(node)?.includes('array'))
  if (!takesList || clues.nodesAt().flatMap(surePeers).some(needsSeveralItems)) return undefined
  // `"a,b"` may be one item or two.
  if (typeof value === 'string' && /^\s*\[|,/.test(clues.text ?? ',')) return undefined
  const itemTypes = clues.outlineAt(depth)?.child(0).types
  const type = isObject(value) ? 'object' : typeof value
  const isItem = itemTypes?.some(name => name === type || (name === 'integer' && type === 'number'))
  return isItem === false ? undefined : { name: 'lone_item', mend: { kind: 'enlist', depth } }
}

/** `[x]` or `{ value: x }` was sent for `x`, or a lone item for its list. */
export const wrongShape: Detector = clues => {
  if (clues.isAllText) return undefined
  const [first, second] = [unwrapping(clues), enlisting(clues)].filter(
    diagnosis => diagnosis !== undefined && removesFault(diagnosis.mend!, clues)
  )
  if (second === undefined) return first
  // `{ value: […] }` is a wrapper, unless the list's items have such a field.
  return clues.outlineAt(clues.depth)?.child(0).declares(first!.sentKey!) ? undefined : first
}

/** A union may need its tag to tell its branches apart, even if none of them requires it. */
function isTag(key: string, peers: readonly SchemaNode[]): boolean {
  const forms = peers.flatMap(unionsOf).flat().flatMap(formsOf)
  return forms.some(form => form.tags.has(key))
}

/** `null` was sent for a field that may be left out, but may not be null. */
export const nullForOptional: Detector = clues => {
  const field = clues.finding.value === null ? clues.field : undefined
  const depth = clues.depth - 1
  const outline = field && clues.outlineAt(depth)
  if (field === undefined || outline?.declares(field.key) !== true) return undefined
  const mend = { kind: 'remove', depth, key: field.key } as const
  const peers = clues.peersAt(depth)
  if (peers.some(peer => peer.required.includes(field.key))) return undefined
  const tellsRequired = peers.some(({ keywords }) => keywords.required !== undefined)
  if (clues.isSketch && !tellsRequired) return undefined
  const hasMinimum = peers.some(({ keywords }) => keywords.minProperties !== undefined)
  const mayBeNeeded = hasMinimum || outline.hasConditions || outline.requires(field.key)
  const needsTrial = mayBeNeeded || (outline.isUnion && isTag(field.key, peers))
  if (needsTrial && mendFits(mend, clues) !== true) return undefined
  return { name: 'null_for_optional', mend }
}
