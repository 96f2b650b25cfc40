// A form without its wrappers, in which the gate finds secrets by name and by mark as in any body.
import type { PartData, RequestPart } from '../../core/finding.js'
import type { SchemaOutline } from '../../schema/outline.js'
import type { Segment } from '../../util/path.js'
import { childOf, type Fields } from '../../util/values.js'
import { hasValue } from './wrappers.js'

/** An outline that differs from `outline` in the given members. */
function amended(outline: SchemaOutline, changes: Partial<SchemaOutline>): SchemaOutline {
  return Object.create(outline, Object.getOwnPropertyDescriptors(changes))
}

/** A mark counts on the wrapper and on its value, whether one part was sent or several. */
function isMarked(field: SchemaOutline): boolean {
  const outlines = [field, field.child(0)].flatMap(wrapper => [wrapper, wrapper.child('value')])
  // A `$data` pointer leads through wrappers, and what it is compared with may be a secret.
  return outlines.some(outline => outline.isSecret || outline.ties.length > 0)
}

function fieldOutline(declared: SchemaOutline, sent: unknown): SchemaOutline {
  const isSecret = isMarked(declared)
  const holdsSecrets = declared.holdsSecrets
  if (Array.isArray(sent)) {
    const child = (index: Segment): SchemaOutline =>
      fieldOutline(declared.child(index), childOf(sent, index))
    return amended(declared, { isSecret, child })
  }
  if (!hasValue(sent)) return declared
  const wrapped = declared.child('value')
  // A schema that takes the value out of its wrapper has its marks directly under the field.
  const value = holdsSecrets && !wrapped.holdsSecrets ? declared : wrapped
  return amended(value, { isSecret, holdsSecrets, ties: [], title: declared.title ?? value.title })
}

/** The value in a wrapper. A file becomes an empty object, since no answer repeats its content. */
function valueOf(sent: unknown): unknown {
  if (Array.isArray(sent)) return sent.map(valueOf)
  return hasValue(sent) ? sent.value : {}
}

/** The form as its sender knows it, with what the schema says of each of its values. */
export function sentForm(form: Fields, part: RequestPart): PartData {
  const data = Object.fromEntries(Object.entries(form).map(([key, sent]) => [key, valueOf(sent)]))
  const root = part.outline
  const outline =
    root && amended(root, { child: key => fieldOutline(root.child(key), childOf(form, key)) })
  return { part: { ...part, outline }, data }
}
