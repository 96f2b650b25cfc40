import type { Rule } from '../../model/finding.js'
import { choiceRule, formatRule, limitRule, patternRule } from '../../model/rules.js'
import { lengthOf } from '../../util/text.js'
import { literalsOf } from '../schema/accepted.js'
import type { SchemaNode } from '../schema/document.js'
import { isDefined, surePeers } from '../schema/peers.js'
import type { Detector } from './clues.js'

/** The rule of one schema that a key breaks. */
function brokenRule(node: SchemaNode, key: string): Rule | undefined {
  const { minLength, maxLength, pattern, format } = node.keywords
  const choices = literalsOf(node)
  if (choices !== undefined) return choiceRule('enum', choices)
  if (typeof maxLength === 'number' && lengthOf(key) > maxLength)
    return limitRule('maxLength', maxLength)
  if (typeof minLength === 'number' && lengthOf(key) < minLength)
    return limitRule('minLength', minLength)
  if (typeof pattern === 'string') return patternRule(pattern)
  return typeof format === 'string' ? formatRule(format) : undefined
}

/** What `propertyNames` asks of a key. */
export const nameRule: Detector = clues => {
  const key = String(clues.finding.path.at(-1))
  if (clues.depth === 0 || !clues.part.spend(key.length)) return undefined
  const schemas = clues.peersAt(clues.depth - 1).map(peer => peer.one('propertyNames'))
  const broken = schemas.filter(isDefined).filter(node => clues.part.passes(node, key) !== true)
  const rule = broken
    .flatMap(surePeers)
    .map(node => brokenRule(node, key))
    .find(isDefined)
  return rule && { name: 'name_rule', rule }
}
