import { PROBLEM_XML } from '../formats/xml.js'
import type { Fields } from '../util/values.js'
import type { Components } from './components.js'
import type { DocumentedResponse, ErrorResponses, Shape } from './responses.js'

/** A status of failure, a range of them such as `4XX`, or `default`. */
const ERROR_STATUS = /^([45](\d\d|XX)|default)$/

type Content = Record<string, { schema?: Fields }>

/** An operation's responses, by status. */
export type Responses = Record<string, { description?: string; content?: Content }>

/** The route's own content, and beside it each shape under the media types that it is sent as. */
function mergeContent(own: Content, shapes: readonly Shape[], components: Components): Content {
  const content = { ...own }
  for (const mediaType of new Set(shapes.flatMap(shape => shape.mediaTypes))) {
    const references = shapes
      .filter(shape => shape.mediaTypes.includes(mediaType))
      .map(({ name, schema, xmlSchema }) =>
        xmlSchema !== undefined && mediaType === PROBLEM_XML
          ? components.add(`${name}Xml`, xmlSchema)
          : components.add(name, schema)
      )
    const distinct = [...new Map(references.map(schema => [schema.$ref, schema])).values()]
    const declared = own[mediaType]?.schema
    const anyOf = declared === undefined ? distinct : [declared, ...distinct]
    content[mediaType] = { ...own[mediaType], schema: anyOf.length === 1 ? anyOf[0]! : { anyOf } }
  }
  return content
}

/**
 * Joins the responses that a route declares and those that the plugin sends. A reader takes only
 * the most specific entry for a status, so each entry must tell what both may send under it.
 */
export function mergeResponses(
  declared: Responses,
  sent: ErrorResponses,
  components: Components
): Responses {
  const merged = { ...declared }
  const declaredErrors = Object.keys(declared).filter(status => ERROR_STATUS.test(status))
  for (const status of new Set([...Object.keys(sent), ...declaredErrors])) {
    const { description, shapes }: DocumentedResponse = sent[status] ?? sent.default
    const own = declared[status] ?? declared[`${status[0]}XX`] ?? declared.default
    merged[status] = {
      ...own,
      description: declared[status]?.description ?? description,
      content: mergeContent(own?.content ?? {}, shapes, components)
    }
  }
  return merged
}
