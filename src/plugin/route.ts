import type { FastifyRequest } from 'fastify'
import { isSecretPath } from '../disclose/places.js'
import { type Place, PLACES } from '../model/fault.js'
import type { Subject } from '../model/finding.js'
import { MAX_PATH_LENGTH } from '../model/limits.js'
import { mediaTypeOf } from '../model/media-type.js'
import type { Validator } from '../model/validator.js'
import { HTTP_PARTS } from '../refusal/compile.js'
import { Explainer } from '../refusal/explainer.js'
import { readPattern, referenceTo, targetPath } from '../response/paths.js'
import { Policy } from '../response/policy.js'
import { clip } from '../util/text.js'
import { childOf, type Fields, isObject } from '../util/values.js'
import type { Scope } from './scope.js'

/** Fastify validates the parts in this order, and stops at the first that fails. */
const TURNS: readonly Place[] = ['params', 'body', 'query', 'headers']

/** The path that the client asked for, without its query. Nothing, where it is too long to repeat. */
function pathOf(request: FastifyRequest, endsAtSemicolon: boolean): string | undefined {
  const path = referenceTo(targetPath(request.originalUrl, endsAtSemicolon))
  return path.length > MAX_PATH_LENGTH ? undefined : path
}

/** What is known of one route. It is worked out at the route's first failure, and holds no request. */
export class Route {
  readonly policy: Policy
  readonly pattern: string | undefined
  private readonly schemas: Readonly<Fields>
  private readonly shared: () => Readonly<Fields>
  private readonly explainers = new Map<Place, Explainer | Map<string, Explainer> | null>()
  private readonly remaining = new Map<Place, readonly Place[]>()
  private readonly endsAtSemicolon: boolean
  private readonly hidesPath: boolean

  static of(scope: Scope, request: FastifyRequest): Route {
    const { config } = request.routeOptions
    let route = scope.routes.get(config)
    if (route === undefined) scope.routes.set(config, (route = new Route(scope, request)))
    return route
  }

  private constructor(scope: Scope, request: FastifyRequest) {
    const { server, routeOptions } = request
    const config: Fields = server.initialConfig
    const pattern = routeOptions.url === undefined ? undefined : readPattern(routeOptions.url)
    this.pattern = pattern && clip(pattern.path, MAX_PATH_LENGTH)
    this.schemas = (routeOptions.schema as Fields | undefined) ?? {}
    this.shared = server.getSchemas.bind(server)
    this.endsAtSemicolon =
      config.useSemicolonDelimiter === true ||
      childOf(config.routerOptions, 'useSemicolonDelimiter') === true
    this.policy = scope.policy
    try {
      const settings = scope.settingsFor(routeOptions)
      if (settings !== scope.settings) this.policy = new Policy(settings)
    } catch (err) {
      request.log.error({ err }, `The route's options are ignored. ${(err as Error).message}`)
    }
    const names = pattern?.names ?? []
    const outline =
      names.length === 0 ? undefined : this.explainer('params', request)?.source.outline
    this.hidesPath =
      !this.policy.settings.echo ||
      names.some(name => isSecretPath([name], outline, this.policy.gate.names))
  }

  /** The path that the client asked for, unless one of the route's parameters is a secret. */
  pathFor(request: FastifyRequest): string | undefined {
    if (request.originalUrl === this.pattern) return this.pattern
    return this.hidesPath ? undefined : pathOf(request, this.endsAtSemicolon)
  }

  /** The request's parts, each with what its schema says of it. */
  subjectsOf(request: FastifyRequest): Subject[] {
    return PLACES.map(place => ({
      source: this.explainer(place, request)?.source ?? { place },
      data: request[place]
    }))
  }

  /** Nothing, where the route has no schema for the part. */
  explainer(place: Place, request: FastifyRequest): Explainer | undefined {
    let known = this.explainers.get(place)
    if (known === undefined)
      this.explainers.set(place, (known = this.createExplainers(place, request)))
    return known instanceof Explainer ? known : known?.get(mediaTypeOf(request))
  }

  /** The part that was refused and those with a schema that Fastify had not come to, in the order of reporting. */
  placesFrom(refused: Place, request: FastifyRequest): readonly Place[] {
    let places = this.remaining.get(refused)
    if (places === undefined) {
      const isOpen = (place: Place): boolean =>
        TURNS.indexOf(place) > TURNS.indexOf(refused) &&
        Boolean(request.getValidationFunction(HTTP_PARTS[place]))
      this.remaining.set(
        refused,
        (places = PLACES.filter(place => place === refused || isOpen(place)))
      )
    }
    return places
  }

  private createExplainers(
    place: Place,
    request: FastifyRequest
  ): Explainer | Map<string, Explainer> | null {
    const validators: unknown = request.getValidationFunction(HTTP_PARTS[place])
    const declared = this.schemas[HTTP_PARTS[place]]
    if (typeof validators === 'function')
      return new Explainer(place, declared, validators as Validator, this.shared)
    if (!isObject(validators)) return null
    return new Map(
      Object.entries(validators).map(([mediaType, validator]) => [
        mediaType,
        new Explainer(
          place,
          childOf(childOf(childOf(declared, 'content'), mediaType), 'schema'),
          validator as Validator,
          this.shared
        )
      ])
    )
  }
}
