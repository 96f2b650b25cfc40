import { isPlain } from '../problem/values.js'

const KIND = Symbol.for('TypeBox.Kind')

/** A text that is equal for equal schemas. Nothing, for one that holds what JSON cannot, such as a function. */
export function schemaKey (schema: unknown): string | undefined {
  let isJson = true
  const key = JSON.stringify(schema, function (this: Record<string, unknown>, name, value: unknown) {
    const given = this[name]
    if (isPlain(given) && !('~refine' in given)) return KIND in given ? [given[KIND], Object.entries(given)] : given
    if (given === undefined || given === null || Array.isArray(given) || typeof given === 'string' || typeof given === 'boolean' || Number.isFinite(given)) return value
    isJson = false
    return undefined
  })
  return isJson ? key : undefined
}
