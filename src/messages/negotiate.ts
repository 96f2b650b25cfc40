import { languagePreferences, type Preferences } from './preferences.js'

/** Refusing `pt` refuses `pt-BR` too, unless that is asked for by name. */
function isRefused(tag: string, { wanted, refused }: Preferences): boolean {
  if (wanted.includes(tag)) return false
  return refused.some(range => tag === range || tag.startsWith(`${range}-`))
}

/**
 * A range matches its own tag, then ever shorter ones (`de-CH`, `de`), then any of its language.
 */
function closestTag(range: string, tags: readonly string[]): string | undefined {
  const subtags = range.split(/[-_]/, 8)
  for (let length = subtags.length; length > 0; length--) {
    const tag = subtags.slice(0, length).join('-')
    if (tags.includes(tag)) return tag
  }
  // Browsers ask for Norwegian as `no`.
  const language = subtags[0] === 'no' ? 'nb' : subtags[0]
  return tags.find(tag => tag.split('-')[0] === language)
}

/** The best of the `offered` language tags, which are in lower case, for an `Accept-Language`. */
export function negotiateLanguage(
  header: string,
  offered: readonly string[],
  fallback: string
): string {
  const preferences = languagePreferences(header)
  const { wanted } = preferences
  const tags = offered.filter(tag => !isRefused(tag, preferences))
  // The wildcard stands for the languages that have no weight of their own.
  const unnamed = tags.filter(tag => !wanted.includes(tag))
  const anyOther = unnamed.includes(fallback) ? fallback : unnamed[0]
  for (const range of wanted) {
    const tag = range === '*' ? anyOther : closestTag(range, tags)
    if (tag !== undefined) return tag
  }
  return fallback
}
