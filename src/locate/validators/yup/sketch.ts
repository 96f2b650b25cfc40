import { parseField } from '../../../util/path.js'
import { childOf, type Fields, isObject } from '../../../util/values.js'
import {
  LENIENT,
  listOf,
  marksIn,
  patternIn,
  type SchemaReader,
  sketchFields,
  sketchIfAny,
  tieTo,
  typesOf,
  UNREAD
} from '../sketching.js'

/** A schema that depends on the data, by `when` or `lazy`, may gain a mark that is not seen here. */
export const readYup: SchemaReader = (schema, sketch) => {
  const description = (schema.describe as () => Fields)()
  const { meta, oneOf, tests } = description
  if (schema.type === 'lazy') {
    const build = schema.builder as () => unknown
    return { ...marksIn(meta), allOf: [build.length === 0 ? sketch(build()) : UNREAD] }
  }
  const references = listOf(oneOf)
    .filter(isObject)
    .filter(choice => choice.type === 'ref')
  const tupleItems = childOf(schema.spec, 'types')
  return {
    ...marksIn(meta),
    ...(listOf(schema.conditions).length > 0 ? UNREAD : {}),
    // Yup casts what it is given, by any transform of the author's.
    ...LENIENT,
    title: description.label,
    ...typesOf(description.type, tests, description.nullable === true),
    properties: sketchFields(schema.fields, sketch),
    items: Array.isArray(tupleItems)
      ? tupleItems.map(sketch)
      : sketchIfAny(schema.innerType, sketch),
    examples: listOf(oneOf).filter(choice => !isObject(choice)),
    allOf: [
      ...references.map(({ key }) => tieTo(parseField(String(key)))),
      ...listOf(tests).flatMap(test => patternIn(childOf(test, 'params')))
    ]
  }
}
