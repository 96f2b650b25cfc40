import { choicesOf, createFinding, type Finding, type LocatedValue } from '../../../core/finding.js'
import { actualType, choiceRule, typeRule } from '../../../core/rules.js'
import { isSamePath } from '../../../util/path.js'
import { bestBy, typeOf } from '../../../util/values.js'
import { identityOf } from '../../essential.js'

/** What one branch of a union found wrong. */
export type Branch = readonly Finding[]

const isRejection = ({ rule }: Finding): boolean =>
  rule.code === 'invalid_type' || rule.code === 'invalid_choice'
const expectedBy = ({ rule }: Finding): readonly string[] =>
  choicesOf(rule)?.map(typeOf) ?? (rule.params?.expected as string[] | undefined) ?? []
const unique = <T>(items: readonly T[]): T[] => [...new Set(items)]

/** Whether a branch refuses the value at `depth` outright, rather than something about it. */
export const rejectionIn = (branch: Branch, depth: number): Finding | undefined =>
  branch.find(finding => finding.path.length === depth && isRejection(finding))

/** Joins several refusals of one value into a single list of choices or of types. */
export function mergeRejections(rejections: readonly Finding[], located: LocatedValue): Finding {
  const words = rejections.find(finding => finding.words !== undefined)?.words
  const ownCode = rejections.find(finding => finding.ownCode !== undefined)?.ownCode
  const listed = rejections.filter(finding => choicesOf(finding.rule) !== undefined)
  const otherTypes = rejections
    .filter(finding => choicesOf(finding.rule) === undefined)
    .flatMap(expectedBy)
  const choices = unique(listed.flatMap(finding => choicesOf(finding.rule) ?? []))
  const meantAChoice =
    otherTypes.every(type => type === 'null') ||
    choices.some(choice => typeOf(choice) === typeOf(located.value))
  if (listed.length > 0 && meantAChoice) {
    const keyword = listed.every(finding => finding.rule.keyword === 'enum') ? 'enum' : 'const'
    const allowed = otherTypes.includes('null') ? unique([...choices, null]) : choices
    return { ...createFinding(located, choiceRule(keyword, allowed), words), ownCode }
  }
  const actual =
    actualType(located.value) ?? (rejections[0]?.rule.params?.actual as string | undefined)
  const namedFields = rejections.some(finding => finding.rule.detail?.kind === 'named_fields')
  const rule = typeRule(unique(rejections.flatMap(expectedBy)), actual, namedFields)
  return { ...createFinding(located, rule, words), ownCode }
}

/** The faults that every branch has. Refusals of one value count as the same, and are joined. */
export function sharedFaults([first = [], ...others]: readonly Branch[]): Branch {
  const keyed = others.map(branch => new Set(branch.map(identityOf)))
  return first.flatMap(finding => {
    const identity = identityOf(finding)
    if (keyed.every(identities => identities.has(identity))) return finding
    if (!isRejection(finding)) return []
    const rivals = others.map(branch =>
      branch.find(other => isRejection(other) && isSamePath(other.path, finding.path))
    )
    const isShared = rivals.every(rival => rival !== undefined)
    return isShared ? mergeRejections([finding, ...rivals], finding) : []
  })
}

/** Where every branch refuses the same field's fixed value, that field is an unknown tag. */
function unknownTag(branches: readonly Branch[], depth: number): Finding | undefined {
  const tagsOf = (branch: Branch): Finding[] => branch.filter(finding => isWrongTag(finding, depth))
  for (const tag of tagsOf(branches[0] ?? [])) {
    const all = branches.map(branch =>
      tagsOf(branch).find(other => isSamePath(other.path, tag.path))
    )
    if (all.every(other => other !== undefined) && unique(all.map(identityOf)).length > 1) {
      return mergeRejections(all, tag)
    }
  }
  return undefined
}

/** Whether a finding refuses a direct field of the value for not being its `const`. */
function isWrongTag({ path, rule }: Finding, depth: number): boolean {
  const isDirectField = path.length === depth + 1 && typeof path[depth] === 'string'
  const breaksConst = rule.code === 'invalid_choice' && rule.keyword === 'const'
  return isDirectField && breaksConst
}

/**
 * Chooses among branches that each have faults of their own. The one that refuses the fewest of
 * the value's direct fields wins, and then the one with the fewest faults.
 */
