import type { FastifyRequest } from 'fastify'
import { explainOptionsFor } from '../locate/compile.js'
import { EXPLAINED } from '../locate/explain-given.js'
import { missingBody } from '../locate/explain-request.js'
import { Explainer } from '../locate/explainer.js'
import { explainForm } from '../locate/forms/explain-form.js'
import { runValidator } from '../locate/validator.js'
import { isMultipart } from '../request/headers.js'
import { isContainer } from '../util/values.js'
import { routeOf } from './route.js'
import { nearestScope } from './scope.js'
import { validationError } from './validation-error.js'

/** The `request.validate` decorator. The verdict is the validator's; the walk only explains it. */
export function validate(this: FastifyRequest, schema: unknown, data: unknown): unknown {
  if (!isContainer(schema) && typeof schema !== 'function') {
    throw new TypeError('request.validate takes a schema, and then the data')
  }
  const { server } = this
  const route = routeOf(nearestScope(server), this)
  const compiled = route.schemas.given.get(schema, this)
  const { validator } = compiled
  const parentData = { body: data ?? null }
  const context = { parentData, parentDataProperty: 'body' }
  const outcome = runValidator(validator, parentData.body, context)
  if (outcome.state === 'accepted') return outcome.value
  if (outcome.state === 'pending') {
    throw new TypeError(
      'request.validate needs a synchronous validator, and this schema has an async one'
    )
  }

  const shared = server.getSchemas.bind(server)
  compiled.explainer ??= new Explainer('body', compiled.schema, validator, shared)
  const options = explainOptionsFor(this, 'body', route.policy.settings.maxErrors)
  const explanation = compiled.explainer.refused(outcome.errors, parentData.body, options)
  const { part } = compiled.explainer
  const isOfBody = data === this.body
  const isOfForm = isOfBody && isMultipart(this)
  const ofForm = isOfForm ? explainForm(explanation, this, compiled.explainer) : undefined
  const parts = [{ part, data: parentData.body }, ...(ofForm?.parts ?? [])]
  const lacksBody = isOfBody && data === undefined && ofForm === undefined
  const explained = lacksBody ? missingBody(part) : { ...(ofForm ?? explanation), parts }
  throw validationError({ [EXPLAINED]: explained } as object)
}
