import type { Fields } from '../problem/values.js'
import { sketchValibot } from './valibot.js'

interface StandardProps {
  readonly vendor?: string
  readonly validate: (data: unknown) => unknown
  readonly jsonSchema?: { readonly input: (options: object) => unknown }
}

export const standardPropsOf = (schema: unknown): StandardProps | undefined =>
  (schema as Fields | null | undefined)?.['~standard'] as StandardProps | undefined

/** A JSON Schema that describes a Standard Schema's input, where its library can give one. */
export function describeStandardSchema (schema: unknown): unknown {
  const props = standardPropsOf(schema)
  try {
    if (props?.vendor === 'valibot') return sketchValibot(schema as Fields)
    return props?.jsonSchema?.input({ target: 'draft-07', libraryOptions: { unrepresentable: 'any' } })
  } catch {
    return undefined
  }
}
