const LOOKS_SECRET = /pass[\W_]*(?:word|wd|phrase|code)|(?:^|[\W_])pass$|pwd|secret|token|(?:api|private)[\W_]*key|authori[sz]ation|card[\W_]*n(?:um|o$|r$)|credit[\W_]*card|cc[\W_]*num|cv[vc]/i

const fold = (name: string): string => name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '')

/** Whether a key looks secret, or is one that the app has listed. */
export function secretNames (listed: ReadonlyArray<string | RegExp>): (key: string, parent: string) => boolean {
  const names = new Set(listed.filter(name => typeof name === 'string').map(name => fold(name) || name))
  const patterns = listed.filter(name => name instanceof RegExp)
  const isListed = (key: string): boolean => names.has(fold(key) || key) || patterns.some(pattern => key.search(pattern) !== -1)

  return (key, parent) => {
    // With its parent's name in front, `card.number` is seen too.
    const qualified = parent === '' ? key : `${parent}.${key}`
    return LOOKS_SECRET.test(qualified) || (listed.length > 0 && (isListed(key) || isListed(qualified)))
  }
}

/** Whether a validator's message has the value in it. A short value counts only in quotes. */
export function quotes (message: string, value: unknown): boolean {
  if (typeof value !== 'string' && typeof value !== 'number' && typeof value !== 'bigint') return false
  const text = String(value).slice(0, 16)
  if (text.length >= 4) return message.includes(text) || message.includes(JSON.stringify(text).slice(1, -1))
  return text !== '' && ['"', "'", '`'].some(mark => message.includes(`${mark}${text}${mark}`))
}
