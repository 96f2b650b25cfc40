import { childOf, type Fields } from '../../../util/values.js'
import {
  annotationsIn,
  LENIENT,
  listOf,
  OPTIONAL,
  piped,
  type SchemaReader,
  sketchFields,
  sketchIfAny,
  UNREAD
} from '../sketching.js'
import { checksOf, definitionOf, isOptional, kindOf, literalsOf, shapeOf } from './definition.js'

interface Registry {
  get: (schema: unknown) => unknown
}

/** The kinds that hold no other schema, and that say nothing of use about a JSON value. */
const OPAQUE_KINDS = new Set(
  'any unknown never undefined void nan bigint symbol date file custom transform function'.split(
    ' '
  )
)
const INTEGER_FORMATS: readonly unknown[] = ['safeint', 'int32', 'uint32']

/** Zod Mini has no `meta()`. From 4.1.13 on, its registry can be reached without importing Zod. */
function sharedRegistryOf({ _zod }: Fields): Registry | undefined {
  const { minor, patch } = childOf(_zod, 'version') as { minor: number; patch: number }
  const isShared = minor > 1 || (minor === 1 && patch >= 13)
  return isShared ? Reflect.get(globalThis, '__zod_globalRegistry') : undefined
}

function annotationsOf(schema: Fields): Fields {
  if (schema._zod === undefined) {
    // Zod 3 has no metadata. This is where the libraries that add `.openapi()` to it keep theirs.
    const { openapi, zodOpenApi } = definitionOf(schema)
    const metas = [
      openapi,
      childOf(openapi, 'metadata'),
      childOf(zodOpenApi, 'openapi'),
      schema.metaOpenApi
    ]
    return Object.assign({}, ...metas.map(annotationsIn))
  }
  if (typeof schema.meta === 'function') return annotationsIn(schema.meta())
  const registry = sharedRegistryOf(schema)
  return registry === undefined ? UNREAD : annotationsIn(registry.get(schema))
}

function readString(schema: Fields): Fields {
  const patterns = [definitionOf(schema), ...checksOf(schema)]
    .map(check => check.pattern ?? check.regex)
    .filter(pattern => pattern instanceof RegExp)
  return { type: 'string', allOf: patterns.map(({ source }) => ({ pattern: source })) }
}

function readNumber(schema: Fields): Fields {
  const isInteger = [definitionOf(schema), ...checksOf(schema)].some(
    ({ kind, format }) => kind === 'int' || INTEGER_FORMATS.includes(format)
  )
  return { type: isInteger ? 'integer' : 'number' }
}

const readObject: SchemaReader = (schema, sketch) => {
  const shape = shapeOf(schema)!
  return {
    type: 'object',
    properties: sketchFields(shape, sketch),
    required: Object.keys(shape).filter(key => !isOptional(shape[key])),
    additionalProperties: sketchIfAny(definitionOf(schema).catchall, sketch)
  }
}

const readPipe: SchemaReader = (schema, sketch) => {
  const { in: first, out } = definitionOf(schema)
  // `preprocess` starts with a transform, which says nothing of what is to be sent.
  if (kindOf(first) === 'transform') {
    return { ...annotationsOf(first as Fields), allOf: [sketch(out)] }
  }
  return piped(sketch(first), [sketch(out)])
}

const readShape: SchemaReader = (schema, sketch) => {
  const definition = definitionOf(schema)
  const kind = kindOf(schema)
  switch (kind) {
    case 'string':
    case 'template_literal':
      return readString(schema)
    case 'number':
      return readNumber(schema)
    case 'boolean':
    case 'null':
      return { type: kind }
    case 'literal':
    case 'enum':
    case 'nativeenum':
      return { enum: literalsOf(schema) }
    case 'object':
      return readObject(schema, sketch)
    case 'array':
      return { type: 'array', items: sketch(definition.element ?? definition.type) }
    case 'tuple': {
      const additionalItems = sketchIfAny(definition.rest, sketch)
      return { type: 'array', items: listOf(definition.items).map(sketch), additionalItems }
    }
    case 'record':
      return {
        type: 'object',
        propertyNames: sketch(definition.keyType),
        additionalProperties: sketch(definition.valueType)
      }
    case 'map':
    case 'set':
      return { additionalProperties: sketch(definition.valueType) }
    case 'union':
    case 'discriminatedunion':
      return { anyOf: listOf(definition.options).map(sketch) }
    case 'intersection':
      return { allOf: [sketch(definition.left), sketch(definition.right)] }
    case 'nullable':
      return { anyOf: [sketch(definition.innerType), { type: 'null' }] }
    case 'lazy':
      return { allOf: [sketch((definition.getter as () => unknown)())] }
    case 'pipe':
    case 'pipeline':
      return readPipe(schema, sketch)
    case 'branded':
      return { allOf: [sketch(definition.type)] }
    default: {
      const wrapped = definition.innerType ?? definition.schema
      if (wrapped !== undefined) return { allOf: [sketch(wrapped)] }
      return OPAQUE_KINDS.has(kind) ? {} : UNREAD
    }
  }
}

/** What a schema accepts beside the values of its shape. */
function leniencyOf(schema: Fields): Fields {
  const { in: first, effect, coerce } = definitionOf(schema)
  const kind = kindOf(schema)
  const preprocesses = kindOf(first) === 'transform' || childOf(effect, 'type') === 'preprocess'
  // A number that is coerced is described as Fastify's own are. A text or a flag may be anything.
  const takesAnything = kind === 'catch' || (coerce === true && kind !== 'number')
  if (preprocesses || takesAnything) return LENIENT
  return isOptional(schema) ? OPTIONAL : {}
}

/** Reads Zod 3, Zod 4 and Zod Mini. Zod's own JSON Schema leaves out one end of each pipe. */
export const readZod: SchemaReader = (schema, sketch) => ({
  ...readShape(schema, sketch),
  ...leniencyOf(schema),
  ...annotationsOf(schema)
})
