import type { Path, Segment } from '../../../util/path.js'
import { childOf, type Fields, isObject } from '../../../util/values.js'
import { standardPropsOf } from '../standard-schema.js'
import { checksOf, definitionOf, isOptional, kindOf, literalsOf, shapeOf } from './definition.js'

// Reads a schema of Zod 4 or Zod 3 far enough to try a text on one field. No refinement or
// transform is run: it may be async, or look something up.

/** The schemas that one value goes through: those of a pipe, and the wrappers around them. */
type Chain = readonly unknown[]

const MOST_NESTED = 20
const MOST_CHAINS = 500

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

/** The schema of an object's field or of a list's item. */
export function memberOf(schema: unknown, key: Segment): unknown {
  const { catchall, items, rest, element, valueType, type } = definitionOf(schema)
  const zod3Element = isObject(type) ? type : undefined
  const named = childOf(shapeOf(schema), key) ?? childOf(items, key)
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

/** The one check of this kind that the field at `path` has in Zod 3, whose issues leave it out. */
export function soleCheckAt(root: unknown, path: Path, kind: string): Fields | undefined {
  const schemas = new Set(chainsAt(root, path).flat())
  const checks = [...schemas].flatMap(checksOf).filter(check => check.kind === kind)
  return checks.length === 1 ? checks[0] : undefined
}

/** The values that the literals and enums at `path` allow. Returns undefined if there are none. */
export function choicesAt(root: unknown, path: Path): unknown[] | undefined {
  const choices = chainsAt(root, path).flatMap(chain => literalsOf(chain.at(-1)))
  return choices.length === 0 ? undefined : [...new Set(choices)]
}

/** The one schema that the value at `path` ends at, if it is of this kind. */
function soleSchemaAt(root: unknown, path: Path, kind: string): Fields | undefined {
  const [chain, rival] = chainsAt(root, path)
  const schema = chain?.at(-1)
  return rival === undefined && kindOf(schema) === kind ? definitionOf(schema) : undefined
}

/** The least length of the tuple at `path`. Returns undefined if that is no tuple of a fixed size. */
export function tupleLengthAt(root: unknown, path: Path): number | undefined {
  const tuple = soleSchemaAt(root, path, 'tuple')
  if (tuple === undefined || isObject(tuple.rest)) return undefined
  return (tuple.items as unknown[]).findLastIndex(item => !isOptional(item)) + 1
}

/** Whether an issue of Zod 3 is about a record's key, which it reports just as one about the value. */
export function isAboutKey(root: unknown, path: Path, message: string): boolean {
  if (path.length === 0 || definitionOf(root).typeName === undefined) return false
  const keyType = soleSchemaAt(root, path.slice(0, -1), 'record')?.keyType
  if (!['string', 'enum'].includes(kindOf(keyType))) return false
  const issues = childOf(standardPropsOf(keyType)?.validate(String(path.at(-1))), 'issues')
  return Array.isArray(issues) && issues.some(issue => issue.message === message)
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
  const triable = schemas.filter(schema => kindOf(schema) === 'string' && !isRefined(schema))
  return {
    fits: text => triable.every(schema => passes(schema, text)),
    isRefined: schemas.some(isRefined)
  }
}
