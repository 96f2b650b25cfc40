// Finds where a response breaks its schema, once the serializer has thrown on it.
import type { FastifyReply } from 'fastify'
import { isSerializerError } from '../../classify/by-status.js'
import { validatorIssues } from '../../classify/validator-errors.js'
import { valueAt } from '../../core/finding.js'
import type { ResponseFault } from '../../core/report.js'
import { mediaTypeOf } from '../../request/headers.js'
import { SchemaDocument, type SchemaNode } from '../../schema/document.js'
import { outlineOf } from '../../schema/node-outline.js'
import { outlineAt } from '../../schema/outline.js'
import { type Path, toField } from '../../util/path.js'
import { childOf, type Fields, isObject } from '../../util/values.js'
import { adaptErrors, isJsonSchema, sketchOf } from '../validators/index.js'
import { ANY_KEY, FaultSearch } from './search.js'
import { SerializerProbe } from './serializer.js'

const MOST_FAULTS = 20

/** What a reply was about to serialize. */
export interface UnsentResponse {
  readonly reply: FastifyReply
  readonly payload: unknown
  readonly status: number
  readonly contentType: unknown
  /** Whether the serializer surely got this payload, and not one that a later hook made of it. */
  readonly isFinal: () => boolean
}

/** One of a route's response schemas, with what is worked out at its first failure. */
interface ResponseSchema {
  readonly isJsonSchema: boolean
  readonly root: SchemaNode
  readonly probe: SerializerProbe
  readonly serialize: (payload: never) => unknown
}

type OnFault = (path: Path, code: string) => void

/** By the function that Fastify has compiled from each. */
const schemas = new WeakMap<object, ResponseSchema>()

/** The schema that Fastify has chosen, by status and then by content type. */
function schemaFor({ reply, status, contentType }: UnsentResponse): ResponseSchema | undefined {
  const { routeOptions, server } = reply.request
  const byStatus = (routeOptions.schema?.response ?? {}) as Fields
  const range = String(status)[0]
  const key = [String(status), `${range}xx`, `${range}XX`, 'default'].find(key => key in byStatus)
  if (key === undefined) return undefined
  const content = childOf(byStatus[key], 'content')
  const sentType = mediaTypeOf({ headers: { 'content-type': String(contentType) } })
  const type = isObject(content) ? [sentType, '*/*'].find(type => type in content) : undefined
  const serialize = reply.getSerializationFunction(key.toLowerCase(), type)
  if (typeof serialize !== 'function') return undefined
  if (!schemas.has(serialize)) {
    const declared = type === undefined ? byStatus[key] : valueAt(content, [type, 'schema'])
    const isJson = isJsonSchema(declared)
    const { root } = new SchemaDocument(isJson ? declared : sketchOf(declared), () =>
      server.getSchemas()
    )
    schemas.set(serialize, { isJsonSchema: isJson, root, probe: new SerializerProbe(), serialize })
  }
  return schemas.get(serialize)
}

/** Whether the error is what this schema's serializer makes of the payload. The app may have its own. */
function throwsAgain({ serialize }: ResponseSchema, payload: unknown, error: Fields): boolean {
  try {
    serialize(payload as never)
    return false
  } catch (again) {
    return (again as Error).message === error.message
  }
}

/** fast-json-stringify names one fault and not its place, so the payload is searched. */
function searchPayload(
  schema: ResponseSchema,
  unsent: UnsentResponse,
  error: Fields,
  onFault: OnFault
): void {
  const { reply, payload } = unsent
  const { root, probe } = schema
  if (!schema.isJsonSchema || !unsent.isFinal() || !throwsAgain(schema, payload, error)) return
  // A compiler that restores stored code, or reads no JSON Schema, cannot be asked about parts.
  const integer = root.document.nodeForType('integer')
  if (!probe.fits(reply, integer, 1) || probe.fits(reply, integer, 'one')) return
  new FaultSearch(reply, probe, onFault).visit({
    nodes: [root],
    value: payload,
    path: [],
    isStrict: false
  })
}

/** A serializer that runs a validator, as Zod's does, has that validator's issues as its cause. */
function readIssues(
  { root }: ResponseSchema,
  unsent: UnsentResponse,
  issues: readonly unknown[],
  onFault: OnFault
): void {
  const place = 'body'
  const data = unsent.isFinal() ? unsent.payload : undefined
  const outline = outlineOf(root)
  const partOf = () => ({ part: { place, outline }, data }) as const
  const { findings } = adaptErrors(issues, { place, partOf, isValidator: true }, MOST_FAULTS)
  for (const { path, rule } of findings) {
    const told = path.map((segment, depth) => {
      const parent = outlineAt(outline, path, depth)
      const isIndex = typeof segment === 'number' && parent.types?.includes('array') === true
      return isIndex || parent.declares(String(segment)) ? segment : ANY_KEY
    })
    onFault(told, rule.code)
  }
}

const fieldOf = (path: Path): string =>
  path.reduce<string>((field, segment) => {
    if (segment !== ANY_KEY) return toField([segment], field)
    return field === '' ? ANY_KEY : `${field}.${ANY_KEY}`
  }, '')

/**
 * The first faults of a response that the serializer has thrown on. Returns undefined for any other
 * error, and where they cannot be told for sure. It never throws.
 */
export function locateInResponse(
  error: unknown,
  unsent: UnsentResponse
): ResponseFault[] | undefined {
  const faults = new Map<string, ResponseFault>()
  const onFault: OnFault = (path, code) => {
    const field = fieldOf(path)
    faults.set(`${field} ${code}`, { field, code })
    if (faults.size >= MOST_FAULTS) throw new RangeError('The list is full')
  }
  try {
    if (!isObject(error) || !isSerializerError(error)) return undefined
    const schema = schemaFor(unsent)
    if (schema === undefined) return undefined
    const issues = isObject(error.cause) ? validatorIssues(error.cause) : undefined
    if (issues === undefined) searchPayload(schema, unsent, error, onFault)
    else if (!schema.isJsonSchema) readIssues(schema, unsent, issues, onFault)
  } catch {
    // A bound was reached, or a getter of the app's has thrown. The faults found so far hold.
  }
  return faults.size > 0 ? [...faults.values()] : undefined
}
