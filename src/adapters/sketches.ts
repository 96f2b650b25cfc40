import { parseField, type Path, toPointer } from '../model/path.js'
import { childOf, type Fields, isObject } from '../util/values.js'

// Yup and Joi describe their schemas in forms of their own. A sketch is as much of one, in JSON
// Schema, as names its fields and their types, and says which of them are secret.

const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : [])

const mapValues = (fields: unknown, sketch: (field: unknown) => Fields): Fields | undefined =>
  isObject(fields)
    ? Object.fromEntries(Object.entries(fields).map(([key, field]) => [key, sketch(field)]))
    : undefined

const tieTo = (sibling: ReadonlyArray<string | number>): Fields => ({
  const: { $data: `1${toPointer(sibling).slice(1)}` }
})

function patternIn(params: unknown): Fields[] {
  const regex = childOf(params, 'regex')
  return regex === undefined ? [] : [{ pattern: String(regex).replace(/^\/|\/[a-z]*$/g, '') }]
}

export function marksIn(meta: unknown): Fields {
  const isSecret = childOf(meta, 'writeOnly') === true || childOf(meta, 'format') === 'password'
  return isSecret ? { writeOnly: true } : {}
}

const JSON_TYPES: readonly unknown[] = ['string', 'number', 'boolean', 'array', 'object']

/** `rules` are Yup's tests or Joi's rules, either of which may ask for an integer. */
function typesOf(type: unknown, rules: unknown, isNullable: boolean): Fields {
  if (!JSON_TYPES.includes(type)) return {}
  const isInteger = listOf(rules).some(rule => childOf(rule, 'name') === 'integer')
  const name = type === 'number' && isInteger ? 'integer' : type
  return { type: isNullable ? [name, 'null'] : name }
}

/** From what Yup's `describe()` gives. */
export function sketchYup(description: unknown): Fields {
  if (!isObject(description)) return {}
  const { fields, innerType, meta, oneOf, tests } = description
  const references = listOf(oneOf)
    .filter(isObject)
    .filter(choice => choice.type === 'ref')
  const values = listOf(oneOf).filter(choice => !isObject(choice))
  return {
    ...marksIn(meta),
    title: description.label,
    ...typesOf(description.type, tests, description.nullable === true),
    properties: mapValues(fields, sketchYup),
    items: Array.isArray(innerType) ? innerType.map(sketchYup) : innerType && sketchYup(innerType),
    examples: values,
    allOf: [
      ...references.map(({ key }) => tieTo(parseField(String(key)))),
      ...listOf(tests).flatMap(test => patternIn(childOf(test, 'params')))
    ]
  }
}

/** From what Joi's `describe()` gives. */
export function sketchJoi(description: unknown): Fields {
  if (!isObject(description)) return {}
  const { keys, items, ordered, patterns, metas, allow, matches, whens, rules } = description
  const references = listOf(allow)
    .map(choice => childOf(childOf(choice, 'ref'), 'path'))
    .filter(Array.isArray)
  const conditions = [...listOf(matches), ...listOf(whens)].flatMap(condition => [
    condition,
    ...listOf(childOf(condition, 'switch'))
  ])
  const forms = conditions.flatMap(condition =>
    ['schema', 'then', 'otherwise'].map(member => childOf(condition, member))
  )
  const anyOf = (descriptions: unknown[]): Fields | undefined =>
    descriptions.length === 0 ? undefined : { anyOf: descriptions.map(sketchJoi) }
  return {
    ...marksIn(Object.assign({}, ...listOf(metas).filter(isObject))),
    ...typesOf(description.type, rules, listOf(allow).includes(null)),
    title: childOf(description.flags, 'label'),
    properties: mapValues(keys, sketchJoi),
    additionalProperties: anyOf(listOf(patterns).map(pattern => childOf(pattern, 'rule'))),
    items: anyOf([...listOf(items), ...listOf(ordered)]),
    examples: listOf(allow).filter(choice => !isObject(choice)),
    allOf: [
      ...references.map(tieTo),
      ...listOf(rules).flatMap(rule => patternIn(childOf(rule, 'args')))
    ],
    ...anyOf(forms.filter(isObject))
  }
}

const joiDescriptions = new WeakMap<object, unknown>()

/** Joi takes long to describe a schema, so each is asked once. */
export function describeJoi(schema: object): unknown {
  if (!joiDescriptions.has(schema)) {
    joiDescriptions.set(schema, (schema as { describe: () => unknown }).describe())
  }
  return joiDescriptions.get(schema)
}

/** The least length of a string in a Joi schema that has been described, if it has one. */
export function joiMinLengthAt(schema: unknown, path: Path): unknown {
  let description = isObject(schema) ? joiDescriptions.get(schema) : undefined
  for (const key of path) {
    const items = listOf(childOf(description, 'items'))
    description = items.length === 1 ? items[0] : childOf(childOf(description, 'keys'), key)
  }
  const least = listOf(childOf(description, 'rules')).find(rule =>
    ['min', 'length'].includes(String(childOf(rule, 'name')))
  )
  return childOf(childOf(least, 'args'), 'limit')
}
