// Under `attachFieldsToBody: true`, `@fastify/multipart` puts each part of a form in a wrapper:
// `{ type, fieldname, mimetype, value, … }` for a text, and `{ filename, file, … }` for a file. A
// name that was sent several times has a list of wrappers.
import type { SchemaNode } from '../../schema/document.js'
import { outlineAt } from '../../schema/outline.js'
import type { Path, Segment } from '../../util/path.js'
import { childOf, type Fields, isContainer, isObject, isPlain } from '../../util/values.js'
import type { Explainer } from '../explainer.js'

/** The members that only a file's wrapper has. */
export const FILE_MEMBERS: readonly unknown[] = ['file', 'filename', 'toBuffer', '_buf']

const MEMBERS = new Set([...FILE_MEMBERS, 'type', 'fieldname', 'mimetype', 'encoding', 'value'])

/** A text's wrapper has a value, and so has a file's if the app's `onFile` gave it one. */
export const hasValue = (wrapper: unknown): wrapper is Fields =>
  isObject(wrapper) && Object.hasOwn(wrapper, 'value')

export const isTextWrapper = (wrapper: unknown): wrapper is Fields =>
  hasValue(wrapper) && wrapper.file === undefined

/**
 * Whether a step from a wrapper leads into a JSON field's value. It does where the schema has taken
 * the value out of the wrapper itself, as Zod's `preprocess` can.
 */
export function leadsIntoValue(wrapper: unknown, step: Segment | undefined): boolean {
  if (step === undefined || step === 'value') return false
  if (!isTextWrapper(wrapper) || !isContainer(wrapper.value)) return false
  return Object.hasOwn(wrapper.value, step) || !(MEMBERS.has(step) || step in wrapper)
}

/** Knows a wrapper by its `fields`, which lead back to it. No JSON can imitate that cycle. */
function isWholeWrapper(value: unknown): boolean {
  const name = childOf(value, 'fieldname')
  if (typeof name !== 'string') return false
  const ofName = childOf(childOf(value, 'fields'), name)
  return Array.isArray(ofName) ? ofName.includes(value) : ofName === value
}

/** The schemas that may apply at a path. */
export const nodesAt = ({ outline }: Explainer, path: Path): readonly SchemaNode[] =>
  outlineAt(outline, path)?.peers ?? []

/** Whether a value may be a wrapper that Ajv has stripped of the members that its schema lacks. */
function mayBeStripped(value: unknown, path: Path, explainer: Explainer): boolean {
  if (Array.isArray(value)) {
    return (
      value.length > 1 && value.every((item, i) => mayBeStripped(item, [...path, i], explainer))
    )
  }
  const strips = explainer.plan?.dialect.strips ?? false
  if (strips === false || !isPlain(value)) return false
  if (!Object.keys(value).every(key => MEMBERS.has(key))) return false
  const isClosed = (node: SchemaNode): boolean => node.keywords.additionalProperties === false
  return strips === 'all' || nodesAt(explainer, path).some(isClosed)
}

/** Whether a form's fields are in wrappers. */
export function isWrapped(form: Fields, explainer: Explainer): boolean {
  const wrappers = Object.values(form).flat()
  if (wrappers.some(isWholeWrapper)) return true
  const mayBeDefault = (key: string): boolean =>
    nodesAt(explainer, [key]).some(node => node.keywords.default === form[key])
  const sentKeys = Object.keys(form).filter(key => !mayBeDefault(key))
  return sentKeys.length > 0 && sentKeys.every(key => mayBeStripped(form[key], [key], explainer))
}

/** How many of a path's segments lead to a wrapper: the field's name, and an index in its list. */
export const wrapperDepth = (form: unknown, path: Path): number =>
  Array.isArray(childOf(form, path[0] ?? '')) ? 2 : 1
