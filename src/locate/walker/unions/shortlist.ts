import { admits, literalsOf, tagsOf } from '../../../schema/accepted.js'
import type { SchemaNode } from '../../../schema/document.js'
import { formsOf } from '../../../schema/unions/forms.js'
import { tagAmong } from '../../../schema/unions/tags.js'
import { isObject, own } from '../../../util/values.js'
import type { PreparedSchema, WalkPlan } from '../state.js'

/**
 * The branches by the strings that they list. Returns undefined if one lists anything else, which
 * coercion could reach.
 */
function indexBy(
  branches: readonly SchemaNode[],
  plan: WalkPlan,
  read: (branch: SchemaNode) => readonly unknown[] | undefined
): Map<unknown, PreparedSchema[]> | undefined {
  const index = new Map<unknown, PreparedSchema[]>()
  for (const branch of branches) {
    const values = read(branch)
    if (values === undefined || values.some(value => typeof value !== 'string')) return undefined
    for (const value of new Set(values)) {
      index.set(value, [...(index.get(value) ?? []), plan.prepared(branch)])
    }
  }
  return index
}

/** Makes a function that lists the branches that a value may match, without checking any. */
export function shortlister(
  branches: readonly SchemaNode[],
  plan: WalkPlan
): (value: unknown) => readonly PreparedSchema[] {
  const objectBranches = branches.filter(branch => admits(branch, {}))
  const all = branches.map(plan.prepared)
  const forObjects = objectBranches.map(plan.prepared)
  const tag = tagAmong(objectBranches.flatMap(formsOf))
  const byTag =
    tag === undefined ? undefined : indexBy(objectBranches, plan, branch => tagsOf(branch).get(tag))
  const byLiteral = indexBy(branches, plan, literalsOf)
  const forLists = branches.filter(branch => admits(branch, [])).map(plan.prepared)
  const none: PreparedSchema[] = []
  return value => {
    // Only a list of one can be coerced to a scalar.
    if (Array.isArray(value) && value.length !== 1) return forLists
    if (!isObject(value)) {
      if (byLiteral === undefined || typeof value !== 'string') return all
      return byLiteral.get(value) ?? none
    }
    const sent = byTag && own(value, tag!)
    return typeof sent === 'string' ? (byTag!.get(sent) ?? none) : forObjects
  }
}
