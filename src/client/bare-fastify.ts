import { faultsIn, type ParsedFault } from './faults.js'
import { assertWithin, MAX_PATH_LENGTH, type Spend } from './limits.js'

/** What one fault counts towards the limit of all paths, since its own path may be empty. */
const FAULT_SIZE = 40

const PART = /^(?:body|querystring|params|headers)(?=[/ ])/
const REQUIRED = /^must have required property '(.*)'$/s

/** How Ajv's messages begin. Before one of these, a space belongs to a key. */
const AJV_MESSAGE =
  / must (?:NOT |have (?:required )?propert|match (?:pattern "|format "|"|a schema|exactly one)|be (?:[<>]|equal to|multiple of|string|number|integer|boolean|object|array|null))/

/** Splits `/items/0 must be object` into a pointer and a message. */
function toItem(text: string): { pointer: string; message: string } {
  const ajvStart = text[0] === '/' ? text.search(AJV_MESSAGE) : -1
  const end = ajvStart === -1 ? text.indexOf(' ') : ajvStart
  const message = text.slice(end + 1)
  // Zod's type provider spells the root as a slash.
  const pointer = text.slice(0, Math.max(end, 0)).replace(/^\/$/, '')
  const missing = REQUIRED.exec(message)?.[1]
  if (missing === undefined) return { pointer, message }
  return { pointer: `${pointer}/${missing.split('~').join('~0').split('/').join('~1')}`, message }
}

/**
 * The faults in the message of Fastify's own validation error:
 * `body/age must be >= 18, body must have required property 'name'`.
 */
export function faultsInMessage(message: string, spend: Spend): ParsedFault[] {
  const part = PART.exec(message)?.[0]
  if (part === undefined) return []
  const place = part === 'querystring' ? 'query' : part
  const texts = message.slice(part.length).split(new RegExp(`, ${part}(?=[/ ])`))
  return texts.flatMap(text => {
    spend(FAULT_SIZE)
    assertWithin(text.length, MAX_PATH_LENGTH)
    return faultsIn([{ in: place, ...toItem(text) }], spend)
  })
}
