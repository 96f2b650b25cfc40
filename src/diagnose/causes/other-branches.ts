import { MAX_CHOICES_IN_MESSAGE } from '../../core/limits.js'
import { admits, literalsOf, typesOf } from '../../schema/accepted.js'
import type { SchemaNode } from '../../schema/document.js'
import { allPeers, surePeers, unionsOf } from '../../schema/peers.js'
import type { Clues, Detector } from '../clues.js'

/** The branches of the unions that a scalar has failed, through references and nested unions. */
function branchesOf(clues: Clues): SchemaNode[] {
  const peers = clues.nodesAt().flatMap(allPeers)
  if (!clues.budget.spend(10 * peers.length)) return []
  const branches = peers.flatMap(peer => unionsOf(peer).flat())
  return branches.filter(branch => surePeers(branch).every(peer => unionsOf(peer).length === 0))
}

/** Whether no rule beside the union refuses a literal. Only those that a message shows are tried. */
function isAllowed(value: unknown, index: number, clues: Clues): boolean {
  return index > MAX_CHOICES_IN_MESSAGE || clues.fits(value) !== false
}

/** Choices that have titles, as in `{ const: 4, title: 'HIGH' }`. */
export const titledChoices: Detector = clues => {
  const titled = branchesOf(clues).filter(({ keywords }) => typeof keywords.title === 'string')
  const pairs = titled.map(branch => ({
    values: literalsOf(branch),
    title: String(branch.keywords.title)
  }))
  const telling = pairs
    .filter(({ values, title }) => values?.length === 1 && title !== String(values[0]))
    .filter(({ values }, i) => isAllowed(values![0], i, clues))
  if (telling.length < 2) return undefined
  const values = telling.map(pair => pair.values![0])
  const titles = telling.map(({ title }) => title)
  return { name: 'titled_choices', schemaValues: { path: clues.finding.path, values, titles } }
}

/** The fault lists literals, and the union takes a type too: `"auto"`, or an integer. */
export const typeBesideLiterals: Detector = clues => {
  const open = branchesOf(clues).filter(branch => literalsOf(branch) === undefined)
  // A branch of the value's own type has refused it for some rule, which a type's name would hide.
  const others = open.filter(branch => !admits(branch, clues.finding.value))
  const isTaken = (type: string): boolean =>
    clues.nodesAt().every(node => typesOf(node)?.includes(type) !== false)
  const types = [...new Set(others.flatMap(branch => typesOf(branch) ?? []))].filter(isTaken)
  return types.length === 0 ? undefined : { name: 'also_allowed', types }
}

/** The fault is of one branch's rule, and the union takes literals too: a URL, or `"none"`. */
export const literalsBesideRule: Detector = clues => {
  const literals = branchesOf(clues).flatMap(branch => literalsOf(branch) ?? [])
  const values = [...new Set(literals)].filter(
    (value, i) => value !== null && isAllowed(value, i, clues)
  )
  if (values.length === 0) return undefined
  return { name: 'also_allowed', schemaValues: { path: clues.finding.path, values } }
}
