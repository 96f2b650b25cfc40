// The validator compilers of docs/validators.md.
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
