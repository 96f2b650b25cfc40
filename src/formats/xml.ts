import type { Fields } from '../util/values.js'

export const PROBLEM_XML = 'application/problem+xml'
export const XML_ROOT = { name: 'problem', namespace: 'urn:ietf:rfc:7807' } as const

const ROOT_ATTRIBUTES = ` xmlns="${XML_ROOT.namespace}"`

// Names that every edition of XML 1.0 takes. `i` is left to the items of lists, and `xml…` is
// reserved.
const NAME = /^(?!i$|[Xx][Mm][Ll])[A-Za-z_À-ÖØ-öø-ÿ][\w.À-ÖØ-öø-ÿ-]*$/
const NOT_A_CHARACTER = /[^\t\n\r\x20-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu
const ENTITIES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\t': '&#9;',
  '\n': '&#10;',
  '\r': '&#13;'
}

const escape = (text: string, special: RegExp): string =>
  text.replace(NOT_A_CHARACTER, '\uFFFD').replace(special, character => ENTITIES[character]!)

function content(value: unknown): string {
  if (Array.isArray(value)) return value.map(item => element('i', '', item)).join('')
  if (typeof value !== 'object') return escape(String(value), /[&<>\r]/g)
  return Object.entries(value as Fields)
    .filter(([, member]) => member !== undefined)
    .map(([key, member]) =>
      NAME.test(key)
        ? element(key, '', member)
        : element('member', ` name="${escape(key, /[&<>"\t\n\r]/g)}"`, member)
    )
    .join('')
}

const element = (name: string, attributes: string, value: unknown): string =>
  value === null
    ? `<${name}${attributes} nil="true"/>`
    : `<${name}${attributes}>${content(value)}</${name}>`

/** A problem document in the XML form of RFC 9457, appendix B. */
export const toProblemXml = (body: unknown): string =>
  `<?xml version="1.0" encoding="UTF-8"?>${element(XML_ROOT.name, ROOT_ATTRIBUTES, body)}`
