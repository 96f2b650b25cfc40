// Standard Schema has no way to a schema's members, so each library is asked in its own terms.
import { standardPropsOf } from '../../adapters/standard-schema.js'
import { definitionOf, kindOf } from '../../adapters/zod-definition.js'
import { memberOf as zodMemberOf } from '../../adapters/zod-schema.js'
import type { Segment } from '../../model/path.js'
import { childOf, type Fields } from '../../util/values.js'

/** The schema of the member `key` of `value`, whose own schema is `schema`. */
type MemberSchema = (schema: Fields, key: Segment, value: unknown) => unknown

const call = (schema: Fields, method: string, argument?: unknown): Fields =>
  (schema[method] as (argument: unknown) => Fields)(argument)

/** The member's schema in the one branch of a tagged union that accepts the value's tag. */
function inTaggedBranch(
  memberOf: MemberSchema,
  union: { readonly branches: unknown; readonly tag: unknown },
  key: Segment,
  value: unknown
): unknown {
  const tag = union.tag as string
  const [branch, rival] = (union.branches as Fields[]).filter(candidate => {
    const result = standardPropsOf(memberOf(candidate, tag, value))?.validate(childOf(value, tag))
    return result !== undefined && childOf(result, 'issues') === undefined
  })
  return branch === undefined || rival !== undefined ? undefined : memberOf(branch, key, value)
}

const zod: MemberSchema = (schema, key, value) => {
  const def = definitionOf(schema)
  if (def.innerType !== undefined) return zod(def.innerType as Fields, key, value)
  if (childOf(def.effect, 'type') === 'refinement') return zod(def.schema as Fields, key, value)
  if (kindOf(schema) === 'lazy') return zod(call(def, 'getter'), key, value)
  if (def.discriminator !== undefined) {
    return inTaggedBranch(zod, { branches: def.options, tag: def.discriminator }, key, value)
  }
  // Zod 3 keeps the schema that it brands where a list keeps that of its items.
  return kindOf(schema) === 'branded'
    ? zod(def.type as Fields, key, value)
    : zodMemberOf(schema, key)
}

const valibot: MemberSchema = (schema, key, value) => {
  const steps = (schema.pipe ?? []) as Fields[]
  // What a transformation makes of the whole says nothing of one member.
  if (steps.some(step => step.kind === 'transformation')) return undefined
  if (schema.wrapped !== undefined) return valibot(schema.wrapped as Fields, key, value)
  if (schema.type === 'lazy') return valibot(call(schema, 'getter', value), key, value)
  if (schema.type === 'variant') {
    return inTaggedBranch(valibot, { branches: schema.options, tag: schema.key }, key, value)
  }
  return childOf(schema.entries ?? schema.items, key) ?? schema.item ?? schema.value ?? schema.rest
}

// A member that depends on its siblings, or that its object strips, cannot be judged alone.
const yup: MemberSchema = (schema, key) => {
  const member = (childOf(schema.fields, key) ?? schema.innerType) as Fields | undefined
  const isConditional = Array.isArray(member?.conditions) && member.conditions.length > 0
  return isConditional || childOf(member?.spec, 'strip') === true ? undefined : member
}

const joi: MemberSchema = (schema, key) => {
  // Alone, a member would be coerced where its strict container refuses it.
  if (childOf(schema._preferences, 'convert') === false) return undefined
  if (schema.type !== 'array') {
    const member = call(schema, 'extract', [String(key)])
    return childOf(member.$_terms, 'whens') ? undefined : member
  }
  const items = (schema.$_terms as Fields).items as unknown[]
  return items.length === 1 ? items[0] : undefined
}

const arktype: MemberSchema = (schema, key, value) => {
  // ArkType adds `undefined` to the type of a member that may be absent, as this container is not.
  const container = call(schema, 'exclude', 'undefined')
  // Each index that it is asked for stays in its memory, and all items of a list are alike.
  const isList = Array.isArray(value) && /\[\](?: [<>=].*)?$/.test(String(container.expression))
  return call(container, 'get', isList ? 0 : key)
}

const BY_VENDOR = new Map(Object.entries({ zod, valibot, yup, joi, arktype }))

/** Nothing, where the library or the schema does not tell. Some libraries throw instead. */
export const memberSchemaOf = (schema: unknown, key: Segment, value: unknown): unknown =>
  BY_VENDOR.get(standardPropsOf(schema)?.vendor ?? '')?.(schema as Fields, key, value)

/** ArkType keeps a field's default in the object's schema. The others keep it in the field's. */
export function defaultKeptBy(schema: unknown, key: Segment): unknown {
  if (standardPropsOf(schema)?.vendor !== 'arktype') return undefined
  const fields = call(schema as Fields, 'exclude', 'undefined').props as Fields[]
  const fallback = fields.find(field => field.key === String(key))?.default
  return typeof fallback === 'function' ? fallback() : fallback
}
