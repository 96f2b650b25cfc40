import type { Finding, GivenMessage } from '../model/finding.js'
import { MAX_MESSAGE_LENGTH } from '../model/limits.js'
import { valueAt } from '../model/locate.js'
import { outlineAt } from '../model/outline.js'
import { clip } from '../util/text.js'
import { isContainer } from '../util/values.js'
import type { GateContext } from './context.js'
import { printsLiteral, printsWithheld, showsSecret, type Withholding } from './foreign-text.js'
import type { SecretNames } from './names.js'
import { isSecretField, mayBeMarked, type Secrecy, secrecyOf, secrecyOfPlace } from './places.js'
import { ruleSecrets, schemaSecrets } from './schema-values.js'

/** A short value may stand in a message by chance, unless it is the faulty field's own. */
const SHORTEST_OWN = 1
const SHORTEST_OTHER = 4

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

function tellsOfSchema(
  text: string,
  finding: Finding,
  secrecy: Secrecy,
  names: SecretNames
): boolean {
  const { part, rule, value } = finding
  if (ruleSecrets(rule, secrecy).occursIn(text, SHORTEST_OWN)) return true
  const isNearSecret = secrecy !== 'open' || (isContainer(value) && names.isSecret(text))
  if (isNearSecret && mayPrintUnknown(finding) && printsLiteral(text, finding)) return true
  if (part.outline === undefined) return false
  const ofSchema = schemaSecrets(part.outline, secrecyOfPlace(part.place), names)
  return ofSchema.occursIn(text, secrecy === 'open' ? SHORTEST_OTHER : SHORTEST_OWN)
}

/** A rule about two fields may print the other. */
function printsSibling(text: string, { part, path }: Finding, context: GateContext): boolean {
  if (path.length === 0) return false
  const data = context.parts().find(other => other.part.place === part.place)?.data
  const everyValue: Withholding = { value: () => true, key: () => false }
  const parent = valueAt(data, path.slice(0, -1))
  return printsWithheld(text, parent, everyValue, SHORTEST_OTHER, context.secrets)
}

function tellsOfRequest(
  text: string,
  finding: Finding,
  isRepeatable: boolean,
  context: GateContext
): boolean {
  const { part, path, value } = finding
  const { echo, names, secrets } = context
  if (secrets.occurIn(text) || showsSecret(text, names)) return true
  const hidesAll = !echo || part.place === 'headers'
  const outline = outlineAt(part.outline, path)
  const hidesOwn = isContainer(value)
    ? hidesAll || outline?.holdsUnread === true || isSecretField(finding, names)
    : !isRepeatable
  const withholding: Withholding = {
    value: leaf => hidesOwn || secrets.areIn(leaf),
    key: name => outline?.declares(name) !== true && secrets.areInKey(name, outline !== undefined)
  }
  if (printsWithheld(text, value, withholding, SHORTEST_OWN, secrets)) return true
  return (hidesAll || mayBeMarked(finding)) && printsSibling(text, finding, context)
}

/** Whether a validator's message about a finding holds nothing that is withheld. */
export function isHarmless(
  text: string,
  finding: Finding,
  isRepeatable: boolean,
  context: GateContext
): boolean {
  const { names } = context
  const secrecy = secrecyOf(finding, isSecretField(finding, names), names)
  if (tellsOfSchema(text, finding, secrecy, names)) return false
  return !tellsOfRequest(text, finding, isRepeatable, context)
}

/** An author's own words pass. A validator's pass only if they hold nothing withheld. */
export function toldWords(
  finding: Finding,
  isWhole: boolean,
  isRepeatable: boolean,
  context: GateContext
): GivenMessage | undefined {
  const { words } = finding
  if (words === undefined || words.kind === 'literal' || words.kind === 'template') return words
  if (!isWhole || !context.secrets.spend(words.text.length >> 2)) return undefined
  const text = clip(words.text, MAX_MESSAGE_LENGTH)
  return isHarmless(text, finding, isRepeatable, context) ? words : undefined
}
