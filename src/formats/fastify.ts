import { STATUS_CODES } from 'node:http'
import type { Report } from '../core/report.js'
import { flatten } from '../problems/problem.js'
import { Type } from '../schema/builder.js'
import type { TProperties } from '../schema/types/typebox-types.js'
import {
  bodySchema,
  builtIn,
  extensionMembers,
  messageOf,
  requestIdMember,
  withExtras
} from './format.js'
import { faultSchema, toError } from './problem-details.js'

const VALIDATION_CODE = 'FST_ERR_VALIDATION'

function codeOf({ kind, code, original }: Report): string | undefined {
  if (kind !== 'validation') return original?.code
  return code === 'validation_error' ? (original?.code ?? VALIDATION_CODE) : code
}

function members(code: string | undefined): TProperties {
  return {
    statusCode: Type.Integer({ minimum: 400, maximum: 599 }),
    code: code === undefined ? Type.Optional(Type.String()) : Type.Literal(code),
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

  validationSchema(_status, identity) {
    const code = identity?.code === 'validation_error' ? VALIDATION_CODE : identity?.code
    const errors = Type.Array(faultSchema(), { minItems: 1 })
    return { schema: bodySchema({ ...members(code), errors }) }
  },

  errorSchema(extensions, identity) {
    const standard = members(identity?.code)
    // The standard members are spread twice: first to lead the body, and last so that no extension
    // replaces them.
    const properties = {
      ...standard,
      ...requestIdMember(),
      ...extensionMembers(extensions),
      ...standard
    }
    return { schema: Type.Object(properties, { additionalProperties: true }) }
  }
})
