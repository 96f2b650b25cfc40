import type { Cause } from '../../core/cause.js'
import type { Finding, PartSchema, Rule } from '../../core/finding.js'
import type { Expectation } from '../../schema/standalone/index.js'
import { alternativesIn, type PlainSchema } from '../../schema/standalone/plain.js'
import { Clues, type Search } from '../clues.js'
import { type Slot, Slots } from './slot.js'
import { choicesAt } from './step-choices.js'

/** The faults whose own params do not say what would be accepted. */
const CODES: ReadonlySet<string> = new Set(['required', 'invalid_type', 'no_match', 'min_items'])

const slotsByPart = new WeakMap<PartSchema, Slots>()

/** Returns undefined if the budget does not reach the end of the path. */
function slotOf(finding: Finding, schema: PartSchema, search: Search): Slot | undefined {
  let slots = slotsByPart.get(schema)
  if (slots === undefined) {
    slots = new Slots(schema.root, schema.reading())
    slotsByPart.set(schema, slots)
  }
  const { path } = finding
  let slot = slots.root
  let clues: Clues | undefined
  for (let depth = 0; depth < path.length; depth++) {
    if (slot.isFixed) slot = slot.member(path[depth]!)
    else {
      if (search.budget.isUsedUp) return undefined
      clues ??= new Clues(finding, schema, search)
      slot = slot.memberBy(path[depth]!, choicesAt(clues, depth))
    }
  }
  return clues !== undefined && search.budget.isUsedUp ? undefined : slot
}

/** In a multipart form, the schema of an object may be that of a file or of a field's wrapper. */
function isOfFormText(schema: PlainSchema): boolean {
  return alternativesIn(schema).every(({ type, items }) => {
    const types = [type].flat()
    if (!types.includes('array')) return !types.includes('object')
    return items !== undefined && [items].flat().every(isOfFormText)
  })
}

/** What would be accepted in the place of a fault. Returns undefined if that cannot be told. */
function expectationFor(finding: Finding, search: Search): Expectation | undefined {
  const { rule, moved } = finding
  if (!CODES.has(rule.code) || rule.isHandWritten || rule.keyword === undefined) return undefined
  const judged = moved?.from ?? finding
  const { schema, hasUnknownSchema, place } = judged.part
  if (schema === undefined || hasUnknownSchema) return undefined
  const expectation = slotOf(judged, schema, search)?.expectation
  if (expectation === undefined) return undefined
  if (place !== 'body' || search.mediaType !== 'multipart/form-data') return expectation

  const isOfWrapper = judged.path.length > finding.path.length && !judged.path.includes('value')
  return !isOfWrapper && isOfFormText(expectation.schema ?? {}) ? expectation : undefined
}

/** Puts a missing tag's values in the order of the expected choices. */
function likeliestFirst(cause: Cause<Rule>, { choices = [] }: Expectation): Cause<Rule> {
  const { path, values } = cause.schemaValues!
  const listed = new Set(values)
  const ordered = new Set([...choices.filter(choice => listed.has(choice)), ...values])
  return { ...cause, schemaValues: { path, values: [...ordered] } }
}

/** The same findings, with what would be accepted where a value is missing or of the wrong kind. */
export function withExpectations(findings: readonly Finding[], search: Search): Finding[] {
  return findings.map(finding => {
    const expectation = expectationFor(finding, search)
    if (expectation === undefined) return finding
    const { cause } = finding
    // V8 is many times slower to add a key to a copy that was made by spreading.
    if (cause?.name !== 'tag_values') return Object.assign({ expectation }, finding)
    return { ...finding, expectation, cause: likeliestFirst(cause, expectation) }
  })
}
