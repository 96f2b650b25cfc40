import type { Budget } from '../core/budget.js'
import { admits, literalsOf, typesOf } from '../schema/accepted.js'
import { perNode, type SchemaNode } from '../schema/document.js'
import { surePeers, unionsOf } from '../schema/peers.js'
import { lengthOf } from '../util/text.js'
import { PRICE } from './walker/prices.js'
import { priceOfPattern } from './walker/text-prices.js'

/** Undefined if it cannot be told. */
type Verdict = boolean | undefined

/** A longer text or list is not tried. */
const LONGEST_TRIED = 200

/** A pattern that does not compile matches nothing. */
const matcherOf = perNode(({ keywords }): ((text: string, budget: Budget) => Verdict) => {
  const source = String(keywords.pattern)
  const price = priceOfPattern(source)
  try {
    const pattern = new RegExp(source, 'u')
    return (text, budget) => (budget.spend(price(text)) ? pattern.test(text) : undefined)
  } catch {
    return () => false
  }
})

function allOf(verdicts: readonly Verdict[]): Verdict {
  if (verdicts.includes(false)) return false
  return verdicts.includes(undefined) ? undefined : true
}

/** All of a node's rules but its pattern. */
function textFitsOne(node: SchemaNode, text: string): Verdict {
  const { minLength, maxLength, pattern, format } = node.keywords
  if (!admits(node, text)) {
    // The description does not tell whether the validator turns a text into a number.
    const isNumeric = typesOf(node)!.some(type => type === 'number' || type === 'integer')
    return isNumeric && Number.isFinite(Number(text)) ? undefined : false
  }
  const choices = literalsOf(node)
  if (choices !== undefined) return choices.includes(text)
  if (typeof minLength === 'number' && lengthOf(text) < minLength) return false
  if (typeof maxLength === 'number' && lengthOf(text) > maxLength) return false
  if (typeof pattern === 'string') return true
  const isUnknown = format !== undefined || unionsOf(node).length > 0 || !typesOf(node)
  return isUnknown ? undefined : true
}

function textFits(node: SchemaNode, value: unknown, budget: Budget): Verdict {
  if (typeof value !== 'string' || value.length > LONGEST_TRIED) return undefined
  const peers = surePeers(node)
  const verdicts = peers.map(peer => textFitsOne(peer, value))
  // A length, a choice or an earlier pattern may guard a slow pattern.
  for (const peer of peers) {
    if (verdicts.includes(false)) return false
    if (typeof peer.keywords.pattern === 'string') verdicts.push(matcherOf(peer)(value, budget))
  }
  return allOf(verdicts)
}

/**
 * Whether a text, or a list of them, fits the JSON Schema that describes another validator's
 * schema. That validator is not run again, since its refinements may have effects.
 */
export function fitsDescription(node: SchemaNode, value: unknown, budget: Budget): Verdict {
  if (!budget.spend(PRICE.finding * (Array.isArray(value) ? value.length : 1))) return undefined
  if (!Array.isArray(value)) return textFits(node, value, budget)
  const items = node.one('items')
  if (items === undefined || value.length > LONGEST_TRIED) return undefined
  return allOf(value.map(item => textFits(items, item, budget)))
}
