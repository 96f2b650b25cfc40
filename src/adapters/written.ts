import { type Place, PLACES } from '../problem/fault.js'
import { type Finding, found, type Subject, type Words } from '../problem/finding.js'
import { type Complain, toJson } from '../problem/json.js'
import { parseField, parsePointer, type Path } from '../problem/path.js'
import { type Fields, isObject, locate, valueAt } from '../problem/values.js'
import { toPath } from './path.js'

/** Where errors are to be placed, and who wrote them. */
export interface Origin {
  /** The part that an error is about unless it names another. */
  readonly place: Place
  readonly subjectOf: (place: Place) => Subject
  /** The errors come from the route's validator, rather than from a handler. */
  readonly isValidator: boolean
  readonly complain?: Complain
}

const MEMBERS = ['field', 'path', 'pointer', 'message', 'detail', 'code']

function placeOf (entry: Fields, origin: Origin): Place {
  const place = (entry.in === 'querystring' ? 'query' : entry.in ?? origin.place) as Place
  if (!PLACES.includes(place)) throw new TypeError(`A fault's 'in' must be one of ${PLACES.join(', ')}`)
  return place
}

function pathOf ({ field, path, pointer }: Fields, data: unknown): Path {
  if (Array.isArray(path)) return toPath(path)
  const text = field ?? path
  if (typeof text === 'number') return toPath([text])
  if (typeof text === 'string' && (field !== undefined || !/^#?\//.test(text))) return parseField(text)
  const address = text ?? pointer
  return typeof address === 'string' ? locate(parsePointer(address), data) : []
}

function adaptFault (entry: Fields, origin: Origin): Finding {
  const { source, data } = origin.subjectOf(placeOf(entry, origin))
  const path = pathOf(entry, data)
  // A bare path and message is what a Standard Schema gives, whose text may quote the value.
  const isIssue = origin.isValidator || (Array.isArray(entry.path) && entry.code === undefined && !('received' in entry))
  const text = entry.message ?? entry.detail
  const words: Words | undefined = typeof text === 'string' ? { kind: isIssue ? 'foreign' : 'literal', text } : undefined
  const params = toJson(entry.params, origin.complain)
  const expected = toJson(entry.expected, origin.complain)
  const rule = {
    code: typeof entry.code === 'string' && entry.code !== '' && entry.code !== 'FST_ERR_VALIDATION' ? entry.code : 'invalid',
    keyword: origin.isValidator ? 'custom' : undefined,
    params: isObject(params) ? params : undefined,
    expected: typeof expected === 'string' || expected === undefined ? expected : JSON.stringify(expected)
  }
  if (isIssue) return found({ source, path, value: valueAt(data, path) }, rule, words)
  return found({ source: { ...source, opaque: false }, path, value: entry.received }, rule, words)
}

/** Reads a fault that a person wrote, a map of them, or a Standard Schema issue. */
export function adaptWritten (entry: unknown, origin: Origin, limit: number): Finding[] {
  if (typeof entry === 'string') return [adaptFault({ message: entry }, origin)]
  if (isObject(entry) && isObject(entry.fields)) {
    return Object.entries(entry.fields)
      .flatMap(([field, messages]) => [messages].flat().filter(message => typeof message === 'string').map(message => ({ field, message, in: entry.in })))
      .slice(0, limit)
      .map(fault => adaptFault(fault, origin))
  }
  if (isObject(entry) && MEMBERS.some(member => entry[member] !== undefined)) return [adaptFault(entry, origin)]
  if (origin.isValidator) return []
  throw new TypeError('validationError takes { field, message } faults, a { fields: { name: message } } map, or a validator\'s errors')
}
