export type { PostmortemOptions, PostmortemRouteOptions, ProblemInfo } from './options/options.js'
export { postmortemPlugin as default, postmortemPlugin } from './plugin/plugin.js'
export { serverOptions } from './plugin/server-options.js'
export { validField } from './plugin/valid-field.js'
export {
  type FaultInput,
  type FaultMap,
  validationError,
  type ValidationErrorOptions,
  type ValidationErrors
} from './plugin/validation-error.js'
export type { FieldType } from './schema/types/field-type.js'
export type { Validated } from './schema/types/static-type.js'

export type { CauseName } from './core/cause.js'
export type { ExpectedSchema, Fault, PatchOperation, Place } from './core/fault.js'
export type { FaultCode } from './core/fault-code.js'
export type { Report } from './core/report.js'
export {
  defineProblem,
  type ProblemClass,
  type ProblemDefinition,
  type ProblemOccurrence,
  type ProblemType
} from './problems/define-problem.js'
export {
  badRequest,
  conflict,
  forbidden,
  httpError,
  notFound,
  tooManyRequests,
  unauthorized
} from './problems/http-errors.js'
export {
  Problem,
  type ProblemDocument,
  type ProblemHeaders,
  type ProblemInit
} from './problems/problem.js'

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
