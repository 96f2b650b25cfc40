import type { TSchema } from '@sinclair/typebox'
import type { ResponseSchema } from '../formats/format.js'
import { statusPhrase } from '../model/status.js'
import { type Settings, validationStatusOf } from '../options/settings.js'

/** One shape that a response may have, and the name that its component should get. */
export interface Shape {
  readonly name: string
  readonly schema: TSchema | object
  readonly mediaTypes: readonly string[]
}

export interface DocumentedResponse {
  readonly description: string
  readonly shapes: readonly Shape[]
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
  if (format.xml === undefined || xml === 'never') return { name, schema, mediaTypes: [mediaType] }
  return {
    name,
    schema,
    mediaTypes: xml === 'always' ? [format.xml.mediaType] : [mediaType, format.xml.mediaType]
  }
}

/** The error responses of a route, by status. */
export function errorResponses(
  settings: Settings,
  hasRequestSchema: boolean
): Record<string, DocumentedResponse> {
  const { format } = settings
  const prefix = pascalCase(format.name)
  const validationAt = (status: number): Shape =>
    shapeOf(`${prefix}ValidationError`, format.validationSchema?.(status), settings)
  const error = shapeOf(`${prefix}Error`, format.errorSchema?.(), settings)
  const responses: Record<string, DocumentedResponse> = {}
  const add = (status: number, description: string, shapes: Shape[]): void => {
    const known = responses[status]
    responses[status] = {
      description: known === undefined ? description : `${known.description}; ${description}`,
      shapes: [...(known?.shapes ?? []), ...shapes]
    }
  }

  const status = validationStatusOf(settings)
  // A body that cannot be read is a 400 as well.
  if (hasRequestSchema) {
    add(
      status,
      'Validation failed',
      status === 400 ? [validationAt(status), error] : [validationAt(status)]
    )
  }
  for (const { definition } of settings.problems) {
    const name = pascalCase(definition.code) + (format.name === 'problem-details' ? '' : prefix)
    const response = format.errorSchema?.(definition.extensions)
    const described = response && {
      ...response,
      schema: {
        ...response.schema,
        title: definition.title,
        description: definition.description ?? statusPhrase(definition.status)
      }
    }
    add(definition.status, definition.title, [shapeOf(name, described, settings), error])
  }
  // A handler may send its own faults under any status. The schema of `problem-details` allows
  // further members, so only the other formats need their validation shapes here.
  const others = format.name === 'problem-details' ? [] : [validationAt(400), validationAt(422)]
  return { ...responses, default: { description: 'Any other failure', shapes: [error, ...others] } }
}
