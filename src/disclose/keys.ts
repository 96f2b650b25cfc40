import type { Finding } from '../model/finding.js'
import { MAX_PATH_LENGTH } from '../model/limits.js'
import type { Path } from '../model/path.js'
import type { GateContext } from './context.js'
import type { SecretNames } from './names.js'
import { isKnownSecret, isUnreadPath } from './places.js'
import { looksGenerated } from './shapes.js'

/** A map of tokens may have them as its keys. */
function isTokenAsKey({ part, path }: Finding, depth: number, names: SecretNames): boolean {
  if (!looksGenerated(String(path[depth]))) return false
  return isKnownSecret(path.slice(0, depth), part.outline, names, false)
}

/** A finding's path, up to the first key of the sender's that holds a secret or is too long. */
export function toldPath(finding: Finding, { names, secrets }: GateContext): Path {
  const { part, path, rule } = finding
  const isHandWritten = rule.keyword === undefined && part.hasUnknownSchema === false
  if (isHandWritten) return path
  // The last key of a missing field is the schema's.
  const sentKeys = rule.code === 'required' ? path.length - 1 : path.length
  let { outline } = part
  let characters = 0
  for (let depth = 0; depth < sentKeys; depth++) {
    const key = path[depth]!
    if (typeof key === 'string' && outline?.declares(key) !== true) {
      characters += key.length
      if (characters > MAX_PATH_LENGTH) return path.slice(0, depth)
      const hasSchema = outline !== undefined && !isUnreadPath(path.slice(0, depth), part.outline)
      const isSecret = secrets.areInKey(key, hasSchema) || isTokenAsKey(finding, depth, names)
      if (isSecret) return path.slice(0, depth)
    }
    outline = outline?.child(key)
  }
  return path
}
