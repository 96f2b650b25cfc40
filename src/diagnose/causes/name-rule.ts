import type { Rule } from '../../core/finding.js'
import { choiceRule, formatRule, limitRule, patternRule } from '../../core/rules.js'
import { literalsOf } from '../../schema/accepted.js'
import type { SchemaNode } from '../../schema/document.js'
import { isDefined, surePeers } from '../../schema/peers.js'
import { demandsOf } from '../../schema/vocabulary.js'
import { lengthOf } from '../../util/text.js'
import { type Clues, type Detector, LONGEST_TRIED } from '../clues.js'

const PLAIN_KEYWORDS = new Set(['type', 'minLength', 'maxLength', 'pattern', 'format'])

/** The choice or the bound on its length that a key breaks. These may guard a slow pattern. */
function brokenGuard(node: SchemaNode, key: string): Rule | undefined {
  const { minLength, maxLength } = node.keywords
  const choices = literalsOf(node)
  if (choices?.includes(key) === false) return choiceRule('enum', choices)
  if (typeof maxLength === 'number' && lengthOf(key) > maxLength) {
    return limitRule('maxLength', maxLength)
  }
  const isTooShort = typeof minLength === 'number' && lengthOf(key) < minLength
  return isTooShort ? limitRule('minLength', minLength) : undefined
}

/** The first pattern or format that a key breaks. */
function brokenForm(nodes: readonly SchemaNode[], key: string, clues: Clues): Rule | undefined {
  if (key.length > LONGEST_TRIED) return undefined
  for (const node of nodes) {
    const { pattern, format } = node.keywords
    if (
      typeof pattern === 'string' &&
      clues.fits(key, node.document.nodeForPattern(pattern)) === false
    ) {
      return patternRule(pattern)
    }
    const hasNoOtherRule = demandsOf(node).every(keyword => PLAIN_KEYWORDS.has(keyword))
    if (typeof format === 'string' && hasNoOtherRule && clues.fits(key, node) === false) {
      return formatRule(format)
    }
  }
  return undefined
}

/** What `propertyNames` asks of a key. */
export const nameRule: Detector = clues => {
  const key = String(clues.finding.path.at(-1))
  if (clues.depth === 0 || !clues.budget.spend(key.length)) return undefined
  const schemas = clues.peersAt(clues.depth - 1).map(peer => peer.one('propertyNames'))
  const peers = schemas.filter(isDefined).flatMap(surePeers)

  const guard = peers.map(peer => brokenGuard(peer, key)).find(isDefined)
  const rule = guard ?? brokenForm(peers, key, clues)
  return rule && { name: 'name_rule', rule }
}
