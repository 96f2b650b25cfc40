import { choicesOf, createFinding, type Rule } from '../../../core/finding.js'
import { choiceRule, reusable } from '../../../core/rules.js'
import { admits, literalsOf, typesOf } from '../../../schema/accepted.js'
import { perNode, type SchemaNode } from '../../../schema/document.js'
import { surePeers, unionsOf } from '../../../schema/peers.js'
import { branchesOf, type Form, formsOf } from '../../../schema/unions/forms.js'
import { type BadTag, meantForms } from '../../../schema/unions/narrow.js'
import { demandsOf } from '../../../schema/vocabulary.js'
import { bestBy, type Fields, isObject, typeOf } from '../../../util/values.js'
import { essential } from '../../essential.js'
import { hasCodes, hasMessages } from '../keywords/authored.js'
import { PRICE, priceOfFinding } from '../prices.js'
import type { Walk, WalkPlan } from '../state.js'
import { standsBeside, tagFinding } from './bad-tag.js'
import { type Branch, chooseBranch, rejectionIn, sharedFaults } from './choose-branch.js'

/** The branches, with each that is itself nothing but a union replaced by its own. */
function flatten(branches: readonly SchemaNode[], seen = new Set<SchemaNode>()): SchemaNode[] {
  return branches.flatMap(branch => {
    if (seen.has(branch)) return []
    seen.add(branch)
    if (demandsOf(branch).length !== 1 || hasCodes(branch)) return branch
    const { target } = branch
    const inner = target === undefined ? unionsOf(branch)[0] : [target]
    return inner === undefined ? branch : flatten(inner, seen)
  })
}

const listsWithEnum = (node: SchemaNode): boolean =>
  surePeers(node).some(peer => Array.isArray(peer.keywords.enum))

/** For a branch that only lists values: the rule that any other value breaks. */
const literalRule = perNode((branch): Rule | undefined => {
  const choices = literalsOf(branch)
  if (choices === undefined) return undefined
  if (branch.keywords.type === 'null' || hasMessages(branch) || hasCodes(branch)) return undefined
  return choiceRule(listsWithEnum(branch) ? 'enum' : 'const', choices)
})

/** How well a value's type suits a branch. Higher is better. */
const FIT = { refused: -1, byWrapping: 0, byCoercion: 1, asItIs: 2 } as const

function fitOf(branch: SchemaNode, value: unknown): number {
  if (admits(branch, value)) return FIT.asItIs
  const wantsList = typesOf(branch)?.every(type => type === 'array') === true
  return Array.isArray(value) || wantsList ? FIT.byWrapping : FIT.byCoercion
}

/** Narrowing goes over a form's fields and the values of its tags, a few times. */
function priceOfNarrowing({ fields, tags }: Form): number {
  return PRICE.finding + 12 * fields.size + 10 * [...tags.values()].flat().length
}

/** Choosing reads each finding, and compares each branch with every other. */
function priceOfChoosing(branches: readonly Branch[]): number {
  let price = branches.length ** 2
  for (const finding of branches.flat()) {
    price += priceOfFinding(finding) + branches.length + 4 * (choicesOf(finding.rule)?.length ?? 0)
  }
  return price
}

/** Explains a value that matched no branch, by the faults of the one that the sender meant. */
export function unionExplainer(
  declared: readonly SchemaNode[],
  plan: WalkPlan,
  keyword: string
): (value: unknown, walk: Walk) => Branch {
  const branches = flatten(declared)
  const objectBranches = branches.filter(
    branch => admits(branch, {}) && literalRule(branch) === undefined
  )
  const forms = objectBranches.flatMap(formsOf)
  const narrowingCost = forms.reduce((steps, form) => steps + priceOfNarrowing(form), 0)
  const listed = branches.filter(branch => literalRule(branch) !== undefined)
  const choices = new Set(branches.flatMap(branch => literalsOf(branch) ?? []))
  const isChoiceOrNull = (branch: SchemaNode): boolean =>
    literalRule(branch) !== undefined || branch.keywords.type === 'null'
  const isOnlyChoices = listed.length > 0 && branches.every(isChoiceOrNull)
  const choiceKeyword = listed.every(listsWithEnum) ? 'enum' : 'const'
  const onlyChoices = isOnlyChoices ? reusable(choiceRule(choiceKeyword, [...choices])) : undefined

  const trial = (branch: SchemaNode, value: unknown, walk: Walk): Branch =>
    essential(walk.trial(plan.prepared(branch), value))

  function choose(results: readonly Branch[], value: unknown, walk: Walk): Branch {
    // A branch that passes alone was refused by a `oneOf` that flattening has hidden.
    const failed = results.some(result => result.length === 0)
      ? declared.map(branch => trial(branch, value, walk))
      : results
    if (!walk.spend(priceOfChoosing(failed)) || failed.some(result => result.length === 0)) {
      return []
    }
    return chooseBranch(failed, walk.located(value), keyword)
  }

  /** The faults that an object has besides its tag, whichever of the `meant` branches it is for. */
  function besideTag(tag: BadTag, meant: readonly SchemaNode[], value: Fields, walk: Walk): Branch {
    let shared: Branch | undefined
    for (const branch of meant) {
      const faults = trial(branch, value, walk).filter(fault =>
        standsBeside(tag, fault, walk.depth)
      )
      if (!walk.spend(priceOfChoosing([shared ?? [], faults]))) return []
      shared = shared === undefined ? faults : sharedFaults([shared, faults])
      if (shared.length === 0) break
    }
    return shared ?? []
  }

  function explainObject(value: Fields, walk: Walk): Branch {
    if (!walk.spend(narrowingCost)) return []
    const { forms: likely, tag } = meantForms(forms, value, walk)
    const meant = branchesOf(likely)
    if (tag !== undefined) {
      return [tagFinding(tag, value, walk), ...besideTag(tag, meant, value, walk)]
    }
    const results = meant.map(branch => trial(branch, value, walk))
    return choose(results, value, walk)
  }

  function explainByType(value: unknown, walk: Walk): Branch {
    if (!walk.spend(10 * branches.length + 2 * choices.size)) return []
    const located = walk.located(value)
    const results = branches.map(branch => {
      const rule = literalRule(branch)
      const needsTrial = rule === undefined || choices.has(value)
      const findings = needsTrial ? trial(branch, value, walk) : [createFinding(located, rule)]
      const isRefused = rejectionIn(findings, walk.depth) !== undefined
      return { findings, fit: isRefused ? FIT.refused : fitOf(branch, value) }
    })
    const meantAChoice =
      listed.length > 0 && [...choices].some(choice => typeOf(choice) === typeOf(value))
    // A value of a choice's type is more likely a wrong choice than a list of one.
    const leastFit = meantAChoice ? FIT.byCoercion : FIT.byWrapping
    const fitting = results.filter(({ fit }) => fit >= leastFit)
    const refused = results.filter(({ fit }) => fit === FIT.refused)
    const meant = fitting.length > 0 ? bestBy(fitting, ({ fit }) => fit) : refused
    const faults = meant.map(({ findings }) => findings)
    return choose(faults, value, walk)
  }

  return (value, walk) => {
    if (onlyChoices !== undefined && !choices.has(value)) {
      return [createFinding(walk.located(value), onlyChoices)]
    }
    return isObject(value) && objectBranches.length > 0
      ? explainObject(value, walk)
      : explainByType(value, walk)
  }
}
