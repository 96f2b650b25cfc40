import type { Path, Segment } from '../../util/path.js'
import { isContainer } from '../../util/values.js'

/** Gives the fields of one body that were checked and passed, and `undefined` for all others. */
export type FieldReader = (path: Path) => unknown

export const NO_FIELDS: FieldReader = () => undefined

/** A member of the data: nothing inherited, and not the `length` of a list. */
const memberOf = (value: unknown, key: Segment): unknown =>
  isContainer(value) && Object.prototype.propertyIsEnumerable.call(value, key)
    ? value[key]
    : undefined

export const fieldAt = (data: unknown, path: Path): unknown => path.reduce(memberOf, data)
