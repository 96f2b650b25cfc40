// A header under any name may be compared with the server's own secret. These tell the texts of a
// schema that evidently are none.

const VERSION =
  /^(?:v\d{1,3}|\d{1,2}|20\d\d(?=\.))(?:\.\d{1,3}){0,2}(?:[.-]?(?:alpha|beta|rc|preview)\.?\d{0,2})?$/i
const DATE = /^(?:19|20)\d\d[.-]?[01]\d(?:[.-]?[0-3]\d)?(?:[.-][a-z]{1,10}|T[\d:.]{5,12}Z)?$/
const MEDIA_TYPE =
  /^(?:application|audio|font|image|message|model|multipart|text|video|\*)(?:\/[a-z\d.+*-]{0,70})?(?:; ?(?:charset|version|v)=[\w.-]{1,10})?$/i
const SCHEMES = 'bearer basic digest dpop negotiate ntlm oauth token apikey api-key key jwt hmac'
const HTTP_WORDS = new Set(
  `${SCHEMES} true false null get head post put patch delete options http https bytes none gzip br
  deflate zstd compress identity chunked trailers close keep-alive upgrade websocket h2c boundary
  100-continue no-cache no-store no-transform max-age only-if-cached charset utf-8 xmlhttprequest
  return minimal representation respond-async wait handling strict lenient cors no-cors navigate
  same-origin same-site cross-site empty document attachment inline sha256 sha-256 0 1
  must-revalidate max-stale min-fresh json xml html plain`.split(/\s+/)
)
const SCHEME = new RegExp(`\\b(?:${SCHEMES.replaceAll(' ', '|')})(?=\\)?(?: |\\\\s|\\[ ))`, 'gi')

/** Whether a text is a version, a date, a media type, or words that HTTP defines. */
export function isPublic(text: string): boolean {
  if (VERSION.test(text) || DATE.test(text)) return true
  if (text.split(/, ?/).every(item => MEDIA_TYPE.test(item))) return true
  const words = text.toLowerCase().split(/[\s,;=*?:/]+/)
  return words.every(word => word === '' || HTTP_WORDS.has(word))
}

/** The text that a pattern spells out, as opposed to the classes and counts that it allows. */
export function literalsIn(pattern: string): string[] {
  return withoutCasePairs(pattern)
    .replace(/\\p\{[\w=]+\}|\\u[\da-f]{4}|\\[dwsb]|\{\d+,?\d*\}|\(\?[:=!]/gi, ' ')
    .replace(/\\(.)/g, (_, escaped: string) => ('[]'.includes(escaped) ? ' ' : escaped))
    .replace(/\[[^\]]*\]/g, ' ')
    .split(/[\s^$()|*?]+/)
    .map(piece => piece.replace(/^[^\p{L}\p{N}]+|[^\p{L}\p{N}]+$/gu, ''))
    .filter(piece => piece !== '')
}

/** `[Bb]earer` spells out `Bearer`. */
const withoutCasePairs = (pattern: string): string => pattern.replace(/\[(\w)\1?\]/gi, '$1')

/** Whether a pattern leaves a run of characters open, and so gives a form and not a value. */
export const isForm = (pattern: string): boolean => /(?:\]|\\[dwS]|(?<!\\)\.)[+{]/.test(pattern)

/** What a text spells out beside a scheme such as `Bearer `. Returns undefined if it has none. */
export function besideScheme(text: string): string[] | undefined {
  if (withoutCasePairs(text).search(SCHEME) === -1) return undefined
  return literalsIn(text).filter(word => `${word} `.replace(SCHEME, '') !== ' ')
}
