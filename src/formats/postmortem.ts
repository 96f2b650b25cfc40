import type { Fault } from '../core/fault.js'
import { Type } from '../schema/builder.js'
import type { Fields } from '../util/values.js'
import { expectedOf, placeOutsideBody } from './expected.js'
import {
  builtIn,
  messageOf,
  placeSchema,
  plainError,
  plainErrorSchema,
  plainValidationSchema,
  sentence,
  withExtras
} from './format.js'

const toDetail = (fault: Fault): Fields => ({
  field: fault.field,
  message: fault.message,
  code: fault.code,
  received: fault.received === undefined ? undefined : String(fault.received),
  expected: expectedOf(fault),
  in: placeOutsideBody(fault)
})

/** `{ error, message, details }`. */
export const postmortem = builtIn({
  name: 'postmortem',
  validationStatus: 422,

  render(report) {
    const { kind, code, faults } = report
    if (kind !== 'validation') return { body: plainError(report, code, messageOf(report)) }
    const count = report.truncated === undefined ? faults.length : `at least ${faults.length}`
    const message = sentence(report, `Validation failed with ${count} error(s)`)
    return { body: withExtras({ error: code, message, details: faults.map(toDetail) }, report) }
  },

  validationSchema(_status, identity) {
    const detail = Type.Object({
      field: Type.String(),
      message: Type.String(),
      code: Type.String(),
      received: Type.Optional(Type.String()),
      expected: Type.Optional(Type.String()),
      in: Type.Optional(placeSchema())
    })
    return plainValidationSchema(detail, identity)
  },

  errorSchema: plainErrorSchema
})
