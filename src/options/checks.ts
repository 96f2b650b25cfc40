import { inspect } from 'node:util'
import { isErrorStatus } from '../core/status.js'
import { formats } from '../formats/index.js'
import { isProblemType } from '../problems/define-problem.js'
import { ILLEGAL_IN_VALUE } from '../request/headers.js'
import { suggest } from '../util/suggest.js'
import { clip } from '../util/text.js'
import { type Fields, isObject, own } from '../util/values.js'
import { FOREIGN_OPTIONS } from './foreign-options.js'

/** What an option takes: in words for the error, and as a test. */
type Demand = readonly [takes: string, accepts: (value: unknown) => boolean]

const isText = (value: unknown): value is string => typeof value === 'string' && value !== ''
const isListOf =
  (accepts: (item: unknown) => boolean) =>
  (value: unknown): boolean =>
    Array.isArray(value) && value.every(accepts)
const isMapOf = (accepts: (item: unknown) => boolean, value: unknown): boolean =>
  value === undefined || (isObject(value) && Object.values(value).every(accepts))
const isString = (value: unknown): boolean => typeof value === 'string'
const isPluralForms = (value: unknown): boolean =>
  isObject(value) && isString(value.other) && isMapOf(isString, value)
const isTemplate = (value: unknown): boolean => isString(value) || isPluralForms(value)
const isMessage = (value: unknown): boolean => isTemplate(value) || typeof value === 'function'

const isHeaderValue = (value: unknown): boolean =>
  isText(value) && value.trim() !== '' && !ILLEGAL_IN_VALUE.test(value)

function isFormat(value: unknown): boolean {
  if (!isObject(value)) return typeof value === 'string' && Object.hasOwn(formats, value)
  const hasRequiredMembers = isText(value.name) && typeof value.render === 'function'
  return hasRequiredMembers && isErrorStatus(value.validationStatus ?? 422)
}

function isLanguageTag(value: unknown): boolean {
  try {
    return isText(value) && Intl.getCanonicalLocales(value).length === 1
  } catch {
    return false
  }
}

function isCatalog(value: unknown): boolean {
  if (!isObject(value) || !isLanguageTag(value.locale)) return false
  const hasPhrases = isMapOf(isTemplate, value.phrases) && isMapOf(isTemplate, value.patterns)
  const hasTemplates = hasPhrases && isMapOf(isMessage, value.messages)
  const { titles, details, labels, types, notices, causes } = value
  const texts = [titles, details, labels, types, notices, causes]
  const hasTexts = texts.every(map => isMapOf(isString, map))
  if (!hasTemplates || !hasTexts) return false
  return value.translate === undefined || typeof value.translate === 'function'
}

const FORMAT_NAMES = Object.keys(formats).map(name => `'${name}'`)

const FLAG: Demand = ['true or false', value => typeof value === 'boolean']

const SYNC_FUNCTION: Demand = [
  'a synchronous function',
  value => typeof value === 'function' && value.constructor.name !== 'AsyncFunction'
]

const SHARED: Readonly<Record<string, Demand>> = {
  format: [
    `one of ${FORMAT_NAMES.join(', ')}, or a Format object with a name and a render function`,
    isFormat
  ],
  validationStatus: ['a whole number from 400 to 599', isErrorStatus],
  validationCode: ['a non-empty string', isText],
  groupByField: FLAG,
  envelope: FLAG,
  xml: [
    "one of 'negotiate', 'always', 'never'",
    value => value === 'negotiate' || value === 'always' || value === 'never'
  ],
  timestamp: FLAG,
  requestId: FLAG,
  challenge: [
    `false, or a value for WWW-Authenticate such as 'Basic realm="shop"'`,
    value => value === false || isHeaderValue(value)
  ],
  maxErrors: [
    'a whole number of 1 or more',
    value => Number.isSafeInteger(value) && (value as number) > 0
  ],
  echo: FLAG,
  expectedSchema: FLAG,
  secretFields: [
    'a list of strings and regular expressions',
    isListOf(item => isText(item) || item instanceof RegExp)
  ],
  messages: [
    'an object with a template or a function per fault code',
    value => isMapOf(isMessage, value)
  ],
  mapError: SYNC_FUNCTION,
  onProblem: ['a function', value => typeof value === 'function'],
  debug: FLAG,
  keepRawBody: FLAG,
  strictUtf8: FLAG
}

const DEMANDS = {
  plugin: {
    ...SHARED,
    locales: [
      "a list of catalogs, such as [de, fr] from 'fastify-postmortem/locales', " +
        'each with a language tag as its locale',
      isListOf(isCatalog)
    ],
    defaultLocale: ['a language tag', isLanguageTag],
    locale: [
      "a synchronous function of the request (a fixed language is 'defaultLocale')",
      SYNC_FUNCTION[1]
    ],
    typeBase: ["a URI prefix, such as '/problems/'", isText],
    notFound: FLAG,
    methodNotAllowed: FLAG
  } satisfies Record<string, Demand>,
  route: {
    ...SHARED,
    problems: ['a list of classes from defineProblem', isListOf(isProblemType)]
  } satisfies Record<string, Demand>
}

/** Where options are given. */
export type Level = keyof typeof DEMANDS

export const optionError = (where: string, reason: string): TypeError =>
  new TypeError(`fastify-postmortem${where}: ${reason}`)

function unknownOptionReason(name: string, level: Level): string {
  const known = Object.keys(DEMANDS[level])
  const near = suggest(name, known)
  const hint = near === undefined ? '.' : `; did you mean '${near}'?`
  return `unknown ${level} option '${name}'${hint} The options are: ${known.join(', ')}`
}

/** The options that have a value. Throws for an unknown name or a wrong value. */
export function checkOptions(options: unknown, level: Level, where: string): Fields {
  if (!isObject(options)) throw optionError(where, 'the options must be an object')
  const demands: Readonly<Record<string, Demand>> = DEMANDS[level]
  const given: Fields = {}
  for (const [name, value] of Object.entries(options)) {
    if (level === 'plugin' && FOREIGN_OPTIONS.has(name)) continue
    const demand = own(demands, name)
    if (demand === undefined) throw optionError(where, unknownOptionReason(name, level))
    if (value === undefined) continue
    const [takes, accepts] = demand
    if (!accepts(value)) {
      const shown = clip(inspect(value, { depth: 1, breakLength: Infinity }), 120)
      throw optionError(where, `option '${name}' must be ${takes}, not ${shown}`)
    }
    given[name] = value
  }
  return given
}
