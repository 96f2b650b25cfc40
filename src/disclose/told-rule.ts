// The gate's second question: may the schema's rule be told? It is answered generously.
import {
  choicesOf,
  detailOf,
  type Finding,
  type LocatedValue,
  type RequestPart,
  type Rule
} from '../core/finding.js'
import { toJson } from '../core/json.js'
import { MAX_CHOICES_IN_PARAMS, MAX_MESSAGE_LENGTH } from '../core/limits.js'
import { fragmentOf } from '../core/rules.js'
import { type Literals, outlineAt, type SchemaOutline } from '../schema/outline.js'
import type { Path } from '../util/path.js'
import { clip } from '../util/text.js'
import { isContainer } from '../util/values.js'
import type { GateContext } from './context.js'
import { describesSecret, isItselfSecret, type SecretNames } from './names.js'
import { isMarkedPath, isSecretField, mayBeMarked } from './places.js'
import { besideScheme, isForm, isPublic, literalsIn } from './public-values.js'
import type { RequestSecrets } from './request-secrets.js'
import { SecretSearch } from './search.js'
import { SecretSet } from './secret-set.js'
import { looksGenerated } from './shapes.js'

const MOST_OUTLINES = 4000

/**
 * What is withheld of a field's schema. Each level adds to the one before:
 * - `open`: a lone value that looks generated;
 * - `wary`: any value that looks generated, or that follows a scheme such as `Bearer `;
 * - `guarded`: a lone value that is not evidently public;
 * - `secret`: all but a scheme;
 * - `marked`: all.
 */
export type Secrecy = 'open' | 'wary' | 'guarded' | 'secret' | 'marked'

export function secrecyOf(field: LocatedValue, names: SecretNames): Secrecy {
  const { part, path, isMarked } = field
  const isHeader = part.place === 'headers'
  if (!isSecretField(field, names)) {
    if (isHeader) return 'guarded'
    return part.hasUnknownSchema === true ? 'wary' : 'open'
  }
  if (isMarked === true || isMarkedPath(path, part.outline, names)) return 'marked'
  const [key = '', parent = ''] = path.filter(segment => typeof segment === 'string').reverse()
  if (isItselfSecret(key, parent)) return 'secret'
  const isInDoubt = isHeader || part.hasUnknownSchema === true || mayBeMarked(field)
  return !isInDoubt && describesSecret(key) ? 'wary' : 'guarded'
}

/** The scalars at any depth of a JSON value, as one text. */
const scalarsIn = (value: unknown): string =>
  isContainer(value) ? Object.values(value).map(scalarsIn).join() : String(value)

function hidesValues(values: readonly unknown[], secrecy: Secrecy): boolean {
  if (secrecy === 'marked') return values.length > 0
  const shown = values
    .slice(0, MAX_CHOICES_IN_PARAMS)
    .filter(value => value !== null && value !== '')
  const isLone = shown.every(value => value === shown[0])
  if (secrecy === 'open' && !isLone) return false
  return shown.some(choice => {
    const value = isContainer(choice) ? toJson(choice) : choice
    const text = scalarsIn(value)
    if (secrecy === 'open') return typeof value !== 'number' && looksGenerated(text)
    if (besideScheme(text) !== undefined) return !/^\S+\s*$/.test(text)
    if (secrecy === 'secret' || looksGenerated(text)) return true
    return secrecy === 'guarded' && (isLone || /\d{6}/.test(text)) && !isPublic(text)
  })
}

function hidesPattern(pattern: string, secrecy: Secrecy): boolean {
  if (secrecy === 'marked') return true
  // Most patterns spell out nothing as long as a key, and need not be read.
  if (secrecy === 'open' && !/[\w-]{8}/.test(pattern)) return false
  const literals = literalsIn(pattern)
  const keyCount = literals.filter(looksGenerated).length
  if (secrecy === 'open') return keyCount === 1
  const credential = besideScheme(`${pattern} `)
  if (credential !== undefined) return credential.length > 0
  if (secrecy === 'secret' || keyCount > 0) return true
  const isLoneValue = /^\^\w+\$$/.test(pattern)
  const spellsLittle = !isLoneValue && literals.join('').length <= 3
  if (secrecy === 'wary' || isForm(pattern) || spellsLittle) return false
  const isOneList = literals.length === pattern.split('|').length
  return isOneList ? hidesValues(literals, secrecy) : !literals.every(isPublic)
}

