import { MAX_DEPTH } from '../../problem/limits.js'
import { choiceRule, lasting } from '../../problem/rules.js'
import { isContainer } from '../../problem/values.js'
import { costOf } from '../budget.js'
import type { Site } from '../plan.js'
import { listedIn } from '../profile.js'
import type { Check, Run } from '../run.js'

/** A text that is the same for equal JSON values, whatever the order of their keys. Nothing, past the limits. */
export function fingerprint (value: unknown, run: Run, depth = run.depth): string | undefined {
  if (typeof value === 'string') return run.spend(costOf(value)) ? JSON.stringify(value) : undefined
  if (typeof value !== 'object' || value === null) return String(value)
  if (!isContainer(value) || depth > MAX_DEPTH) {
    run.truncated ||= depth > MAX_DEPTH
    run.doubts++
    return undefined
  }
  const isList = Array.isArray(value)
  const keys = isList ? Object.keys(value) : Object.keys(value).sort()
  if (!run.spend(2 * keys.length + 1)) return undefined
  const members = []
  for (const key of keys) {
    const member = fingerprint(value[key], run, depth + 1)
    if (member === undefined) return undefined
    members.push(isList ? member : `${JSON.stringify(key)}:${member}`)
  }
  return isList ? `[${members.join()}]` : `{${members.join()}}`
}

function choiceCheck (keyword: 'const' | 'enum', choices: readonly unknown[]): Check {
  const rule = lasting(choiceRule(keyword, choices))
  const scalars = new Set(choices)
  const containers = choices.filter(isContainer)
  let prints: Set<string | undefined> | undefined

  function isListed (value: unknown, run: Run): boolean {
    if (containers.length === 0 || !isContainer(value)) return false
    const print = fingerprint(value, run)
    const listed = prints ?? new Set(containers.map(choice => fingerprint(choice, run, 0)))
    if (!run.exhausted) prints = listed
    return print === undefined || listed.has(print)
  }

  return (value, run) => {
    if (!scalars.has(value) && !isListed(value, run)) run.fail(rule, value)
    return value
  }
}

export function choiceChecks ({ node }: Site): Check[] {
  const listed = node.keywords.const === undefined ? undefined : listedIn(node)
  const { enum: choices } = node.keywords
  return [
    ...listed === undefined ? [] : [choiceCheck('const', listed)],
    ...Array.isArray(choices) ? [choiceCheck('enum', choices)] : []
  ]
}
