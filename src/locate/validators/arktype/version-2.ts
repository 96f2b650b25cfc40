import { childOf, type Fields, own, typeOf } from '../../../util/values.js'

// ArkType 2 tells less in an issue's members than ArkType 3, and more in its message: the path
// before the problem, and the value after it. Its issues are rewritten here in the newer form.

/** The built-in keywords, which ArkType 2 knows by their descriptions alone. */
const KEYWORDS: Readonly<Record<string, Fields>> = {
  'an email address': { keyword: 'string.email', format: 'email' },
  'a URL string': { keyword: 'string.url', format: 'uri' },
  'a UUID': { keyword: 'string.uuid', format: 'uuid' },
  'an IPv4 address': { keyword: 'string.ip.v4', format: 'ipv4' },
  'an IPv6 address': { keyword: 'string.ip.v6', format: 'ipv6' },
  'an ISO 8601 (YYYY-MM-DDTHH:mm:ss.sssZ) date': {
    keyword: 'string.date.iso',
    format: 'date-time'
  },
  'a well-formed integer string': { keyword: 'string.integer' },
  'a well-formed numeric string': { keyword: 'string.numeric' },
  'only lowercase letters': { keyword: 'string.lower.preformatted' },
  'only uppercase letters': { keyword: 'string.upper.preformatted' }
}

const DOMAINS: Readonly<Record<string, string>> = {
  'a string': 'string',
  'a number': 'number',
  'an object': 'object',
  'an array': 'array',
  boolean: 'boolean',
  true: 'boolean',
  false: 'boolean',
  null: 'null'
}

/** One item of a list such as `"a", 2 or null`, with the separator after it. */
const LIST_ITEM = /("(?:[^"\\]|\\.)*"|[^",]+?)(?:, | or |$)/gy
const LITERAL = /^(?:".*"|true|false|null|-?\d+(?:\.\d+)?)$/s

const MEMBERS = [
  'code',
  'data',
  'propString',
  'expected',
  'rule',
  'exclusive',
  'unit',
  'domain',
  'proto'
]

export const isOfArkType2 = (issue: Fields): boolean =>
  ' arkKind' in issue || ('nodeConfig' in issue && 'problem' in issue)

export function keywordOf(description: unknown): Fields | undefined {
  return own(KEYWORDS, String(description).replace(/^a UUIDv\d$/, 'a UUID'))
}

/** A union that was decided by a tag or a type lists what it allows in words only. */
function discriminantIn(expected: string, data: unknown): Fields | undefined {
  const matches = [...expected.matchAll(LIST_ITEM)]
  if (matches.length < 2 || matches.map(([text]) => text).join('') !== expected) return undefined
  const items = matches.map(match => match[1]!).filter(item => item !== 'undefined')
  if (items.every(item => LITERAL.test(item))) {
    return {
      code: 'discriminant',
      discriminantKind: 'unit',
      cases: items.map(item => JSON.parse(item))
    }
  }
  const cases = [...new Set(items.map(item => own(DOMAINS, item)))]
  if (cases.includes(undefined) || cases.includes(typeOf(data))) return undefined
  return { code: 'discriminant', discriminantKind: 'domain', cases }
}

/** The members that ArkType 3 has for what ArkType 2 reports as a predicate or a union. */
function restated(issue: Fields, inner: readonly Fields[]): Fields | undefined {
  const { code, expected, actual, description, data, propString } = issue
  if (code === 'predicate' && description === undefined) {
    if (expected === 'removed' && actual === '') return { code: 'undeclared' }
    return discriminantIn(String(expected), data)
  }
  if (code === 'union' && keywordOf(childOf(issue.meta, 'description')) !== undefined) {
    return { code: 'predicate', expected: childOf(issue.meta, 'description') }
  }
  const isOwnUnit = (branch: Fields): boolean =>
    branch.code === 'unit' && branch.propString === propString
  if (code !== 'union' || inner.length === 0 || !inner.every(isOwnUnit)) return undefined
  return { code: 'discriminant', discriminantKind: 'unit', cases: inner.map(({ unit }) => unit) }
}

/** The message without the path and the value that ArkType adds to it. */
function messageOf({ code, message, problem, expected, actual, meta }: Fields): string {
  if (!String(message).endsWith(String(problem))) return String(message)
  // What a union expects is the whole message of its branches.
  const description = childOf(meta, 'description')
  if (code === 'union' && description !== undefined && problem === expected) {
    return `must be ${description}`
  }
  const stock = `must be ${expected}`
  const isStock = problem === stock || problem === `${stock} (was ${actual})`
  return isStock || (code === 'union' && problem === expected) ? stock : String(problem)
}

/** Inner issues are left as they are, to be rewritten only if they are read. */
export function inNewerForm(issue: Fields): Fields {
  const errors = [...((issue.errors ?? []) as Fields[])]
  const meta = (issue.meta ?? {}) as Fields
  return {
    ...Object.fromEntries(MEMBERS.map(member => [member, issue[member]])),
    path: [...(issue.path as unknown[])],
    message: messageOf(issue),
    meta: { ...keywordOf(meta.description), ...meta },
    errors,
    ...restated(issue, errors)
  }
}
