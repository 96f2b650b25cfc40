import { lengthOf } from '../../util/text.js'
import { admits, literalsOf, typesOf } from '../schema/accepted.js'
import type { SchemaNode } from '../schema/document.js'
import { surePeers, unionsOf } from '../schema/peers.js'
import { LONGEST_TRIED } from './clues.js'

/** Nothing, where it cannot be told. */
type Verdict = boolean | undefined

/** For a short text only. A pattern that does not compile matches nothing. */
export function matches(pattern: string, text: string): boolean {
  try {
    return new RegExp(pattern, 'u').test(text)
  } catch {
    return false
  }
}

function allOf(verdicts: readonly Verdict[]): Verdict {
  if (verdicts.includes(false)) return false
  return verdicts.includes(undefined) ? undefined : true
}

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
  if (typeof pattern === 'string') return matches(pattern, text)
  const isUnknown = format !== undefined || unionsOf(node).length > 0 || !typesOf(node)
  return isUnknown ? undefined : true
}

function textFits(node: SchemaNode, value: unknown): Verdict {
  if (typeof value !== 'string' || value.length > LONGEST_TRIED) return undefined
  return allOf(surePeers(node).map(peer => textFitsOne(peer, value)))
}

/**
 * Whether a text, or a list of them, fits the JSON Schema that describes another validator's
 * schema. That validator is not run again, since its refinements may have effects.
 */
export function fitsDescription(node: SchemaNode, value: unknown): Verdict {
  if (!Array.isArray(value)) return textFits(node, value)
  const items = node.one('items')
  if (items === undefined || value.length > LONGEST_TRIED) return undefined
  return allOf(value.map(item => textFits(items, item)))
}
