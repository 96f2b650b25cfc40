// Words that tell what would be right, where the message for a fault's code does not.
import type { DisclosedFault } from '../core/disclosed-fault.js'
import { toField } from '../util/path.js'
import { clip } from '../util/text.js'
import { type Fields, own } from '../util/values.js'
import type { OptionalPhraseKey } from './catalog.js'

const LONGEST_FIELD = 200

/** The formats that are a range of integers. They are texts, since a number cannot hold them all. */
const RANGES: Readonly<Record<string, readonly [min: string, max: string]>> = Object.fromEntries(
  [8n, 16n, 32n, 64n].flatMap(bits => [
    [`int${bits}`, [String(-(2n ** (bits - 1n))), String(2n ** (bits - 1n) - 1n)]],
    [`uint${bits}`, ['0', String(2n ** bits - 1n)]]
  ])
)

/** The phrase that says more than the message for the fault's code, and its values. */
export function closerPhrase({
  rule,
  path
}: DisclosedFault): [OptionalPhraseKey, Fields] | undefined {
  const { first, format } = rule.params ?? {}
  const isItem = typeof path.at(-1) === 'number'
  if (rule.code === 'duplicate_item' && typeof first === 'number' && isItem) {
    return ['duplicate_of', { other: clip(toField([...path.slice(0, -1), first]), LONGEST_FIELD) }]
  }
  const range = rule.keyword === 'format' ? own(RANGES, String(format)) : undefined
  return range && ['in_range', { min: range[0], max: range[1] }]
}

/** These say why a field is needed. Any other cause says how to mend the fault, which is enough. */
const REASONS: readonly string[] = ['required_when', 'required_unless', 'required_with']

/** The choices or the fields that the message of a missing or mistyped value should name. */
export function wantedBy({
  rule,
  cause,
  expectation
}: DisclosedFault): { choices: readonly unknown[] } | { fields: readonly string[] } | undefined {
  if (expectation === undefined) return undefined
  if (rule.code !== 'required' && rule.code !== 'invalid_type') return undefined
  if (cause !== undefined && !REASONS.includes(cause.name)) return undefined
  const { choices, fields } = expectation
  // "Must be a boolean" has named both choices, and "must be null" the only one.
  const isTelling = choices?.some(choice => choice !== null) === true && !isBothFlags(choices)
  if (isTelling) return { choices }
  return fields.length > 0 ? { fields } : undefined
}

const isBothFlags = (choices: readonly unknown[]): boolean =>
  choices.length === 2 && choices.every(choice => typeof choice === 'boolean')
