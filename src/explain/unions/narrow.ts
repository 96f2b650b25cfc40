import { type Fields, own } from '../../util/values.js'
import { knownFields, requiredFields, tagsOf } from '../schema/accepted.js'
import type { SchemaNode } from '../schema/document.js'
import { bestBy } from './choose-branch.js'

/** The branches that an object may be meant for. Where there are none, its tag is what is wrong. */
export interface Narrowed {
  readonly branches: readonly SchemaNode[]
  readonly tag?: { readonly key: string; readonly allowed: readonly unknown[] }
}

const valuesOf = (branch: SchemaNode, key: string): readonly unknown[] =>
  tagsOf(branch).get(key) ?? []

// A tag from a query string, or in a body that Fastify coerces, may be "1" for 1.
function isSame(allowed: unknown, sent: unknown): boolean {
  if (allowed === sent) return true
  const areScalars = typeof allowed !== 'object' && typeof sent !== 'object'
  return areScalars && String(allowed) === String(sent)
}

const hits = (branch: SchemaNode, key: string, object: Fields): boolean =>
  Object.hasOwn(object, key) && valuesOf(branch, key).some(allowed => isSame(allowed, object[key]))

/** The field that every branch fixes and that tells them apart best, if any does. */
export function tagOf(branches: readonly SchemaNode[]): string | undefined {
  if (branches.length < 2) return undefined
  const kinds = (key: string): number =>
    new Set(branches.map(branch => valuesOf(branch, key).map(String).sort().join())).size
  const shared = [...tagsOf(branches[0]!).keys()].filter(
    key => branches.every(branch => tagsOf(branch).has(key)) && kinds(key) > 1
  )
  const timesRequired = (key: string): number =>
    branches.filter(branch => requiredFields(branch).has(key)).length
  return bestBy(bestBy(shared, kinds), timesRequired)[0]
}

/**
 * Narrows a union's branches to those that `object` is evidently meant for: by its tags, then by
 * its fields.
 */
export function narrow(branches: readonly SchemaNode[], object: Fields): Narrowed {
  const key = tagOf(branches)
  if (key !== undefined) {
    const isSent = own(object, key) !== undefined
    const matching = branches.filter(branch =>
      isSent ? hits(branch, key, object) : !requiredFields(branch).has(key)
    )
    if (matching.length === 0) {
      return {
        branches: [],
        tag: { key, allowed: [...new Set(branches.flatMap(branch => valuesOf(branch, key)))] }
      }
    }
    if (isSent && matching.length < branches.length) return narrow(matching, object)
  }
  const matchingTags = (branch: SchemaNode): number =>
    [...tagsOf(branch).keys()].filter(
      name => valuesOf(branch, name).length === 1 && hits(branch, name, object)
    ).length
  const sentFields = (branch: SchemaNode): number =>
    [...knownFields(branch)].filter(name => Object.hasOwn(object, name)).length
  return { branches: bestBy(bestBy(branches, matchingTags), sentFields) }
}
