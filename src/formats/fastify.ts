import { STATUS_CODES } from 'node:http'
import type { TProperties } from '@sinclair/typebox'
import { flatten } from '../model/problem.js'
import type { Report } from '../model/report.js'
import { bodySchema, builtIn, messageOf, withExtras } from './format.js'
import { faultSchema, toError } from './problem-details.js'
import { typeBuilder } from './typebox.js'

function codeOf({ kind, code, original }: Report): string | undefined {
  if (kind !== 'validation') return original?.code
  return code === 'validation_error' ? (original?.code ?? 'FST_ERR_VALIDATION') : code
}

function members(): TProperties {
  const Type = typeBuilder()
  return {
    statusCode: Type.Integer({ minimum: 400, maximum: 599 }),
    code: Type.Optional(Type.String()),
    error: Type.Optional(Type.String({ description: "The status's phrase" })),
    message: Type.String()
  }
}

/** Bare Fastify's `{ statusCode, code, error, message }`, with every fault added as `errors`. */
export const fastify = builtIn({
  name: 'fastify',
  validationStatus: 400,
  readsOriginal: true,

  render(report) {
    const { status, original } = report
    if (original?.members !== undefined) return { body: original.members }
    const body = {
      statusCode: status,
      code: codeOf(report),
      error: STATUS_CODES[status],
      message: original?.message ?? messageOf(report),
      errors: report.kind === 'validation' ? report.faults.map(toError) : undefined
    }
    // An unregistered status has no phrase, and no extension may stand in for it.
    const extensions = { ...report.extensions, error: undefined }
    return { body: flatten(withExtras(body, { ...report, reason: undefined }), extensions) }
  },

  validationSchema() {
    const errors = typeBuilder().Array(faultSchema(), { minItems: 1 })
    return { schema: bodySchema({ ...members(), errors }) }
  },

  errorSchema(extensions) {
    // The standard members come first in order, and again last so that no extension replaces them.
    const properties = { ...members(), ...extensions?.properties, ...members() }
    return { schema: typeBuilder().Object(properties, { additionalProperties: true }) }
  }
})
