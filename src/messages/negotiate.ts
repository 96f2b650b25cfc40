import { preferences } from '../problem/header-list.js'

/**
 * The best of the `offered` language tags for an `Accept-Language` header. A range matches its own tag, then ever
 * shorter ones (`de-CH`, `de`), then any tag of its language (`pt`, `pt-BR`).
 */
export function negotiateLanguage (header: string, offered: readonly string[], fallback: string): string {
  const ranges = preferences(header)
  const refused = new Set(ranges.filter(({ q }) => q === 0).map(({ value }) => value))
  const tags = offered.filter(tag => !refused.has(tag))
  for (const { value } of ranges.filter(({ q }) => q > 0).sort((a, b) => b.q - a.q)) {
    if (value === '*') return refused.has(fallback) ? tags[0] ?? fallback : fallback
    const subtags = value.split(/[-_]/, 8)
    for (let length = subtags.length; length > 0; length--) {
      const tag = subtags.slice(0, length).join('-')
      if (tags.includes(tag)) return tag
    }
    // Browsers ask for Norwegian as `no`.
    const language = subtags[0] === 'no' ? 'nb' : subtags[0]
    const related = tags.find(tag => tag.split('-')[0] === language)
    if (related !== undefined) return related
  }
  return fallback
}
