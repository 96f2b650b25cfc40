import type { FastifyRequest } from 'fastify'
import { deepCopy } from '../../util/deep-copy.js'
import type { Path } from '../../util/path.js'
import { type Fields, isContainer } from '../../util/values.js'
import { compileGiven } from '../compile.js'
import { runValidator } from '../validator.js'
import { type Member, membersOf } from '../validators/index.js'
import { fieldAt, type FieldReader, NO_FIELDS } from './field-at.js'
import type { FaultTree } from './field-reader.js'

/**
 * A Standard Schema gives no output for a body that it refuses. So the outermost faultless value on
 * the way to the field is validated again by its own schema.
 */
export function readerByMembers(
  request: FastifyRequest,
  root: unknown,
  faults: FaultTree
): FieldReader {
  const members = membersOf(root)
  if (members === undefined) return NO_FIELDS
  const { findMember, looksAround } = members
  const outputs = new Map<string, unknown>()

  function outputOf(member: Member): unknown {
    if (looksAround?.(member) === true) return undefined
    const outcome = runValidator(compileGiven(request, member.schema, ''), deepCopy(member.value))
    return outcome.state === 'accepted' ? outcome.value : undefined
  }

  return (path: Path) => {
    let member: Member | undefined = { schema: root as Fields, value: request.body }
    let tree: FaultTree | undefined = faults
    let depth = 0
    for (; tree !== undefined; depth++) {
      const key = path[depth]
      if (key === undefined || tree.isAtFault || !isContainer(member.value)) return undefined
      if (Array.isArray(member.value) && fieldAt(member.value, [key]) === undefined) {
        return undefined
      }
      member = findMember(member.schema, key, member.value)
      if (member === undefined) return undefined
      tree = tree.member(key)
    }
    const name = JSON.stringify(path.slice(0, depth))
    if (!outputs.has(name)) outputs.set(name, outputOf(member))
    return fieldAt(outputs.get(name), path.slice(depth))
  }
}
