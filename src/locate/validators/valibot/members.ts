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

/** These judge each item, and Valibot skips them once any item has the wrong type. */
const ITEM_CHECKS: readonly unknown[] = ['check_items', 'every_item']

/** Whether a later step of a pipe neither changes a member nor has a rule of its own for it. */
const leavesMembers = ({ kind, type }: Fields): boolean =>
  kind === 'metadata' || (kind === 'validation' && !ITEM_CHECKS.includes(type))

/** Valibot skips these too, though they ask only for a container's size. */
const SIZE_CHECK = /(?:length|entries|empty)$/

function hasItsSize(steps: readonly Fields[], container: Fields): boolean {
  const sizes = steps.filter(step => SIZE_CHECK.test(String(step.type)))
  return sizes.every(step => !call(step, '~run', { typed: true, value: container }, {}).issues)
}

const findMember: FindMember = (schema, key, container) => {
  const within = (inner: unknown): ReturnType<FindMember> =>
    inner === undefined ? undefined : findMember(inner as Fields, key, container)
  if (schema.pipe !== undefined) {
    const [first, ...steps] = schema.pipe as Fields[]
    return steps.every(leavesMembers) && hasItsSize(steps, container) ? within(first) : undefined
  }
  if (schema.wrapped !== undefined) return within(schema.wrapped)
  if (schema.type === 'lazy') return within(call(schema, 'getter', container))
  if (schema.type === 'variant') {
    return within(taggedBranch(findMember, schema.options, schema.key, container))
  }

  const sent = childOf(container, key)
  if (schema.type === 'array') return unnamed(schema.item, sent)
  if (schema.type === 'record') {
    return keeps(schema.key, String(key)) ? unnamed(schema.value, sent) : undefined
  }
  const entry = childOf(schema.entries, key) as Fields | undefined
  if (entry === undefined) return unnamed(childOf(schema.items, key) ?? schema.rest, sent)
  // An object runs no schema for an absent field, unless that has a value to fill in.
  const isFilled = entry.default !== undefined || entry.fallback !== undefined
  return isFilled ? named(entry, sent) : unnamed(entry, sent)
}

export const valibotMembers: Members = { findMember }
