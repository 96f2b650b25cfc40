import { childOf, type Fields } from '../../../util/values.js'
import {
  call,
  type FindMember,
  keeps,
  type Members,
  named,
  taggedBranch,
  unnamed
} from '../members.js'
import { checksOf, definitionOf, kindOf, shapeOf } from './definition.js'

const WRAPPERS = ['optional', 'nullable', 'nonoptional', 'default', 'prefault', 'readonly']

/** The schema to which this one hands the container unchanged. */
function innerOf(schema: Fields, container: Fields): unknown {
  const definition = definitionOf(schema)
  const kind = kindOf(schema)
  if (WRAPPERS.includes(kind)) return definition.innerType
  if (kind === 'lazy') return call(definition, 'getter')
  // Only Zod 3 wraps a schema to brand or refine it.
  if (kind === 'branded') return definition.type
  if (childOf(definition.effect, 'type') === 'refinement') return definition.schema
  if (definition.discriminator === undefined) return undefined
  return taggedBranch(findMember, definition.options, definition.discriminator, container)
}

const findMember: FindMember = (schema, key, container) => {
  if (checksOf(schema).some(({ check }) => check === 'overwrite')) return undefined
  const definition = definitionOf(schema)
  const sent = childOf(container, key)
  switch (kindOf(schema)) {
    case 'object':
      return named(childOf(shapeOf(schema), key), sent) ?? unnamed(definition.catchall, sent)
    case 'array':
      return unnamed(definition.element ?? definition.type, sent)
    case 'tuple':
      return unnamed(childOf(definition.items, key) ?? definition.rest, sent)
    case 'record': {
      const isKeyKept = keeps(definition.keyType, String(key)) || keeps(definition.keyType, +key)
      return isKeyKept ? unnamed(definition.valueType, sent) : undefined
    }
  }
  const inner = innerOf(schema, container) as Fields | undefined
  return inner && findMember(inner, key, container)
}

export const zodMembers: Members = { findMember }
