import { type Explanation, type Finding, valueAt } from '../core/finding.js'
import { cutTo, kindOf } from '../core/repeats.js'
import { ownFields } from '../schema/accepted.js'
import type { SchemaNode } from '../schema/document.js'
import type { NodeOutline } from '../schema/node-outline.js'
import { outlineAt } from '../schema/outline.js'
import { allPeers } from '../schema/peers.js'
import { isWalked } from '../schema/vocabulary.js'
import { isSamePath, isWithin, parsePointer, type Path } from '../util/path.js'
import { type AjvError, isAjvError, isUnionError } from './validators/index.js'
import { beforeCoercion } from './walker/coercions.js'

/** The result of a walk that may have missed a fault, with its schema and data. */
export interface OpenWalk extends Explanation {
  readonly outline: NodeOutline
  readonly data: unknown
  readonly limit: number
}

/** Whether the walk has reported the same, or a fault of type that covers it. */
const isTold = (own: Finding, walked: readonly Finding[]): boolean =>
  walked.some(({ path, rule }) => {
    if (rule.code === 'invalid_type') return isWithin(own.path, path)
    // Ajv reports this macro at the object, and the walk at its fields.
    const isProhibited = rule.keyword === 'prohibited' && own.rule.keyword === 'prohibited'
    if (isProhibited && isSamePath(path.slice(0, -1), own.path)) return true
    return isSamePath(path, own.path) && (rule.code === own.rule.code || isSameKeyword(rule, own))
  })

const isSameKeyword = ({ keyword }: Finding['rule'], { rule }: Finding): boolean =>
  keyword !== undefined && keyword === rule.keyword

/** Whether a finding is about a field that Ajv has stripped or filled in. */
function isAboutChange({ path, rule }: Finding, data: unknown): boolean {
  const wasSent = valueAt(data, path) !== undefined
  return rule.code === 'required' ? wasSent : rule.code === 'unknown_field' && !wasSent
}

const startsWith = (path: Path, keys: readonly string[]): boolean =>
  keys.length <= path.length && keys.every((key, i) => key === String(path[i]))

/** Whether a finding is from a union that the walk has explained, perhaps by another branch. */
function isBranchNoise(own: Finding, unions: readonly string[][], walk: OpenWalk): boolean {
  const { keyword = '' } = own.rule
  // Within the branch that was meant, these may be all that the walk could not decide.
  const mayBeUndecided = !isWalked(keyword) || keyword === 'format'
  if (mayBeUndecided && !walk.truncated) return false
  return unions.some(
    union =>
      startsWith(own.path, union) && walk.findings.some(({ path }) => startsWith(path, union))
  )
}

/** The fields that the subschemas under these keywords of `node` speak of. */
const fieldsUnder = (node: SchemaNode, ...keywords: string[]): string[] =>
  keywords
    .flatMap(keyword => node.one(keyword) ?? [])
    .flatMap(allPeers)
    .flatMap(ownFields)

/** Whether a finding may come from a `then` or `else` whose `if` has read a faulty field. */
function isArmNoise({ path }: Finding, { outline, findings }: OpenWalk): boolean {
  for (let depth = 0; depth <= path.length; depth++) {
    const key = path[depth]
    const isFaulty = (field: string): boolean =>
      findings.some(other => isWithin(other.path, [...path.slice(0, depth), field]))
    const isFromArm = (node: SchemaNode): boolean =>
      key === undefined || fieldsUnder(node, 'then', 'else').includes(String(key))
    const hasNoArm = (node: SchemaNode): boolean => fieldsUnder(node, 'if').some(isFaulty)
    const { peers } = outlineAt(outline, path, depth)
    if (peers.some(node => hasNoArm(node) && isFromArm(node))) return true
  }
  return false
}

/** Where the unions are that Ajv's errors say have failed. */
function failedUnions(errors: unknown): string[][] {
  const listed: AjvError[] = Array.isArray(errors) ? errors.filter(isAjvError) : []
  const pointers = new Set(listed.filter(isUnionError).map(error => error.instancePath))
  return [...pointers].map(parsePointer)
}

/** Adds Ajv's `own` findings that the walk lacks, except those of branches that were not meant. */
export function withAjvFindings(walk: OpenWalk, own: Explanation, errors: unknown): Explanation {
  const { findings, truncated, data } = walk
  const isFull = findings.length > walk.limit
  // Under `allErrors` Ajv has many, and a full answer has room for none but its first.
  const candidates = isFull ? own.findings.slice(0, 1) : own.findings
  const sent = isFull ? cutTo(findings, walk.limit, kindOf) : findings
  const untold = candidates
    .map(finding => beforeCoercion(finding, data))
    .filter(finding => !isTold(finding, sent) && !isAboutChange(finding, data))
  if (untold.length === 0) return { findings, truncated }

  const unions = failedUnions(errors)
  const news = untold.filter(
    finding => !isBranchNoise(finding, unions, walk) && !isArmNoise(finding, walk)
  )
  // An answer that is too long is cut at its end.
  const isCut = findings.length + news.length > walk.limit
  return { findings: isCut ? [...news, ...findings] : [...findings, ...news], truncated }
}

/** Whether another validator's finding is a refinement, at a place that has no fault yet. */
function isRefinement(own: Finding, walked: readonly Finding[]): boolean {
  if (own.rule.keyword !== 'custom') return false
  return !walked.some(({ path }) => isWithin(path, own.path) || isWithin(own.path, path))
}

/** Adds to a walk's findings the refinements of another validator, which it could not know. */
export function withRefinements(walked: Explanation, own: Explanation): Explanation {
  const news = own.findings.filter(finding => isRefinement(finding, walked.findings))
  return { findings: [...walked.findings, ...news], truncated: own.truncated }
}
