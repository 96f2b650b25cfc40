import type { Outline, Rule } from '../problem/finding.js'
import { arePublicChoices, isPublicPattern, literalsIn } from './header-values.js'
import type { SecretNames } from './names.js'
import { SecretSet } from './secret-set.js'

/** How far a field's schema is kept from the sender: wholly, but for what is evidently public, or not. */
export type Secrecy = 'secret' | 'header' | 'open'

const MOST_OUTLINES = 2000

const isOnlyNumber = ({ code, bounds }: Rule): boolean =>
  (code === 'min_value' || code === 'max_value') && bounds?.min !== undefined && bounds.min === bounds.max

/** Whether a rule, if it were told, could give away a value that the server expects. */
export function givesAway (rule: Rule, secrecy: Secrecy): boolean {
  if (secrecy === 'open') return false
  const { pattern } = rule.params ?? {}
  const values = isOnlyNumber(rule) ? [rule.bounds?.min] : rule.choices
  if (values !== undefined) return secrecy === 'secret' || !arePublicChoices(values)
  return typeof pattern === 'string' && (secrecy === 'secret' || !isPublicPattern(pattern))
}

/** The rule with its code, and nothing of what it asks for. */
export const concealed = ({ code, keyword, atKey = false }: Rule): Rule => ({ code, keyword, atKey, isConcealed: true })

export function addRuleValues (secrets: SecretSet, { choices = [], params }: Rule): void {
  for (const choice of choices) secrets.add(choice)
  if (typeof params?.pattern === 'string') addPattern(secrets, params.pattern)
}

function addPattern (secrets: SecretSet, pattern: string): void {
  secrets.add(pattern)
  for (const literal of literalsIn(pattern)) if (literal.length > 3) secrets.add(literal)
}

const gathered = new WeakMap<Outline, { names: SecretNames, secrets: SecretSet }>()

/** The values of a part's schema that are not to be told, for the search in a validator's messages. */
export function schemaSecrets (root: Outline, outermost: Secrecy, names: SecretNames): SecretSet {
  if (gathered.get(root)?.names !== names) gathered.set(root, { names, secrets: gather(root, outermost, names) })
  return gathered.get(root)!.secrets
}

function gather (root: Outline, outermost: Secrecy, names: SecretNames): SecretSet {
  const secrets = new SecretSet()
  const seen = { secret: new Set<Outline>(), header: new Set<Outline>(), open: new Set<Outline>() }
  const queue = [{ outline: root, key: '', secrecy: outermost }]
  for (const { outline, key, secrecy: outer } of queue) {
    const secrecy = outline.isSecret ? 'secret' : outer
    if (seen[secrecy].has(outline) || seen[secrecy].size > MOST_OUTLINES) continue
    seen[secrecy].add(outline)
    const { values, patterns } = outline.literals()
    const isSecret = secrecy === 'secret'
    if (isSecret || (secrecy === 'header' && !arePublicChoices(values))) values.forEach(value => secrets.add(value))
    for (const pattern of patterns) {
      if (isSecret || (secrecy === 'header' && !isPublicPattern(pattern))) addPattern(secrets, pattern)
    }
    for (const field of outline.fields) {
      const { kind } = names.get(field, key)
      const isNamed = kind === 'secret' || kind === 'scalar'
      queue.push({ outline: outline.child(field), key: field, secrecy: isNamed ? 'secret' : secrecy })
    }
    for (const other of [0, '']) queue.push({ outline: outline.child(other), key, secrecy })
  }
  return secrets
}
