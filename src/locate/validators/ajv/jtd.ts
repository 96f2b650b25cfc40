import type { Rule } from '../../../core/finding.js'
import * as rules from '../../../core/rules.js'
import { type Fields, own } from '../../../util/values.js'
import { wordedAs } from '../shared-rules.js'

// Ajv's errors for a JSON Type Definition look like those for a JSON Schema, but differ in detail.

const INTEGER_RANGES: Readonly<Record<string, readonly [number, number]>> = {
  int8: [-(2 ** 7), 2 ** 7 - 1],
  uint8: [0, 2 ** 8 - 1],
  int16: [-(2 ** 15), 2 ** 15 - 1],
  uint16: [0, 2 ** 16 - 1],
  int32: [-(2 ** 31), 2 ** 31 - 1],
  uint32: [0, 2 ** 32 - 1]
}

/** Whether an error's path ends in the key that its params name, rather than at the object. */
export function pointsAtKey(schemaPath: string | undefined, params: Fields): boolean {
  if (params.error === 'additional') return true
  // JSON Schema has a discriminator too. Its schema paths start with `#` or with an id.
  return params.tagValue !== undefined && schemaPath?.startsWith('/') === true
}

/** What a JTD type asks of this value, in the terms of JSON Schema. */
function demandOf(type: string, isNullable: boolean, value: unknown): Rule {
  if (type === 'timestamp') return rules.formatRule('date-time')
  const range = own(INTEGER_RANGES, type)
  if (range !== undefined && Number.isInteger(value)) {
    const [min, max] = range
    return Number(value) < min ? rules.limitRule('minimum', min) : rules.limitRule('maximum', max)
  }
  const name = range === undefined ? type.replace(/^float\d+$/, 'number') : 'integer'
  return rules.typeRule(isNullable ? [name, 'null'] : [name], undefined)
}

/** The rule of a JTD error about a value's type. Returns undefined for any other error. */
export function jtdTypeRule(keyword: string, params: Fields, value: unknown): Rule | undefined {
  const { type, nullable } = params
  if (typeof type !== 'string' || typeof nullable !== 'boolean') return undefined
  const rule =
    keyword === 'type'
      ? rules.typeRule([type], rules.actualType(value))
      : rules.keywordRule(keyword)
  return wordedAs(rule, demandOf(type, nullable, value))
}
