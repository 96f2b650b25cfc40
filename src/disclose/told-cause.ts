import type { Cause } from '../model/cause.js'
import type { Finding, Rule } from '../model/finding.js'
import { MAX_RECEIVED_LENGTH } from '../model/limits.js'
import type { Path } from '../model/path.js'
import { choiceRule } from '../model/rules.js'
import type { GateContext } from './context.js'
import type { SecretNames } from './names.js'
import { isSecretField, secrecyOf } from './places.js'
import { givesAway } from './schema-values.js'
import { listsSecretFields } from './told-rule.js'

/** Whether a rule of the field at `path` could give away a value that the server expects. */
function isTelling(rule: Rule, path: Path, finding: Finding, names: SecretNames): boolean {
  const field = { ...finding, path, rule }
  const secrecy = secrecyOf(field, isSecretField(field, names), names)
  return givesAway(rule, secrecy) || listsSecretFields(field, names)
}

/** A cause, unless its sentence would tell something that is withheld. */
export function toldCause(
  cause: Cause<Rule>,
  finding: Finding,
  isSecret: boolean,
  { names, secrets }: GateContext
): Cause<Rule> | undefined {
  const { sentKey, schemaValues, rule, describesValue } = cause
  if (describesValue === true && isSecret) return undefined
  if (
    sentKey !== undefined &&
    (sentKey.length > MAX_RECEIVED_LENGTH || secrets.areInKey(sentKey, true))
  ) {
    return undefined
  }
  if (rule !== undefined && isTelling(rule, finding.path.slice(0, -1), finding, names)) {
    return undefined
  }
  if (schemaValues === undefined) return cause
  const choices = choiceRule('enum', schemaValues.values)
  return isTelling(choices, schemaValues.path, finding, names) ? undefined : cause
}
