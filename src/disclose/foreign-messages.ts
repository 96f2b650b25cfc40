// A validator's message may print the value, the object around it, or what the schema expects.
import type { DisclosedFault } from '../core/disclosed-fault.js'
import { type Finding, type GivenMessage, valueAt } from '../core/finding.js'
import { MAX_MESSAGE_LENGTH, MAX_PATH_LENGTH } from '../core/limits.js'
import { outlineAt } from '../schema/outline.js'
import type { Path } from '../util/path.js'
import { clip } from '../util/text.js'
import { isContainer } from '../util/values.js'
import type { GateContext } from './context.js'
import type { SecretNames } from './names.js'
import { isSecretField, mayBeMarked } from './places.js'
import { repeatable } from './received.js'
import { SecretSet } from './secret-set.js'
import { assignsSecret, decoded, hasSecretShape, looksGenerated } from './shapes.js'
import { isGuarded, ruleSecrets, schemaSecrets, secrecyOf } from './told-rule.js'

/** A short value may stand in a message by chance, unless it is the faulty field's own. */
const SHORTEST_OWN = 1
const SHORTEST_OTHER = 4
const MOST_LEAVES = 200
const PRINTS_STRUCTURE = /[{[=]/
/** A quotation, a bracketed list, a regular expression, or single words after a colon. */
const PRINTS_LITERAL = /["`[\]^]|(?<!\p{L})'|\s\/\S+\/|: [^\s,]+(?:, [^\s,]+)*$/u

/** Whether a message sets a value apart as validators do, or has a word that looks like a key. */
function printsLiteral(text: string, { path }: Finding): boolean {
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
function showsSecret(text: string, names: SecretNames): boolean {
  const read = decoded(text)
  return hasSecretShape(read) || (PRINTS_STRUCTURE.test(read) && assignsSecret(read, names))
}

/** A message without the keys that it gives as a place: `body/password`, `property 'password'`. */
function withoutNames(text: string, keys: Path): string {
  const told = new Set(keys.map(String))
  return text.replace(
    /(?<=^|, )(?:body|querystring|params|headers)\b|\/([^\s/]+)|(?<=property )'([^']+)'/g,
    (found, step?: string, quoted?: string) => {
      const key = step ?? quoted
      return key === undefined || told.has(key) ? '' : found
    }
  )
}

/** The scalars and keys in a value. Returns undefined if there are too many to look at. */
function leavesOf(value: unknown): { values: unknown[]; keys: string[] } | undefined {
  const keys = []
  const all = [value]
  for (const item of all) {
    if (!isContainer(item)) continue
    const members = Array.isArray(item) ? item : Object.values(item)
    if (all.length + members.length > MOST_LEAVES) return undefined
    if (!Array.isArray(item)) keys.push(...Object.keys(item))
    all.push(...members)
  }
  return { values: all.filter(item => !isContainer(item)), keys }
}

/** Whether a message prints a scalar or a key of `value` that is withheld, or may. */
function printsWithheld(
  text: string,
  value: unknown,
  shortest: number,
  { secrets }: GateContext,
  hidesValues: boolean,
  hidesKey?: (key: string) => boolean
): boolean {
  const leaves = leavesOf(value)
  if (!secrets.budget.spend(leaves === undefined ? MOST_LEAVES : 4 * leaves.values.length)) {
    return true
  }
  if (leaves === undefined) return /["'`{[]/.test(text)
  const withheld = new SecretSet()
  for (const leaf of leaves.values) {
    const short = repeatable(leaf)
    if (short === undefined || hidesValues || secrets.areIn(String(short))) withheld.add(leaf)
  }
  for (const key of leaves.keys) {
    if (key.length > MAX_PATH_LENGTH || hidesKey?.(key) === true) withheld.add(key)
  }
  return withheld.occursIn(text, shortest)
}

/** Whether a message may print values that are unknown here, and so cannot be searched for. */
function mayPrintUnknown(finding: Finding): boolean {
  const { part, rule, value, words } = finding
  if (words?.kind === 'fallback') return true
  const isSchemaUnknown =
    part.outline === undefined || part.hasUnknownSchema === true || mayBeMarked(finding)
  if (words?.kind === 'unsigned' && isSchemaUnknown) return true
  const isValueUnknown = value === undefined && rule.code !== 'required'
  return part.hasUnknownSchema === true && isValueUnknown
}

function tellsOfSchema(text: string, finding: Finding, names: SecretNames): boolean {
  const { part, rule, value } = finding
  const secrecy = secrecyOf(finding, names)
  if (ruleSecrets(rule, secrecy).occursIn(text, SHORTEST_OWN)) return true
  const isNearSecret = isGuarded(secrecy) || (isContainer(value) && names.isSecret(text))
  if (isNearSecret && mayPrintUnknown(finding) && printsLiteral(text, finding)) return true
  const shortest = isGuarded(secrecy) ? SHORTEST_OWN : SHORTEST_OTHER
  return schemaSecrets(part, names)?.occursIn(text, shortest) === true
}

/** Whether a validator's message about a finding holds anything that is withheld. */
function tellsTooMuch(
  text: string,
  finding: Finding,
  isRepeatable: boolean,
  context: GateContext
): boolean {
  const { part, path, value } = finding
  const { echo, names, secrets } = context
  if (!secrets.budget.spend(text.length >> 2) || tellsOfSchema(text, finding, names)) return true
  if (secrets.occurIn(text) || showsSecret(text, names)) return true
  const hidesAll = !echo || part.place === 'headers'
  const outline = outlineAt(part.outline, path)
  const hidesOwn = isContainer(value)
    ? hidesAll || outline?.holdsUnread === true || isSecretField(finding, names)
    : !isRepeatable
  const hidesKey = (key: string): boolean =>
    outline?.declares(key) !== true && secrets.areInKey(key, outline !== undefined)
  if (printsWithheld(text, value, SHORTEST_OWN, context, hidesOwn, hidesKey)) return true
  if (path.length === 0 || !(hidesAll || mayBeMarked(finding))) return false
  // A rule about two fields may print the other.
  const data = context.parts().find(other => other.part.place === part.place)?.data
  return printsWithheld(text, valueAt(data, path.slice(0, -1)), SHORTEST_OTHER, context, true)
}

/** An author's own words pass. A validator's pass only if they hold nothing withheld. */
export function toldWords(
  finding: Finding,
  isWhole: boolean,
  isRepeatable: boolean,
  context: GateContext
): GivenMessage | undefined {
  const { words } = finding
  if (words === undefined || words.kind === 'literal') return words
  if (!isWhole) return undefined
  if (words.kind === 'template') return words
  const text = clip(words.text, MAX_MESSAGE_LENGTH)
  return tellsTooMuch(text, finding, isRepeatable, context) ? undefined : words
}

/** Whether Fastify's own message may be sent. It may be about any of `findings`, told as `faults`. */
export function passesMessage(
  message: string,
  findings: readonly Finding[],
  faults: readonly DisclosedFault[],
  context: GateContext
): boolean {
  const text = withoutNames(
    message,
    faults.flatMap(fault => fault.path)
  )
  if (context.secrets.occurIn(text) || showsSecret(text, context.names)) return false
  return findings.every((finding, i) => {
    const { isWhole, words, received } = faults[i]!
    if (!isWhole || (finding.words !== undefined && words === undefined)) return false
    return !tellsTooMuch(text, { ...finding, words: undefined }, received !== undefined, context)
  })
}
