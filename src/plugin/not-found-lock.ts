// Fastify takes one not-found handler for a prefix, and refuses the next. It documents no way to ask
// whether there is one, nor to set one that the app may still replace. This file alone knows where
// Fastify notes that there is one.
import type { FastifyInstance } from 'fastify'
import { lineageOf } from './app.js'

/** What makes Fastify refuse a second not-found handler at the root prefix. */
export interface NotFoundLock {
  /** Whether the app has set a handler. */
  readonly isLocked: boolean
  /** Lets the next `setNotFoundHandler` replace the handler that the instance has set. */
  unlock: () => void
}

export const hasRootPrefix = ({ prefix }: FastifyInstance): boolean =>
  prefix === '' || prefix === '/'

const symbolNamed = (instance: FastifyInstance, name: string): symbol | undefined =>
  Object.getOwnPropertySymbols(instance).find(symbol => symbol.description === name)

/** An instance, and the scopes within it that share its not-found handler. */
function scopesAtRootPrefix(instance: FastifyInstance): FastifyInstance[] {
  const key = symbolNamed(instance, 'fastify.children')
  const children: unknown = key && Reflect.get(instance, key)
  if (!Array.isArray(children)) return [instance]
  return [instance, ...children.filter(hasRootPrefix).flatMap(scopesAtRootPrefix)]
}

/**
 * Undocumented: the root and each scope with a prefix, even '/', hold a flag under a private symbol.
 * Returns undefined if there is no such flag.
 */
export function notFoundLockOf(fastify: FastifyInstance): NotFoundLock | undefined {
  const lineage = lineageOf(fastify)
  const root = lineage[0]!
  const flag = symbolNamed(root, 'fastify.canSetNotFoundHandler')
  if (flag === undefined || typeof Reflect.get(root, flag) !== 'boolean') return undefined
  const holder = lineage.filter(instance => Object.hasOwn(instance, flag)).at(-1)!
  const scopes = [holder, ...scopesAtRootPrefix(root)]
  return {
    isLocked: scopes.some(scope => Reflect.get(scope, flag) === false),
    unlock: () => Reflect.set(holder, flag, true)
  }
}
