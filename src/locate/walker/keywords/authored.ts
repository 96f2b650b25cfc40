import { detailOf, type Finding, type GivenMessage } from '../../../core/finding.js'
import type { SchemaNode } from '../../../schema/document.js'
import { surePeers } from '../../../schema/peers.js'
import { childOf, isObject } from '../../../util/values.js'
import type { Check } from '../state.js'

const messagesOf = ({ keywords }: SchemaNode): unknown[] =>
  [keywords.errorMessage, keywords['x-error-message']].filter(
    messages => typeof messages === 'string' || isObject(messages)
  )

export const hasMessages = (node: SchemaNode): boolean => messagesOf(node).length > 0

const firstText = (candidates: readonly unknown[]): string | undefined =>
  candidates.find(text => typeof text === 'string')

const template = (text: string | undefined): GivenMessage | undefined =>
  text === undefined ? undefined : { kind: 'template', text }

/** A field's own `{ required: '…' }`, unless that speaks of the fields inside it. */
export function missingWords(property: SchemaNode): GivenMessage | undefined {
  const candidates = surePeers(property)
    .filter(peer => peer.required.length === 0)
    .flatMap(messagesOf)
    .map(messages => childOf(messages, 'required'))
  return template(firstText(candidates))
}

/** Looks a finding up in one `errorMessage`, in the spellings of ajv-errors. */
function textFor(
  { path, rule }: Finding,
  depth: number,
  messages: unknown,
  node: SchemaNode
): string | undefined {
  const isOwn = path.length - (rule.atKey === true ? 1 : 0) === depth
  const key = path[depth] ?? ''
  if (!isOwn) {
    const ofChildren = childOf(messages, typeof key === 'number' ? 'items' : 'properties')
    return firstText([childOf(ofChildren, key)])
  }
  const ofKeyword = childOf(messages, rule.keyword ?? rule.code)
  const ofUnions = ['anyOf', 'oneOf']
    .filter(keyword => keyword in node.keywords)
    .map(keyword => childOf(messages, keyword))
  const ofLiterals = rule.code === 'invalid_choice' ? childOf(messages, 'enum') : undefined
  return firstText([
    messages,
    ofKeyword,
    childOf(ofKeyword, detailOf(rule, 'other_field')?.field ?? key),
    ofLiterals,
    ...ofUnions,
    childOf(messages, '_')
  ])
}

/**
 * Gives a schema's own words to the faults that it finds, where no schema further in has done so.
 */
export function withAuthoredMessages(node: SchemaNode, check: Check): Check {
  const sets = messagesOf(node)
  if (sets.length === 0) return check
  return (value, walk) => {
    const from = walk.findings.length
    const result = check(value, walk)
    for (let i = from; i < walk.findings.length; i++) {
      const finding = walk.findings[i]!
      if (finding.words?.kind === 'template') continue
      const texts = sets.map(messages => textFor(finding, walk.depth, messages, node))
      const words = template(firstText(texts))
      if (words !== undefined) walk.findings[i] = { ...finding, words }
    }
    return result
  }
}
