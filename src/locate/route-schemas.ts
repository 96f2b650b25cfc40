import type { FastifyRequest } from 'fastify'
import { type Place, PLACES } from '../core/fault.js'
import { type PartData, valueAt } from '../core/finding.js'
import { mediaTypeOf, sentHeaders } from '../request/headers.js'
import { type Fields, isObject } from '../util/values.js'
import { HTTP_PARTS } from './compile.js'
import { CompiledSchemas } from './compiled-schemas.js'
import { Explainer } from './explainer.js'
import type { Validator } from './validator.js'

/** Fastify validates the parts in this order, and stops at the first that fails. */
const TURNS: readonly Place[] = ['params', 'body', 'query', 'headers']

/** A body may have a schema for each media type. */
type Explainers = Explainer | Map<string, Explainer>

/** A request, with the schemas of its route. */
export interface RoutedRequest {
  readonly request: FastifyRequest
  readonly schemas: RouteSchemas
}

/** One route's schemas, each studied when a failure first needs it. It holds no request. */
export class RouteSchemas {
  /** The schemas that the route's handler gives to `request.validate`. */
  readonly given = new CompiledSchemas()
  private readonly declared: Readonly<Fields>
  private readonly shared: () => Readonly<Fields>
  /** `null` where the part has no schema. */
  private readonly explainers = new Map<Place, Explainers | null>()
  private readonly placesByRefused = new Map<Place, readonly Place[]>()

  constructor({ server, routeOptions }: FastifyRequest) {
    this.declared = (routeOptions.schema as Fields | undefined) ?? {}
    this.shared = server.getSchemas.bind(server)
  }

  /** The request's parts, each with what its schema says of it. */
  partsOf(request: FastifyRequest): PartData[] {
    return PLACES.map(place => ({
      part: this.explainer(place, request)?.part ?? { place },
      data: request[place]
    }))
  }

  /** Returns undefined if the route has no schema for the part. */
  explainer(place: Place, request: FastifyRequest): Explainer | undefined {
    let known = this.explainers.get(place)
    if (known === undefined) {
      known = this.createExplainers(place, request)
      this.explainers.set(place, known)
    }
    if (known === null || known instanceof Explainer) return known ?? undefined
    // A closed header schema may have stripped `Content-Type` since the body was validated.
    return known.get(mediaTypeOf(request) || mediaTypeOf({ headers: sentHeaders(request) }))
  }

  /** The refused part, and those with a schema that Fastify never came to, as they are reported. */
  placesFrom(refused: Place, request: FastifyRequest): readonly Place[] {
    let places = this.placesByRefused.get(refused)
    if (places === undefined) {
      const later = TURNS.slice(TURNS.indexOf(refused) + 1)
      const unjudged = later.filter(place => request.getValidationFunction(HTTP_PARTS[place]))
      places = PLACES.filter(place => place === refused || unjudged.includes(place))
      this.placesByRefused.set(refused, places)
    }
    return places
  }

  private createExplainers(place: Place, request: FastifyRequest): Explainers | null {
    const validators: unknown = request.getValidationFunction(HTTP_PARTS[place])
    const declared = this.declared[HTTP_PARTS[place]]
    const create = (schema: unknown, validator: unknown): Explainer =>
      new Explainer(place, schema, validator as Validator, this.shared)
    if (typeof validators === 'function') return create(declared, validators)
    if (!isObject(validators)) return null
    const byMediaType = new Map<string, Explainer>()
    for (const [mediaType, validator] of Object.entries(validators)) {
      const schema = valueAt(declared, ['content', mediaType, 'schema'])
      byMediaType.set(mediaType, create(schema, validator))
    }
    return byMediaType
  }
}
