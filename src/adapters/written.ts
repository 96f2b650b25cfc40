import { type Place, PLACES } from '../model/fault.js'
import { type Finding, found, type Subject, type Words } from '../model/finding.js'
import { type Complain, toJson } from '../model/json.js'
import { locate, valueAt } from '../model/locate.js'
import type { Literals } from '../model/outline.js'
import { parseField, parsePointer, type Path } from '../model/path.js'
import type { Rule, RuleDetail } from '../model/rule.js'
import { childOf, type Fields, isObject } from '../util/values.js'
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
/** Where the issues of Yup, Joi, ArkType and others keep the value. A hand-written fault has `received`. */
const VALUE_MEMBERS = ['value', 'input', 'data', 'context']

function placeOf(entry: Fields, origin: Origin): Place {
  const place = (entry.in === 'querystring' ? 'query' : (entry.in ?? origin.place)) as Place
  if (!PLACES.includes(place))
    throw new TypeError(`A fault's 'in' must be one of ${PLACES.join(', ')}`)
  return place
}

function pathOf({ field, path, pointer }: Fields, data: unknown): Path {
  if (Array.isArray(path)) return toPath(path)
  const text = field ?? path
  if (typeof text === 'number') return toPath([text])
  if (typeof text === 'string' && (field !== undefined || !/^#?\//.test(text)))
    return parseField(text)
  const address = text ?? pointer
  return typeof address === 'string' ? locate(parsePointer(address), data) : []
}

/** Whether an entry is a validator's, though no adapter knows it: one with a value, or with a list as its path. */
function isIssue(entry: Fields): boolean {
  if (entry instanceof Error) return true
  if (entry.field === undefined && VALUE_MEMBERS.some(member => member in entry)) return true
  return (
    Array.isArray(entry.path) &&
    [entry.code, entry.received, entry.params, entry.expected].every(member => member === undefined)
  )
}

function codeOf({ code }: Fields): string {
  return typeof code === 'string' && code !== '' && code !== 'FST_ERR_VALIDATION' ? code : 'invalid'
}

/** The choices and the pattern that an issue of Yup, Joi or ArkType is about. */
function quotedIn({ params, context, unit, rule, code }: Fields): Literals {
  const about = params ?? context
  const pattern = childOf(about, 'regex') ?? (code === 'pattern' ? rule : undefined)
  return {
    values: [childOf(about, 'resolved'), childOf(about, 'valids'), unit]
      .flat()
      .filter(value => value !== undefined),
    patterns:
      pattern === undefined ? [] : [String(pattern instanceof RegExp ? pattern.source : pattern)]
  }
}

/** Of a validator's issue, only the path, the code and the message are taken. */
function adaptIssue(entry: Fields, text: string | undefined, origin: Origin): Finding {
  const { source, data } = origin.subjectOf(placeOf(entry, origin))
  const path = pathOf(entry, data)
  // The value is never repeated on this account. It is what the message is searched for.
  const judged =
    source.opaque === true
      ? (entry.value ?? entry.input ?? entry.data ?? childOf(entry.context, 'value'))
      : undefined
  const code = codeOf(entry)
  const rule: Rule = {
    code: /^[\w.:-]{1,64}$/.test(code) ? code : 'invalid',
    keyword: origin.isValidator ? 'custom' : undefined,
    detail: { kind: 'quoted', literals: quotedIn(entry) }
  }
  return found(
    { source, path, value: judged ?? valueAt(data, path) },
    rule,
    text === undefined ? undefined : { kind: 'unsigned', text }
  )
}

function expectedDetail(expected: unknown): RuleDetail | undefined {
  if (expected === undefined) return undefined
  return {
    kind: 'expected',
    text: typeof expected === 'string' ? expected : JSON.stringify(expected)
  }
}

function adaptFault(entry: Fields, origin: Origin): Finding {
  const text = [entry.message ?? entry.detail].find(given => typeof given === 'string')
  if (origin.isValidator || isIssue(entry)) return adaptIssue(entry, text, origin)
  const { source, data } = origin.subjectOf(placeOf(entry, origin))
  const words: Words | undefined = text === undefined ? undefined : { kind: 'literal', text }
  const params = toJson(entry.params, origin.complain)
  const expected = toJson(entry.expected, origin.complain)
  const rule: Rule = {
    code: codeOf(entry),
    params: isObject(params) ? params : undefined,
    detail: expectedDetail(expected)
  }
  const path = pathOf(entry, data)
  return found({ source: { ...source, opaque: false }, path, value: entry.received }, rule, words)
}

/** Reads a fault that a person wrote, a map of them, or a Standard Schema issue. */
export function adaptWritten(entry: unknown, origin: Origin, limit: number): Finding[] {
  if (typeof entry === 'string') return [adaptFault({ message: entry }, origin)]
  if (isObject(entry) && isObject(entry.fields)) {
    return Object.entries(entry.fields)
      .flatMap(([field, messages]) =>
        [messages]
          .flat()
          .filter(message => typeof message === 'string')
          .map(message => ({ field, message, in: entry.in }))
      )
      .slice(0, limit)
      .map(fault => adaptFault(fault, origin))
  }
  if (isObject(entry) && MEMBERS.some(member => entry[member] !== undefined))
    return [adaptFault(entry, origin)]
  if (origin.isValidator) return []
  throw new TypeError(
    "validationError takes { field, message } faults, a { fields: { name: message } } map, or a validator's errors"
  )
}
