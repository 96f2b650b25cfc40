import { own } from '../util/values.js'
import { languagePreferences, type Preferences } from './preferences.js'

/** Older tags that Java and Android still send, and the Norwegian that browsers ask for. */
const OTHER_NAMES: Readonly<Record<string, string>> = { iw: 'he', in: 'id', no: 'nb' }

const subtagsOf = (range: string): string[] => range.split(/[-_]/, 8)

function languageOf(range: string): string {
  const language = subtagsOf(range)[0]!
  return own(OTHER_NAMES, language) ?? language
}

/** The script that a tag names or implies: `Hant` for `zh-TW`. */
function scriptOf(range: string): string | undefined {
  try {
    return new Intl.Locale(subtagsOf(range).join('-')).maximize().script
  } catch {
    return undefined
  }
}

/** The tags of a range's language, and of its script where there is a choice. */
function readableTags(range: string, tags: readonly string[]): readonly string[] {
  const language = languageOf(range)
  const ofLanguage = tags.filter(tag => languageOf(tag) === language)
  if (ofLanguage.length < 2) return ofLanguage
  const script = scriptOf(range)
  const ofScript = ofLanguage.filter(tag => scriptOf(tag) === script)
  return ofScript.length > 0 ? ofScript : ofLanguage
}

/**
 * A range matches its own tag, then ever shorter ones (`de-CH`, `de`), then any of its language.
 * Both the range and the tags are in lower case.
 */
export function closestTag(range: string, tags: readonly string[]): string | undefined {
  const readable = readableTags(range, tags)
  const subtags = subtagsOf(range)
  for (let length = subtags.length; length > 0; length--) {
    const tag = subtags.slice(0, length).join('-')
    if (readable.includes(tag)) return tag
  }
  return readable[0]
}

/** Refusing `pt` refuses `pt-BR` too, unless that is asked for by name. */
function isRefused(tag: string, { wanted, refused }: Preferences): boolean {
  if (wanted.includes(tag)) return false
  const covers = (range: string): boolean => tag === range || tag.startsWith(`${range}-`)
  return refused.some(range => covers(own(OTHER_NAMES, range) ?? range) || covers(range))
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
  for (const range of wanted) {
    const tag = range === '*' ? anyOther(wanted, tags, fallback) : closestTag(range, tags)
    if (tag !== undefined) return tag
  }
  return fallback
}

/** The wildcard stands for the languages that have no weight of their own. */
function anyOther(
  wanted: readonly string[],
  tags: readonly string[],
  fallback: string
): string | undefined {
  const named = wanted.map(range => closestTag(range, tags))
  const unnamed = tags.filter(tag => !named.includes(tag))
  return unnamed.includes(fallback) ? fallback : unnamed[0]
}
