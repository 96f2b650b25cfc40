import { type Fields, isPlain } from '../../util/values.js'

function isJsonScalar(value: unknown): boolean {
  if (value === undefined || value === null) return true
  return typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value)
}

/**
 * TypeBox keeps kinds, transforms and refinements in members that `JSON.stringify` skips. They
 * change what a schema accepts, so they belong in its key.
 */
function withHiddenMembers(schema: Fields): unknown {
  const keys = Reflect.ownKeys(schema)
  if (keys.length === Object.keys(schema).length) return schema
  return ['hidden', ...keys.flatMap(key => [String(key), Reflect.get(schema, key)])]
}

/**
 * A text that is equal for equal schemas. Returns undefined for one that holds a function or the
 * like.
 */
export function schemaKey(schema: unknown): string | undefined {
  let isJson = true
  const key = JSON.stringify(schema, function (this: Fields, name: string) {
    const given = this[name]
    if (isPlain(given)) return withHiddenMembers(given)
    if (Array.isArray(given) || isJsonScalar(given)) return given
    isJson = false
    return undefined
  })
  return isJson ? key : undefined
}
