// The door to the validators: the rest of the source imports from this file alone.
import { listIn } from '../../classify/validator-errors.js'
import type { Explanation, Finding, PartData } from '../../core/finding.js'
import { DistinctFaults, ITEMS_LOOKED_THROUGH, kindOf } from '../../core/repeats.js'
import type { Fields } from '../../util/values.js'
import { essential } from '../essential.js'
import { adaptAjvErrors, ajvRun, ERRORS_PER_FAULT, isAjvError } from './ajv/index.js'
import { withKeptRule } from './kept-rules.js'
import { adaptKnown } from './libraries.js'
import { withoutMinor } from './shared-rules.js'
import { type AdapterContext, adaptWritten } from './written.js'
import { withOwnMark } from './yup/index.js'
import { holdsZodIssue, providedIssue, withPlainPaths } from './zod/provider.js'

export { type AjvError, isAjvError, isUnionError } from './ajv/index.js'
export { schemasKnownTo } from './ajv/references.js'
export { isJsonSchema, membersOf, sketchOf } from './libraries.js'
export type { Member } from './members.js'
export { standardPropsOf } from './standard-schema.js'
export { ErrorCap } from './typebox/error-cap.js'
export type { AdapterContext } from './written.js'

/** Reads one error that is not Ajv's. */
function adaptOne(
  error: unknown,
  partData: PartData,
  context: AdapterContext,
  limit: number
): readonly Finding[] {
  let findings: readonly Finding[] | undefined
  try {
    findings = adaptKnown(error, partData)
  } catch {
    // Another version of the library has other members. Its path and its message are still of use.
    const { path, message } = (providedIssue(error, partData.data) ?? error) as Fields
    return adaptWritten({ path, message }, { ...context, isValidator: true }, limit + 1)
  }
  return findings ?? withOwnMark(error, adaptWritten(error, context, limit + 1))
}

/**
 * Reads the errors of any validator, and hand-written ones, until more than `limit` faults are
 * found.
 */
export function adaptErrors(errors: unknown, context: AdapterContext, limit: number): Explanation {
  const partData = context.partOf(context.place)
  const list = withPlainPaths(listIn(errors, limit * ERRORS_PER_FAULT) ?? [errors], partData, limit)
  const mostPerError = 2 * limit + 2
  const findings: Finding[] = []
  let next = 0
  let isCut = false
  // Set once there are too many findings. From then on, only those unlike them count.
  let distinct: DistinctFaults | undefined
  let skipsAt = Infinity
  while (next < list.length && (distinct?.size ?? 0) <= limit && !isCut) {
    // The last errors are those of the fields after a long list.
    if (next >= skipsAt) next = Math.max(next, list.length - limit)
    const error = list[next]
    let more: readonly Finding[]
    // The errors of Zod's providers look like Ajv's.
    if (isAjvError(error) && !holdsZodIssue(error)) {
      const run = ajvRun(list, next, limit)
      more = adaptAjvErrors(run.errors, partData)
      next += run.errors.length
      isCut = run.isCut
    } else {
      more = adaptOne(error, partData, context, limit)
      next++
    }
    for (const finding of more.slice(0, mostPerError)) {
      if (distinct?.add(kindOf(finding), finding.path) !== false) findings.push(finding)
    }
    if (distinct === undefined && findings.length > limit && next < list.length) {
      distinct = new DistinctFaults()
      for (const found of findings) distinct.add(kindOf(found), found.path)
      skipsAt = next + ITEMS_LOOKED_THROUGH
    }
    isCut ||= more.length > mostPerError
  }
  return {
    findings: withoutNeedless(findings).map(withKeptRule),
    truncated: isCut || distinct !== undefined
  }
}

/** Drops the findings that others imply. A hand-written fault is always kept. */
function withoutNeedless(findings: readonly Finding[]): readonly Finding[] {
  const judged = findings.filter(({ rule }) => rule.keyword !== undefined)
  const needed = essential(withoutMinor(judged))
  if (needed.length === judged.length) return findings
  const kept = new Set(needed)
  return findings.filter(finding => finding.rule.keyword === undefined || kept.has(finding))
}
