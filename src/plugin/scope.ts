import type { FastifyInstance } from 'fastify'
import { MessageKeys } from '../options/misspelt-codes.js'
import { DEFAULT_SETTINGS, resolveSettings, type Settings } from '../options/settings.js'
import type { ProblemType } from '../problems/define-problem.js'
import { ResponsePolicy } from '../response/policy.js'
import { childOf } from '../util/values.js'

/**
 * The key of a scope on its Fastify instance, and on the options of the routes that it has seen.
 */
export const SCOPE = Symbol.for('fastify-postmortem.scope')

/** One registration of the plugin. */
export class Scope {
  /**
   * The problem types that routes can send, in this scope or a related one: defined ones, and
   * validation by its code.
   */
  readonly seen: {
    readonly problems: Set<ProblemType>
    readonly validations: Map<string, Settings>
  }
  /** The keys of `messages`, in this scope or a related one. */
  readonly messageKeys: MessageKeys
  private current: ResponsePolicy | undefined

  constructor(
    public settings: Settings,
    parent?: Scope
  ) {
    this.seen = parent?.seen ?? { problems: new Set(), validations: new Map() }
    this.messageKeys = parent?.messageKeys ?? new MessageKeys()
  }

  get policy(): ResponsePolicy {
    if (this.current?.settings !== this.settings) this.current = new ResponsePolicy(this.settings)
    return this.current
  }

  /** The settings of a route. It throws where the route's own options are wrong. */
  settingsFor(route: {
    readonly method?: unknown
    readonly url?: unknown
    readonly config?: unknown
  }): Settings {
    const options = childOf(route.config, 'postmortem')
    return options === undefined
      ? this.settings
      : resolveSettings(
          this.settings,
          options,
          'route',
          ` on ${String(route.method)} ${String(route.url)}`
        )
  }
}

export const scopeOf = (holder: object): Scope | undefined => Reflect.get(holder, SCOPE)

let defaultScope: Scope | undefined

/** The scope that an instance is in, or the defaults where the plugin is not registered. */
export const nearestScope = (instance?: FastifyInstance): Scope =>
  (instance && scopeOf(instance)) ?? (defaultScope ??= new Scope(DEFAULT_SETTINGS))