/** The values and the pattern that a rule asks for. */
function literalsOf(rule: Rule): Literals {
  const { code, bounds, params } = rule
  const patterns = typeof params?.pattern === 'string' ? [params.pattern] : []
  const isRange = (code === 'min_value' || code === 'max_value') && bounds?.min !== undefined
  if (isRange && bounds.min === bounds.max) return { values: [bounds.min], patterns }
  const fragment = fragmentOf(rule)
  if (fragment !== undefined) return { values: [fragment], patterns: [] }
  return { values: choicesOf(rule) ?? [], patterns }
}

/** Whether a choice is an object with a secret in it, such as a whole login. */
function listsSecretFields({ part, path, rule }: Finding, names: SecretNames): boolean {
  const allowed = rule.params?.allowed
  if (!Array.isArray(allowed) || !allowed.some(isContainer)) return false
  const choice = { place: part.place, outline: outlineAt(part.outline, path) }
  const search = new SecretSearch(
    allowed.map(data => ({ part: choice, data })),
    names
  )
  return search.secrets.size > 0 || !search.isComplete
}

/** Whether a finding's rule, if it were told, could give away a value that the server expects. */
export function givesAway(finding: Finding, names: SecretNames): boolean {
  const { rule } = finding
  const { values, patterns } = literalsOf(rule)
  // A refinement's params may be anything.
  const isRefinement = rule.keyword === 'custom' && rule.params !== undefined
  if (!isRefinement && values.length + patterns.length === 0) return false
  const secrecy = secrecyOf(finding, names)
  if (isRefinement && isGuarded(secrecy)) return true
  if (patterns.some(pattern => hidesPattern(pattern, secrecy))) return true
  return hidesValues(values, secrecy) || listsSecretFields(finding, names)
}

export const isGuarded = (secrecy: Secrecy): boolean => secrecy !== 'open' && secrecy !== 'wary'

/** A validator fills in a rule that refers to another field, and a refinement may add anything. */
function quotesRequest(rule: Rule, secrets: RequestSecrets): boolean {
  const { reusable, keyword, params } = rule
  if (reusable === true || params === undefined) return false
  if (keyword === 'custom') return secrets.areIn(clip(JSON.stringify(params), MAX_MESSAGE_LENGTH))
  const asked = [params.allowed, params.limit, params.factor, params.pattern, fragmentOf(rule)]
  const texts = asked
    .flat()
    .filter(value => value !== undefined)
    .map(String)
  return texts.some(text => text.length > 2 && secrets.has(text))
}

/** The rule with its code, and nothing of what it asks for. */
export function concealed({ code, keyword, atKey = false }: Rule): Rule {
  return { code, keyword, atKey, detail: { kind: 'concealed' } }
}

/** A finding's rule, or only its code if what it asks for may be a secret. */
export function toldRule(finding: Finding, { names, secrets }: GateContext): Rule {
  const { rule } = finding
  const isHandWritten = rule.keyword === undefined
  if (isHandWritten) return rule
  return givesAway(finding, names) || quotesRequest(rule, secrets) ? concealed(rule) : rule
}

function addHidden(secrets: SecretSet, { values, patterns }: Literals, secrecy: Secrecy): void {
  if (hidesValues(values, secrecy)) for (const value of values) secrets.add(value)
  for (const pattern of patterns.filter(pattern => hidesPattern(pattern, secrecy))) {
    secrets.add(pattern)
    for (const literal of literalsIn(pattern)) if (literal.length > 3) secrets.add(literal)
  }
}

/** What is withheld of a rule, for the search in a validator's message. */
export function ruleSecrets(rule: Rule, secrecy: Secrecy): SecretSet {
  const secrets = new SecretSet()
  addHidden(secrets, detailOf(rule, 'quoted')?.literals ?? literalsOf(rule), secrecy)
  return secrets
}

const gathered = new WeakMap<SchemaOutline, { names: SecretNames; secrets: SecretSet }>()

/** The same for all of a part's schema. Returns undefined if the part has none. */
export function schemaSecrets(
  { place, outline: root }: RequestPart,
  names: SecretNames
): SecretSet | undefined {
  if (root === undefined) return undefined
  if (gathered.get(root)?.names === names) return gathered.get(root)!.secrets
  const secrets = new SecretSet()
  const seen = new Map<SchemaOutline, Secrecy[]>()
  const queue = [{ outline: root, path: [] as Path }]
  for (const { outline, path } of queue) {
    const secrecy = secrecyOf({ part: { place, outline: root }, path, value: undefined }, names)
    const levels = seen.get(outline) ?? []
    if (levels.includes(secrecy) || seen.size > MOST_OUTLINES) continue
    seen.set(outline, [...levels, secrecy])
    addHidden(secrets, outline.literals(), secrecy)
    for (const key of [...outline.fields, 0, '']) {
      queue.push({ outline: outline.child(key), path: [...path, key] })
    }
  }
  gathered.set(root, { names, secrets })
  return secrets
}
