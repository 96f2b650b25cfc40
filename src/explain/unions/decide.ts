import type { Finding } from '../../model/finding.js'
import { isWithin } from '../../model/path.js'
import { AMBIGUOUS } from '../../model/rules.js'
import { isContainer, isObject, own } from '../../util/values.js'
import { hasFields } from '../keywords/object.js'
import type { SchemaNode } from '../schema/document.js'
import { admits, literalsOf, tagsOf } from '../schema/profile.js'
import { demandsOf } from '../schema/vocabulary.js'
import type { Plan, Site } from '../walk/plan.js'
import { PRICE } from '../walk/prices.js'
import { EVERY_MEMBER } from '../walk/rereading.js'
import type { Answer, Check, Prepared, Run } from '../walk/state.js'
import { unionExplainer } from './explain-union.js'
import { tagOf } from './narrow.js'
import { isMisfit } from './quick-reject.js'

/** A verdict that cost more steps than this is remembered, which keeps recursive unions from going exponential. */
const WORTH_REMEMBERING = 200

interface Decision {
  readonly answer: Answer | 'ambiguous'
  readonly value: unknown
  /** Which of the value's changes were kept. */
  readonly reread?: unknown
  findings?: readonly Finding[]
}

/** The branches by the strings that they list. Nothing if one lists anything else, which coercion could reach. */
function indexBy(
  branches: readonly SchemaNode[],
  plan: Plan,
  read: (branch: SchemaNode) => readonly unknown[] | undefined
): Map<unknown, Prepared[]> | undefined {
  const index = new Map<unknown, Prepared[]>()
  for (const branch of branches) {
    const values = read(branch)
    if (values === undefined || values.some(value => typeof value !== 'string')) return undefined
    for (const value of new Set(values))
      index.set(value, [...(index.get(value) ?? []), plan.prepared(branch)])
  }
  return index
}

/** Rules out, without a walk, the branches that a value cannot match. */
function shortlister(
  branches: readonly SchemaNode[],
  plan: Plan
): (value: unknown) => readonly Prepared[] {
  const objectBranches = branches.filter(branch => admits(branch, {}))
  const [all, forObjects] = [branches.map(plan.prepared), objectBranches.map(plan.prepared)]
  const tag = tagOf(objectBranches)
  const byTag =
    tag === undefined ? undefined : indexBy(objectBranches, plan, branch => tagsOf(branch).get(tag))
  const byLiteral = indexBy(branches, plan, literalsOf)
  const forLists = branches.filter(branch => admits(branch, [])).map(plan.prepared)
  const none: Prepared[] = []
  return value => {
    // Only a list of one can be coerced to a scalar.
    if (Array.isArray(value) && value.length !== 1) return forLists
    if (!isObject(value))
      return byLiteral !== undefined && typeof value === 'string'
        ? (byLiteral.get(value) ?? none)
        : all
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
  branches: readonly Prepared[],
  given: unknown,
  run: Run,
  isExclusive: boolean
): Decision {
  const { reread } = run
  const isHandedOn = branches.length > 1 && (isExclusive || !isObject(given))
  if (isHandedOn || !isContainer(given)) run.reread = EVERY_MEMBER
  const decision = tryInTurn(branches, given, run, isExclusive)
  run.reread = reread
  return decision
}

/** Tries the branches as Ajv does, where each sees what the one before has coerced. */
function tryInTurn(
  branches: readonly Prepared[],
  given: unknown,
  run: Run,
  isExclusive: boolean
): Decision {
  let value = given
  let passed = 0
  let isUnsure = false
  for (const branch of branches) {
    if (hasFields(value) && isMisfit(branch.misfit, value)) {
      run.spend(PRICE.schema)
      continue
    }
    const answer = run.test(branch, value)
    if (answer === 'pass' || !isObject(value)) value = run.tested
    if (answer === 'pass' && ++passed > 1) return { answer: 'ambiguous', value: given }
    isUnsure ||= answer === 'unsure'
    if (run.stop || (passed > 0 && !isExclusive)) break
  }
  if (isUnsure && (passed === 0 || isExclusive)) return { answer: 'unsure', value: given }
  return passed > 0 ? { answer: 'pass', value } : { answer: 'fail', value: given }
}

export function unionCheck({ node, plan }: Site, keyword: 'anyOf' | 'oneOf'): Check | undefined {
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

  function remember(value: unknown, decision: Decision, run: Run): void {
    run.spend(PRICE.finding)
    run.memory ??= new Map()
    run.memory.set(
      shortlist,
      (run.memory.get(shortlist) ?? new Map<unknown, unknown>()).set(value, decision)
    )
  }

  return (value, run) => {
    if (typeof value === 'string' && surely.has(value)) return value
    const candidates = shortlist(value)
    if (candidates.length === 1 && isObject(value)) {
      const { fillsDefaults } = run
      run.fillsDefaults &&= isDiscriminated
      const result = run.spend(1) ? candidates[0]!.check(value, run) : value
      run.fillsDefaults = fillsDefaults
      return result
    }

    const { spent, sideGlances, reread } = run
    const mayBeKnown = isContainer(value) || common.has(value)
    const kept = mayBeKnown
      ? (run.memory?.get(shortlist)?.get(value) as Decision | undefined)
      : undefined
    const known =
      kept?.answer === 'pass' && kept.reread !== reread && isContainer(value) ? undefined : kept
    const decision = known ?? decide(candidates, value, run, keyword === 'oneOf')
    if (decision.answer === 'unsure') run.doubts++
    else if (decision.answer === 'ambiguous') run.fail(AMBIGUOUS, value)
    else if (decision.answer === 'fail' && run.quiet) run.stop = true
    else if (decision.answer === 'fail') {
      const { path } = run
      // An object that stands twice in the data, as a default can, has other faults' paths the second time.
      if (!decision.findings?.every(finding => isWithin(finding.path, path)))
        decision.findings = explain(value, run)
      for (const finding of decision.findings) run.add(finding)
    }
    if (known === undefined && mayBeKnown) {
      const isCostly = run.spent - spent > WORTH_REMEMBERING
      const holdsAnywhere = decision.answer === 'pass' && run.sideGlances === sideGlances
      if (isContainer(value) ? isCostly : holdsAnywhere)
        remember(value, { ...decision, reread }, run)
    }
    run.spend(PRICE.member)
    return decision.value
  }
}
