import { type Fault, withStockCode } from '../core/fault.js'
import type { Report } from '../core/report.js'
import { statusCodeName } from '../core/status.js'
import { Type } from '../schema/builder.js'
import type { TObject, TProperties, TSchema } from '../schema/types/typebox-types.js'
import type { Fields } from '../util/values.js'
import { expectedOf, placeOutsideBody } from './expected.js'
import { fastapi } from './fastapi.js'
import {
  bodySchema,
  builtIn,
  messageOf,
  placeSchema,
  reasonMember,
  type ResponseSchema,
  sentence,
  stringSchema,
  withExtras
} from './format.js'

const CODES: Readonly<Record<number, string>> = {
  400: 'invalid_request',
  429: 'rate_limit_exceeded',
  500: 'internal_error'
}

function detailsOf(fault: Fault): Fields {
  const { field, code } = fault
  if (withStockCode(fault).code === 'invalid_type') {
    return {
      field,
      constraint: fault.stockCode === undefined ? undefined : code,
      expected: expectedOf(fault),
      received: fault.params?.actual ?? fault.valueType,
      in: placeOutsideBody(fault)
    }
  }
  return { field, constraint: code, in: placeOutsideBody(fault) }
}

function sentenceFor({ field, code, message, authored }: Fault, report: Report): string {
  if (report.authored) return messageOf(report)
  const hasOwnWording = authored || report.translated
  if (hasOwnWording || field === '') return message
  if (code === 'required') return `Missing required field: ${field}`
  return code === 'invalid_type'
    ? `Invalid type for field: ${field}`
    : `Invalid value for field: ${field} (${message})`
}

function validationBody(report: Report): Fields {
  const { faults, code } = report
  const first = faults[0]!
  const errors =
    faults.length > 1
      ? faults.map(fault => ({ ...detailsOf(fault), message: fault.message }))
      : undefined
  const stock = withStockCode(first)
  return {
    error: sentenceFor(stock, report),
    code: stock.code === 'invalid_type' && code === 'validation_error' ? 'type_error' : code,
    details: { ...detailsOf(first), errors }
  }
}

/** Three statuses have another name in this format. */
const codeOf = ({ code, status }: Pick<Report, 'code' | 'status'>): string =>
  code === statusCodeName(status) ? (CODES[status] ?? code) : code

function errorBody(report: Report): Fields {
  const code = codeOf(report)
  switch (report.kind) {
    case 'malformed_json':
      return {
        error: 'Malformed JSON in request body',
        code: 'invalid_request',
        details: { aspect: 'body', format: 'json' }
      }
    case 'panic':
      return { error: sentence(report, 'An unexpected error occurred'), code: 'panic', details: {} }
    case 'unexpected': {
      const details = { request_id: report.requestId, timestamp: report.time }
      return { error: sentence(report, 'An unexpected error occurred'), code, details }
    }
    default:
      return { error: messageOf(report), code, details: report.extensions }
  }
}

function validationCodeSchema(code: string | undefined): TSchema {
  if (code !== 'validation_error') return stringSchema(code)
  return Type.Union([stringSchema(code), stringSchema('type_error')])
}

function canonicalSchema(code: TSchema, details: TObject, more?: TProperties): ResponseSchema {
  return { schema: bodySchema({ error: Type.String(), code, details, ...more }) }
}

/** `{ error, code, details }`, and FastAPI's list for validation at 422. */
export const spikard = builtIn({
  name: 'spikard',
  validationStatus: 422,

  render(report) {
    if (report.kind !== 'validation') return { body: withExtras(errorBody(report), report) }
    return report.status === 422
      ? fastapi.render(report)
      : { body: withExtras(validationBody(report), report) }
  },

  validationSchema(status, identity) {
    if (status === 422) return fastapi.validationSchema(status)
    const members = {
      field: Type.String(),
      constraint: Type.Optional(Type.String()),
      expected: Type.Optional(Type.String()),
      received: Type.Optional(Type.Unknown()),
      in: Type.Optional(placeSchema())
    }
    return canonicalSchema(
      validationCodeSchema(identity?.code),
      Type.Object({
        ...members,
        errors: Type.Optional(Type.Array(Type.Object({ ...members, message: Type.String() })))
      })
    )
  },

  errorSchema: (extensions, identity) =>
    canonicalSchema(
      stringSchema(identity && codeOf(identity)),
      extensions ?? Type.Object({}, { additionalProperties: true }),
      reasonMember()
    )
})
