// Under `oneOf: [string, list of strings]`, Ajv makes a list of a text and then finds that both
// branches match. The sender has done nothing wrong, so such a fault is told only where Fastify is
// sure to refuse the value for it.
import type { Finding, Rule } from '../../../core/finding.js'
import { AMBIGUOUS } from '../../../core/rules.js'
import { requiredFields } from '../../../schema/accepted.js'
import type { SchemaNode } from '../../../schema/document.js'
import { stepInto } from '../../../schema/node-outline.js'
import { allPeers } from '../../../schema/peers.js'
import { isSamePath, type Path } from '../../../util/path.js'
import { isObject, own } from '../../../util/values.js'
import type { ValidatorDialect } from '../dialect.js'
import { PRICE } from '../prices.js'
import type { PreparedSchema, Walk, WalkPlan } from '../state.js'
import { isQuicklyRejected } from './quick-reject.js'

/** The value fits one branch as it was sent, and another once it is coerced. */
export const AMBIGUOUS_BY_COERCION: Rule = { ...AMBIGUOUS }

export const isCoercedAmbiguity = ({ rule }: Finding): boolean => rule === AMBIGUOUS_BY_COERCION

/** Whether one of the schemas that `branch` applies along `path` strips the next key. */
function stripsAlong(branch: SchemaNode, path: Path, dialect: ValidatorDialect): boolean {
  let nodes = [branch]
  for (const step of path) {
    const strips = (peer: SchemaNode): boolean =>
      dialect.stripsKeysOf(peer) && peer.member('properties', String(step)) === undefined
    if (typeof step === 'string' && nodes.flatMap(allPeers).some(strips)) return true
    nodes = stepInto(nodes, step)
  }
  return false
}

/**
 * Takes back the coerced ambiguities, from finding number `from` on, in a field that Ajv never
 * judges because an earlier branch has stripped it.
 */
export function dropStrippedAmbiguities(
  branches: readonly SchemaNode[],
  plan: WalkPlan,
  from: number,
  object: unknown,
  walk: Walk
): void {
  if (!isObject(object) || !walk.findings.slice(from).some(isCoercedAmbiguity)) return

  const isRejected = (branch: SchemaNode): boolean =>
    isQuicklyRejected(plan.prepared(branch).quickReject, object)
  // Ajv looks for the required fields before it strips the others.
  const getsToStrip = (branch: SchemaNode): boolean =>
    [...requiredFields(branch)].every(key => own(object, key) !== undefined)
  const last = branches.findLastIndex(branch => !isRejected(branch))
  const earlier = branches.slice(0, Math.max(0, last)).filter(getsToStrip)

  function isStripped(finding: Finding): boolean {
    if (!isCoercedAmbiguity(finding)) return false
    const path = finding.path.slice(walk.depth)
    walk.spend(PRICE.finding * earlier.length * path.length)
    return earlier.some(branch => stripsAlong(branch, path, plan.dialect))
  }
  const kept = walk.findings.slice(from).filter(finding => !isStripped(finding))
  walk.replaceFrom(from, kept)
}

/**
 * The faults to tell of a value that several `candidates` could take. Once its own faults are
 * mended, another branch may accept it, and the coerced ambiguities then never come up.
 */
export function withoutAvoidableAmbiguities(
  findings: readonly Finding[],
  candidates: readonly PreparedSchema[],
  value: unknown,
  walk: Walk,
  explainAsSent: () => readonly Finding[]
): readonly Finding[] {
  if (candidates.length < 2 || !findings.some(isCoercedAmbiguity)) return findings
  const others = findings.filter(finding => !isCoercedAmbiguity(finding))
  if (others.length > 0) return others

  // Coercion may have hidden a fault from this branch that is all another one has against it.
  const hidden = walk.withoutCoercion(explainAsSent)
  const isHidden = ({ path }: Finding): boolean => hidden.some(one => isSamePath(one.path, path))
  if (hidden.length === 0) return findings
  for (const candidate of candidates) {
    const faults = walk.trial(candidate, value)
    if (faults.length > 0 && faults.every(isHidden)) return faults
  }
  return findings
}
