import type { Segment } from '../../util/path.js'
import { childOf, type Fields } from '../../util/values.js'
import { standardPropsOf } from './standard-schema.js'

/** One member of a container: the only schema that judges it, and the value that this gets. */
export interface Member {
  readonly schema: Fields
  readonly value: unknown
}

/**
 * Finds the member `key` of `container`, whose own schema is `schema`. Returns undefined unless the
 * schema is of a kind that is known to hand the member, as it was sent, to one schema alone.
 */
export type FindMember = (schema: Fields, key: Segment, container: Fields) => Member | undefined

/** How to reach the members of a library's schemas, which Standard Schema does not tell. */
export interface Members {
  readonly findMember: FindMember
  /** Whether judging the member may read anything but its own value. */
  readonly looksAround?: (member: Member) => boolean
}

export const call = (schema: Fields, method: string, ...args: unknown[]): Fields =>
  (schema[method] as (...args: unknown[]) => Fields)(...args)

/** A field that the schema names. It may be absent, and then get a default. */
export const named = (schema: unknown, value: unknown): Member | undefined =>
  schema === undefined || schema === null ? undefined : { schema: schema as Fields, value }

/** An item, or a field that the schema does not name. It is only there if it was sent. */
export const unnamed = (schema: unknown, value: unknown): Member | undefined =>
  value === undefined ? undefined : named(schema, value)

/** Whether a schema accepts a value, and leaves it as it is. */
export function keeps(schema: unknown, value: unknown): boolean {
  const result = standardPropsOf(schema)?.validate(value)
  return childOf(result, 'issues') === undefined && childOf(result, 'value') === value
}

/** The one branch of a tagged union that accepts the container's tag. */
export function taggedBranch(
  findMember: FindMember,
  branches: unknown,
  tag: unknown,
  container: Fields
): Fields | undefined {
  const [branch, rival] = (branches as Fields[]).filter(candidate => {
    const member = findMember(candidate, tag as string, container)
    const result = member && standardPropsOf(member.schema)?.validate(member.value)
    return result !== undefined && childOf(result, 'issues') === undefined
  })
  return rival === undefined ? branch : undefined
}

/** Whether `run` reads from the stand-in that it is given for a value's surroundings. */
export function readsStandIn(run: (standIn: object) => void): boolean {
  let isRead = false
  const note = <Result>(result: Result): Result => {
    isRead = true
    return result
  }
  run(
    new Proxy({}, { get: () => note(undefined), has: () => note(false), ownKeys: () => note([]) })
  )
  return isRead
}
