import { createFinding, type Finding } from '../../../core/finding.js'
import { AMBIGUOUS, choiceRule, missingTagRule } from '../../../core/rules.js'
import type { SchemaNode } from '../../../schema/document.js'
import { allValuesOf, formsOf } from '../../../schema/unions/forms.js'
import type { BadTag } from '../../../schema/unions/narrow.js'
import { kindsBy, tagAmong } from '../../../schema/unions/tags.js'
import { type Fields, isObject, own } from '../../../util/values.js'
import type { PreparedSchema, Walk, WalkPlan } from '../state.js'
import { AMBIGUOUS_BY_COERCION } from './coerced-ambiguity.js'

/** The fault of the tag itself, in the object at hand. */
export function tagFinding({ key, allowed }: BadTag, object: Fields, walk: Walk): Finding {
  const value = own(object, key)
  const rule =
    value === undefined ? missingTagRule(allowed) : { ...choiceRule('const', allowed), atKey: true }
  return createFinding({ part: walk.input.part, path: [...walk.path, key], value }, rule)
}

/** Whether a branch's fault, in an object at `depth`, is worth telling beside that of the tag. */
export function standsBeside(tag: BadTag, { path, rule }: Finding, depth: number): boolean {
  const field = path[depth]
  if (field === tag.key) return false
  // Whether Ajv gets to judge that field depends on the branches that it tries first.
  if (rule === AMBIGUOUS_BY_COERCION) return false
  // What a nested union says of the whole object follows from the tag.
  if (field === undefined) return rule.code !== 'no_match' && rule.code !== 'ambiguous_match'
  if (!tag.isForeign || path.length > depth + 1) return true
  // Which fields belong is open while the form is, unless all forms agree.
  if (rule.code === 'required') return tag.among.every(form => form.required.has(String(field)))
  return rule.code !== 'unknown_field' || !tag.among.some(form => form.fields.has(String(field)))
}

/** Whether exactly one of the branches accepts a value as it was sent. */
function isByCoercion(branches: readonly PreparedSchema[], value: unknown, walk: Walk): boolean {
  if (walk.quiet || !walk.coerces) return false
  const accepts = (branch: PreparedSchema): boolean => walk.test(branch, value) === 'pass'
  return walk.withoutCoercion(() => branches.filter(accepts)).length === 1
}

/**
 * Makes a function that reports a value which two `rivals` of a `oneOf` both accept. Where it
 * lacks the tag that would tell them apart, that is its fault.
 */
export function ambiguityReporter(
  branches: readonly SchemaNode[],
  plan: WalkPlan
): (rivals: readonly PreparedSchema[], value: unknown, walk: Walk) => void {
  const all = branches.map(plan.prepared)
  const report = (value: unknown, walk: Walk): void =>
    walk.fail(isByCoercion(all, value, walk) ? AMBIGUOUS_BY_COERCION : AMBIGUOUS, value)

  const forms = branches.flatMap(formsOf)
  const key = tagAmong(forms)
  if (key === undefined) return (_, value, walk) => report(value, walk)
  const missing = missingTagRule(allValuesOf(forms, key))
  const formsIn = new Map(branches.map(branch => [plan.prepared(branch), formsOf(branch)]))
  return (rivals, value, walk) => {
    const lacksTag = !walk.quiet && isObject(value) && own(value, key) === undefined
    const rivalForms = lacksTag ? rivals.flatMap(rival => formsIn.get(rival)!) : []
    if (kindsBy(rivalForms, key) > 1) walk.failAt(key, missing, undefined)
    else report(value, walk)
  }
}
