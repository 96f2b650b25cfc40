import type { Fields } from '../../util/values.js'

interface StandardProps {
  readonly vendor?: string
  readonly validate: (data: unknown) => unknown
  readonly jsonSchema?: { readonly input: (options: object) => unknown }
}

interface JoiSchema {
  validate: (data: unknown) => { value: unknown; error?: { details: unknown } }
}

interface YupSchema {
  validateSync: (data: unknown) => unknown
}

interface ZodSchema {
  safeParse: (data: unknown) => { data?: unknown; error?: { issues: unknown } }
}

const joiProps = (schema: JoiSchema): StandardProps => ({
  vendor: 'joi',
  validate(data) {
    const { value, error } = schema.validate(data)
    return error === undefined ? { value } : { issues: error.details }
  }
})

const yupProps = (schema: YupSchema): StandardProps => ({
  vendor: 'yup',
  validate(data) {
    try {
      return { value: schema.validateSync(data) }
    } catch (error) {
      return { issues: [error] }
    }
  }
})

const zodProps = (schema: ZodSchema): StandardProps => ({
  vendor: 'zod',
  validate(data) {
    const { data: value, error } = schema.safeParse(data)
    return error === undefined ? { value } : { issues: error.issues }
  }
})

/** Joi before 18, Yup before 1.7 and Zod before 3.24 are no Standard Schemas, so they get a stand-in. */
export function standardPropsOf(schema: unknown): StandardProps | undefined {
  const members = (schema ?? {}) as Fields
  if (members['~standard'] !== undefined) return members['~standard'] as StandardProps
  if (members.$_root !== undefined && typeof members.validate === 'function') {
    return joiProps(schema as JoiSchema)
  }
  if (members.__isYupSchema__ === true) return yupProps(schema as YupSchema)
  if (members._def !== undefined && typeof members.safeParse === 'function') {
    return zodProps(schema as ZodSchema)
  }
  return undefined
}
