// Each app has an Ajv of its own, which compiles the meta-schema before it checks its first schema.
// That takes longer than all else that a test does with an app. So one Ajv checks the schemas of
// all apps, and an app's own is asked only about those that the shared one does not accept.
import Ajv from 'ajv'

const shared = new Ajv()
const { validateSchema } = Ajv.prototype

Ajv.prototype.validateSchema = function (schema, throwOrLogError) {
  const isAccepted = schema.$schema === undefined && validateSchema.call(shared, schema)
  return isAccepted || validateSchema.call(this, schema, throwOrLogError)
}
