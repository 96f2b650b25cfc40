// The validator compilers of docs/validators.md.
import { type } from 'arktype'

export const standard =
  ({ schema }) =>
  data => {
    const { value, issues } = schema['~standard'].validate(data)
    return issues ? { error: issues } : { value }
  }

export const yupCompiler =
  ({ schema }) =>
  data => {
    try {
      return { value: schema.validateSync(data, { abortEarly: false }) }
    } catch (error) {
      return { error }
    }
  }

export const joiCompiler =
  ({ schema }) =>
  data =>
    schema.validate(data, { abortEarly: false })

export const asyncStandard =
  ({ schema }) =>
  async data => {
    const { issues } = await schema['~standard'].validate(data)
    if (issues) throw Object.assign(new Error('invalid'), { issues })
  }

export const arkCompiler =
  ({ schema }) =>
  data => {
    const result = schema(data)
    return result instanceof type.errors ? { error: result.issues } : { value: result }
  }
