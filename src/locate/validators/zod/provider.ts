import { locate, type PartData } from '../../../core/finding.js'
import type { Path } from '../../../core/path.js'
import { childOf, isContainer, isObject } from '../../../util/values.js'
import { standardPropsOf } from '../standard-schema.js'

// fastify-type-provider-zod joins a path with slashes and escapes none, so `/x/y` is the key `x/y`
// as well as `x.y`.

const FROM_PROVIDER = Symbol.for('ZodFastifySchemaValidationError')
const MOST_SLASHES_IN_A_KEY = 32

export const isFromProvider = (error: unknown): boolean => isObject(error) && FROM_PROVIDER in error

/** Provider 4 and fastify-zod-openapi keep Zod's whole issue in the params of an error like Ajv's. */
export function wrappedIssue(error: unknown): unknown {
  const issue = childOf(childOf(error, 'params'), 'issue')
  const isIssue = isObject(issue) && Array.isArray(issue.path)
  return isIssue && issue.code === childOf(error, 'keyword') ? issue : undefined
}

/** Splits a path into keys. The data shows which slashes belong to a key. */
export function splitPath(
  instancePath: string,
  data: unknown
): { path: Path; isAmbiguous: boolean } {
  const pieces =
    instancePath === '/' && childOf(data, '') === undefined ? [] : instancePath.slice(1).split('/')
  const keys: string[] = []
  let isAmbiguous = false
  let value = data
  for (let from = 0; from < pieces.length;) {
    const ends = []
    for (let to = from + 1; to <= pieces.length && to <= from + MOST_SLASHES_IN_A_KEY; to++) {
      const child = childOf(value, pieces.slice(from, to).join('/'))
      if (to === pieces.length ? child !== undefined : isContainer(child)) ends.push(to)
    }
    isAmbiguous ||= ends.length > 1
    // A field that is missing from its object takes the rest of the path as its name.
    const isMissing = isObject(value) && childOf(value, pieces[from]!) === undefined
    const to = ends[0] ?? (isMissing ? pieces.length : from + 1)
    keys.push(pieces.slice(from, to).join('/'))
    value = childOf(value, keys.at(-1)!)
    from = to
  }
  return { path: locate(keys, data), isAmbiguous }
}

/**
 * The provider's errors, or Zod's own issues in their stead where the data allows two readings of a
 * path.
 */
export function withPlainPaths(
  errors: readonly unknown[],
  { data, schema }: PartData,
  limit: number
): readonly unknown[] {
  if (!isFromProvider(errors[0]) || wrappedIssue(errors[0]) !== undefined) return errors
  const hasAmbiguousPath = (error: unknown): boolean =>
    splitPath(String(childOf(error, 'instancePath')), data).isAmbiguous
  if (!errors.slice(0, limit + 1).some(hasAmbiguousPath)) return errors
  const issues = childOf(standardPropsOf(schema)?.validate(data), 'issues')
  return Array.isArray(issues) ? issues : errors
}
