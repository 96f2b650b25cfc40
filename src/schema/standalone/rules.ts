// The rules of one case that hold no other schema. Only those are read that mean the same to any
// validator, so a `$data` reference and an app's own keyword or format are left out.
import { isDeepStrictEqual } from 'node:util'
import { type Fields, isContainer, isPlain } from '../../util/values.js'
import { listedIn } from '../accepted.js'
import { isDefined } from '../peers.js'
import { bitsOf, maskOf } from '../type-bits.js'
import type { Case } from './cases.js'

/** Every JSON value has one of these types. */
export const ALL_TYPES: readonly string[] = 'object array string number boolean null'.split(' ')

/** The formats of ajv-formats that refuse some text, and those that refuse some number. */
const TEXT_FORMATS = (
  'date time date-time iso-time iso-date-time duration uri uri-reference uri-template url email ' +
  'hostname ipv4 ipv6 regex uuid json-pointer json-pointer-uri-fragment relative-json-pointer byte'
).split(' ')
const NUMBER_FORMATS = ['int32', 'int64']

const isNumber = (value: unknown): value is number => Number.isFinite(value)

const argumentsOf = (peers: Case, keyword: string): unknown[] =>
  peers.map(peer => peer.keywords[keyword]).filter(isDefined)

/** The types that all schemas admit. Returns undefined if none of them names a type. */
export function typesIn(peers: Case): readonly string[] | undefined {
  const isJson = (types: readonly string[]): boolean => types.every(type => maskOf([type]) !== 0)
  const lists = peers.map(peer => peer.types).filter(types => types.length > 0 && isJson(types))
  if (lists.length === 0) return undefined
  const isIn = (types: readonly string[], type: string): boolean =>
    types.includes(type) || (type === 'integer' && types.includes('number'))
  const shared = [...new Set(lists.flat())].filter(type => lists.every(types => isIn(types, type)))
  return shared.filter(type => type !== 'integer' || !shared.includes('number'))
}

function isJsonValue(value: unknown): boolean {
  if (!isContainer(value)) return bitsOf(value) !== 0
  return (Array.isArray(value) || isPlain(value)) && Object.values(value).every(isJsonValue)
}

/** `transform`, of ajv-keywords, rewrites a text before any rule sees it. */
const rewritesText = (peers: Case): boolean => argumentsOf(peers, 'transform').length > 0

/** The values that all schemas list, of those `types`. Returns undefined if none lists any. */
export function choicesIn(peers: Case, types: readonly string[]): readonly unknown[] | undefined {
  const lists = peers.map(listedIn).filter(isDefined)
  const [first, ...others] = lists.filter(list => list.every(isJsonValue))
  if (first === undefined || rewritesText(peers)) return undefined
  const mask = maskOf(types)
  const isIn = (list: readonly unknown[], value: unknown): boolean =>
    isContainer(value) ? list.some(other => isDeepStrictEqual(other, value)) : list.includes(value)
  const shared = first.filter(
    value => (bitsOf(value) & mask) !== 0 && others.every(list => isIn(list, value))
  )
  return structuredClone(shared)
}

/** The tightest of each of these bounds. */
export function boundsIn(peers: Case, ...keywords: string[]): Fields {
  const bounds: Fields = {}
  for (const keyword of keywords) {
    const limits = argumentsOf(peers, keyword).filter(isNumber)
    const tightest = /^min|Minimum$/.test(keyword) ? Math.max : Math.min
    if (limits.length > 0) bounds[keyword] = tightest(...limits)
  }
  return bounds
}

/** The first argument of a keyword that is of use, as a schema. */
function firstOf(peers: Case, keyword: string, isUsable: (argument: unknown) => boolean): Fields {
  const argument = argumentsOf(peers, keyword).find(isUsable)
  return argument === undefined ? {} : { [keyword]: argument }
}

function isPattern(source: unknown): boolean {
  try {
    return typeof source === 'string' && new RegExp(source, 'u').unicode
  } catch {
    return false
  }
}

/** Validators round in different ways where a factor, such as 0.01, has no exact binary form. */
const isExactFactor = (factor: unknown): boolean =>
  isNumber(factor) && Number.isInteger(factor * 1024)

export function textRulesIn(peers: Case): Fields {
  if (rewritesText(peers)) return {}
  return {
    ...firstOf(peers, 'format', format => TEXT_FORMATS.includes(format as string)),
    ...boundsIn(peers, 'minLength', 'maxLength'),
    ...firstOf(peers, 'pattern', isPattern)
  }
}

export const numberRulesIn = (peers: Case): Fields => ({
  ...firstOf(peers, 'format', format => NUMBER_FORMATS.includes(format as string)),
  ...boundsIn(peers, 'minimum', 'exclusiveMinimum', 'maximum', 'exclusiveMaximum'),
  ...firstOf(peers, 'multipleOf', isExactFactor)
})

export const uniquenessIn = (peers: Case): Fields =>
  firstOf(peers, 'uniqueItems', argument => argument === true)
