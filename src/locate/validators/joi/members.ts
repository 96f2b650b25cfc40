import { MAX_DEPTH } from '../../../core/limits.js'
import { deepCopy } from '../../../util/deep-copy.js'
import type { Segment } from '../../../util/path.js'
import { childOf, type Fields } from '../../../util/values.js'
import {
  call,
  type FindMember,
  type Member,
  type Members,
  named,
  readsStandIn,
  unnamed
} from '../members.js'

const termsOf = (schema: Fields, name: string): Fields[] =>
  (childOf(schema.$_terms, name) ?? []) as Fields[]

/** Whether the container's schema may pick, rename, reorder or replace its members. */
function rearranges(schema: Fields): boolean {
  if (['whens', 'renames', 'ordered'].some(name => termsOf(schema, name).length > 0)) return true
  if (['result', 'cast'].some(flag => childOf(schema._flags, flag) !== undefined)) return true
  return (schema._rules as Fields[]).some(rule => rule.name === 'sort')
}

/** A schema's preferences, less those that only word its errors. */
function preferencesOf(schema: Fields): Fields {
  const entries = Object.entries((schema._preferences ?? {}) as Fields)
  return Object.fromEntries(entries.filter(([name]) => name !== 'messages' && name !== 'errors'))
}

/** The schemas of the patterns that a key matches. It is empty if a pattern is itself a schema. */
function rulesByPattern(schema: Fields, key: string): Fields[] {
  const patterns = termsOf(schema, 'patterns')
  if (patterns.some(({ regex }) => !(regex instanceof RegExp))) return []
  return patterns
    .filter(({ regex }) => (regex as RegExp).test(key))
    .map(({ rule }) => rule as Fields)
}

function declaredMember(schema: Fields, key: Segment, sent: unknown): Member | undefined {
  const field = termsOf(schema, 'keys').find(child => child.key === String(key))
  const [item, rival] = [...termsOf(schema, 'items'), ...rulesByPattern(schema, String(key))]
  return named(field?.schema, sent) ?? (rival === undefined ? unnamed(item, sent) : undefined)
}

const findMember: FindMember = (schema, key, container) => {
  const inherited = preferencesOf(schema)
  if (rearranges(schema) || inherited.convert === false) return undefined
  const member = declaredMember(schema, key, childOf(container, key))
  if (member === undefined || termsOf(member.schema, 'whens').length > 0) return undefined
  if (childOf(member.schema._flags, 'result') === 'strip') return undefined
  if (Object.keys(inherited).length === 0) return member
  const preferences = { ...inherited, ...preferencesOf(member.schema) }
  return named(call(member.schema, 'prefs', preferences), member.value)
}

const linksBySchema = new WeakMap<Fields, boolean>()

/** A link remembers what it first led to, so it must never be followed out of its place. */
function hasLink(schema: Fields): boolean {
  if (!linksBySchema.has(schema)) {
    linksBySchema.set(schema, JSON.stringify(call(schema, 'describe')).includes('"type":"link"'))
  }
  return linksBySchema.get(schema)!
}

/** References, templates, defaults and custom rules all reach out through ancestors or context. */
function looksAround({ schema, value }: Member): boolean {
  if (hasLink(schema)) return true
  return readsStandIn(standIn => {
    const judge = (_: unknown, helpers: Fields): boolean => {
      const state = call(helpers.state as Fields, 'localize', [], Array(MAX_DEPTH).fill(standIn))
      const preferences = { ...(helpers.prefs as Fields), context: standIn, abortEarly: false }
      call(schema, '$_validate', deepCopy(value), state, preferences)
      return true
    }
    // Joi hands its state only to a rule, so the member is judged from within one.
    const host = call(call(schema.$_root as Fields, 'any'), 'custom', judge)
    const { error } = call(host, 'validate', true)
    if (error !== undefined) throw error as Error
  })
}

export const joiMembers: Members = { findMember, looksAround }
