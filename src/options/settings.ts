import { DEFAULT_MAX_ERRORS } from '../core/limits.js'
import type { Format } from '../formats/format.js'
import { type FormatName, formats } from '../formats/index.js'
import { DEFAULT_TYPE_BASE } from '../problems/problem.js'
import { checkOptions, type Level, optionError } from './checks.js'
import type { PostmortemOptions, PostmortemRouteOptions } from './options.js'

type AllOptions = PostmortemOptions & PostmortemRouteOptions
type Optional = 'validationStatus' | 'mapError' | 'onProblem' | 'locale'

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
  requestId: false,
  challenge: 'Bearer realm="api"',
  maxErrors: DEFAULT_MAX_ERRORS,
  echo: true,
  expectedSchema: true,
  secretFields: [],
  messages: {},
  mapError: undefined,
  onProblem: undefined,
  debug: false,
  keepRawBody: true,
  strictUtf8: false,
  locales: [],
  defaultLocale: 'en',
  locale: undefined,
  typeBase: DEFAULT_TYPE_BASE,
  notFound: true,
  methodNotAllowed: false,
  problems: []
}

/** Refuses options that are each valid, but do not go together. */
function checkCombination(
  { envelope, format, locales, defaultLocale }: Settings,
  where: string
): void {
  if (envelope && format.envelope === false) {
    throw optionError(where, `option 'envelope' must be false with the format '${format.name}'`)
  }
  const tags = ['en', ...locales.map(({ locale }) => locale)]
  if (!tags.some(tag => tag.toLowerCase() === defaultLocale.toLowerCase())) {
    const choices = [...new Set(tags)].map(tag => `'${tag}'`).join(', ')
    throw optionError(
      where,
      `option 'defaultLocale' must be one of ${choices}, not '${defaultLocale}'. ` +
        "Add its catalog to 'locales'"
    )
  }
}

/**
 * Checks options, and lays them over the inherited settings. `where` names a route in the error.
 */
export function resolveSettings(
  inherited: Settings,
  options: unknown,
  level: Level,
  where = ''
): Settings {
  const given = checkOptions(options, level, where)
  const { format = inherited.format, secretFields = [], messages } = given as AllOptions
  const settings: Settings = {
    ...inherited,
    ...given,
    format: typeof format === 'string' ? formats[format as FormatName] : format,
    secretFields: [...inherited.secretFields, ...secretFields],
    messages: { ...inherited.messages, ...messages }
  }
  checkCombination(settings, where)
  return settings
}

export const validationStatusOf = ({ validationStatus, format }: Settings): number =>
  validationStatus ?? format.validationStatus ?? 422
