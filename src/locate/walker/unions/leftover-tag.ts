import { tagsOf } from '../../../schema/accepted.js'
import type { SchemaNode } from '../../../schema/document.js'
import { isCompiledApart, unionsOf } from '../../../schema/peers.js'
import { formsOf } from '../../../schema/unions/forms.js'
import { tagAmong } from '../../../schema/unions/tags.js'
import { isObject, own } from '../../../util/values.js'
import type { PreparedSchema, WalkPlan } from '../state.js'

type Branches = readonly PreparedSchema[]

/** The default for `key` that Ajv writes into an object while it only tries `branch` on it. */
function defaultLeftBy(branch: SchemaNode, key: string): unknown {
  const seen = new Set<SchemaNode>()
  function search(node: SchemaNode, fills: boolean): unknown {
    if (seen.has(node)) return undefined
    seen.add(node)
    const { target } = node
    const property = node.member('properties', key)
    const inOrder = [
      target && search(target, fills || isCompiledApart(target)),
      ...unionsOf(node)
        .flat()
        .map(inner => search(inner, false)),
      ...node.list('allOf').map(inner => search(inner, fills)),
      fills ? property?.keywords.default : undefined
    ]
    return inOrder.find(value => value !== undefined)
  }
  return search(branch, false)
}

/**
 * Where an object has no tag, the first branch with a default for it leaves that behind, even if
 * it fails. A later branch that wants another value then cannot match, whatever its own default.
 * Makes a function that drops those branches from the candidates for such an object.
 */
export function leftoverTagFilter(
  branches: readonly SchemaNode[],
  plan: WalkPlan
): (candidates: Branches, value: unknown) => Branches {
  const key = plan.dialect.defaults === false ? undefined : tagAmong(branches.flatMap(formsOf))
  if (key === undefined) return candidates => candidates
  const defaults = branches.map(branch => defaultLeftBy(branch, key))
  const first = defaults.findIndex(value => value !== undefined)
  if (first === -1) return candidates => candidates

  const needsAnother = (branch: SchemaNode): boolean =>
    tagsOf(branch).get(key)?.includes(defaults[first]) === false
  const tooLate = new Set(
    branches
      .slice(first + 1)
      .filter(needsAnother)
      .map(plan.prepared)
  )
  const inTime = branches.map(plan.prepared).filter(branch => !tooLate.has(branch))
  return (candidates, value) => {
    const lacksTag = isObject(value) && own(value, key) === undefined
    return lacksTag && inTime.length < candidates.length ? inTime : candidates
  }
}
