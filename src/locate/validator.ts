import { isObject, isThenable } from '../util/values.js'

/** A compiled schema, in any of the conventions that Fastify accepts. */
export interface Validator {
  (data: unknown, context?: object): unknown
  readonly errors?: unknown
  /** Ajv's validators carry their schema. */
  readonly schema?: unknown
}

export type Verdict =
  | { readonly state: 'accepted'; readonly value: unknown }
  | { readonly state: 'refused'; readonly errors: unknown }

export type ValidatorOutcome =
  Verdict | { readonly state: 'pending'; readonly verdict: Promise<Verdict> }

/**
 * Whether Ajv compiled the validator. Undocumented: Fastify goes by the same member when it passes a
 * value's surroundings. A validator without it is treated as another library's.
 */
export const isAjv = (validator: Validator): boolean => 'schemaEnv' in validator

export const isRefusal = (result: unknown): boolean =>
  result === false || (isObject(result) && Boolean(result.error))

/** Runs a validator as Fastify does. `context` lets Ajv see the value's surroundings. */
export function runValidator(
  validator: Validator,
  data: unknown,
  context?: { parentData: object; parentDataProperty: string | number; rootData?: unknown }
): ValidatorOutcome {
  const holder = context ?? { parentData: { data }, parentDataProperty: 'data' }
  const result = isAjv(validator) ? validator(data, holder) : validator(data)
  const accepted = (): Verdict => ({
    state: 'accepted',
    value: Reflect.get(holder.parentData, holder.parentDataProperty)
  })
  if (isThenable(result)) {
    const verdict = Promise.resolve(result).then(
      (settled): Verdict =>
        settled === false ? { state: 'refused', errors: validator.errors } : accepted(),
      (errors): Verdict => ({ state: 'refused', errors })
    )
    return { state: 'pending', verdict }
  }
  if (isRefusal(result)) {
    return { state: 'refused', errors: isObject(result) ? result.error : validator.errors }
  }
  return isObject(result) && 'value' in result
    ? { state: 'accepted', value: result.value }
    : accepted()
}
