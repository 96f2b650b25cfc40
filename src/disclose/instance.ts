import type { FastifyRequest } from 'fastify'
import { MAX_PATH_LENGTH } from '../core/limits.js'
import type { RouteSchemas } from '../locate/route-schemas.js'
import { clip } from '../util/text.js'
import { readPattern, referenceTo, targetPath } from '../util/url-paths.js'
import { childOf, type Fields } from '../util/values.js'
import type { GateSettings } from './context.js'
import { isSecretPath } from './places.js'

function endsAtSemicolon(config: Fields): boolean {
  const ofRouter = childOf(config.routerOptions, 'useSemicolonDelimiter')
  return config.useSemicolonDelimiter === true || ofRouter === true
}

/** What one route's problems may have as their `instance`. */
export class InstancePaths {
  /** The route's pattern, as a path. */
  readonly pattern: string | undefined
  private readonly endsAtSemicolon: boolean
  private readonly hidesPath: boolean

  constructor(request: FastifyRequest, schemas: RouteSchemas, { echo, names }: GateSettings) {
    const { url } = request.routeOptions
    const pattern = url === undefined ? undefined : readPattern(url)
    const isSecret = (name: string): boolean =>
      isSecretPath([name], schemas.explainer('params', request)?.part.outline, names)
    this.pattern = pattern && clip(pattern.path, MAX_PATH_LENGTH)
    this.endsAtSemicolon = endsAtSemicolon(request.server.initialConfig)
    this.hidesPath = !echo || (pattern?.names ?? []).some(isSecret)
  }

  /**
   * The path that was asked for. Returns undefined if it is too long or a parameter is a secret.
   */
  pathFor({ originalUrl }: FastifyRequest): string | undefined {
    if (originalUrl === this.pattern) return this.pattern
    if (this.hidesPath) return undefined
    const path = referenceTo(targetPath(originalUrl, this.endsAtSemicolon))
    return path.length > MAX_PATH_LENGTH ? undefined : path
  }
}
