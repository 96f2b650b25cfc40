import type { ValidatorDialect } from '../schema/dialect.js'
import type { SchemaNode } from '../schema/document.js'

/** Gives a member's value with its default filled in, where the schema has one and the validator uses them. */
export function defaultFor(
  { keywords }: SchemaNode,
  { defaults }: ValidatorDialect
): ((value: unknown) => unknown) | undefined {
  const fallback = keywords.default
  if (fallback === undefined || defaults === false) return undefined
  return value =>
    value === undefined || (defaults === 'empty' && (value === null || value === ''))
      ? fallback
      : value
}
