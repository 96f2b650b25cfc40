import { XML_ROOT } from '../formats/xml.js'
import type { Fields } from '../util/values.js'
import { mapSubschemas } from './subschemas.js'

function asItem(schema: Fields): Fields {
  // A component has one name for all of its uses, and a reference can have no keyword beside it.
  const isShared = '$id' in schema || '$ref' in schema
  const item = isShared ? { allOf: [schema] } : schema
  return { ...item, xml: { ...(item.xml as Fields | undefined), name: 'i' } }
}

function withListNames(given: Fields): Fields {
  const schema = mapSubschemas(given, withListNames)
  if (![schema.type].flat().includes('array')) return schema
  const { items } = mapSubschemas({ items: schema.items ?? {} }, asItem)
  return { ...schema, items, xml: { wrapped: true } }
}

/** Names the elements of RFC 9457's XML form: its root, and the `i` of each item of a list. */
export const withXmlNames = (schema: Fields): Fields => ({
  ...withListNames(schema),
  xml: XML_ROOT
})
