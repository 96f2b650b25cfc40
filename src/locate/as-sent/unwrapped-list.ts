// Under `anyOf: [string, list of objects]`, Ajv takes the item out of a list of one to see whether
// it is a string. The next branch then gets that item, and refuses it for being no list.
import { createFinding, type Finding, locate, locateIn, type PartData } from '../../core/finding.js'
import { typeRule } from '../../core/rules.js'
import { outlineAt } from '../../schema/outline.js'
import { parsePointer } from '../../util/path.js'
import { isContainer } from '../../util/values.js'
import { isAjvError, isUnionError } from '../validators/index.js'

/**
 * The fault of such a list, in data that has no other. It asks for the types that Ajv will take.
 * Returns undefined if no failed union has such a list.
 */
export function unwrappedListFinding(errors: unknown, partData: PartData): Finding | undefined {
  const unions = Array.isArray(errors) ? errors.filter(isAjvError).filter(isUnionError) : []
  const list = unions
    .map(error => locateIn(partData, locate(parsePointer(error.instancePath), partData.data)))
    .find(({ value }) => Array.isArray(value) && value.length === 1 && isContainer(value[0]))
  if (list === undefined) return undefined

  const others = outlineAt(partData.part.outline, list.path)?.types?.filter(
    type => type !== 'array'
  )
  const rule = others?.length ? typeRule(others, 'array') : { code: 'no_match', keyword: 'anyOf' }
  return createFinding(list, rule)
}
