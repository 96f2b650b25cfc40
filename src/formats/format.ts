import type { Report } from '../core/report.js'
import { Type } from '../schema/builder.js'
import type { TObject, TProperties, TSchema } from '../schema/types/typebox-types.js'
import type { Fields } from '../util/values.js'

const REQUEST_ID_DESCRIPTION = 'The id under which the request was logged'

/** What a format makes of a report. */
export interface Rendered {
  /** Any JSON value. */
  readonly body: unknown
  /**
   * The media type of the body.
   * @default 'application/json'
   */
  readonly mediaType?: string
  /**
   * The status to send.
   * @default the report's
   */
  readonly status?: number
}

/** One kind of a format's responses, as OpenAPI documents it. */
export interface ResponseSchema {
  /** The JSON Schema of the body. */
  readonly schema: TSchema
  /**
   * The media type of the body.
   * @default 'application/json'
   */
  readonly mediaType?: string
}

/** What every report of one kind of problem has in common. */
export type ProblemIdentity = Pick<Report, 'code' | 'type' | 'status'>

/**
 * A wire shape. The built-in formats implement this interface and nothing more.
 *
 * @example
 * const terse: Format = {
 *   name: 'terse',
 *   validationStatus: 400,
 *   render: ({ code, faults }) => ({ body: { code, fields: faults.map(fault => fault.field) } })
 * }
 */
export interface Format {
  /** Names the format's components in OpenAPI. */
  readonly name: string
  /**
   * The status of a validation failure, unless the option says otherwise.
   * @default 422
   */
  readonly validationStatus?: number
  /** A pure function. It may be called again with fewer faults, to fit the size limit. */
  readonly render: (report: Report) => Rendered
  /** Gives the format an XML form, chosen by `Accept` and the `xml` option. */
  readonly xml?: { readonly mediaType: string; readonly write: (body: unknown) => string }
  /** `false` refuses the `envelope` option. */
  readonly envelope?: boolean
  /**
   * `true` asks for the report's `original`, and for the status that Fastify gave a schema
   * failure. A library's message is in it, which other formats are not given.
   */
  readonly readsOriginal?: boolean
  /** Describes a validation failure sent with `status`: any, or one with this identity. */
  readonly validationSchema?: (status: number, identity?: ProblemIdentity) => ResponseSchema
  /** Describes any other failure, or a defined problem with these extensions and this identity. */
  readonly errorSchema?: (extensions?: TObject, identity?: ProblemIdentity) => ResponseSchema
}

/** A built-in format. */
export interface BuiltInFormat extends Format {
  readonly validationStatus: number
  readonly validationSchema: NonNullable<Format['validationSchema']>
  readonly errorSchema: NonNullable<Format['errorSchema']>
  /** The schema that all of the format's responses satisfy, before any envelope. */
  readonly schema: TSchema
}

export function builtIn(format: Omit<BuiltInFormat, 'schema'>): BuiltInFormat {
  let schema: TSchema | undefined
  return Object.freeze({
    ...format,
    get schema(): TSchema {
      if (schema !== undefined) return schema
      // A problem's own extension of that name may be of any type.
      const withOwnReason = format.errorSchema(Type.Object({ reason: Type.Unknown() }))
      const all = [
        format.validationSchema(422),
        format.validationSchema(400),
        format.errorSchema(),
        withOwnReason
      ].map(response => response.schema)
      const distinct = new Map(all.map(member => [JSON.stringify(member), member]))
      schema = Type.Union([...distinct.values()])
      return schema
    }
  })
}

/** Adds the members that any format may carry. */
export function withExtras<Body extends Fields>(
  body: Body,
  { reason, truncated, timestamp, requestId, sendsRequestId, debug }: Report
): Body {
  const extended: Fields = body
  if (reason !== undefined) extended.reason = reason
  if (truncated !== undefined) extended.truncated = true
  if (timestamp !== undefined) extended.timestamp = timestamp
  if (sendsRequestId && requestId !== undefined) extended.requestId = requestId
  if (debug !== undefined) extended.debug = debug
  return body
}

/** The schema of a body that went through `withExtras`. */
export function bodySchema(properties: TProperties): TObject {
  return Type.Object({
    ...properties,
    truncated: Type.Optional(Type.Literal(true, { description: 'Something was left out' })),
    timestamp: Type.Optional(Type.String({ description: 'ISO 8601, UTC' })),
    requestId: Type.Optional(Type.String({ description: REQUEST_ID_DESCRIPTION })),
    debug: Type.Optional(
      Type.Object({
        message: Type.String(),
        stack: Type.Optional(Type.String()),
        faults: Type.Optional(
          Type.Array(Type.Object({ field: Type.String(), code: Type.String() }))
        )
      })
    )
  })
}

/** The member that any failure but a validation failure may have. */
export function reasonMember(): TProperties {
  return {
    reason: Type.Optional(
      Type.String({ description: "A foreign error's own code, such as SEAT_TAKEN" })
    )
  }
}

/**
 * The schema of `requestId` beside flattened extensions. It has no type, since an extension may
 * have the same name.
 */
export function requestIdMember(): TProperties {
  return { requestId: Type.Optional(Type.Unknown({ description: REQUEST_ID_DESCRIPTION })) }
}

/** The schema of this very string, or of any where none is given. */
export function stringSchema(constant: string | undefined, options?: Fields): TSchema {
  return constant === undefined ? Type.String(options) : Type.Literal(constant, options)
}

/**
 * A problem's extensions, as members for another object. `required` tells which are optional, since
 * a plain JSON Schema does not mark them as `@sinclair/typebox` does.
 */
export function extensionMembers(extensions: TObject | undefined): TProperties {
  const required: readonly string[] = extensions?.required ?? []
  const members = Object.entries(extensions?.properties ?? {})
  return Object.fromEntries(
    members.map(([name, schema]) => [
      name,
      required.includes(name) ? schema : Type.Optional(schema)
    ])
  )
}

export function placeSchema(): TSchema {
  return Type.Union(['params', 'query', 'headers', 'body'].map(place => Type.Literal(place)))
}

export const messageOf = (report: Report): string => report.detail ?? report.title

/**
 * Picks the format's fixed English sentence, unless the app wrote its own or the answer is
 * translated.
 */
export const sentence = (report: Report, english: string): string =>
  report.authored || report.translated ? messageOf(report) : english

/** `{ error, message, details }`, as two formats send every error that is no validation failure. */
export const plainError = (report: Report, error: string, message: string): Fields =>
  withExtras(
    {
      error,
      message,
      details: Object.keys(report.extensions).length > 0 ? report.extensions : undefined
    },
    report
  )

export function plainErrorSchema(extensions?: TObject, identity?: ProblemIdentity): ResponseSchema {
  const details = extensions ?? Type.Object({}, { additionalProperties: true })
  return {
    schema: bodySchema({
      error: stringSchema(identity?.code),
      message: Type.String(),
      ...reasonMember(),
      details: extensions?.required?.length ? details : Type.Optional(details)
    })
  }
}

/** The schema of `{ error, message, details }` for a validation failure, with a `detail` per fault. */
export function plainValidationSchema(detail: TSchema, identity?: ProblemIdentity): ResponseSchema {
  return {
    schema: bodySchema({
      error: stringSchema(identity?.code),
      message: Type.String(),
      details: Type.Array(detail, { minItems: 1 })
    })
  }
}
