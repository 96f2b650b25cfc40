import { isDeepStrictEqual } from 'node:util'
import { statusPhrase } from '../core/status.js'
import type { ProblemIdentity, ResponseSchema } from '../formats/format.js'
import { PROBLEM_XML, XML_ROOT } from '../formats/xml.js'
import { type Settings, validationStatusOf } from '../options/settings.js'
import type { ProblemType } from '../problems/define-problem.js'
import { slugOf } from '../problems/problem.js'
import { childOf, type Fields, isObject } from '../util/values.js'
import { mapSubschemas } from './subschemas.js'

const AS_TEXT = ['fix', 'expectedSchema']

function asItem(schema: Fields): Fields {
  // A component has one name for all of its uses, and a reference can have no keyword beside it.
  const isShared = '$id' in schema || '$ref' in schema
  const item = isShared ? { allOf: [schema] } : schema
  return { ...item, xml: { ...(item.xml as Fields | undefined), name: 'i' } }
}

function withListNames(given: Fields): Fields {
  const schema = mapSubschemas(given, withListNames)
  if (![schema.type].flat().includes('array')) return schema
  const { items } = mapSubschemas({ items: schema.items ?? {} }, asItem)
  return { ...schema, items, xml: { wrapped: true } }
}

/** Names the elements of RFC 9457's XML form: its root, and the `i` of each item of a list. */
const withXmlNames = (schema: Fields): Fields => ({
  ...withListNames(schema),
  xml: XML_ROOT
})

/** In XML, a fault's `fix` and `expectedSchema` are JSON text. */
function withJsonTexts(given: Fields): Fields {
  const schema = mapSubschemas(given, withJsonTexts)
  const { properties } = schema
  const isFault = isObject(properties) && ['pointer', ...AS_TEXT].every(name => name in properties)
  if (!isFault) return schema
  const texts = AS_TEXT.map(name => {
    const description = childOf(properties[name], 'description')
    return [name, { type: 'string', description }]
  })
  return { ...schema, properties: { ...properties, ...Object.fromEntries(texts) } }
}

/** One shape that a response may have, and the name that its component should get. */
export interface Shape {
  readonly name: string
  readonly schema: Fields
  readonly mediaTypes: readonly string[]
  /** The schema of the RFC's XML form, where that differs. */
  readonly xmlSchema?: Fields
}

export interface DocumentedResponse {
  readonly description: string
  readonly shapes: readonly Shape[]
}

export interface ErrorResponses {
  [status: string]: DocumentedResponse
  default: DocumentedResponse
}

const pascalCase = (name: string): string =>
  name.replace(/(?:^|[^A-Za-z\d]+)([A-Za-z\d]?)/g, (_, first: string) => first.toUpperCase())

/** A format's response as a route's options send it. A format without schemas sends any JSON. */
function shapeOf(
  name: string,
  response: ResponseSchema | undefined,
  { envelope, xml, format }: Settings
): Shape {
  const { schema = {}, mediaType = 'application/json' } = response ?? {}
  if (envelope) {
    const properties = { success: { type: 'boolean', const: false }, error: schema }
    return {
      name: `${name}Envelope`,
      schema: { type: 'object', required: ['success', 'error'], properties },
      mediaTypes: ['application/json']
    }
  }
  if (format.xml === undefined) return { name, schema, mediaTypes: [mediaType] }
  const xmlType = format.xml.mediaType
  const mediaTypes = { never: [mediaType], always: [xmlType], negotiate: [mediaType, xmlType] }[xml]
  // The names do not depend on the `xml` option, so that all routes share one component.
  if (xmlType !== PROBLEM_XML) return { name, schema, mediaTypes }
  const shape = { name, schema: withXmlNames(schema), mediaTypes }
  const xmlSchema = withXmlNames(withJsonTexts(schema))
  return isDeepStrictEqual(xmlSchema, shape.schema) ? shape : { ...shape, xmlSchema }
}

function identityOf(
  { code, status, type }: { code: string; status: number; type?: string },
  { typeBase }: Settings
): ProblemIdentity {
  return { code, status, type: type ?? typeBase + slugOf(code) }
}

/** The failure of a request's schema, whose code is the route's `validationCode`. */
function validationShape(status: number, settings: Settings): Shape {
  const { format, validationCode: code } = settings
  const response = format.validationSchema?.(status, identityOf({ code, status }, settings))
  return shapeOf(`${pascalCase(format.name)}ValidationError`, response, settings)
}

/** The faults that a handler sends under a code of its own. */
function faultsShape(status: number, settings: Settings): Shape {
  const { format } = settings
  const validation = validationShape(status, settings)
  const name = `${pascalCase(format.name)}Faults`
  const faults = shapeOf(name, format.validationSchema?.(status), settings)
  // A format that sends no code needs only one component for both.
  return isDeepStrictEqual(faults.schema, validation.schema) ? validation : faults
}

/** The shapes possible under any status: a handler can send any code, with or without faults. */
function genericShapes(statuses: readonly number[], settings: Settings): Shape[] {
  const { format } = settings
  const error = shapeOf(`${pascalCase(format.name)}Error`, format.errorSchema?.(), settings)
  // The error of `problem-details` allows further members, and so covers faults too.
  if (format.name === 'problem-details') return [error]
  return [error, ...statuses.map(status => faultsShape(status, settings))]
}

function definedShape({ definition }: ProblemType, settings: Settings): Shape {
  const { format } = settings
  const suffix = format.name === 'problem-details' ? '' : pascalCase(format.name)
  const response = format.errorSchema?.(definition.extensions, identityOf(definition, settings))
  const described = response && {
    ...response,
    schema: {
      ...response.schema,
      title: definition.title,
      description: definition.description ?? statusPhrase(definition.status)
    }
  }
  return shapeOf(pascalCase(definition.code) + suffix, described, settings)
}

/** The error responses of a route, by status. */
export function errorResponses(settings: Settings, hasRequestSchema: boolean): ErrorResponses {
  const known = settings.problems.map(problem => {
    const { status, title } = problem.definition
    return { status, title, shape: definedShape(problem, settings) }
  })
  if (hasRequestSchema) {
    const status = validationStatusOf(settings)
    known.unshift({ status, title: 'Validation failed', shape: validationShape(status, settings) })
  }

  // A format may have one shape for faults at 422, and another for all other statuses.
  const responses: ErrorResponses = {
    default: { description: 'Any other failure', shapes: genericShapes([400, 422], settings) }
  }
  for (const status of new Set(known.map(problem => problem.status))) {
    const problems = known.filter(problem => problem.status === status)
    responses[status] = {
      description: problems.map(({ title }) => title).join('; '),
      shapes: [...problems.map(({ shape }) => shape), ...genericShapes([status], settings)]
    }
  }
  return responses
}
