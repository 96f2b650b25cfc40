import { choiceRule, lasting } from '../../model/rules.js'
import { isContainer } from '../../util/values.js'
import { listedIn } from '../schema/profile.js'
import { areEqual } from '../walk/equality.js'
import type { Site } from '../walk/plan.js'
import type { Check, Run } from '../walk/state.js'

function choiceCheck(keyword: 'const' | 'enum', choices: readonly unknown[]): Check {
  const rule = lasting(choiceRule(keyword, choices))
  const scalars = new Set(choices)
  const containers = choices.filter(isContainer)

  function isListed(value: unknown, run: Run): boolean {
    if (!isContainer(value)) return false
    return containers.some(choice => areEqual(choice, value, run, run.depth) !== false)
  }

  return (value, run) => {
    if (!scalars.has(value) && !isListed(value, run)) run.fail(rule, value)
    return value
  }
}

export function choiceChecks({ node }: Site): Check[] {
  const listed = node.keywords.const === undefined ? undefined : listedIn(node)
  const { enum: choices } = node.keywords
  return [
    ...(listed === undefined ? [] : [choiceCheck('const', listed)]),
    ...(Array.isArray(choices) ? [choiceCheck('enum', choices)] : [])
  ]
}
