import Negotiator from 'negotiator'

const LONGEST_HEADER = 1024
const MOST_ENTRIES = 32
const QUOTED = /"(?:[^"\\]|\\.)*"/g
const WEIGHT = /;\s*q\s*=([^;]*)/
const VALID_WEIGHT = /^(?:0(?:\.\d*)?|1(?:\.0*)?|\.\d+)$/

/** What a client asks for in `Accept` or `Accept-Language`. All is in lower case. */
export interface Preferences {
  /** The ranges that it takes, the best first. */
  readonly wanted: readonly string[]
  /** The ranges that it names with a weight of zero. */
  readonly refused: readonly string[]
}

interface Entry {
  readonly range: string
  readonly weight: string
}

/**
 * Cuts a long header after a whole entry, since one that lost its `;q=0` would say the opposite.
 */
function withinLimit(header: string): string {
  if (header.length <= LONGEST_HEADER) return header
  return header.slice(0, Math.max(0, header.lastIndexOf(',', LONGEST_HEADER)))
}

/**
 * The entries that `negotiator` is to see. Left to itself it would take `q=7` for the strongest
 * wish and `q=high` for a refusal, so those are skipped.
 */
function entriesOf(header: string): Entry[] {
  const unquoted = withinLimit(header).toLowerCase().replace(QUOTED, '""')
  return unquoted
    .split(',', MOST_ENTRIES)
    .map(entry => ({
      range: entry.split(';', 1)[0]!.trim(),
      weight: WEIGHT.exec(entry)?.[1]?.trim() ?? '1'
    }))
    .filter(({ weight }) => VALID_WEIGHT.test(weight))
}

function read(
  name: 'accept' | 'accept-language',
  header: string,
  favourites: readonly string[]
): Preferences {
  const turnOf = ({ range }: Entry): number => {
    if (favourites.includes(range)) return 0
    return range.endsWith('*') ? 2 : 1
  }
  // Of equal weights `negotiator` takes the earlier. So a name goes before a wildcard.
  const entries = entriesOf(header).sort((a, b) => turnOf(a) - turnOf(b))
  const tidied = entries.map(({ range, weight }) => `${range};q=${weight}`).join(',')
  const negotiator = new Negotiator({ headers: { [name]: tidied } })
  const ranked = name === 'accept' ? negotiator.mediaTypes() : negotiator.languages()
  const refused = entries.filter(({ weight }) => Number(weight) === 0).map(({ range }) => range)
  return { wanted: ranked.filter(range => !refused.includes(range)), refused }
}

/** Parameters such as `charset` are ignored. Among equal weights, `favourites` come first. */
export function mediaPreferences(accept: string, favourites: readonly string[]): Preferences {
  return read('accept', accept, favourites)
}

export function languagePreferences(acceptLanguage: string): Preferences {
  return read('accept-language', acceptLanguage, [])
}
