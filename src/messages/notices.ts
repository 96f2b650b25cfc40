// Words the plugin's own details: why a request reached no handler.
import type { LogOmission } from '../core/json.js'
import type { Notice } from '../core/notice.js'
import { own } from '../util/values.js'
import { translated } from './app-text.js'
import { display, fill, type Language } from './language.js'
import { en } from './locales/en.js'

/** Chinese and Japanese put no space after their full stop. */
const FULL_WIDTH_STOP = '。'

function sentenceOf(
  { key, values = {} }: Notice,
  language: Language,
  logOmission: LogOmission
): string | undefined {
  const asked = translated(language, `notices.${key}`, values, logOmission)
  if (asked !== undefined) return asked
  // For a 404 the translated title is enough, so no English sentence is added to it.
  const needsNoEnglish = key === 'not_found' && !language.isEnglish
  const english = needsNoEnglish ? undefined : en.notices?.[key]
  const template = language.catalog.notices?.[key] ?? english
  const textOf = (value: unknown): string | undefined =>
    Array.isArray(value) ? language.either(value) : display(value)
  return template && fill(template, name => textOf(own(values, name)))
}

/** The notices as one detail. What the catalog lacks is taken from English. */
export function wordNotices(
  notices: readonly Notice[],
  language: Language,
  logOmission: LogOmission
): string | undefined {
  let detail: string | undefined
  for (const notice of notices) {
    const sentence = sentenceOf(notice, language, logOmission)
    if (!sentence) continue
    if (detail === undefined) detail = sentence
    else detail += detail.endsWith(FULL_WIDTH_STOP) ? sentence : ` ${sentence}`
  }
  return detail
}
