const MOST_ENTRIES = 32
const Q_VALUE = /^q\s*=\s*(0(?:\.\d*)?|1(?:\.0*)?|\.\d+)$/

export interface Preference {
  /** In lower case. */
  readonly value: string
  readonly q: number
}

/** Reads an `Accept` or `Accept-Language` header. An entry whose weight is nonsense is skipped. */
export function preferences (header: string): Preference[] {
  return header.toLowerCase().split(',', MOST_ENTRIES).flatMap((entry) => {
    const [value = '', ...parameters] = entry.split(';', 8).map(part => part.trim())
    const weight = parameters.find(parameter => /^q\s*=/.test(parameter))
    const q = weight === undefined ? 1 : Number(Q_VALUE.exec(weight)?.[1])
    return value === '' || Number.isNaN(q) ? [] : [{ value, q }]
  })
}
