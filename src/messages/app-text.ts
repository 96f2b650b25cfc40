import type { LogOmission } from '../core/json.js'
import type { Fields } from '../util/values.js'
import type { OptionalPhraseKey, PhraseKey } from './catalog.js'
import type { Language } from './language.js'

/** Runs one of the app's functions for a text. If it fails, the next source of words is used. */
export function askApp(write: () => unknown, logOmission: LogOmission): string | undefined {
  try {
    const text = write()
    if (typeof text === 'string' || text === undefined) return text
    // Its rejection must not go unhandled.
    if (text instanceof Promise) text.catch(() => {})
    throw new TypeError('A message function must return a string or undefined')
  } catch (cause) {
    logOmission(cause)
    return undefined
  }
}

/** What the catalog's `translate` function has for a key, if it has such a function. */
export function translated(
  language: Language,
  key: string,
  values: Readonly<Fields>,
  logOmission: LogOmission
): string | undefined {
  const { translate } = language.catalog
  if (translate === undefined) return undefined
  return askApp(() => translate(key, { ...values, locale: language.locale }), logOmission)
}

export function phraseIn(
  language: Language,
  key: PhraseKey,
  values: Fields,
  logOmission: LogOmission
): string {
  return translated(language, `phrases.${key}`, values, logOmission) ?? language.phrase(key, values)
}

/** The same for a phrase that a catalog may lack. Returns undefined rather than mix two languages. */
export function optionalPhraseIn(
  language: Language,
  key: OptionalPhraseKey,
  values: Fields,
  logOmission: LogOmission
): string | undefined {
  const asked = translated(language, `phrases.${key}`, values, logOmission)
  if (asked !== undefined || language.catalog.phrases?.[key] === undefined) return asked
  return language.phrase(key, values)
}
