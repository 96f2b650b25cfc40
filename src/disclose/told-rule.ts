import type { Finding, Rule } from '../model/finding.js'
import { MAX_MESSAGE_LENGTH } from '../model/limits.js'
import { outlineAt } from '../model/outline.js'
import { fragmentOf } from '../model/rules.js'
import { clip } from '../util/text.js'
import { isContainer } from '../util/values.js'
import type { GateContext } from './context.js'
import type { SecretNames } from './names.js'
import type { Secrecy } from './places.js'
import type { RequestSecrets } from './request-secrets.js'
import { concealed, givesAway, holdsKey } from './schema-values.js'
import { SecretSearch } from './search.js'

/** Whether a choice is an object with a secret in it, such as a whole login. */
export function listsSecretFields({ part, path, rule }: Finding, names: SecretNames): boolean {
  const allowed = rule.params?.allowed
  if (!Array.isArray(allowed) || !allowed.some(isContainer)) return false
  const search = new SecretSearch(names)
  const outline = outlineAt(part.outline, path)
  for (const data of allowed) search.search({ part: { place: part.place, outline }, data })
  return search.secrets.size > 0 || !search.isComplete
}

/** A validator fills in a rule that refers to another field, and a refinement may add anything. */
function quotesRequest(rule: Rule, secrets: RequestSecrets): boolean {
  const { reusable, keyword, params } = rule
  if (reusable === true || params === undefined) return false
  if (keyword === 'custom') return secrets.areIn(clip(JSON.stringify(params), MAX_MESSAGE_LENGTH))
  const asked = [
    params.allowed,
    params.limit,
    params.factor,
    params.pattern,
    fragmentOf(rule)
  ].flat()
  const texts = asked.filter(value => value !== undefined).map(String)
  return texts.some(text => text.length > 2 && secrets.has(text))
}

/** A finding's rule, or only its code if what it asks for may be a secret. */
export function toldRule(
  finding: Finding,
  secrecy: Secrecy,
  { names, secrets }: GateContext
): Rule {
  const { part, rule } = finding
  const isHandWritten = rule.keyword === undefined
  if (isHandWritten) return rule
  const tellsOfServer = givesAway(rule, secrecy) || listsSecretFields(finding, names)
  const mayTellOfServer = part.hasUnknownSchema === true && holdsKey(rule)
  return tellsOfServer || mayTellOfServer || quotesRequest(rule, secrets) ? concealed(rule) : rule
}
