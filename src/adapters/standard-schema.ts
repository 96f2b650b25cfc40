import type { Fields } from '../util/values.js'
import { describeJoi, sketchJoi, sketchYup } from './sketches.js'
import { sketchValibot } from './valibot-sketch.js'

interface StandardProps {
  readonly vendor?: string
  readonly validate: (data: unknown) => unknown
  readonly jsonSchema?: { readonly input: (options: object) => unknown }
}

interface Described {
  describe: () => unknown
}

interface JoiSchema {
  readonly $_root?: unknown
  validate: (data: unknown) => { value: unknown; error?: { details: unknown } }
}

/** Joi before version 18 is no Standard Schema, but marks its secrets in the same way. */
function olderJoiProps(schema: JoiSchema | null | undefined): StandardProps | undefined {
  if (schema?.$_root === undefined || typeof schema.validate !== 'function') return undefined
  const validate = (data: unknown): unknown => {
    const { value, error } = schema.validate(data)
    return error === undefined ? { value } : { issues: error.details }
  }
  return { vendor: 'joi', validate }
}

export function standardPropsOf(schema: unknown): StandardProps | undefined {
  const props = (schema as Fields | null | undefined)?.['~standard'] as StandardProps | undefined
  return props ?? olderJoiProps(schema as JoiSchema | undefined)
}

/** A JSON Schema that describes a Standard Schema's input, where its library can give one. */
export function describeStandardSchema(schema: unknown): unknown {
  const props = standardPropsOf(schema)
  try {
    if (props?.vendor === 'valibot') return sketchValibot(schema as Fields)
    if (props?.vendor === 'yup') return sketchYup((schema as Described).describe())
    if (props?.vendor === 'joi') return sketchJoi(describeJoi(schema as object))
    // What JSON Schema cannot say is left out: Zod and ArkType each have an option for that.
    const libraryOptions = { unrepresentable: 'any', fallback: ({ base }: Fields) => base }
    return props?.jsonSchema?.input({ target: 'draft-07', libraryOptions })
  } catch {
    return undefined
  }
}
