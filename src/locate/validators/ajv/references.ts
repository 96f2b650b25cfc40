import { type Fields, isObject } from '../../../util/values.js'
import type { Validator } from '../../validator.js'

/** Ajv's record of a compiled schema: its `SchemaEnv`. */
interface Compiled {
  readonly schema: unknown
  readonly baseId: string
  /** The record of the document that the schema is part of. */
  readonly root: Compiled
  /** What each reference in a document names: a record, or the schema itself if it was inlined. */
  readonly refs: Fields
}

const isCompiled = (value: unknown): value is Compiled =>
  isObject(value) && isObject(value.refs) && isObject(value.root) && 'baseId' in value

/**
 * The schemas that a validator of Ajv's refers to, by URI. Fastify does not know those that the app
 * has given to Ajv itself. There are none for another validator, or if Ajv changes its records;
 * the walk then asks the validator about the value instead.
 */
export function schemasKnownTo(validator: Validator | undefined): Fields {
  const own: unknown = validator && Reflect.get(validator, 'schemaEnv')
  if (!isCompiled(own)) return {}

  const schemas = new Map<string, unknown>()
  const documents = new Set([own.root])
  // The loop also visits the documents that it adds.
  for (const document of documents) {
    if (document.schema !== own.schema) schemas.set(document.baseId, document.schema)
    for (const [uri, target] of Object.entries(document.refs)) {
      if (isCompiled(target)) documents.add(target.root)
      else schemas.set(uri, target)
    }
  }
  return Object.fromEntries(schemas)
}
