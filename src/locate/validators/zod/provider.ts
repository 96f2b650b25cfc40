import { locate, type PartData } from '../../../core/finding.js'
import { Memo } from '../../../util/memo.js'
import type { Path } from '../../../util/path.js'
import { childOf, type Fields, isContainer, isObject } from '../../../util/values.js'
import { standardPropsOf } from '../standard-schema.js'

// fastify-type-provider-zod joins a path with slashes and escapes none, so `/x/y` is the key `x/y`
// as well as `x.y`.

const FROM_PROVIDER = Symbol.for('ZodFastifySchemaValidationError')
const MOST_SLASHES_IN_A_KEY = 32

/** A key that has been looked up before is found sooner than a new string. */
const piecesByPath = new Memo<readonly string[]>(256)

const isFromProvider = (error: unknown): error is Fields =>
  isObject(error) && FROM_PROVIDER in error

/** Provider 4 and fastify-zod-openapi keep Zod's whole issue in the params of an error like Ajv's. */
function wrappedIssue(error: unknown): unknown {
  if (!isObject(error) || !isObject(error.params)) return undefined
  const { issue } = error.params
  const isIssue = isObject(issue) && Array.isArray(issue.path)
  return isIssue && issue.code === error.keyword ? issue : undefined
}

const keyIn = (pieces: readonly string[], from: number, to: number): string =>
  to === from + 1 ? pieces[from]! : pieces.slice(from, to).join('/')

/** Splits a path into keys. The data shows which slashes belong to a key. */
function splitPath(instancePath: string, data: unknown): { path: Path; isAmbiguous: boolean } {
  if (instancePath === '/' && childOf(data, '') === undefined) {
    return { path: [], isAmbiguous: false }
  }
  const pieces =
    piecesByPath.get(instancePath) ??
    piecesByPath.keep(instancePath, instancePath.slice(1).split('/'))
  const keys: string[] = []
  let isAmbiguous = false
  let value = data
  for (let from = 0; from < pieces.length;) {
    const ends = []
    for (let to = from + 1; to <= pieces.length && to <= from + MOST_SLASHES_IN_A_KEY; to++) {
      const child = childOf(value, keyIn(pieces, from, to))
      if (to === pieces.length ? child !== undefined : isContainer(child)) ends.push(to)
    }
    isAmbiguous ||= ends.length > 1
    // A field that is missing from its object takes the rest of the path as its name.
    const isMissing = isObject(value) && childOf(value, pieces[from]!) === undefined
    const to = ends[0] ?? (isMissing ? pieces.length : from + 1)
    const key = keyIn(pieces, from, to)
    keys.push(key)
    value = childOf(value, key)
    from = to
  }
  return { path: locate(keys, data), isAmbiguous }
}

/** Puts an issue together again from an error of provider 5 or later, which has taken it apart. */
function restoredIssue(error: Fields, path: Path): Fields {
  const { params, keyword, message } = error
  // A spread that is followed by new members takes several times as long.
  return Object.assign({}, params, { code: String(keyword), message: String(message), path })
}

export const holdsZodIssue = (error: unknown): boolean =>
  isFromProvider(error) || wrappedIssue(error) !== undefined

/** The Zod issue in a provider's error. Returns undefined for any other error. */
export function providedIssue(error: unknown, data: unknown): unknown {
  const wrapped = wrappedIssue(error)
  if (wrapped !== undefined || !isFromProvider(error)) return wrapped
  return restoredIssue(error, splitPath(String(error.instancePath), data).path)
}

/**
 * The errors, with the issue of each that will be read wrapped as provider 4 does it. If the data
 * allows two readings of a path, Zod is asked again, and its own issues are returned.
 */
export function withPlainPaths(
  errors: readonly unknown[],
  { data, schema }: PartData,
  limit: number
): readonly unknown[] {
  if (!isFromProvider(errors[0]) || wrappedIssue(errors[0]) !== undefined) return errors
  let isAmbiguous = false
  const plain = errors.map((error, index) => {
    if (index > limit || !isFromProvider(error)) return error
    const split = splitPath(String(error.instancePath), data)
    isAmbiguous ||= split.isAmbiguous
    return { keyword: error.keyword, params: { issue: restoredIssue(error, split.path) } }
  })
  if (!isAmbiguous) return plain
  const issues = childOf(standardPropsOf(schema)?.validate(data), 'issues')
  return Array.isArray(issues) ? issues : plain
}
