import type { Fault } from '../core/fault.js'
import { flatten } from '../problems/problem.js'
import { Type } from '../schema/builder.js'
import type { TObject, TProperties } from '../schema/types/typebox-types.js'
import { childOf, type Fields, isObject } from '../util/values.js'
import {
  bodySchema,
  builtIn,
  extensionMembers,
  placeSchema,
  type ProblemIdentity,
  reasonMember,
  requestIdMember,
  stringSchema,
  withExtras
} from './format.js'
import { PROBLEM_XML, toProblemXml } from './xml.js'

const MEDIA_TYPE = 'application/problem+json'

export const toError = (fault: Fault): Fields => ({
  in: fault.in,
  field: fault.field,
  pointer: fault.pointer,
  code: fault.code,
  detail: fault.message,
  params: fault.params,
  received: fault.received,
  cause: fault.cause,
  fix: fault.fix,
  expectedSchema: fault.expectedSchema
})

/** A value as JSON. It escapes the two characters that JSON takes as they are, and XML cannot hold. */
function asText(value: unknown): string | undefined {
  if (value === undefined) return undefined
  return JSON.stringify(value).replaceAll('\uFFFE', '\\ufffe').replaceAll('\uFFFF', '\\uffff')
}

/** XML has no types, so a fault's `fix` and `expectedSchema` go into it as JSON text. */
function toXml(body: unknown): string {
  const errors = childOf(body, 'errors')
  // An extension of another problem may be named `errors` too.
  const withTexts = (error: unknown): unknown =>
    isObject(error) && 'pointer' in error && 'in' in error
      ? { ...error, fix: asText(error.fix), expectedSchema: asText(error.expectedSchema) }
      : error
  if (!Array.isArray(errors)) return toProblemXml(body)
  return toProblemXml({ ...(body as Fields), errors: errors.map(withTexts) })
}

function members(identity: ProblemIdentity | undefined): TProperties {
  return {
    type: stringSchema(identity?.type, { description: 'A URI for this kind of problem' }),
    title: Type.String(),
    status: Type.Integer({ minimum: 400, maximum: 599 }),
    detail: Type.Optional(Type.String()),
    instance: Type.Optional(Type.String()),
    code: stringSchema(identity?.code)
  }
}

function operationSchema(): TObject {
  return Type.Object({
    op: Type.String({ enum: ['add', 'remove', 'replace', 'move'] }),
    path: Type.String(),
    from: Type.Optional(Type.String()),
    value: Type.Optional(Type.Unknown())
  })
}

/** The schema of what `toError` gives. */
export function faultSchema(): TObject {
  return Type.Object({
    in: placeSchema(),
    field: Type.String({ description: 'The path with dots and brackets' }),
    pointer: Type.String({ description: 'The path as a JSON Pointer' }),
    code: Type.String(),
    detail: Type.String(),
    params: Type.Optional(Type.Object({}, { additionalProperties: true })),
    received: Type.Optional(
      Type.Unknown({ description: 'The value that was sent, where it may be repeated' })
    ),
    cause: Type.Optional(Type.String({ description: 'Why the fault probably came about' })),
    fix: Type.Optional(
      Type.Array(operationSchema(), {
        description: 'A JSON Patch on the part as it was sent. In XML, it is JSON text'
      })
    ),
    expectedSchema: Type.Optional(
      Type.Object(
        {},
        {
          additionalProperties: true,
          description: 'A JSON Schema of what would be accepted. In XML, it is JSON text'
        }
      )
    )
  })
}

/** RFC 9457. */
export const problemDetails = builtIn({
  name: 'problem-details',
  validationStatus: 422,

  render(report) {
    const { type, title, status, detail, instance, code, requestId } = report
    const errors = report.kind === 'validation' ? report.faults.map(toError) : undefined
    const body = withExtras(
      { type, title, status, detail, instance, code, errors, requestId },
      report
    )
    return { body: flatten(body, report.extensions), mediaType: MEDIA_TYPE }
  },

  xml: { mediaType: PROBLEM_XML, write: toXml },

  validationSchema(_status, identity) {
    return {
      schema: bodySchema({
        ...members(identity),
        errors: Type.Array(faultSchema(), { minItems: 1 })
      }),
      mediaType: MEDIA_TYPE
    }
  },

  // An extension may take the name of a member that is not sent, such as `timestamp`, so those have
  // no type here.
  errorSchema(extensions, identity) {
    const standard = members(identity)
    const schema = Type.Object(
      {
        ...standard,
        ...requestIdMember(),
        ...reasonMember(),
        ...extensionMembers(extensions),
        ...standard
      },
      { additionalProperties: true }
    )
    return { schema, mediaType: MEDIA_TYPE }
  }
})
