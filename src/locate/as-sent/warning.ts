import type { ChangingOption } from './compare.js'

const WAYS_OUT: Readonly<Record<ChangingOption, string>> = {
  removeAdditional: 'drop additionalProperties: false from the branches',
  useDefaults: 'drop the defaults from the branches',
  coerceTypes:
    'give a field the same type in all branches, or use anyOf with the branch for a list first'
}

/** Tells the developer of a refusal that no sender can mend. */
export function unmendableWarning(changedBy: ReadonlySet<ChangingOption>): string {
  const options = (Object.keys(WAYS_OUT) as ChangingOption[]).filter(name => changedBy.has(name))
  return (
    'A body that is valid as it was sent was refused, because Ajv changed it while validating ' +
    `(${options.join(', ')}). No sender can mend this. Set ${options.join(' or ')} to false in ` +
    `Fastify's ajv.customOptions, or ${options.map(name => WAYS_OUT[name]).join(', or ')}.`
  )
}
