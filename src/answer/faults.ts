import type { Wording } from '../messages/wording.js'
import { type Fault, PLACES } from '../problem/fault.js'
import type { Explanation, Finding } from '../problem/finding.js'
import type { Complain } from '../problem/json.js'
import { MAX_MESSAGE_LENGTH, MAX_RECEIVED_LENGTH } from '../problem/limits.js'
import { comparePaths } from '../problem/path.js'
import { actualType } from '../problem/rules.js'
import { suggest } from '../problem/suggest.js'
import { childOf, clip, isContainer, lengthOf } from '../problem/values.js'
import type { Policy } from './policy.js'
import { holdsSecret, quotes } from '../disclose/names.js'

const SIZE_CODES = new Set(['min_length', 'max_length', 'min_items', 'max_items', 'min_properties', 'max_properties'])

function repeatable (value: unknown): Fault['received'] {
  switch (typeof value) {
    case 'string': return value.length <= MAX_RECEIVED_LENGTH || (value.length <= 2 * MAX_RECEIVED_LENGTH && lengthOf(value) <= MAX_RECEIVED_LENGTH) ? value : undefined
    case 'number': return Number.isFinite(value) ? value : undefined
    case 'bigint': return repeatable(String(value))
    case 'boolean': return value
    default: return value === null ? null : undefined
  }
}

function sizeOf (value: unknown): number | undefined {
  if (typeof value === 'string') return lengthOf(value)
  return Array.isArray(value) ? value.length : isContainer(value) ? Object.keys(value).length : undefined
}

/** Whether the schema marks the value as a secret, or it is a secret under a misspelt name. */
function isSecret ({ source: { outline }, path }: Finding, meant: string | undefined, policy: Policy): boolean {
  if (outline?.isSecret(path) === true) return true
  if (typeof meant !== 'string') return false
  const meantPath = [...path.slice(0, -1), meant]
  return policy.isSecretName(meantPath) || outline?.isSecret(meantPath) === true
}

/** The one place where a value is withheld or let through. */
function toFault (finding: Finding, policy: Policy, wording: Wording, complain: Complain): Fault {
  const { source, rule, value } = finding
  const { length, field, pointer, isSecret: isNamedSecret } = policy.speller.spell(finding.path)
  const path = length === finding.path.length ? finding.path : finding.path.slice(0, length)
  const meant = rule.siblings && suggest(String(finding.path.at(-1)), rule.siblings.known.filter(name => childOf(rule.siblings!.parent, name) === undefined))
  const params = meant === undefined ? rule.params : { suggestion: meant }
  const secret = value !== undefined && (isNamedSecret || isSecret(finding, meant, policy))
  const mayRepeat = policy.settings.echo && !secret && source.place !== 'headers' && path === finding.path
  const short = mayRepeat ? repeatable(value) : undefined
  const allowed = holdsSecret(short, rule, policy) ? undefined : short
  const received = source.opaque === true ? undefined : allowed

  let { words } = finding
  if ((words?.kind === 'foreign' || words?.kind === 'fallback') && allowed === undefined && quotes(words.text, value)) words = undefined
  const suggestion = rule.code === 'unknown_field'
    ? meant ?? rule.params?.suggestion as string | undefined
    : rule.choices !== undefined && typeof received === 'string' ? suggest(received, rule.choices) : undefined
  const { message, authored } = wording.fault({ in: source.place, path: finding.path, field, received, rule, words, suggestion }, complain)

  return {
    in: source.place,
    path,
    field,
    pointer,
    code: rule.code,
    message: clip(message, MAX_MESSAGE_LENGTH),
    authored,
    params,
    received,
    expected: rule.expected,
    keyword: rule.keyword,
    bounds: rule.bounds,
    valueType: actualType(value),
    length: !secret && typeof value !== 'number' && SIZE_CODES.has(rule.code) ? sizeOf(value) : undefined,
    secret,
    blank: value === '' && rule.keyword !== undefined && rule.code !== 'invalid_type' && source.outline?.isRequired(path) === true,
    namedFields: rule.namedFields === true
  }
}

const byField = (a: Fault, b: Fault): number => PLACES.indexOf(a.in) - PLACES.indexOf(b.in) || comparePaths(a.path, b.path)

/** Below this many faults, a look at each is quicker than a set. */
const FEW = 16

export interface Faults {
  readonly faults: readonly Fault[]
  readonly truncated: boolean
}

/** Words the findings, each once and at most `maxErrors` of them. */
export function toFaults (explanation: Explanation, policy: Policy, wording: Wording, complain: Complain): Faults {
  const { findings } = explanation
  const { maxErrors, groupByField } = policy.settings
  const seen = findings.length > FEW ? new Set<string>() : undefined
  const faults: Fault[] = []
  let { truncated } = explanation
  for (const finding of findings) {
    const fault = toFault(finding, policy, wording, complain)
    const isRepeat = seen === undefined
      ? faults.some(other => other.code === fault.code && other.field === fault.field && other.in === fault.in && other.message === fault.message)
      : seen.size === seen.add(`${fault.in} ${fault.pointer} ${fault.field} ${fault.code} ${fault.message}`).size
    if (isRepeat) {
      truncated ||= fault.path !== finding.path
    } else if (faults.length < maxErrors) {
      faults.push(fault)
    } else {
      truncated = true
      break
    }
  }
  return { faults: groupByField ? faults.sort(byField) : faults, truncated }
}
