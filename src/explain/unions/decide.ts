import type { Finding } from '../../model/finding.js'
import { isWithin } from '../../model/path.js'
import { AMBIGUOUS } from '../../model/rules.js'
import { isContainer, isObject, own } from '../../util/values.js'
import { hasFields } from '../keywords/object.js'
import type { SchemaNode } from '../schema/document.js'
import { admits, literalsOf, tagsOf } from '../schema/profile.js'
import { demandsOf } from '../schema/vocabulary.js'
import type { NodeContext, WalkPlan } from '../walk/plan.js'
import { PRICE } from '../walk/prices.js'
import { EVERY_MEMBER } from '../walk/rereading.js'
import type { Check, PreparedSchema, TestResult, Walk } from '../walk/state.js'
import { unionExplainer } from './explain-union.js'
import { tagOf } from './narrow.js'
import { isQuicklyRejected } from './quick-reject.js'

/** A verdict that cost more steps than this is remembered, which keeps recursive unions from going exponential. */
const WORTH_REMEMBERING = 200

interface Decision {
  readonly result: TestResult | 'ambiguous'
  readonly value: unknown
  /** Which of the value's changes were kept. */
  readonly reread?: unknown
  findings?: readonly Finding[]
}

/** The branches by the strings that they list. Nothing if one lists anything else, which coercion could reach. */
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

/** Rules out, without a walk, the branches that a value cannot match. */
function shortlister(
  branches: readonly SchemaNode[],
  plan: WalkPlan
): (value: unknown) => readonly PreparedSchema[] {
  const objectBranches = branches.filter(branch => admits(branch, {}))
  const [all, forObjects] = [branches.map(plan.prepared), objectBranches.map(plan.prepared)]
  const tag = tagOf(objectBranches)
  const byTag =
    tag === undefined ? undefined : indexBy(objectBranches, plan, branch => tagsOf(branch).get(tag))
  const byLiteral = indexBy(branches, plan, literalsOf)
  const forLists = branches.filter(branch => admits(branch, [])).map(plan.prepared)
  const none: PreparedSchema[] = []
  return value => {
    // Only a list of one can be coerced to a scalar.
    if (Array.isArray(value) && value.length !== 1) return forLists
    if (!isObject(value)) {
      return byLiteral !== undefined && typeof value === 'string'
        ? (byLiteral.get(value) ?? none)
        : all
    }
    const sent = byTag && own(value, tag!)
    return typeof sent === 'string' ? (byTag!.get(sent) ?? none) : forObjects
  }
}

/** For a union of nothing but distinct string literals, the most common of all: those strings. */
function plainLiterals(branches: readonly SchemaNode[]): ReadonlySet<unknown> {
  const isPlain = (branch: SchemaNode): boolean =>
    typeof branch.keywords.const === 'string' &&
    demandsOf(branch).every(
      keyword => keyword === 'const' || (keyword === 'type' && branch.keywords.type === 'string')
    )
  const literals = new Set(branches.map(branch => branch.keywords.const))
  return literals.size === branches.length && branches.every(isPlain) ? literals : new Set()
}

function decide(
  branches: readonly PreparedSchema[],
  given: unknown,
  walk: Walk,
  isExclusive: boolean
): Decision {
  const { reread } = walk
  const isHandedOn = branches.length > 1 && (isExclusive || !isObject(given))
  if (isHandedOn || !isContainer(given)) walk.reread = EVERY_MEMBER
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
  let passed = 0
  let isUnsure = false
  for (const branch of branches) {
    if (hasFields(value) && isQuicklyRejected(branch.quickReject, value)) {
      walk.spend(PRICE.schema)
      continue
    }
    const result = walk.test(branch, value)
    if (result === 'pass' || !isObject(value)) value = walk.tested
    if (result === 'pass' && ++passed > 1) return { result: 'ambiguous', value: given }
    isUnsure ||= result === 'unsure'
    if (walk.stop || (passed > 0 && !isExclusive)) break
  }
  if (isUnsure && (passed === 0 || isExclusive)) return { result: 'unsure', value: given }
  return passed > 0 ? { result: 'pass', value } : { result: 'fail', value: given }
}

export function unionCheck(
  { node, plan }: NodeContext,
  keyword: 'anyOf' | 'oneOf'
): Check | undefined {
  const branches = node.list(keyword)
  if (branches.length === 0) return undefined
  const shortlist = shortlister(branches, plan)
  const explain = unionExplainer(branches, plan, keyword)
  const surely = plainLiterals(branches)
  // Few scalars are like these, and rows repeat them, so their verdicts are kept too.
  const common = new Set([
    null,
    true,
    false,
    ...branches.flatMap(branch => literalsOf(branch) ?? [])
  ])
  // With a discriminator, Ajv runs the tagged branch as the schema itself, defaults and all.
  const isDiscriminated = node.keywords.discriminator !== undefined

  function remember(value: unknown, decision: Decision, walk: Walk): void {
    walk.spend(PRICE.finding)
    walk.memory ??= new Map()
    walk.memory.set(
      shortlist,
      (walk.memory.get(shortlist) ?? new Map<unknown, unknown>()).set(value, decision)
    )
  }

  return (value, walk) => {
    if (typeof value === 'string' && surely.has(value)) return value
    const candidates = shortlist(value)
    if (candidates.length === 1 && isObject(value)) {
      const { fillsDefaults } = walk
      walk.fillsDefaults &&= isDiscriminated
      const result = walk.spend(1) ? candidates[0]!.check(value, walk) : value
      walk.fillsDefaults = fillsDefaults
      return result
    }

    const { spent, readsBeyondValue, reread } = walk
    const mayBeKnown = isContainer(value) || common.has(value)
    const kept = mayBeKnown
      ? (walk.memory?.get(shortlist)?.get(value) as Decision | undefined)
      : undefined
    const known =
      kept?.result === 'pass' && kept.reread !== reread && isContainer(value) ? undefined : kept
    const decision = known ?? decide(candidates, value, walk, keyword === 'oneOf')
    if (decision.result === 'unsure') walk.doubts++
    else if (decision.result === 'ambiguous') walk.fail(AMBIGUOUS, value)
    else if (decision.result === 'fail' && walk.quiet) walk.stop = true
    else if (decision.result === 'fail') {
      const { path } = walk
      // An object that stands twice in the data, as a default can, has other faults' paths the second time.
      if (!decision.findings?.every(finding => isWithin(finding.path, path))) {
        decision.findings = explain(value, walk)
      }
      for (const finding of decision.findings) walk.add(finding)
    }
    if (known === undefined && mayBeKnown) {
      const isCostly = walk.spent - spent > WORTH_REMEMBERING
      const holdsAnywhere = decision.result === 'pass' && walk.readsBeyondValue === readsBeyondValue
      if (isContainer(value) ? isCostly : holdsAnywhere) {
        remember(value, { ...decision, reread }, walk)
      }
    }
    walk.spend(PRICE.member)
    return decision.value
  }
}
