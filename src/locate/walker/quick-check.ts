import { listedIn } from '../../schema/accepted.js'
import { perNode, type SchemaNode } from '../../schema/document.js'
import { bitsOf, maskOf } from '../../schema/type-bits.js'
import { demandsOf } from '../../schema/vocabulary.js'

/**
 * Finds a code unit from U+0300 up. Below that, every validator counts each unit as one character.
 */
export const MAY_COMBINE = /[^\0-\u02FF]/

/** Whether a text has at least `count` characters, however the validator counts them. */
export const surelyHasLength = (text: string, count: number): boolean =>
  text.length >= count && (text.length >= 2 * count || count <= 1 || !MAY_COMBINE.test(text))

/**
 * The values that surely fit a schema which asks only for types, bounds or choices. They skip the
 * schema's full check. That saves about a tenth of the CPU time of refusing many rows of nullable
 * fields, which would each go through a union. Rows of plain fields gain nothing measurable.
 */
export interface QuickCheck {
  readonly types: number
  readonly minimum: number
  readonly maximum: number
  readonly minLength: number
  readonly maxLength: number
  readonly choices: ReadonlySet<unknown> | undefined
}

const NOTHING_FITS: QuickCheck = {
  types: 0,
  minimum: -Infinity,
  maximum: Infinity,
  minLength: 0,
  maxLength: Infinity,
  choices: undefined
}

const BOUNDS = new Set(['minimum', 'maximum', 'minLength', 'maxLength'])
const UNCONDITIONAL = new Set(['type', 'nullable', 'errorMessage', 'x-error-message'])

function isQuickKeyword(node: SchemaNode, keyword: string): boolean {
  if (BOUNDS.has(keyword)) return Number.isFinite(node.keywords[keyword])
  if (keyword === 'const') return listedIn(node) !== undefined
  if (keyword === 'enum') return node.keywords.const === undefined && listedIn(node) !== undefined
  return UNCONDITIONAL.has(keyword)
}

export const quickCheckOf: (node: SchemaNode) => QuickCheck = perNode<QuickCheck>(node => {
  const demands = demandsOf(node)
  if (demands.length === 1) {
    // What fits the first branch as it is never meets the others.
    const inner = node.target ?? node.list('anyOf')[0]
    if (inner !== undefined) return quickCheckOf(inner)
  }
  if (node.schema === false) return NOTHING_FITS
  if (!demands.every(keyword => isQuickKeyword(node, keyword))) return NOTHING_FITS
  const bounds = node.keywords as Partial<QuickCheck>
  const listed = listedIn(node)
  return {
    types: node.types.length === 0 ? -1 : maskOf(node.types),
    minimum: bounds.minimum ?? -Infinity,
    maximum: bounds.maximum ?? Infinity,
    minLength: bounds.minLength ?? 0,
    maxLength: bounds.maxLength ?? Infinity,
    choices: listed && new Set(listed)
  }
}, NOTHING_FITS)

/** False is no verdict: the value then gets the schema's full check. */
export function passesQuickCheck(quickCheck: QuickCheck, value: unknown): boolean {
  if (quickCheck.types === 0 || (bitsOf(value) & quickCheck.types) === 0) return false
  if (quickCheck.choices !== undefined && !quickCheck.choices.has(value)) return false
  if (typeof value === 'number') return value >= quickCheck.minimum && value <= quickCheck.maximum
  if (typeof value !== 'string') return true
  return value.length <= quickCheck.maxLength && surelyHasLength(value, quickCheck.minLength)
}
