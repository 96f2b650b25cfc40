import { MAX_CHOICES_IN_MESSAGE } from '../../core/limits.js'
import { literalsOf } from '../../schema/accepted.js'
import { isDefined } from '../../schema/peers.js'
import type { Detector } from '../clues.js'
import { forbiddingSchemas } from './exclusive-fields.js'

// Reasons that are values of the schema: what it forbids, what it wants, and its examples.

/** The values that `not` forbids. A long list, such as a blocklist, is not told. */
export const forbiddenValue: Detector = clues => {
  const values = forbiddingSchemas(clues).map(literalsOf).find(isDefined)
  if (values === undefined || values.length > MAX_CHOICES_IN_MESSAGE) return undefined
  return {
    name: 'forbidden_value',
    schemaValues: { path: clues.finding.path, values },
    describesValue: true
  }
}

/** The item that `contains` wants. */
export const wantedItem: Detector = clues => {
  const { path, value } = clues.finding
  const wanted = clues
    .peersAt()
    .map(peer => peer.one('contains'))
    .filter(isDefined)
  const isLacking = (values: readonly unknown[]): boolean =>
    Array.isArray(value) &&
    clues.budget.spend(value.length * values.length) &&
    !values.some(item => value.includes(item))
  const values = wanted.map(literalsOf).filter(isDefined).find(isLacking)
  return values && { name: 'wanted_item', schemaValues: { path: [...path, 0], values } }
}

/** An example of what a pattern takes, from the schema's `examples`. */
export const patternExample: Detector = clues => {
  const { path } = clues.finding
  if (clues.outlineAt(clues.depth)?.hasExamples !== true) return undefined
  const examples = clues
    .peersAt()
    .flatMap(({ keywords }) => [keywords.examples, keywords.example].flat())
  const example = examples.find(text => typeof text === 'string' && clues.fits(text) !== false)
  return example === undefined
    ? undefined
    : { name: 'example', schemaValues: { path, values: [example] } }
}
