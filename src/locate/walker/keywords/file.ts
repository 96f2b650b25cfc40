import type { SchemaNode } from '../../../schema/document.js'
import { isObject } from '../../../util/values.js'
import { runValidator } from '../../validator.js'
import type { Check, NodeContext } from '../state.js'

export const isBinaryString = ({ keywords }: SchemaNode): boolean =>
  keywords.type === 'string' && keywords.format === 'binary'

/**
 * Whether a node may have had `isFile`. That keyword, of `@fastify/multipart`, rewrites its schema
 * as a binary string while it is compiled, and the validator then takes a file there.
 */
function mayTakeFiles({ node, compile }: NodeContext): boolean {
  if (!isBinaryString(node)) return false
  try {
    // The keyword rewrites this schema too, so it cannot be a shared one.
    return runValidator(compile({ isFile: true }), {}).state === 'refused'
  } catch {
    // Strict mode refuses a keyword that it does not know.
    return false
  }
}

/** Lets a file pass by `check` where the node may have had `isFile`. */
export function passingFiles(context: NodeContext, check: Check): Check {
  if (!mayTakeFiles(context)) return check
  return (value, walk) => {
    // The author may also have written the binary string. Only the validator's errors tell which.
    walk.doubts++
    return isObject(value) && Boolean(value.file) ? value : check(value, walk)
  }
}
