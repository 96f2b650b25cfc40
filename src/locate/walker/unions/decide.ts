import type { Finding } from '../../../core/finding.js'
import { admits, literalsOf } from '../../../schema/accepted.js'
import type { SchemaNode } from '../../../schema/document.js'
import { demandsOf } from '../../../schema/vocabulary.js'
import { isWithin } from '../../../util/path.js'
import { isContainer, isObject } from '../../../util/values.js'
import { hasFields } from '../keywords/fields.js'
import { PRICE } from '../prices.js'
import {
  type Check,
  EVERY_MEMBER,
  type NodeContext,
  type PreparedSchema,
  type TestResult,
  type Walk
} from '../state.js'
import { ambiguityReporter } from './bad-tag.js'
import { neededFieldFilter } from './by-needed-field.js'
import { dropStrippedAmbiguities, withoutAvoidableAmbiguities } from './coerced-ambiguity.js'
import { unionExplainer } from './explain-union.js'
import { leftoverTagFilter } from './leftover-tag.js'
import { isQuicklyRejected } from './quick-reject.js'
import { shortlister } from './shortlist.js'

/**
 * A verdict that cost more steps than this is remembered, which keeps recursive unions from going
 * exponential.
 */
const WORTH_REMEMBERING = 200

interface Decision {
  readonly result: TestResult | 'ambiguous'
  readonly value: unknown
  /** The walk's `reread` at the time, which says which changes `value` has kept. */
  readonly reread?: unknown
  /** The two branches that made it ambiguous. */
  readonly rivals?: readonly PreparedSchema[]
  findings?: readonly Finding[]
}

/** For a union of nothing but distinct string literals, the most common of all: those strings. */
function plainLiterals(branches: readonly SchemaNode[]): ReadonlySet<unknown> {
  function isPlain(branch: SchemaNode): boolean {
    const { const: literal, type } = branch.keywords
    const allowed = type === 'string' ? ['const', 'type'] : ['const']
    return (
      typeof literal === 'string' && demandsOf(branch).every(keyword => allowed.includes(keyword))
    )
  }
  const literals = new Set(branches.map(branch => branch.keywords.const))
  return literals.size === branches.length && branches.every(isPlain) ? literals : new Set()
}

/** Tries the branches, keeping every change that a later branch may read. */
function decide(
  branches: readonly PreparedSchema[],
  given: unknown,
  walk: Walk,
  isExclusive: boolean
): Decision {
  const { reread } = walk
  const nextBranchSeesChanges = branches.length > 1 && (isExclusive || !isObject(given))
  if (nextBranchSeesChanges || !isContainer(given)) walk.reread = EVERY_MEMBER
  const decision = tryInTurn(branches, given, walk, isExclusive)
  walk.reread = reread
  return decision
}

/** Tries the branches as Ajv does, where each sees what the one before has coerced. */
function tryInTurn(
  branches: readonly PreparedSchema[],
  given: unknown,
  walk: Walk,
  isExclusive: boolean
): Decision {
  let value = given
  let passed: PreparedSchema | undefined
  let isUnsure = false
  // A union that fails may be a branch of another, whose next branch gets the coerced scalar.
  const leftBehind = (): unknown => (walk.quiet && !isContainer(given) ? value : given)
  for (const branch of branches) {
    if (hasFields(value) && isQuicklyRejected(branch.quickReject, value)) {
      walk.spend(PRICE.schema)
      continue
    }
    const result = walk.test(branch, value)
    if (result === 'pass' || !isObject(value)) value = walk.tested
    if (result === 'pass') {
      if (passed !== undefined) {
        return { result: 'ambiguous', value: leftBehind(), rivals: [passed, branch] }
      }
      passed = branch
    }
    isUnsure ||= result === 'unsure'
    const isSettled = passed !== undefined && !isExclusive
    if (walk.stop || isSettled) break
  }
  const doubtMatters = passed === undefined || isExclusive
  if (isUnsure && doubtMatters) return { result: 'unsure', value: given }
  return passed !== undefined ? { result: 'pass', value } : { result: 'fail', value: leftBehind() }
}

