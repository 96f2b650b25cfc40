import { isWalked } from '../explain/schema/vocabulary.js'
import type { Explanation, Finding } from '../model/finding.js'
import { isSamePath, isWithin } from '../model/path.js'

/**
 * Whether one of Ajv's findings is of a keyword that the walk leaves to it, and is not yet told.
 */
function isNewsFromAjv(own: Finding, walked: readonly Finding[]): boolean {
  const { keyword = '', code } = own.rule
  const mayBeUndecided = keyword === 'format' || keyword === 'additionalProperties'
  if (isWalked(keyword) && !mayBeUndecided) return false
  const here = walked.filter(({ path }) => isSamePath(path, own.path))
  return !here.some(({ rule }) => rule.code === code || rule.code === 'invalid_type')
}

/** Whether another validator's finding is a refinement, at a place that has no fault yet. */
function isRefinement(own: Finding, walked: readonly Finding[]): boolean {
  if (own.rule.keyword !== 'custom') return false
  return !walked.some(({ path }) => isWithin(path, own.path) || isWithin(own.path, path))
}

/** Adds to a walk's findings those of the validator's `own` that the walk could not know. */
export function withOwnFindings(
  walked: Explanation,
  own: Explanation,
  isAjv: boolean
): Explanation {
  const isNews = isAjv ? isNewsFromAjv : isRefinement
  const news = own.findings.filter(finding => isNews(finding, walked.findings))
  return { findings: [...walked.findings, ...news], truncated: false }
}
