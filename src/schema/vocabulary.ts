import { isObject } from '../util/values.js'
import type { SchemaNode } from './document.js'

const ANNOTATIONS = new Set([
  '$id',
  '$schema',
  '$comment',
  '$defs',
  '$anchor',
  '$dynamicAnchor',
  '$recursiveAnchor',
  '$vocabulary',
  '$async',
  'definitions',
  'title',
  'description',
  'default',
  'examples',
  'example',
  'deprecated',
  'readOnly',
  'writeOnly',
  'contentMediaType',
  'contentEncoding',
  'contentSchema',
  'discriminator',
  'x-error-code'
])

const WALKED = new Set([
  '$ref',
  '$recursiveRef',
  '$dynamicRef',
  'type',
  'nullable',
  'const',
  'enum',
  'errorMessage',
  'x-error-message',
  'not',
  'anyOf',
  'oneOf',
  'allOf',
  'if',
  'then',
  'else',
  'minimum',
  'maximum',
  'exclusiveMinimum',
  'exclusiveMaximum',
  'multipleOf',
  'minLength',
  'maxLength',
  'pattern',
  'format',
  'items',
  'prefixItems',
  'additionalItems',
  'unevaluatedItems',
  'minItems',
  'maxItems',
  'uniqueItems',
  'contains',
  'minContains',
  'maxContains',
  'properties',
  'patternProperties',
  'additionalProperties',
  'unevaluatedProperties',
  'propertyNames',
  'required',
  'minProperties',
  'maxProperties',
  'dependencies',
  'dependentRequired',
  'dependentSchemas'
])

/** Whether the walk checks a keyword itself. The others are left to the app's validator. */
export const isWalked = (keyword: string): boolean => WALKED.has(keyword)

/** The pointer, where a keyword's argument is Ajv's `{ $data: pointer }`. */
export function dataPointerIn({ keywords }: SchemaNode, keyword: string): string | undefined {
  const argument = keywords[keyword]
  return isObject(argument) && typeof argument.$data === 'string' ? argument.$data : undefined
}

/** A node's keywords, less those that only describe it. */
export const demandsOf = (node: SchemaNode): string[] =>
  Object.keys(node.keywords).filter(
    keyword => !ANNOTATIONS.has(keyword) && node.keywords[keyword] !== undefined
  )
