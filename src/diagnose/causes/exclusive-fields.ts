import { requiredFields } from '../../schema/accepted.js'
import type { SchemaNode } from '../../schema/document.js'
import { dependentsOf, isDefined, surePeers } from '../../schema/peers.js'
import { demandsOf } from '../../schema/vocabulary.js'
import { isObject } from '../../util/values.js'
import type { Clues, Detector } from '../clues.js'

/** Several branches of a `oneOf` match, because a field of each was sent. */
export const onlyOne: Detector = clues => {
  const { value } = clues.finding
  if (!isObject(value)) return undefined
  for (const peer of clues.nodesAt().flatMap(surePeers)) {
    const matching = peer.list('oneOf').filter(branch => clues.fits(value, branch))
    const isShared = (key: string): boolean =>
      matching.filter(branch => requiredFields(branch).has(key)).length > 1
    const fields = matching.map(branch => [...requiredFields(branch)].find(key => !isShared(key)))
    if (fields.length > 1 && fields.every(isDefined)) return { name: 'only_one', fields }
  }
  return undefined
}

/** The schemas of `not` that the value matches, with the branches of a union taken singly. */
export function forbiddingSchemas(clues: Clues): SchemaNode[] {
  const forbidden = clues
    .peersAt()
    .map(peer => peer.one('not'))
    .filter(isDefined)
  const single = forbidden.flatMap(node => [node, ...node.list('anyOf')])
  return single.filter(node => clues.fits(clues.finding.value, node))
}

const asksOnlyForFields = (node: SchemaNode): boolean =>
  demandsOf(node).every(keyword => keyword === 'required' || keyword === 'type')

/** `dependencies: { a: { not: { required: [b] } } }` forbids two fields together too. */
export const excludedByDependency: Detector = clues => {
  const { value } = clues.finding
  if (!isObject(value)) return undefined
  const isSent = (key: string): boolean => Object.hasOwn(value, key)
  const dependencies = clues.peersAt().flatMap(dependentsOf)
  for (const [key, demand] of dependencies) {
    const forbidden = demand.one('not')
    if (forbidden === undefined || !asksOnlyForFields(forbidden)) continue
    const fields = [key, ...forbidden.required]
    if (fields.length > 1 && fields.every(isSent)) return { name: 'not_together', fields }
  }
  return undefined
}

/** `not: { required: [a, b] }` forbids two fields together. */
export const notTogether: Detector = clues => {
  const node = forbiddingSchemas(clues).find(
    one => one.required.length > 1 && asksOnlyForFields(one)
  )
  return node && { name: 'not_together', fields: node.required }
}

/** `not: { required: [a] }` forbids one field. It has no fix, since that would drop a value. */
export const forbiddenField: Detector = clues => {
  if (!isObject(clues.finding.value)) return undefined
  const nodes = forbiddingSchemas(clues).filter(
    node => node.required.length === 1 && asksOnlyForFields(node)
  )
  const fields = [...new Set(nodes.flatMap(node => node.required))]
  return fields.length === 0 ? undefined : { name: 'forbidden_field', fields }
}
