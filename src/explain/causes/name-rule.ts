import type { Rule } from '../../model/finding.js'
import { choiceRule, formatRule, limitRule, patternRule } from '../../model/rules.js'
import { lengthOf } from '../../util/text.js'
import { literalsOf } from '../schema/accepted.js'
import type { SchemaNode } from '../schema/document.js'
import { isDefined, surePeers } from '../schema/peers.js'
import { demandsOf } from '../schema/vocabulary.js'
import { type Detector, LONGEST_TRIED } from './clues.js'
import { matches } from './fits-description.js'

const PLAIN_KEYWORDS = new Set(['type', 'minLength', 'maxLength', 'pattern', 'format'])

/** The rule that a key breaks, of a schema that refuses it. */
function brokenRule(node: SchemaNode, key: string): Rule | undefined {
  const { minLength, maxLength, pattern, format } = node.keywords
  const choices = literalsOf(node)
  if (choices?.includes(key) === false) return choiceRule('enum', choices)
  if (typeof maxLength === 'number' && lengthOf(key) > maxLength) {
    return limitRule('maxLength', maxLength)
  }
  if (typeof minLength === 'number' && lengthOf(key) < minLength) {
    return limitRule('minLength', minLength)
  }
  if (key.length > LONGEST_TRIED) return undefined
  if (typeof pattern === 'string' && !matches(pattern, key)) return patternRule(pattern)
  const hasNoOtherRule = demandsOf(node).every(keyword => PLAIN_KEYWORDS.has(keyword))
  return typeof format === 'string' && hasNoOtherRule ? formatRule(format) : undefined
}

/** What `propertyNames` asks of a key. */
export const nameRule: Detector = clues => {
  const key = String(clues.finding.path.at(-1))
  if (clues.depth === 0 || !clues.part.spend(key.length)) return undefined
  const schemas = clues.peersAt(clues.depth - 1).map(peer => peer.one('propertyNames'))
  const peers = schemas.filter(isDefined).flatMap(surePeers)
  const broken = peers.filter(node => clues.part.passes(node, key) === false)
  // A `maxLength` may guard a slow pattern of another peer.
  const isBounded = ({ keywords }: SchemaNode): boolean => keywords.maxLength !== undefined
  const ordered = [...broken.filter(isBounded), ...broken]
  for (const node of ordered) {
    const rule = brokenRule(node, key)
    if (rule !== undefined) return { name: 'name_rule', rule }
  }
  return undefined
}
