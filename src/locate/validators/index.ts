import { listIn } from '../../classify/validator-errors.js'
import type { Explanation, Finding, PartData } from '../../core/finding.js'
import { type Fields } from '../../util/values.js'
import { essential } from '../essential.js'
import { adaptAjvErrors, type AjvError, isAjvError, isUnionError } from './ajv/index.js'
import { adaptArkIssue } from './arktype/index.js'
import { adaptJoiIssue } from './joi/index.js'
import { withKeptRule } from './kept-rules.js'
import { withoutMinor } from './stock-issues.js'
import { adaptTypeBoxError, isTypeBoxError } from './typebox/index.js'
import { adaptValibotIssue, isValibotIssue } from './valibot/index.js'
import { type AdapterContext, adaptWritten } from './written.js'
import { adaptYupIssue, withOwnMark } from './yup/index.js'
import { adaptZodIssue, asZodIssue, type ZodIssue } from './zod/index.js'
import { withPlainPaths } from './zod/provider.js'

/**
 * Ajv's errors are mostly the noise of unions, so more of them are read than there is room for
 * faults.
 */
const AJV_ERRORS_PER_FAULT = 20
const MOST_AJV_PATH_CHARACTERS = 200_000

/**
 * What to keep of a run that is cut at `next`. If the cut falls inside a union, the errors so far
 * may all be of a branch that nobody meant, so only the union's own error is kept.
 */
function keptOfCutRun(errors: AjvError[], next: AjvError, last: unknown): AjvError[] {
  if (!isAjvError(last) || !isUnionError(last)) return errors
  return next.instancePath.startsWith(last.instancePath) ? [last] : errors
}

/** The run of Ajv errors that starts at `from`, as far as it is affordable to read. */
function ajvRun(
  list: readonly unknown[],
  from: number,
  limit: number
): { errors: AjvError[]; isCut: boolean } {
  const errors: AjvError[] = []
  let characters = 0
  for (let error = list[from]; isAjvError(error); error = list[from + errors.length]) {
    characters += error.instancePath.length
    const isTooMuch =
      errors.length > limit * AJV_ERRORS_PER_FAULT + 1000 || characters > MOST_AJV_PATH_CHARACTERS
    if (isTooMuch && errors.length > 0) {
      return { errors: keptOfCutRun(errors, error, list.at(-1)), isCut: true }
    }
    errors.push(error)
  }
  return { errors, isCut: false }
}

/** Reads one error of a library that is known here. Returns undefined for any other. */
function adaptKnown(
  error: unknown,
  issue: ZodIssue | undefined,
  partData: PartData
): readonly Finding[] | undefined {
  if (issue !== undefined) return adaptZodIssue(issue, partData)
  if (isValibotIssue(error)) return adaptValibotIssue(error, partData)
  if (isTypeBoxError(error)) return adaptTypeBoxError(error, partData)
  return (
    adaptArkIssue(error, partData) ??
    adaptYupIssue(error, partData) ??
    adaptJoiIssue(error, partData)
  )
}

/** Reads one error that is not Ajv's. `issue` is the Zod issue in it, if there is one. */
function adaptOne(
  error: unknown,
  issue: ZodIssue | undefined,
  partData: PartData,
  context: AdapterContext,
  limit: number
): readonly Finding[] {
  let findings: readonly Finding[] | undefined
  try {
    findings = adaptKnown(error, issue, partData)
  } catch {
    // Another version of the library has other members. Its path and its message are still of use.
    const { path, message } = issue ?? (error as Fields)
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
  const list = withPlainPaths(
    listIn(errors, limit * AJV_ERRORS_PER_FAULT) ?? [errors],
    partData,
    limit
  )
  const mostPerError = 2 * limit + 2
  const findings: Finding[] = []
  let next = 0
  let isCut = false
  while (next < list.length && findings.length <= limit && !isCut) {
    const error = list[next]
    const issue = asZodIssue(error, partData.data)
    let more: readonly Finding[]
    if (issue === undefined && isAjvError(error)) {
      const run = ajvRun(list, next, limit)
      more = adaptAjvErrors(run.errors, partData)
      next += run.errors.length
      isCut = run.isCut
    } else {
      more = adaptOne(error, issue, partData, context, limit)
      next++
    }
    for (const finding of more.slice(0, mostPerError)) findings.push(finding)
    isCut ||= more.length > mostPerError
  }
  return {
    findings: withoutNeedless(findings).map(withKeptRule),
    truncated: isCut || next < list.length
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
