import { choiceRule, reusable } from '../../../core/rules.js'
import { listedIn } from '../../../schema/accepted.js'
import { isContainer } from '../../../util/values.js'
import { areEqual } from '../equality.js'
import type { NodeContext } from '../plan.js'
import type { Check, Walk } from '../state.js'

function choiceCheck(keyword: 'const' | 'enum', choices: readonly unknown[]): Check {
  const rule = reusable(choiceRule(keyword, choices))
  const scalars = new Set(choices)
  const containers = choices.filter(isContainer)

  function isListed(value: unknown, walk: Walk): boolean {
    if (!isContainer(value)) return false
    return containers.some(choice => areEqual(choice, value, walk, walk.depth) !== false)
  }

  return (value, walk) => {
    if (!scalars.has(value) && !isListed(value, walk)) walk.fail(rule, value)
    return value
  }
}

export function choiceChecks({ node }: NodeContext): Check[] {
  const listed = node.keywords.const === undefined ? undefined : listedIn(node)
  const { enum: choices } = node.keywords
  return [
    ...(listed === undefined ? [] : [choiceCheck('const', listed)]),
    ...(Array.isArray(choices) ? [choiceCheck('enum', choices)] : [])
  ]
}
