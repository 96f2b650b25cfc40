import { inspect } from 'node:util'
import type { Format } from '../formats/format.js'
import { type FormatName, formats } from '../formats/index.js'
import { isProblemType } from '../model/define-problem.js'
import { DEFAULT_MAX_ERRORS } from '../model/limits.js'
import { DEFAULT_TYPE_BASE } from '../model/problem.js'
import { isErrorStatus } from '../model/status.js'
import { suggest } from '../util/suggest.js'
import { clip } from '../util/text.js'
import { type Fields, isObject, own } from '../util/values.js'
import { FOREIGN_OPTIONS } from './foreign-options.js'
import type { PostmortemOptions, PostmortemRouteOptions } from './options.js'

type AllOptions = PostmortemOptions & PostmortemRouteOptions
type Optional = 'validationStatus' | 'mapError' | 'onProblem'

/** The options, with every default and all that is inherited filled in. */
export type Settings = {
  readonly [Name in Exclude<keyof AllOptions, Optional | 'format'>]-?: NonNullable<AllOptions[Name]>
} & { readonly [Name in Optional]: AllOptions[Name] } & { readonly format: Format }

export const DEFAULT_SETTINGS: Settings = {
  format: formats['problem-details'],
  validationStatus: undefined,
  validationCode: 'validation_error',
  groupByField: false,
  envelope: false,
  xml: 'negotiate',
  timestamp: false,
  maxErrors: DEFAULT_MAX_ERRORS,
  echo: true,
  secretFields: [],
  messages: {},
  mapError: undefined,
  onProblem: undefined,
  debug: false,
  locales: [],
  defaultLocale: 'en',
  typeBase: DEFAULT_TYPE_BASE,
  notFound: true,
  methodNotAllowed: false,
  problems: []
}

type Demand = readonly [takes: string, accepts: (value: unknown) => boolean]

const isText = (value: unknown): value is string => typeof value === 'string' && value !== ''
const isListOf =
  (accepts: (item: unknown) => boolean) =>
  (value: unknown): boolean =>
    Array.isArray(value) && value.every(accepts)
const isMapOf = (accepts: (item: unknown) => boolean, value: unknown): boolean =>
  value === undefined || (isObject(value) && Object.values(value).every(accepts))
const isString = (value: unknown): boolean => typeof value === 'string'
const isTemplate = (value: unknown): boolean =>
  isString(value) || (isObject(value) && isString(value.other) && isMapOf(isString, value))
const isMessage = (value: unknown): boolean => isTemplate(value) || typeof value === 'function'

const isFormat = (value: unknown): boolean =>
  isObject(value)
    ? isText(value.name) &&
      typeof value.render === 'function' &&
      isErrorStatus(value.validationStatus ?? 422)
    : typeof value === 'string' && Object.hasOwn(formats, value)

function isLanguageTag(value: unknown): boolean {
  try {
    return isText(value) && Intl.getCanonicalLocales(value).length === 1
  } catch {
    return false
  }
}

const isCatalog = (value: unknown): boolean =>
  isObject(value) &&
  isLanguageTag(value.locale) &&
  isMapOf(isMessage, value.messages) &&
  isMapOf(isTemplate, value.phrases) &&
  [value.titles, value.details, value.types].every(map => isMapOf(isString, map)) &&
  (value.translate === undefined || typeof value.translate === 'function')

const FLAG: Demand = ['true or false', value => typeof value === 'boolean']

const SHARED: Readonly<Record<string, Demand>> = {
  format: [
    `one of ${Object.keys(formats)
      .map(name => `'${name}'`)
      .join(', ')}, or a Format object with a name and a render function`,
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
  maxErrors: [
    'a whole number of 1 or more',
    value => Number.isSafeInteger(value) && (value as number) > 0
  ],
  echo: FLAG,
  secretFields: [
    'a list of strings and regular expressions',
    isListOf(item => isText(item) || item instanceof RegExp)
  ],
  messages: [
    'an object with a template or a function per fault code',
    value => isMapOf(isMessage, value)
  ],
  mapError: [
    'a synchronous function',
    value => typeof value === 'function' && value.constructor.name !== 'AsyncFunction'
  ],
  onProblem: ['a function', value => typeof value === 'function'],
  debug: FLAG
}

const DEMANDS = {
  plugin: {
    ...SHARED,
    locales: [
      "a list of catalogs, such as [de, fr] from 'fastify-postmortem/locales', each with a language tag as its locale",
      isListOf(isCatalog)
    ],
    defaultLocale: ['a language tag', isLanguageTag],
    typeBase: ["a URI prefix, such as '/problems/'", isText],
    notFound: FLAG,
    methodNotAllowed: FLAG
  } satisfies Record<string, Demand>,
  route: {
    ...SHARED,
    problems: ['a list of classes from defineProblem', isListOf(isProblemType)]
  } satisfies Record<string, Demand>
}

/** Checks options, and lays them over the inherited settings. `where` names a route in the error. */
export function resolveSettings(
  inherited: Settings,
  options: unknown,
  level: keyof typeof DEMANDS,
  where = ''
): Settings {
  const refuse = (reason: string): never => {
    throw new TypeError(`fastify-postmortem${where}: ${reason}`)
  }
  if (!isObject(options)) return refuse('the options must be an object')
  const demands: Readonly<Record<string, Demand>> = DEMANDS[level]
  const given: Fields = {}
  for (const [name, value] of Object.entries(options)) {
    if (level === 'plugin' && FOREIGN_OPTIONS.has(name)) continue
    const demand = own(demands, name)
    if (demand === undefined) {
      const near = suggest(name, Object.keys(demands))
      return refuse(
        `unknown ${level} option '${name}'${near === undefined ? '.' : `; did you mean '${near}'?`} The options are: ${Object.keys(demands).join(', ')}`
      )
    }
    if (value === undefined) continue
    if (!demand[1](value)) {
      refuse(
        `option '${name}' must be ${demand[0]}, not ${clip(inspect(value, { depth: 1, breakLength: Infinity }), 120)}`
      )
    }
    given[name] = value
  }

  const { format = inherited.format, secretFields = [], messages } = given as AllOptions
  const settings: Settings = {
    ...inherited,
    ...given,
    format: typeof format === 'string' ? formats[format as FormatName] : format,
    secretFields: [...inherited.secretFields, ...secretFields],
    messages: { ...inherited.messages, ...messages }
  }
  if (settings.envelope && settings.format.envelope === false) {
    refuse(`option 'envelope' must be false with the format '${settings.format.name}'`)
  }
  const tags = ['en', ...settings.locales.map(({ locale }) => locale)]
  if (!tags.some(tag => tag.toLowerCase() === settings.defaultLocale.toLowerCase())) {
    refuse(
      `option 'defaultLocale' must be one of ${[...new Set(tags)].map(tag => `'${tag}'`).join(', ')}, not '${settings.defaultLocale}'. Add its catalog to 'locales'`
    )
  }
  return settings
}

export const validationStatusOf = ({ validationStatus, format }: Settings): number =>
  validationStatus ?? format.validationStatus ?? 422
