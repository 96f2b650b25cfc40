import type { Path, Segment } from '../model/path.js'
import { childOf, type Fields, isObject } from '../util/values.js'
import { standardPropsOf } from './standard-schema.js'

// Reads a schema of Zod 4 or Zod 3 far enough to try a text on one field. No refinement or
// transform is run: it may be async, or look something up.

/** The schemas that one value goes through: those of a pipe, and the wrappers around them. */
type Chain = readonly unknown[]

const MOST_NESTED = 20
const MOST_CHAINS = 500

function definitionOf(schema: unknown): Fields {
  const { _zod, _def } = (schema ?? {}) as { _zod?: { def: Fields }; _def?: Fields }
  return _zod?.def ?? _def ?? {}
}

const checksOf = (schema: unknown): Fields[] =>
  ((definitionOf(schema).checks ?? []) as Fields[]).map(check =>
    '_zod' in check ? definitionOf(check) : check
  )

/** One chain for each branch of the schema's unions. */
function chainsOf(schema: unknown, depth = 0): Chain[] {
  if (schema === undefined || depth > MOST_NESTED) return []
  const definition = definitionOf(schema)
  const { options, getter, innerType } = definition
  const within = (inner: unknown): Chain[] =>
    chainsOf(inner, depth + 1).map(chain => [schema, ...chain])
  if (Array.isArray(options)) return options.flatMap(within).slice(0, MOST_CHAINS)
  if (typeof getter === 'function') return within(getter())
  const wrapped = innerType ?? definition.schema
  if (wrapped !== undefined) return within(wrapped)
  const first = definition.in ?? definition.left
  if (first === undefined) return [[schema]]
  const seconds = chainsOf(definition.out ?? definition.right, depth + 1)
  return within(first)
    .flatMap(chain => seconds.map(second => [...chain, ...second]))
    .slice(0, MOST_CHAINS)
}

function memberOf(schema: unknown, key: Segment): unknown {
  const { shape, catchall, items, rest, element, valueType, type } = definitionOf(schema)
  const fields: unknown = typeof shape === 'function' ? shape() : shape
  const zod3Element = isObject(type) ? type : undefined
  const named = childOf(fields, key) ?? childOf(items, key)
  return named ?? catchall ?? rest ?? element ?? valueType ?? zod3Element
}

function chainsAt(root: unknown, path: Path): Chain[] {
  let chains = chainsOf(root)
  for (const key of path) {
    const members = new Set(chains.flat().map(schema => memberOf(schema, key)))
    chains = [...members].flatMap(member => chainsOf(member)).slice(0, MOST_CHAINS)
  }
  return chains
}

function isString(schema: unknown): boolean {
  const { type, typeName } = definitionOf(schema)
  return type === 'string' || typeName === 'ZodString'
}

function isRefined(schema: unknown): boolean {
  const isZod3Refinement = childOf(definitionOf(schema).effect, 'type') === 'refinement'
  return isZod3Refinement || checksOf(schema).some(({ check }) => check === 'custom')
}

function hasFormat(schema: unknown, format: string, pattern: unknown): boolean {
  return [definitionOf(schema), ...checksOf(schema)].some(check => {
    const hasPattern = pattern === undefined || String(check.pattern) === pattern
    return (check.format ?? check.kind) === format && hasPattern
  })
}

function passes(schema: unknown, text: string): boolean {
  const result = standardPropsOf(schema)?.validate(text)
  return childOf(result, 'value') !== undefined && childOf(result, 'issues') === undefined
}

/** What a field's schema says about texts. */
export interface TextField {
  /** Whether a text passes all of Zod's own checks that can be tried. */
  readonly fits: (text: string) => boolean
  /** The author has added a check that is not tried. */
  readonly isRefined: boolean
}

/** The field at `path` that has this format, and this pattern if one is given. */
export function textFieldAt(
  root: unknown,
  path: Path,
  format: string,
  pattern: unknown
): TextField | undefined {
  const schemas = chainsAt(root, path)
    .filter(chain => chain.some(schema => hasFormat(schema, format, pattern)))
    .flat()
  if (schemas.length === 0) return undefined
  const triable = schemas.filter(schema => isString(schema) && !isRefined(schema))
  return {
    fits: text => triable.every(schema => passes(schema, text)),
    isRefined: schemas.some(isRefined)
  }
}
