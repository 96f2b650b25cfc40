import type { SchemaNode } from './document.js'
import { surelyHas } from './text-length.js'
import { demandsOf } from './vocabulary.js'

/** The scalars that surely fit a schema which asks for nothing but one type and its bounds. Most fields are such. */
export interface Glance {
  readonly type: 'string' | 'number' | 'integer' | undefined
  /** The bounds of a number, or of a string's length. */
  readonly min: number
  readonly max: number
}

const NOTHING_FITS: Glance = { type: undefined, min: 0, max: 0 }

export function glanceOf (node: SchemaNode): Glance {
  const { keywords } = node
  const { type } = keywords
  if (type !== 'string' && type !== 'number' && type !== 'integer') return NOTHING_FITS
  const [lower, upper] = type === 'string' ? ['minLength', 'maxLength'] as const : ['minimum', 'maximum'] as const
  const { [lower]: min = -Number.MAX_VALUE, [upper]: max = Number.MAX_VALUE } = keywords
  const asksNoMore = demandsOf(node).every(keyword => keyword === 'type' || keyword === lower || keyword === upper)
  return asksNoMore && Number.isFinite(min) && Number.isFinite(max) ? { type, min: min as number, max: max as number } : NOTHING_FITS
}

/** False is no verdict: the value then gets the schema's full check. */
export function fitsAtAGlance ({ type, min, max }: Glance, value: unknown): boolean {
  if (typeof value === 'string') return type === 'string' && value.length <= max && surelyHas(value, min)
  return typeof value === 'number' && (type === 'number' || (type === 'integer' && Number.isInteger(value))) && value >= min && value <= max
}
