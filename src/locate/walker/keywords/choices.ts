// Several schemas may each list choices for one value, as where `allOf` narrows an inherited
// `enum`. The sender gets one fault, with the values that all lists share.
import { choicesOf, type Finding } from '../../../core/finding.js'
import { choiceRule, reusable } from '../../../core/rules.js'
import { listedIn, literalsOf } from '../../../schema/accepted.js'
import type { SchemaNode } from '../../../schema/document.js'
import { isDefined, surePeers } from '../../../schema/peers.js'
import { isSamePath, type Path, type Segment } from '../../../util/path.js'
import { isContainer } from '../../../util/values.js'
import { areEqual } from '../equality.js'
import { PRICE } from '../prices.js'
import type { Check, NodeContext, Walk } from '../state.js'

type Choices = readonly unknown[]

const offeredBy = ({ rule }: Finding): Choices | undefined =>
  rule.code === 'invalid_choice' ? choicesOf(rule) : undefined

/** The schema that a node is sure to apply to a member, if it has one. */
function memberSchema(node: SchemaNode, step: Segment): SchemaNode | undefined {
  if (typeof step === 'string') {
    const hasPatterns = node.keywords.patternProperties !== undefined
    const forOthers = hasPatterns ? undefined : node.one('additionalProperties')
    return node.member('properties', step) ?? forOthers
  }
  return node.keywords.prefixItems === undefined ? node.one('items') : undefined
}

/** The lists of all schemas that are sure to apply at `path`, whether or not the value is in them. */
function listsAt(node: SchemaNode, path: Path): Choices[] {
  let peers = surePeers(node)
  for (const step of path) {
    peers = peers.flatMap(peer => memberSchema(peer, step) ?? []).flatMap(surePeers)
  }
  return peers.map(literalsOf).filter(isDefined)
}

/** A finding with only those of its choices that each of `lists` has too. */
function narrowed(finding: Finding, lists: readonly Choices[], walk: Walk): Finding {
  const offered = offeredBy(finding)!
  let shared = offered
  for (const list of new Set(lists)) {
    if (list === offered || !walk.spend(4 * (list.length + shared.length))) continue
    const listed = new Set(list)
    shared = shared.filter(choice => listed.has(choice) || isContainer(choice))
  }
  // Lists of different types may share nothing but what coercion makes of a value.
  if (shared.length === offered.length || shared.length === 0) return finding
  const keyword = finding.rule.keyword === 'const' ? 'const' : 'enum'
  return { ...finding, rule: { ...finding.rule, ...choiceRule(keyword, shared) } }
}

function merged(findings: readonly Finding[], node: SchemaNode, walk: Walk): Finding[] {
  const ofChoices = findings.filter(finding => offeredBy(finding) !== undefined)
  walk.spend(ofChoices.length * (PRICE.finding + ofChoices.length))

  return findings.flatMap(finding => {
    if (offeredBy(finding) === undefined) return finding
    const here = ofChoices.filter(other => isSamePath(other.path, finding.path))
    const kept = here.find(other => other.words !== undefined) ?? here[0]
    if (finding !== kept) return []
    const declared = listsAt(node, finding.path.slice(walk.depth))
    const ownCode = here.find(other => other.ownCode !== undefined)?.ownCode
    const lists = [...here.map(other => offeredBy(other)!), ...declared]
    return narrowed({ ...finding, ownCode }, lists, walk)
  })
}

/** For a schema that runs several others on one value: merges the choices that they offer. */
export function withSharedChoices(node: SchemaNode, check: Check): Check {
  return (value, walk) => {
    const from = walk.findings.length
    const result = check(value, walk)
    if (walk.findings.length === from) return result
    const findings = walk.findings.slice(from)
    if (findings.some(offeredBy)) walk.replaceFrom(from, merged(findings, node, walk))
    return result
  }
}

function choiceCheck(keyword: 'const' | 'enum', choices: readonly unknown[]): Check {
  const rule = reusable(choiceRule(keyword, choices))
  const scalars = new Set(choices)
  const containers = choices.filter(isContainer)

  function isListed(value: unknown, walk: Walk): boolean {
    if (!isContainer(value)) return false
    return containers.some(choice => areEqual(choice, value, walk, walk.depth) !== false)
  }

  return (value, walk) => {
    if (!scalars.has(value) && !isListed(value, walk)) walk.fail(rule, value)
    return value
  }
}

export function choiceChecks({ node }: NodeContext): Check[] {
  const listed = node.keywords.const === undefined ? undefined : listedIn(node)
  const { enum: choices } = node.keywords
  return [
    ...(listed === undefined ? [] : [choiceCheck('const', listed)]),
    ...(Array.isArray(choices) ? [choiceCheck('enum', choices)] : [])
  ]
}
