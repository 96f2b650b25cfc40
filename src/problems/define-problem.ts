import { assertErrorStatus } from '../core/status.js'
import type { JsonMembers } from '../schema/types/json-static.js'
import type { TypeBox1Object, Validated } from '../schema/types/static-type.js'
import { asSinclairObject, isTypeBox1 } from '../schema/types/typebox-1.js'
import type {
  JsonObjectSchema,
  SinclairObject,
  SinclairStatic,
  TObject
} from '../schema/types/typebox-types.js'
import { isObject } from '../util/values.js'
import { DEFAULT_TYPE_BASE, Problem, type ProblemInit, slugOf } from './problem.js'

const DEFINITION = Symbol.for('fastify-postmortem.definition')

/** An object schema of `@sinclair/typebox` or of `typebox` 1, or a plain JSON Schema. */
type ObjectSchema = TObject | TypeBox1Object | JsonObjectSchema

type AsObject<Value> = Value extends infer Members extends object ? Members : never

// prettier-ignore
type ExtensionsOf<Schema> =
  Schema extends SinclairObject ? SinclairStatic<Schema> :
  Schema extends TypeBox1Object ? AsObject<Validated<Schema>> :
  Schema extends JsonObjectSchema ? AsObject<JsonMembers<Schema>> :
  Record<string, never>

/** What all problems of one type share. */
export interface ProblemDefinition<Schema extends ObjectSchema | undefined = TObject | undefined> {
  /** The kind of problem, for a program to match on, such as `not_found`. */
  readonly code: string
  /** The HTTP status, from 400 to 599. */
  readonly status: number
  /** A short name for this kind of problem, for a person. */
  readonly title: string
  /**
   * A URI for this kind of problem.
   * @default `typeBase` and the code in kebab case
   */
  readonly type?: string
  /** For the problem's page and for OpenAPI. */
  readonly description?: string
  /** The schema of the extensions, which gives them their static type. */
  readonly extensions?: Schema
  /** What went wrong, for a person: a text, or a function of the extensions. */
  readonly detail?: string | ((extensions: ExtensionsOf<Schema>) => string)
}

/** What one occurrence of a defined problem may add. */
export type ProblemOccurrence = Pick<ProblemInit, 'detail' | 'instance' | 'headers' | 'cause'>

/** Any class that `defineProblem` returns. */
export interface ProblemType {
  /** What the class was defined with. */
  readonly definition: Omit<ProblemDefinition, 'detail'>
}

/** The class that `defineProblem` returns. */
export interface ProblemClass<Extensions extends object> extends ProblemType {
  new (
    ...args: Record<string, never> extends Extensions
      ? [extensions?: Extensions, occurrence?: ProblemOccurrence]
      : [extensions: Extensions, occurrence?: ProblemOccurrence]
  ): Problem<Extensions>
}

export const isProblemType = (value: unknown): value is ProblemType =>
  typeof value === 'function' && isObject(value.prototype) && DEFINITION in value.prototype

/** Whether a problem's `type` is to follow the `typeBase` option. */
export function followsTypeBase(problem: Problem<object>): boolean {
  const definition: unknown = Reflect.get(problem, DEFINITION)
  return isObject(definition) && definition.type === undefined
}

/** The formats and the pages read the schema of the extensions as one of `@sinclair/typebox`. */
function forFormats(
  definition: Omit<ProblemDefinition<ObjectSchema | undefined>, 'detail'>
): ProblemType['definition'] {
  const { extensions } = definition
  if (!isTypeBox1(extensions)) return definition as ProblemType['definition']
  return { ...definition, extensions: asSinclairObject(extensions as TypeBox1Object) }
}

/**
 * Defines a type of problem, and returns its class.
 *
 * @example
 * const OutOfCredit = defineProblem({
 *   code: 'out_of_credit',
 *   status: 403,
 *   title: 'Not enough credit',
 *   extensions: Type.Object({ balance: Type.Number() }),
 *   detail: ({ balance }) => `Your balance is ${balance}.`
 * })
 * throw new OutOfCredit({ balance: 30 })
 */
export function defineProblem<const Schema extends ObjectSchema | undefined = undefined>(
  definition: ProblemDefinition<Schema>
): ProblemClass<ExtensionsOf<Schema>> {
  const { code, status, title, detail } = definition
  assertErrorStatus(status)
  for (const [name, value] of Object.entries({ code, title })) {
    if (typeof value !== 'string' || value === '') {
      throw new TypeError(`defineProblem needs a '${name}' that is a non-empty string`)
    }
  }
  const type = definition.type ?? DEFAULT_TYPE_BASE + slugOf(code)

  class DefinedProblem extends Problem<ExtensionsOf<Schema>> {
    static readonly definition = forFormats(definition)

    constructor(extensions = {} as ExtensionsOf<Schema>, occurrence: ProblemOccurrence = {}) {
      const worded =
        occurrence.detail ?? (typeof detail === 'function' ? detail(extensions) : detail)
      super({ ...occurrence, code, status, title, type, extensions, detail: worded })
    }
  }
  Object.defineProperty(DefinedProblem.prototype, DEFINITION, { value: definition })
  return DefinedProblem
}
