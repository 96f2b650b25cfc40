import type { SchemaNode } from '../../schema/document.js'
import { deepCopy } from '../../util/deep-copy.js'
import { lengthOf } from '../../util/text.js'
import { type Fields, isObject } from '../../util/values.js'
import { isAjv, isRefusal, runValidator, type Validator } from '../validator.js'
import {
  FRESH_NUMBER,
  FRESH_PROBE,
  NEWER_KEYWORDS,
  schemaOf,
  SETTINGS_PROBE
} from './probe-schemas.js'
import { schemaKey } from './schema-key.js'

/** The route's own validator compiler. */
export type Compile = (schema: Fields) => Validator

/** `undefined` where the compiler cannot say, as for an async format. */
export type Test = (value: never) => boolean | undefined

// Ajv keeps every schema that it has compiled, by identity. Sharing the small ones lets all routes
// use one compilation, and the bounds stop schemas that are built per request from piling up there.
const MOST_SHARED = 4096
const MOST_COMPILED = 256
const sharedSchemas = new Map<string, Fields>()

function shared(key: string, schema: Fields): Fields {
  if (!sharedSchemas.has(key) && sharedSchemas.size < MOST_SHARED) sharedSchemas.set(key, schema)
  return sharedSchemas.get(key) ?? schema
}

// What Ajv generates for a schema in which it knows no keyword. If Ajv changes this text, unknown
// keywords are run needlessly, but the answers stay the same.
const DOES_NOTHING = /\{validate\d+\.errors = null;return true;\}$/

/** Ajv's default reading of the keywords that take any argument, for use past `MOST_COMPILED`. */
const NATIVE: Readonly<Record<string, (argument: never) => Test>> = {
  pattern(source: string) {
    const pattern = new RegExp(source, 'u')
    return (text: string) => pattern.test(text)
  },
  multipleOf: (factor: number) => (value: number) => Number.isInteger(value / factor),
  minLength: (limit: number) => (text: string) => lengthOf(text) >= limit,
  maxLength: (limit: number) => (text: string) => lengthOf(text) <= limit
}

/**
 * Compiles a schema of ours. A compiler that refuses it has told us that it does not know the
 * keyword.
 */
function tryCompile(compile: Compile, schema: Fields): Validator | undefined {
  try {
    return compile(schema)
  } catch {
    return undefined
  }
}

/** Whether a validator at once accepts the one value, and refuses the other. */
function tellsApart(validator: Validator, valid: unknown, invalid: unknown): boolean {
  const accepts = runValidator(validator, valid).state === 'accepted'
  return accepts && runValidator(validator, invalid).state === 'refused'
}

/** How the app's validator reads JSON Schema. All of it is learnt by asking that validator. */
export class ValidatorDialect {
  readonly isAjv: boolean
  readonly coerces: boolean
  readonly defaults: boolean | 'empty'
  readonly strips: boolean | 'all' | 'failing'
  private readonly ignored = new Map<string, boolean>()
  private readonly validators = new Map<string, Validator | undefined>()

  /**
   * Returns undefined if the compiler does not judge JSON Schema at once, or only restores old
   * code.
   */
  static probe(compile: Compile): ValidatorDialect | undefined {
    try {
      const probe = compile(SETTINGS_PROBE)
      if (!tellsApart(probe, {}, { count: {} })) return undefined
      const readsSchemas = tellsApart(compile(FRESH_PROBE), FRESH_NUMBER, FRESH_NUMBER + 1)
      return readsSchemas ? new ValidatorDialect(probe) : undefined
    } catch {
      return undefined
    }
  }

  private constructor(probe: Validator) {
    const after = (data: Fields): Fields | undefined => {
      const outcome = runValidator(probe, data)
      return outcome.state === 'accepted' && isObject(outcome.value) ? outcome.value : undefined
    }
    this.isAjv = isAjv(probe)
    this.coerces = after({ count: '1' }) !== undefined
    const fillsEmpty = after({ filled: '' })?.filled === 'yes'
    this.defaults = fillsEmpty ? 'empty' : after({})?.filled === 'yes'
    if (after({ closed: { extra: 1 } }) === undefined) this.strips = false
    else if (after({ extra: 1 })?.extra === undefined) this.strips = 'all'
    else this.strips = after({ typed: { extra: {} } }) === undefined ? true : 'failing'
  }

  validator(compile: Compile, schema: Fields): Validator | undefined {
    const key = schemaKey(schema)
    if (key === undefined) return tryCompile(compile, schema)
    if (!this.validators.has(key)) {
      this.validators.set(key, tryCompile(compile, shared(key, schema)))
    }
    return this.validators.get(key)
  }

  /** Whether the validator removes the keys that this schema does not name. */
  stripsKeysOf({ keywords }: SchemaNode): boolean {
    const { additionalProperties: additional, properties } = keywords
    if (this.strips === 'all') return (additional ?? properties) !== undefined
    if (this.strips === 'failing') return additional !== undefined && additional !== true
    return this.strips && additional === false
  }

  /** The validator's own verdict on one keyword. */
  test(compile: Compile, type: 'string' | 'number', keyword: string, argument: unknown): Test {
    const schema = schemaOf(type, { [keyword]: argument })
    const native = NATIVE[keyword]
    const isFull = this.validators.size >= MOST_COMPILED
    if (native !== undefined && isFull) {
      const isCompiled = this.validators.has(schemaKey(schema)!)
      if (!isCompiled) return native(argument as never)
    }
    const validate = this.validator(compile, schema)
    return validate === undefined ? () => undefined : value => !isRefusal(validate(value))
  }

  /**
   * Whether a keyword is a mere note to this validator, as every unknown one is outside strict
   * mode.
   */
  ignores(compile: Compile, keyword: string, argument: unknown): boolean {
    if (!this.ignored.has(keyword)) {
      // Strict mode has no unknown keywords, and would warn of this one's missing type.
      const isStrict = this.validator(compile, { unknownToAnyValidator: true }) === undefined
      const isIgnored =
        !isStrict && DOES_NOTHING.test(String(tryCompile(compile, { [keyword]: argument })))
      this.ignored.set(keyword, isIgnored)
    }
    return this.ignored.get(keyword)!
  }

  /** Whether the validator enforces a keyword that is newer than draft 7. */
  knows(compile: Compile, keyword: keyof typeof NEWER_KEYWORDS): boolean {
    const [schema, value] = NEWER_KEYWORDS[keyword]
    const validate = this.validator(compile, schema)
    return validate !== undefined && isRefusal(validate(deepCopy(value)))
  }
}
