import { MAX_DEPTH } from '../../../core/limits.js'
import { deepCopy } from '../../../util/deep-copy.js'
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

const hasAny = (list: unknown): boolean => Array.isArray(list) && list.length > 0

const findMember: FindMember = (schema, key, container) => {
  if (hasAny(schema.conditions) || hasAny(schema.transforms)) return undefined
  const sent = childOf(container, key)
  const item = schema.innerType ?? childOf(childOf(schema.spec, 'types'), key)
  const member = named(childOf(schema.fields, key), sent) ?? unnamed(item, sent)
  if (member === undefined || hasAny(member.schema.conditions)) return undefined
  if (childOf(member.schema.spec, 'strip') === true) return undefined
  // A strict container casts none of its members.
  const isStrict = childOf(schema.spec, 'strict') === true
  return isStrict ? named(call(member.schema, 'strict'), sent) : member
}

/** References, conditions, lazy schemas and tests all reach out through these three options. */
const looksAround = ({ schema, value }: Member): boolean =>
  readsStandIn(standIn => {
    const from = Array<Fields>(MAX_DEPTH).fill({ schema: standIn, value: standIn })
    const options = { parent: standIn, context: standIn, from, abortEarly: false }
    try {
      call(schema, 'validateSync', deepCopy(value), options)
    } catch (error) {
      // The verdict is left to the route's compiler, whose options may differ.
      if ((error as Error).name !== 'ValidationError') throw error
    }
  })

export const yupMembers: Members = { findMember, looksAround }
