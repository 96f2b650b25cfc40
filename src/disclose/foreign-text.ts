import type { Finding } from '../model/finding.js'
import { MAX_PATH_LENGTH } from '../model/limits.js'
import type { Path } from '../model/path.js'
import { isContainer } from '../util/values.js'
import type { SecretNames } from './names.js'
import { repeatable } from './received.js'
import type { RequestSecrets } from './request-secrets.js'
import { SecretSet } from './secret-set.js'
import { assignsSecret, decoded, hasSecretShape, looksGenerated } from './shapes.js'

// A validator's message may print the value, the object around it, or what the schema expects.

const MOST_LEAVES = 200
const PRINTS_STRUCTURE = /[{[=]/
/** A quotation, a bracketed list, a regular expression, or single words after a colon. */
const PRINTS_LITERAL = /["`[\]^]|(?<!\p{L})'|\s\/\S+\/|: [^\s,]+(?:, [^\s,]+)*$/u

/**
 * Whether a message sets a value apart as validators do, or has a word in it that looks like a key.
 */
export function printsLiteral(text: string, { path }: Finding): boolean {
  const ownNames = new Set(path.map(String))
  const isOwnName = (word: string): boolean =>
    word.split(/["'.[\]]/).every(part => part === '' || ownNames.has(part))
  const rest = text
    .split(/\s+/)
    .filter(word => !isOwnName(word))
    .join(' ')
  return PRINTS_LITERAL.test(rest) || looksGenerated(rest)
}

/** Whether a message has a secret in it, by the look of it. `password: too short` has none. */
export function showsSecret(text: string, names: SecretNames): boolean {
  const read = decoded(text)
  return hasSecretShape(read) || (PRINTS_STRUCTURE.test(read) && assignsSecret(read, names))
}

/** A message without the keys that it gives as a place: `body/password`, `property 'password'`. */
export function withoutNames(text: string, keys: Path): string {
  const told = new Set(keys.map(String))
  return text.replace(
    /(?<=^|, )(?:body|querystring|params|headers)\b|\/([^\s/]+)|(?<=property )'([^']+)'/g,
    (found, step?: string, quoted?: string) => {
      const key = step ?? quoted
      return key === undefined || told.has(key) ? '' : found
    }
  )
}

/** The scalars in a value, and its keys. Nothing, where there are too many to look at. */
function leavesOf(value: unknown): { values: unknown[]; keys: string[] } | undefined {
  const values = []
  const keys = []
  const open = [value]
  for (const item of open) {
    if (!isContainer(item)) {
      values.push(item)
      continue
    }
    const members = Array.isArray(item) ? item.slice(0, MOST_LEAVES + 1) : Object.values(item)
    if (open.length + members.length > MOST_LEAVES) return undefined
    if (!Array.isArray(item)) keys.push(...Object.keys(item))
    open.push(...members)
  }
  return { values, keys }
}

/** Tells which of the sender's texts are withheld. */
export interface Withholding {
  readonly value: (text: string) => boolean
  readonly key: (text: string) => boolean
}

/** Whether a message prints anything in `value` that is withheld, or may. */
export function printsWithheld(
  text: string,
  value: unknown,
  isWithheld: Withholding,
  shortest: number,
  secrets: RequestSecrets
): boolean {
  const leaves = leavesOf(value)
  if (!secrets.spend(leaves === undefined ? MOST_LEAVES : 4 * leaves.values.length)) return true
  if (leaves === undefined) return /["'`{[]/.test(text)
  const withheld = new SecretSet()
  for (const leaf of leaves.values) {
    const short = repeatable(leaf)
    if (short === undefined || isWithheld.value(String(short))) withheld.add(leaf)
  }
  for (const key of leaves.keys) {
    if (key.length > MAX_PATH_LENGTH || isWithheld.key(key)) withheld.add(key)
  }
  return withheld.occursIn(text, shortest)
}