/** The check for `anyOf` or `oneOf`. Only a value that matches no branch is explained. */
export function unionCheck(
  { node, plan, compile }: NodeContext,
  keyword: 'anyOf' | 'oneOf'
): Check | undefined {
  const branches = node.list(keyword)
  if (branches.length === 0) return undefined
  const shortlist = shortlister(branches, plan)
  const explain = unionExplainer(branches, plan, keyword)
  const withNeededField = neededFieldFilter(branches, plan)
  const withoutLeftoverTag = leftoverTagFilter(branches, plan)
  const reportAmbiguity = ambiguityReporter(branches, plan)
  const literals = plainLiterals(branches)
  // Verdicts on these scalars are remembered too: they are few, and rows repeat them often.
  const commonScalars = new Set([
    null,
    true,
    false,
    ...branches.flatMap(branch => literalsOf(branch) ?? [])
  ])
  // With a discriminator, Ajv runs the tagged branch as the schema itself, defaults and all.
  const isDiscriminated = node.keywords.discriminator !== undefined
  const isForObjectsOnly =
    isDiscriminated && keyword === 'oneOf' && plan.dialect.knows(compile, 'discriminator')

  function remember(value: unknown, decision: Decision, walk: Walk): void {
    walk.spend(PRICE.finding)
    walk.memory ??= new Map()
    // Each union has its own `shortlist`, so that serves as its key.
    const decisions = walk.memory.get(shortlist) ?? new Map<unknown, unknown>()
    decisions.set(value, decision)
    walk.memory.set(shortlist, decisions)
  }

  function recall(value: unknown, walk: Walk): Decision | undefined {
    const decision = walk.memory?.get(shortlist)?.get(value) as Decision | undefined
    if (decision?.result !== 'pass' || !isContainer(value)) return decision
    // The remembered copy may lack changes that are needed now.
    return decision.reread === walk.reread ? decision : undefined
  }

  /** Of the candidates, those that can still match once the object's keys are known. */
  const worthTrying = (
    candidates: readonly PreparedSchema[],
    value: unknown,
    walk: Walk
  ): readonly PreparedSchema[] =>
    withNeededField(withoutLeftoverTag(candidates, value), value, walk)

  /** With one candidate there is nothing to choose: its faults are the union's. */
  function checkOnly(branch: PreparedSchema, value: unknown, walk: Walk): unknown {
    const { fillsDefaults } = walk
    walk.fillsDefaults &&= isDiscriminated
    const result = walk.spend(1) ? branch.check(value, walk) : value
    walk.fillsDefaults = fillsDefaults
    return result
  }

  function reportMismatch(decision: Decision, value: unknown, walk: Walk): void {
    if (walk.quiet) {
      walk.stop = true
      return
    }
    const { path } = walk
    // One object can stand at two paths, as a default can. Findings for the other are of no use.
    if (!decision.findings?.every(finding => isWithin(finding.path, path))) {
      const find = (): readonly Finding[] => explain(value, walk)
      decision.findings = withoutAvoidableAmbiguities(find(), shortlist(value), value, walk, find)
    }
    for (const finding of decision.findings) walk.add(finding)
  }

  const checkUnion: Check = (value, walk) => {
    if (typeof value === 'string' && literals.has(value)) return value
    if (isForObjectsOnly && !isObject(value)) return value
    const candidates = shortlist(value)
    if (candidates.length === 1 && isObject(value)) return checkOnly(candidates[0]!, value, walk)

    const { spent, readsBeyondValue, reread } = walk
    const mayBeKnown = isContainer(value) || commonScalars.has(value)
    const known = mayBeKnown ? recall(value, walk) : undefined
    const decision =
      known ?? decide(worthTrying(candidates, value, walk), value, walk, keyword === 'oneOf')
    if (decision.result === 'unsure') walk.doubts++
    else if (decision.result === 'ambiguous') reportAmbiguity(decision.rivals!, value, walk)
    else if (decision.result === 'fail') reportMismatch(decision, value, walk)

    if (known === undefined && mayBeKnown) {
      const isCostly = walk.spent - spent > WORTH_REMEMBERING
      const holdsAnywhere = decision.result === 'pass' && walk.readsBeyondValue === readsBeyondValue
      const isWorthKeeping = isContainer(value) ? isCostly : holdsAnywhere
      if (isWorthKeeping) remember(value, { ...decision, reread }, walk)
    }
    walk.spend(PRICE.member)
    const isMismatch = decision.result === 'fail' || decision.result === 'ambiguous'
    if (!isMismatch || walk.afterMismatch === undefined) return decision.value
    return walk.afterMismatch(candidates, value, decision.findings ?? [])
  }

  // With a discriminator, Ajv runs no other branch than the tagged one.
  const meetsOtherBranches = !isForObjectsOnly && branches.some(branch => admits(branch, {}))
  if (!meetsOtherBranches || plan.dialect.strips === false) return checkUnion
  return (value, walk) => {
    const from = walk.findings.length
    const result = checkUnion(value, walk)
    if (walk.findings.length > from) dropStrippedAmbiguities(branches, plan, from, value, walk)
    return result
  }
}
