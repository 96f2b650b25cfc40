import { type Fault, withStockCode } from '../core/fault.js'
import type { Report } from '../core/report.js'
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
  type Rendered,
  sentence,
  withExtras
} from './format.js'

interface Particulars {
  readonly error: string
  readonly min?: number | undefined
  readonly max?: number | undefined
  readonly expected?: string | undefined
  readonly actual?: unknown
}

function particularsOf(fault: Fault): Particulars {
  const { code, params, bounds, received, valueType } = fault
  if (code === 'required' || fault.blank) return { error: 'field_required' }
  switch (code) {
    case 'min_length':
    case 'max_length':
    case 'min_items':
    case 'max_items':
    case 'min_properties':
    case 'max_properties':
      return { error: 'invalid_length', min: bounds?.min, max: bounds?.max, actual: fault.length }
    case 'min_value':
    case 'max_value':
    case 'greater_than':
    case 'less_than':
      return { error: 'value_out_of_range', min: bounds?.min, max: bounds?.max, actual: received }
    case 'multiple_of':
    case 'invalid_choice':
      return {
        error: 'value_out_of_range',
        min: bounds?.min,
        max: bounds?.max,
        expected: expectedOf(fault),
        actual: received
      }
    case 'pattern_mismatch':
      return { error: 'pattern_mismatch', expected: expectedOf(fault) }
  }
  if (typeof params?.format === 'string') {
    return { error: 'pattern_mismatch', expected: params.format }
  }
  if (fault.keyword === undefined) {
    return { error: code, expected: expectedOf(fault), actual: received }
  }
  return {
    error: 'invalid_type',
    expected: expectedOf(fault),
    actual: fault.secret ? undefined : valueType
  }
}

function toDetail(fault: Fault): Fields {
  const { error, min, max, expected, actual } = particularsOf(withStockCode(fault))
  const message = fault.authored || fault.keyword === undefined ? fault.message : undefined
  return {
    field: fault.field,
    error,
    min,
    max,
    expected,
    actual,
    in: placeOutsideBody(fault),
    message
  }
}

/** A blank value may break several rules. All read `field_required`, so only the first is sent. */
function isFirstIfBlank(fault: Fault, index: number, faults: readonly Fault[]): boolean {
  if (!fault.blank) return true
  const isSameField = (other: Fault): boolean =>
    other.field === fault.field && other.in === fault.in
  return faults.findIndex(other => other.blank && isSameField(other)) === index
}

function renderError(report: Report): Rendered {
  if (report.kind === 'malformed_json' || report.kind === 'media_type') {
    return { status: 400, body: plainError(report, 'bad_request', messageOf(report)) }
  }
  const isHidden = report.status === 500 && report.kind !== 'raised'
  return {
    body: plainError(
      report,
      report.code,
      isHidden ? sentence(report, 'Internal server error') : messageOf(report)
    )
  }
}

/** `{ error, message, details }`, with five kinds of detail. */
export const quickapi = builtIn({
  name: 'quickapi',
  validationStatus: 422,

  render(report) {
    if (report.kind !== 'validation') return renderError(report)
    const details = report.faults.filter(isFirstIfBlank).map(toDetail)
    return {
      body: withExtras(
        {
          error: report.code,
          message: report.authored ? messageOf(report) : report.title,
          details
        },
        report
      )
    }
  },

  validationSchema(_status, identity) {
    const detail = Type.Object({
      field: Type.String(),
      error: Type.String({
        description:
          'field_required, invalid_length, value_out_of_range, pattern_mismatch, ' +
          "invalid_type, or a handler's own code"
      }),
      min: Type.Optional(Type.Number()),
      max: Type.Optional(Type.Number()),
      expected: Type.Optional(Type.String()),
      actual: Type.Optional(Type.Unknown()),
      in: Type.Optional(placeSchema()),
      message: Type.Optional(Type.String())
    })
    return plainValidationSchema(detail, identity)
  },

  errorSchema: plainErrorSchema
})
