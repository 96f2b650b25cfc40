// Lists and objects in a query or a form, spelled in a way that Fastify does not read.
import { typesOf } from '../../schema/accepted.js'
import type { SchemaNode } from '../../schema/document.js'
import { own } from '../../util/values.js'
import { type Clues, type Detector, loneTexts } from '../clues.js'

const takesList = (nodes: readonly SchemaNode[]): boolean =>
  nodes.some(node => typesOf(node)?.includes('array'))

/** Whether `1,5` may be one and a half, since the list takes fractions. */
function mayBeOneFraction(text: string, nodes: readonly SchemaNode[], clues: Clues): boolean {
  if (!/^-?(?:0|[1-9]\d*),0*[1-9]\d*$/.test(text)) return false
  return clues.fits([text.replace(',', '.')], nodes) === true
}

/** `ids=7,8` or `ids=[7,8]` was sent for a list, which Fastify reads from `ids=7&ids=8`. */
export const commaList: Detector = clues => {
  for (const { text, depth } of loneTexts(clues)) {
    if (depth !== 1 || !text.includes(',') || !clues.isUrlEncoded) continue
    if (!clues.budget.spend(text.length)) return undefined
    const items = text
      .replace(/^\[(.*)\]$/, '$1')
      .split(',')
      .map(item => item.trim())
    const nodes = clues.nodesAt(depth)
    if (takesList(nodes) && clues.fits(items, nodes) !== false) {
      // `1,000` may be one number, and `"a","b"` would keep its quotes.
      const isPlain = !/\d,0\d|["']/.test(text) && !items.includes('')
      const hasOneReading = isPlain && !mayBeOneFraction(text, nodes, clues)
      const mend = hasOneReading ? ({ kind: 'replace', depth, value: items } as const) : undefined
      return { name: 'comma_list', fields: [String(clues.finding.path[0])], mend }
    }
  }
  return undefined
}

/** Whether no other key holds items of the list, as `ids[1]` does beside `ids[0]`. */
function isOnlySpelling(sentKey: string, key: string, clues: Clues): boolean {
  const keys = clues.search.keysOf(clues.field!.parent)
  const isOtherItem = (other: string): boolean => other !== sentKey && other.startsWith(`${key}[`)
  return clues.budget.spend(keys.length) && !keys.some(isOtherItem)
}

/** `ids[]=7` or `ids[0]=7` was sent, as other frameworks spell a list. */
export const bracketKey: Detector = clues => {
  const { field, depth } = clues
  if (field === undefined || depth !== 1) return undefined
  const { key, parent } = field
  const sentKey = [`${key}[]`, `${key}[0]`].find(name => own(parent, name) !== undefined)
  if (sentKey === undefined || clues.fits(parent[sentKey]) === false) return undefined
  const mend = isOnlySpelling(sentKey, key, clues) ? clues.renamedFrom(sentKey) : undefined
  if (!takesList(clues.nodesAt())) return { name: 'misspelt_key', sentKey, mend }
  return { name: 'bracket_key', sentKey, fields: [key], mend }
}

/** The same, where the list is optional and unknown keys are refused. */
export const unknownBracketKey: Detector = clues => {
  const sentKey = clues.field?.key
  const key = sentKey?.match(/^(.{1,64})\[0?\]$/)?.[1]
  if (sentKey === undefined || key === undefined || clues.depth !== 1) return undefined
  const isList = clues.outlineAt(0)?.child(key).types?.includes('array') === true
  if (!isList) return undefined
  const rename = { kind: 'rename', depth: 0, from: sentKey, to: key } as const
  const mend = isOnlySpelling(sentKey, key, clues) ? rename : undefined
  return { name: 'bracket_key', sentKey, fields: [key], mend }
}

/** Whether the schema declares a field that may be a list or an object. */
function mayNest(key: string, clues: Clues): boolean {
  const outline = clues.outlineAt(0)
  if (outline?.declares(key) !== true) return false
  const { types } = outline.child(key)
  return types === undefined || types.includes('array') || types.includes('object')
}

/** `guests[0][name]` was sent for a missing field, but the parser has kept it as one key. */
export const flatKey: Detector = clues => {
  const { field, depth } = clues
  if (field === undefined || depth !== 1) return undefined
  const keys = clues.search.keysOf(field.parent)
  if (!clues.budget.spend(keys.length) || !mayNest(field.key, clues)) return undefined
  const start = `${field.key}[`
  const isUndeclared = (key: string): boolean => clues.outlineAt(0)?.declares(key) !== true
  const sentKey = keys.find(key => key.startsWith(start) && key.endsWith(']') && isUndeclared(key))
  return sentKey === undefined ? undefined : { name: 'flat_key', sentKey }
}

/** The same key, where unknown keys are refused. */
export const unknownFlatKey: Detector = clues => {
  const sentKey = clues.field?.key
  if (sentKey === undefined || clues.depth !== 1) return undefined
  const key = /^([^[]{1,64})\[.{0,200}\]$/.exec(sentKey)?.[1]
  return key !== undefined && mayNest(key, clues) ? { name: 'flat_key', sentKey } : undefined
}

/** `page=1&page=2` was sent for one value. Only equal values leave no doubt which was meant. */
export const repeatedKey: Detector = clues => {
  const { finding, depth } = clues
  const { value, rule } = finding
  if (!Array.isArray(value) || value.length < 2 || depth !== 1 || !clues.isFlat) return undefined
  const expected = rule.params?.expected
  if (takesList(clues.nodesAt()) || (Array.isArray(expected) && expected.includes('object'))) {
    return undefined
  }
  const isOneValue = clues.budget.spend(value.length) && value.every(item => item === value[0])
  return { name: 'repeated_key', mend: isOneValue ? { kind: 'unwrap', depth, key: 0 } : undefined }
}

/** A URL that was copied out of HTML has `&amp;` between its keys, so a key starts with `amp;`. */
export const htmlAmpersand: Detector = clues => {
  const { field, depth, finding } = clues
  if (field === undefined || depth !== 1 || finding.part.place !== 'query') return undefined
  const to = field.key.replace(/^amp;/, '')
  const from = `amp;${to}`
  if (own(field.parent, from) === undefined) return undefined
  const isKnown = clues.outlineAt(0)?.declares(to) === true
  const mend = isKnown ? ({ kind: 'rename', depth: 0, from, to } as const) : undefined
  return { name: 'html_ampersand', mend }
}
