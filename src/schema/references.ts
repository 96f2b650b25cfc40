import { parsePointer } from '../util/path.js'
import { childOf, type Fields, isContainer, isObject } from '../util/values.js'

/**
 * Stands in for the URI of a schema without `$id`, so that relative ids resolve against something.
 */
export const ROOT_BASE = 'schema://root/'

/** A schema, with the base URI that holds outside it. */
export interface ScopedSchema {
  readonly schema: unknown
  readonly base: string
}

const DATA_KEYWORDS = new Set(['const', 'enum', 'default', 'examples'])
const MAP_KEYWORDS = new Set([
  'properties',
  'patternProperties',
  'definitions',
  '$defs',
  'dependencies',
  'dependentSchemas'
])

function resolveAddress(address: string, base: string): string {
  if (address === '') return base
  return URL.canParse(address, base) ? new URL(address, base).href : address
}

function split(reference: string, base: string): [resource: string, fragment: string] {
  const at = reference.includes('#') ? reference.indexOf('#') : reference.length
  const address = reference.slice(0, at)
  const resource = resolveAddress(address, base)
  return [resource, reference.slice(at + 1)]
}

const nameOf = (resource: string, fragment: string): string =>
  fragment === '' ? resource : `${resource}#${fragment}`

/** The base URI that holds inside `schema`. */
export const baseWithin = (schema: unknown, base: string): string =>
  isObject(schema) && typeof schema.$id === 'string' ? split(schema.$id, base)[0] : base

/** Finds what a `$ref` names, in a route's schema or among the app's shared ones. */
export class References {
  private readonly known = new Map<string, ScopedSchema>()
  private sharedAreKnown = false

  constructor(
    root: unknown,
    private readonly shared: () => Readonly<Fields>
  ) {
    this.known.set(baseWithin(root, ROOT_BASE), { schema: root, base: ROOT_BASE })
    this.index(root, ROOT_BASE)
  }

  find(reference: string, base: string): ScopedSchema | undefined {
    const [resource, fragment] = split(reference, base)
    const found = this.lookUp(resource, fragment)
    if (found !== undefined || this.sharedAreKnown) return found
    this.sharedAreKnown = true
    for (const [uri, schema] of Object.entries(this.shared())) this.addShared(uri, schema)
    return this.lookUp(resource, fragment)
  }

  private addShared(uri: string, schema: unknown): void {
    const [resource, fragment] = split(uri, ROOT_BASE)
    // A schema without an `$id` goes by the name that it was added under.
    const base = childOf(schema, '$id') === undefined ? resource : ROOT_BASE
    const name = nameOf(resource, fragment)
    if (!this.known.has(name)) this.known.set(name, { schema, base })
    this.index(schema, base)
  }

  private lookUp(resource: string, fragment: string): ScopedSchema | undefined {
    // An `$id` may look like a pointer, as `#/components/schemas/User` does.
    const named = this.known.get(nameOf(resource, fragment))
    if (named !== undefined || !fragment.startsWith('/')) return named

    let place = this.known.get(resource)
    for (const key of fragment === '/' ? [] : parsePointer(`#${fragment}`)) {
      if (place === undefined) break
      const schema = childOf(place.schema, key)
      place =
        schema === undefined ? undefined : { schema, base: baseWithin(place.schema, place.base) }
    }
    return place
  }

  private index(schema: unknown, base: string): void {
    if (Array.isArray(schema)) for (const item of schema) this.index(item, base)
    if (!isObject(schema)) return
    const inner = baseWithin(schema, base)
    const names = [schema.$anchor, schema.$dynamicAnchor]
      .filter(anchor => typeof anchor === 'string')
      .map(anchor => `${inner}#${anchor}`)
    if (typeof schema.$id === 'string') {
      const [, fragment] = split(schema.$id, base)
      names.push(nameOf(inner, fragment))
    }
    for (const name of names) if (!this.known.has(name)) this.known.set(name, { schema, base })
    for (const [keyword, value] of Object.entries(schema)) {
      if (DATA_KEYWORDS.has(keyword) || !isContainer(value)) continue
      this.index(MAP_KEYWORDS.has(keyword) ? Object.values(value) : value, inner)
    }
  }
}
