// Schemas that no sender of a form can satisfy, and the warning that their author gets.
import type { FastifyRequest } from 'fastify'
import { type Finding, valueAt } from '../../core/finding.js'
import type { Path } from '../../util/path.js'
import type { Fields } from '../../util/values.js'
import type { Explainer } from '../explainer.js'
import { isBinaryString } from '../walker/keywords/file.js'
import { describesFile } from './unwrap.js'
import { isTextWrapper, nodesAt, wrapperDepth } from './wrappers.js'

export const UNREAD_FORM =
  'The body schema has refused a multipart form that nothing had read. Register ' +
  "@fastify/multipart with attachFieldsToBody: true or 'keyValues', or remove the body schema " +
  'and check the parts in the handler.'

const LIST_OF_ONE =
  'is declared as a list, but a name that is sent once arrives as a lone value. Allow both with ' +
  'anyOf, or make it a list in a preValidation hook.'
const BUFFER_AS_STRING =
  "is declared as a binary string or with isFile, but under attachFieldsToBody: 'keyValues' a " +
  "file is a Buffer. Declare it as { type: 'object' }, or make a string of it in onFile."
const FILE_AS_STRING =
  'is declared as a binary string, but under attachFieldsToBody: true a file is an object. ' +
  'Declare it with ajvFilePlugin and { isFile: true }, in a new object at each use.'
const WRAPPER_AS_SCALAR =
  'is declared as a plain value, but under attachFieldsToBody: true it is an object. Declare it ' +
  "as { type: 'object', properties: { value: … } }, or use attachFieldsToBody: 'keyValues'."
const CLOSED_WRAPPER =
  'is declared with additionalProperties: false, which refuses the members that ' +
  'attachFieldsToBody: true gives every field. Remove that keyword.'

function expectedTypes({ rule }: Finding): readonly unknown[] {
  const expected = rule.code === 'invalid_type' ? rule.params?.expected : undefined
  return Array.isArray(expected) ? expected : []
}

/** Whether the schema would take a list of one file, or of one text. */
function takesListOfOne(path: Path, isFile: boolean, explainer: Explainer): boolean {
  if (path.length !== 1) return false
  if (nodesAt(explainer, path).some(node => Number(node.keywords.minItems) > 1)) return false
  const item = [...path, 0]
  const nodes = nodesAt(explainer, item)
  if (!isFile) {
    return !nodes.some(node => isBinaryString(node) || node.required.includes('filename'))
  }
  if (describesFile(item, explainer)) return true
  const isOfText = nodesAt(explainer, [...item, 'value']).length > 0
  return !isOfText && nodes.every(node => node.types.length === 0 || node.types.includes('object'))
}

/** The slip behind a finding under `attachFieldsToBody: true`. Returns undefined if there is none. */
export function slipInWrappers(
  finding: Finding,
  form: Fields,
  explainer: Explainer
): string | undefined {
  const { path, rule } = finding
  const depth = wrapperDepth(form, path)
  if (rule.code === 'unknown_field' && path.length === depth + 1) return CLOSED_WRAPPER
  const expected = expectedTypes(finding)
  if (path.length !== depth || expected.length === 0) return undefined
  const isFile = !isTextWrapper(valueAt(form, path))
  if (expected.includes('array')) {
    return takesListOfOne(path, isFile, explainer) ? LIST_OF_ONE : undefined
  }
  if (!nodesAt(explainer, path).some(isBinaryString)) return WRAPPER_AS_SCALAR
  return isFile ? FILE_AS_STRING : undefined
}

/** The same under `attachFieldsToBody: 'keyValues'`. */
export function slipInValues(
  finding: Finding,
  form: Fields,
  explainer: Explainer
): string | undefined {
  const { path, rule } = finding
  const sent = valueAt(form, path)
  const isFile = Buffer.isBuffer(sent)
  const expected = expectedTypes(finding)
  if (expected.includes('array')) {
    const isLonePart = isFile || typeof sent === 'string'
    const isOfObjects = nodesAt(explainer, [...path, 0]).some(node => node.types.includes('object'))
    const isSlip = isLonePart && (isFile || !isOfObjects) && takesListOfOne(path, isFile, explainer)
    return isSlip ? LIST_OF_ONE : undefined
  }
  const wantsString = expected.includes('string') || rule.keyword === 'isFile'
  const isAtBinary = isFile && wantsString && nodesAt(explainer, path).some(isBinaryString)
  return isAtBinary ? BUFFER_AS_STRING : undefined
}

/** A slip's sentence. Only a name of the schema's is logged, never one of the sender's. */
export function slipSentence(slip: string, { path }: Finding, { part }: Explainer): string {
  const name = String(path[0])
  const isDeclared = part.outline?.declares(name) === true
  return `${isDeclared ? `The form's field '${name}'` : 'A field of the form'} ${slip}`
}

const warned = new WeakMap<Explainer, Set<string>>()

/** Logs, in one line, those of the sentences that the route's author has not yet been told. */
export function warnOnce(
  sentences: readonly string[],
  request: FastifyRequest,
  explainer: Explainer
): void {
  const told = warned.get(explainer) ?? new Set<string>()
  const news = [...new Set(sentences)].filter(sentence => !told.has(sentence))
  if (news.length === 0) return
  warned.set(explainer, new Set([...told, ...news]))
  request.log.warn({ route: request.routeOptions.url }, news.join(' '))
}
