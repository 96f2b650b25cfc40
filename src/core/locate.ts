import { childOf, isObject } from '../util/values.js'
import { asSegment, type Path, type Segment } from './path.js'

export const valueAt = (data: unknown, path: Path): unknown => path.reduce(childOf, data)

/** Turns a pointer's keys into a path. Digits are an index, unless `data` has an object there. */
export function locate(keys: readonly string[], data: unknown): Segment[] {
  let value = data
  return keys.map(key => {
    const segment = isObject(value) ? key : asSegment(key)
    value = childOf(value, key)
    return segment
  })
}
