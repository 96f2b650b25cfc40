export { postmortemPlugin as default, postmortemPlugin } from './plugin/plugin.js'
export { serverOptions } from './plugin/server-options.js'
export { validField } from './plugin/valid-field.js'
export type { FieldType } from './model/field-type.js'
export type { Validated } from './model/static-type.js'
export {
  type FaultInput,
  type FaultMap,
  validationError,
  type ValidationErrorOptions,
  type ValidationErrors
} from './raise/validation-error.js'
export type { PostmortemOptions, PostmortemRouteOptions, ProblemInfo } from './options/options.js'

export {
  Problem,
  type ProblemDocument,
  type ProblemHeaders,
  type ProblemInit
} from './model/problem.js'
export {
  defineProblem,
  type ProblemClass,
  type ProblemDefinition,
  type ProblemOccurrence,
  type ProblemType
} from './model/define-problem.js'
export {
  badRequest,
  conflict,
  forbidden,
  httpError,
  notFound,
  tooManyRequests,
  unauthorized
} from './raise/http-errors.js'
export type { CauseName } from './model/cause.js'
export type { Fault, Place } from './model/fault.js'
export type { Report } from './model/report.js'

export {
  Envelope,
  type EnvelopeSchema,
  type JsonEnvelopeSchema,
  success,
  type Success
} from './formats/envelope.js'
export type {
  BuiltInFormat,
  Format,
  ProblemIdentity,
  Rendered,
  ResponseSchema
} from './formats/format.js'
export { type FormatName, formats } from './formats/index.js'

export {
  type Catalog,
  type CompleteCatalog,
  extendCatalog,
  type Message,
  type MessageValues
} from './messages/catalog.js'
