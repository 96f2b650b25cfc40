import type { Path } from '../../../util/path.js'
import { childOf, type Fields, isContainer, isObject } from '../../../util/values.js'
import {
  LENIENT,
  listOf,
  marksIn,
  patternIn,
  type Sketch,
  sketchFields,
  sketchWith,
  tieTo,
  typesOf,
  UNREAD
} from '../sketching.js'

/** The descriptions under `root` that have this id. */
function withId(root: unknown, id: unknown): unknown[] {
  const open = new Set([root])
  for (const item of open) {
    if (isContainer(item)) for (const member of Object.values(item)) open.add(member)
  }
  return [...open].filter(item => childOf(childOf(item, 'flags'), 'id') === id)
}

/** What a link to an id or to the root names. Any other link is not followed. */
function linkedBy({ link }: Fields, root: unknown, sketch: Sketch): Fields[] {
  if (link === undefined) return []
  const { type, ancestor, path } = childOf(link, 'ref') as Fields
  const keys = listOf(path)
  if (ancestor === 'root' && keys.length === 0) return [sketch(root)]
  const targets = type === 'local' && keys.length === 1 ? withId(root, keys[0]) : []
  return targets.length === 0 ? [UNREAD] : targets.map(sketch)
}

/** Reads what Joi's `describe()` gives. */
function readDescription(description: Fields, root: unknown, sketch: Sketch): Fields {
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
    descriptions.length === 0 ? undefined : { anyOf: descriptions.map(sketch) }
  return {
    ...marksIn(...listOf(metas)),
    ...typesOf(description.type, rules, listOf(allow).includes(null)),
    // Joi converts what it is given, and `allow`, `empty` and `when` admit values of any type.
    ...LENIENT,
    title: childOf(description.flags, 'label'),
    properties: sketchFields(keys, sketch),
    additionalProperties: anyOf(listOf(patterns).map(pattern => childOf(pattern, 'rule'))),
    items: anyOf([...listOf(items), ...listOf(ordered)]),
    examples: listOf(allow).filter(choice => !isObject(choice)),
    allOf: [
      ...linkedBy(description, root, sketch),
      ...references.map(tieTo),
      ...listOf(rules).flatMap(rule => patternIn(childOf(rule, 'args')))
    ],
    ...anyOf(forms.filter(isObject))
  }
}

const joiDescriptions = new WeakMap<object, unknown>()

/** Joi takes long to describe a schema, so each is asked once. */
function describeJoi(schema: object): unknown {
  if (!joiDescriptions.has(schema)) {
    joiDescriptions.set(schema, (schema as { describe: () => unknown }).describe())
  }
  return joiDescriptions.get(schema)
}

export function readJoi(schema: Fields): Fields {
  const root = describeJoi(schema)
  return sketchWith((description, sketch) => readDescription(description, root, sketch), root)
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
