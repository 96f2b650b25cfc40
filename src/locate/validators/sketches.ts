import { type Fields, isPlain, own } from '../../util/values.js'
import { readArkType } from './arktype/sketch.js'
import { sketchJoi } from './joi/sketch.js'
import { type SchemaReader, sketchWith, UNREAD } from './sketching.js'
import { standardPropsOf } from './standard-schema.js'
import { readValibot } from './valibot/sketch.js'
import { readYup } from './yup/sketch.js'
import { readZod } from './zod/sketch.js'

const READERS: Readonly<Record<string, SchemaReader>> = {
  arktype: readArkType,
  joi: sketchJoi,
  valibot: readValibot,
  yup: readYup,
  zod: readZod
}

/** Any other library is asked through Standard JSON Schema. */
const readOther: SchemaReader = schema => {
  const described = standardPropsOf(schema)?.jsonSchema?.input({ target: 'draft-07' })
  return isPlain(described) ? (described as Fields) : UNREAD
}

const isCode = (member: unknown): boolean =>
  typeof member === 'function' || standardPropsOf(member) !== undefined

/** A plain object that holds a function or a library's schema is some other compiler's input. */
export function isJsonSchema(schema: unknown): boolean {
  if (typeof schema === 'boolean') return true
  if (!isPlain(schema) || standardPropsOf(schema) !== undefined) return false
  // TypeBox takes functions as options, such as `default`.
  if (Symbol.for('TypeBox.Kind') in (schema as Fields) || '~kind' in (schema as Fields)) return true
  return !Object.values(schema as Fields).some(isCode)
}

/** Describes, in JSON Schema, the input of a schema of any other kind. */
export function sketchOf(schema: unknown): Fields {
  const vendor = standardPropsOf(schema)?.vendor ?? ''
  return sketchWith(own(READERS, vendor) ?? readOther, schema)
}