function chooseClosest(
  branches: readonly Branch[],
  located: LocatedValue,
  keyword: string
): Branch {
  const depth = located.path.length
  const noMatch = (at: LocatedValue, alternatives: readonly Branch[]): Branch => [
    createFinding(at, {
      code: 'no_match',
      keyword,
      detail: { kind: 'alternatives', branches: alternatives }
    })
  ]
  const isShallow = (finding: Finding): boolean => finding.path.length <= depth + 1
  const onlyLacks = (branch: Branch): boolean =>
    branch.every(finding => finding.rule.code === 'required' && isShallow(finding))
  if (branches.every(onlyLacks) || typeof located.value !== 'object') {
    return noMatch(located, branches)
  }

  const refusesField = (finding: Finding): boolean =>
    isRejection(finding) || finding.rule.atKey === true
  const wrongFields = (branch: Branch): number =>
    branch.filter(isShallow).filter(refusesField).length
  const leastRefusing = bestBy(branches, branch => -wrongFields(branch))
  const closest = bestBy(leastRefusing, branch => -branch.length)
  const first = closest[0] as Branch
  if (closest.length === 1) return first

  const hasSamePaths = (branch: Branch): boolean =>
    branch.every((finding, i) => isSamePath(finding.path, first[i]!.path))
  if (!closest.every(hasSamePaths)) return noMatch(located, closest)

  // The branches agree on where the faults are, so each of those places gets one finding.
  return first.flatMap((finding, i) => {
    const rivals = closest.map(branch => branch[i]!)
    if (rivals.every(isRejection)) return mergeRejections(rivals, finding)
    const at = finding.rule.code === 'required' ? located : finding
    const alternatives = rivals.map(rival => [rival])
    return noMatch(at, alternatives)
  })
}

/** A branch's findings by their identity, so that branches can be compared. */
type KeyedBranch = ReadonlyMap<string, Finding>

/** Drops each branch that has all the faults of another, since it is never easier to satisfy. */
function leastDemanding(branches: readonly KeyedBranch[]): KeyedBranch[] {
  function isRedundant(branch: KeyedBranch, index: number): boolean {
    return branches.some((other, otherIndex) => {
      // Of two equal branches, the first stays.
      const isPreferred = other.size < branch.size || otherIndex < index
      return isPreferred && [...other.keys()].every(key => branch.has(key))
    })
  }
  return branches.filter((branch, index) => !isRedundant(branch, index))
}

/** Reports the faults that all branches share, and chooses among those in which they differ. */
function chooseByFaults(
  branches: readonly Branch[],
  located: LocatedValue,
  keyword: string
): Branch {
  const keyed = branches.map(
    branch => new Map(branch.map(finding => [identityOf(finding), finding]))
  )
  const least = leastDemanding(keyed)
  const isCommon = (key: string): boolean => least.every(branch => branch.has(key))
  const common = [...least[0]!].filter(([key]) => isCommon(key)).map(([, finding]) => finding)
  if (least.length === 1) return common

  const ownFaults = (branch: KeyedBranch): Branch =>
    [...branch].filter(([key]) => !isCommon(key)).map(([, finding]) => finding)
  const chosen = chooseClosest(least.map(ownFaults), located, keyword)
  // If one branch won, it is reported whole, which keeps its findings in their order.
  const winner = least
    .map(branch => [...branch.values()])
    .find(branch => branch.includes(chosen[0]!))
  return winner ?? [...chosen, ...common]
}

/**
 * Given what each branch of a union found wrong with the value at `located`, reports the faults of
 * the branch that the sender meant. Where none is evident, it reports what all of them agree on,
 * and one `no_match`.
 */
export function chooseBranch(
  branches: readonly Branch[],
  located: LocatedValue,
  keyword: string
): Branch {
  const depth = located.path.length
  const forbids = (branch: Branch): boolean =>
    branch.some(({ path, rule }) => path.length === depth && rule.code === 'not_allowed')
  const failed = branches.filter(branch => branch.length > 0)
  const possible = bestBy(failed, branch => (forbids(branch) ? 0 : 1))
  if (possible.length === 0) return [createFinding(located, { code: 'no_match', keyword })]

  const fitting = possible.filter(branch => rejectionIn(branch, depth) === undefined)
  if (fitting.length === 0) {
    const rejections = possible.map(branch => rejectionIn(branch, depth)!)
    return [mergeRejections(rejections, located)]
  }
  if (fitting.length === 1) return fitting[0]!

  const tag = unknownTag(fitting, depth)
  if (tag !== undefined) {
    const besideTag = (branch: Branch): Branch =>
      branch.filter(({ path }) => !isSamePath(path, tag.path))
    return [tag, ...sharedFaults(fitting.map(besideTag))]
  }
  const tagged = bestBy(fitting, branch =>
    branch.some(finding => isWrongTag(finding, depth)) ? 0 : 1
  )
  return chooseByFaults(tagged, located, keyword)
}
