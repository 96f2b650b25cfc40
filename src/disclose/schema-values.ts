import { choicesOf, detailOf, type Rule } from '../model/finding.js'
import { MAX_CHOICES_IN_PARAMS } from '../model/limits.js'
import type { Literals, SchemaOutline } from '../model/outline.js'
import { fragmentOf } from '../model/rules.js'
import { arePublicChoices, isPublicPattern, literalsIn } from './header-values.js'
import type { SecretNames } from './names.js'
import type { Secrecy } from './places.js'
import { SecretSet } from './secret-set.js'
import { looksGenerated } from './shapes.js'

const MOST_OUTLINES = 2000

const isOnlyNumber = ({ code, bounds }: Rule): boolean =>
  (code === 'min_value' || code === 'max_value') &&
  bounds?.min !== undefined &&
  bounds.min === bounds.max

/** The choices of a rule, or the piece of text that it asks for. */
function textsOf(rule: Rule): readonly unknown[] | undefined {
  const fragment = fragmentOf(rule)
  return fragment === undefined ? choicesOf(rule) : [fragment]
}

const valuesOf = (rule: Rule): readonly unknown[] | undefined =>
  isOnlyNumber(rule) ? [rule.bounds?.min] : textsOf(rule)

/** Whether a rule, if it were told, could give away a value that the server expects. */
export function givesAway(rule: Rule, secrecy: Secrecy): boolean {
  if (secrecy === 'open') return false
  // A refinement's params may be anything.
  if (rule.keyword === 'custom' && rule.params !== undefined) return true
  const { pattern } = rule.params ?? {}
  const values = valuesOf(rule)
  if (values !== undefined) return secrecy === 'secret' || !arePublicChoices(values)
  return typeof pattern === 'string' && (secrecy === 'secret' || !isPublicPattern(pattern))
}

/** Where the schema is unknown, and with it what is marked secret, a key is known by its look. */
export const holdsKey = (rule: Rule): boolean =>
  (textsOf(rule) ?? [])
    .slice(0, MAX_CHOICES_IN_PARAMS)
    .some(choice => typeof choice === 'string' && looksGenerated(choice))

/** The rule with its code, and nothing of what it asks for. */
export const concealed = ({ code, keyword, atKey = false }: Rule): Rule => ({
  code,
  keyword,
  atKey,
  detail: { kind: 'concealed' }
})

/**
 * The values that a rule, or a validator's issue, is known to be about and that are not to be told.
 */
export function ruleSecrets(rule: Rule, secrecy: Secrecy): SecretSet {
  const { params } = rule
  const quoted = detailOf(rule, 'quoted')?.literals
  const secrets = new SecretSet()
  const patterns = [params?.pattern].filter(pattern => typeof pattern === 'string')
  addLiterals(secrets, quoted ?? { values: valuesOf(rule) ?? [], patterns }, secrecy)
  return secrets
}

function addLiterals(secrets: SecretSet, { values, patterns }: Literals, secrecy: Secrecy): void {
  if (secrecy === 'open') return
  const isSecret = secrecy === 'secret'
  if (isSecret || !arePublicChoices(values)) for (const value of values) secrets.add(value)
  for (const pattern of patterns) {
    if (isSecret || !isPublicPattern(pattern)) addPattern(secrets, pattern)
  }
}

function addPattern(secrets: SecretSet, pattern: string): void {
  secrets.add(pattern)
  for (const literal of literalsIn(pattern)) if (literal.length > 3) secrets.add(literal)
}

const gathered = new WeakMap<SchemaOutline, { names: SecretNames; secrets: SecretSet }>()

/**
 * The values of a part's schema that are not to be told, for the search in a validator's messages.
 */
export function schemaSecrets(
  root: SchemaOutline,
  outermost: Secrecy,
  names: SecretNames
): SecretSet {
  if (gathered.get(root)?.names !== names) {
    gathered.set(root, { names, secrets: gather(root, outermost, names) })
  }
  return gathered.get(root)!.secrets
}

function gather(root: SchemaOutline, outermost: Secrecy, names: SecretNames): SecretSet {
  const secrets = new SecretSet()
  const seen = {
    secret: new Set<SchemaOutline>(),
    guarded: new Set<SchemaOutline>(),
    open: new Set<SchemaOutline>()
  }
  const queue = [{ outline: root, key: '', secrecy: outermost }]
  for (const { outline, key, secrecy: outer } of queue) {
    const secrecy = outline.isSecret ? 'secret' : outer
    if (seen[secrecy].has(outline) || seen[secrecy].size > MOST_OUTLINES) continue
    seen[secrecy].add(outline)
    addLiterals(secrets, outline.literals(), secrecy)
    for (const field of outline.fields) {
      const { kind } = names.get(field, key)
      const unlessSecret = kind === 'scalar' && secrecy === 'open' ? 'guarded' : secrecy
      queue.push({
        outline: outline.child(field),
        key: field,
        secrecy: kind === 'secret' ? 'secret' : unlessSecret
      })
    }
    for (const other of [0, '']) queue.push({ outline: outline.child(other), key, secrecy })
  }
  return secrets
}
