// What all registrations of the plugin in one app share.
import type { FastifyInstance, FastifyRequest } from 'fastify'
import type { Scope } from './scope.js'

// A registered symbol, since an app may load both the ESM and the CommonJS build.
const APP = Symbol.for('fastify-postmortem.app')

/** A scope, and how many instances lie between its own and the root. */
interface Registration {
  readonly scope: Scope
  readonly depth: number
}

/** The constructor's options that Fastify does not show to a plugin. */
export interface HiddenOptions {
  readonly schemaErrorFormatter?: unknown
  readonly logController?: {
    readonly disableRequestLogging?: unknown
    isLogDisabled: (request: FastifyRequest) => boolean
  }
}

export interface App {
  /** Known only if the options went through `serverOptions()`. */
  hiddenOptions?: HiddenOptions
  /** The registration that answers what belongs to no route. */
  outermost?: Registration
  /** The registration that answers unknown paths at the root prefix. */
  notFound?: Registration
  /** The other prefixes under which a registration answers unknown paths. */
  readonly notFoundPrefixes: Set<string>
  /** The plugin's error handlers, as Fastify shows them. */
  readonly errorHandlers: Set<unknown>
  /** The start-up warnings that were given. */
  readonly warnings: Set<string>
}

/**
 * An instance and those that enclose it, from the root down. Undocumented: a child's prototype is
 * its parent. An instance without such a prototype counts as a root.
 */
export function lineageOf(fastify: FastifyInstance): FastifyInstance[] {
  const parent: Partial<FastifyInstance> | null = Object.getPrototypeOf(fastify)
  if (parent?.register === undefined) return [fastify]
  return [...lineageOf(parent as FastifyInstance), fastify]
}

const rootOf = (fastify: FastifyInstance): FastifyInstance => lineageOf(fastify)[0]!

export function appOf(fastify: FastifyInstance): App {
  if (!(APP in fastify)) {
    const app: App = { notFoundPrefixes: new Set(), errorHandlers: new Set(), warnings: new Set() }
    Object.defineProperty(rootOf(fastify), APP, { value: app })
  }
  return Reflect.get(fastify, APP)
}

/** Takes a role, unless a registration as near to the root has it. Tells whether it did. */
export function claim(
  role: 'outermost' | 'notFound',
  fastify: FastifyInstance,
  scope: Scope
): boolean {
  const app = appOf(fastify)
  const depth = lineageOf(fastify).length - 1
  const holder = app[role]
  if (holder !== undefined && holder.depth <= depth) return false
  app[role] = { scope, depth }
  return true
}
