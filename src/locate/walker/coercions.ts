import { createFinding, type Finding, valueAt } from '../../core/finding.js'
import { typeRule } from '../../core/rules.js'
import { outlineAt } from '../../schema/outline.js'
import type { Path } from '../../util/path.js'
import { childOf, type Fields, isContainer, setOwn, typeOf } from '../../util/values.js'

/** Nobody who sends `null` or a boolean means the 0 or the text that Ajv makes of it. */
export const isFlag = (value: unknown): boolean => value === null || typeof value === 'boolean'

/**
 * Turns a finding in what coercion has made of a flag in `data` into a fault of type. That is left
 * to do where one schema has coerced the value, and another has refused the result.
 */
export function beforeCoercion(finding: Finding, data: unknown): Finding {
  const { part, path } = finding
  let sent = data
  let depth = 0
  while (depth < path.length && isContainer(sent)) sent = childOf(sent, path[depth++]!)
  if (!isFlag(sent) || finding.value === undefined) return finding
  if (depth === path.length && finding.value === sent) return finding

  const located = { part, path: path.slice(0, depth), value: sent }
  const actual = typeOf(sent)
  const declared = outlineAt(part.outline, located.path)?.types?.filter(type => type !== actual)
  const coercedType = depth < path.length ? 'array' : typeOf(finding.value)
  const expected = declared !== undefined && declared.length > 0 ? declared : [coercedType]
  return createFinding(located, typeRule(expected, actual))
}

/** What a walk has coerced so far. Ajv coerces in place, so a `$data` reference sees the result. */
export class Coercions {
  private readonly byParent = new Map<unknown, Map<string, unknown>>()

  constructor(private readonly data: unknown) {}

  note(path: Path, coerced: unknown): void {
    if (path.length === 0) return
    const parent = valueAt(this.data, path.slice(0, -1))
    const members = this.byParent.get(parent) ?? new Map<string, unknown>()
    this.byParent.set(parent, members.set(String(path.at(-1)), coerced))
  }

  /** The value at `path`, as coerced. `pay` is told the size of a container that is copied. */
  valueAt(path: Path, pay: (members: number) => void): unknown {
    const siblings = this.byParent.get(valueAt(this.data, path.slice(0, -1)))
    const key = String(path.at(-1))
    if (path.length > 0 && siblings?.has(key) === true) return siblings.get(key)
    const value = valueAt(this.data, path)
    const members = this.byParent.get(value)
    if (members === undefined || !isContainer(value)) return value
    pay(Object.keys(value).length)
    const copy = (Array.isArray(value) ? value.slice() : { ...value }) as Fields
    for (const [name, member] of members) setOwn(copy, name, member)
    return copy
  }
}
