// A schema's own words and codes for its faults: `errorMessage` and `x-error-code`.
import {
  detailOf,
  type Finding,
  type GivenMessage,
  type RequestPart
} from '../../../core/finding.js'
import type { SchemaNode } from '../../../schema/document.js'
import { surePeers } from '../../../schema/peers.js'
import type { Segment } from '../../../util/path.js'
import { childOf, isObject } from '../../../util/values.js'
import type { Check } from '../state.js'

const isTextOrMap = (argument: unknown): boolean =>
  typeof argument === 'string' || isObject(argument)

const messagesOf = ({ keywords }: SchemaNode): unknown[] =>
  [keywords.errorMessage, keywords['x-error-message']].filter(isTextOrMap)

const codesOf = ({ keywords }: SchemaNode): unknown[] =>
  [keywords['x-error-code']].filter(isTextOrMap)

export const hasMessages = (node: SchemaNode): boolean => messagesOf(node).length > 0

export const hasCodes = (node: SchemaNode): boolean => codesOf(node).length > 0

function firstWords(candidates: readonly unknown[]): GivenMessage | undefined {
  const text = candidates.find(candidate => typeof candidate === 'string')
  return text === undefined ? undefined : { kind: 'template', text }
}

const firstCode = (candidates: readonly unknown[]): string | undefined =>
  candidates.find((code): code is string => typeof code === 'string' && code !== '')

/** A field's own `{ required: '…' }`, unless that speaks of the fields inside it. */
function entriesIfMissing(
  property: SchemaNode,
  argumentsOf: (node: SchemaNode) => unknown[]
): unknown[] {
  return surePeers(property)
    .filter(peer => peer.required.length === 0)
    .flatMap(argumentsOf)
    .map(argument => childOf(argument, 'required'))
}

export const missingWords = (property: SchemaNode): GivenMessage | undefined =>
  firstWords(entriesIfMissing(property, messagesOf))

export const missingCode = (property: SchemaNode): string | undefined =>
  firstCode(entriesIfMissing(property, codesOf))

/** The entry for a field. Fastify puts a schema's header names in lower case, but not these. */
function entryOfField(entries: unknown, key: Segment, { place }: RequestPart): unknown {
  if (place !== 'headers' || !isObject(entries)) return childOf(entries, key)
  const name = Object.keys(entries).find(written => written.toLowerCase() === key)
  return childOf(entries, name ?? key)
}

/**
 * The entries of one keyword's argument that may be meant for a finding, the most specific first.
 * The spellings are those of ajv-errors.
 */
function entriesFor(
  { part, path, rule }: Finding,
  depth: number,
  argument: unknown,
  node: SchemaNode
): unknown[] {
  const isOwn = path.length - (rule.atKey === true ? 1 : 0) === depth
  const key = path[depth] ?? ''
  if (!isOwn) {
    const ofChildren = childOf(argument, typeof key === 'number' ? 'items' : 'properties')
    return [entryOfField(ofChildren, key, part)]
  }
  const ofKeyword = childOf(argument, rule.keyword ?? rule.code)
  const ofUnions = ['anyOf', 'oneOf']
    .filter(keyword => keyword in node.keywords)
    .map(keyword => childOf(argument, keyword))
  const ofLiterals = rule.code === 'invalid_choice' ? childOf(argument, 'enum') : undefined
  return [
    argument,
    ofKeyword,
    entryOfField(ofKeyword, detailOf(rule, 'other_field')?.field ?? key, part),
    ofLiterals,
    ...ofUnions,
    childOf(argument, '_')
  ]
}

/**
 * Gives a schema's own words and codes to the faults that it finds, where no schema further in has
 * done so.
 */
export function withAuthored(node: SchemaNode, check: Check): Check {
  const messages = messagesOf(node)
  const codes = codesOf(node)
  if (messages.length + codes.length === 0) return check

  function authored(finding: Finding, depth: number): Finding {
    const entriesIn = (argument: unknown): unknown[] => entriesFor(finding, depth, argument, node)
    const isWorded = finding.words?.kind === 'template'
    const words = isWorded
      ? finding.words
      : (firstWords(messages.flatMap(entriesIn)) ?? finding.words)
    const ownCode = finding.ownCode ?? firstCode(codes.flatMap(entriesIn))
    const isSame = words === finding.words && ownCode === finding.ownCode
    return isSame ? finding : { ...finding, words, ownCode }
  }

  return (value, walk) => {
    const from = walk.findings.length
    const result = check(value, walk)
    for (let i = from; i < walk.findings.length; i++) {
      walk.findings[i] = authored(walk.findings[i]!, walk.depth)
    }
    return result
  }
}
