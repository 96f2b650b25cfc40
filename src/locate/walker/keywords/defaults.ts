import type { SchemaNode } from '../../../schema/document.js'
import type { ValidatorDialect } from '../dialect.js'

/** What Ajv replaces under `useDefaults: 'empty'`. */
const isEmpty = (value: unknown): boolean => value === undefined || value === null || value === ''

/**
 * Gives a member's value with its default filled in, where the schema has one and the validator
 * uses them.
 */
export function defaultFor(
  { keywords }: SchemaNode,
  { defaults }: ValidatorDialect
): ((value: unknown) => unknown) | undefined {
  const fallback = keywords.default
  if (fallback === undefined || defaults === false) return undefined
  if (defaults === 'empty') return value => (isEmpty(value) ? fallback : value)
  return value => (value === undefined ? fallback : value)
}
