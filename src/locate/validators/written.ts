import { type Place, PLACES } from '../../core/fault.js'
import {
  createFinding,
  type Finding,
  type GivenMessage,
  locate,
  type PartData,
  type Rule,
  type RuleDetail,
  valueAt
} from '../../core/finding.js'
import { type LogOmission, toJson } from '../../core/json.js'
import type { Literals } from '../../schema/outline.js'
import { parseField, parsePointer, type Path } from '../../util/path.js'
import { childOf, type Fields, isObject } from '../../util/values.js'
import { toPath } from './shared-rules.js'

/** Where errors are to be placed, and who wrote them. */
export interface AdapterContext {
  /** The part that an error is about unless it names another. */
  readonly place: Place
  readonly partOf: (place: Place) => PartData
  /** The errors come from the route's validator, rather than from a handler. */
  readonly isValidator: boolean
  readonly logOmission?: LogOmission
}

const MEMBERS = ['field', 'path', 'pointer', 'message', 'detail', 'code']
/**
 * Where the issues of Yup, Joi, ArkType and others keep the value. A hand-written fault has
 * `received`.
 */
const VALUE_MEMBERS = ['value', 'input', 'data', 'context']

function placeOf(entry: Fields, context: AdapterContext): Place {
  const place = (entry.in === 'querystring' ? 'query' : (entry.in ?? context.place)) as Place
  if (!PLACES.includes(place)) {
    throw new TypeError(`A fault's 'in' must be one of ${PLACES.join(', ')}`)
  }
  return place
}

function pathOf({ field, path, pointer }: Fields, data: unknown): Path {
  if (Array.isArray(path)) return toPath(path)
  const text = field ?? path
  if (typeof text === 'number') return toPath([text])
  if (typeof text === 'string') {
    // A `path` may be written as a field or as a JSON Pointer. A `field` is always a field.
    const isPointer = field === undefined && /^#?\//.test(text)
    if (!isPointer) return parseField(text)
  }
  const address = text ?? pointer
  return typeof address === 'string' ? locate(parsePointer(address), data) : []
}

/**
 * Whether an entry is a validator's, though no adapter knows it: one with a value, or with a list
 * as its path.
 */
function isIssue(entry: Fields): boolean {
  if (entry instanceof Error) return true
  if (entry.field === undefined && VALUE_MEMBERS.some(member => member in entry)) return true
  return (
    Array.isArray(entry.path) &&
    [entry.code, entry.received, entry.params, entry.expected].every(member => member === undefined)
  )
}

function codeOf({ code }: Fields): string {
  if (typeof code !== 'string') return 'invalid'
  return code === '' || code === 'FST_ERR_VALIDATION' ? 'invalid' : code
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
function adaptIssue(entry: Fields, text: string | undefined, context: AdapterContext): Finding {
  const { part, data } = context.partOf(placeOf(entry, context))
  const path = pathOf(entry, data)
  // The gate needs the value to find it in the message. It is not sent back.
  const judged =
    part.hasUnknownSchema === true
      ? (entry.value ?? entry.input ?? entry.data ?? childOf(entry.context, 'value'))
      : undefined
  const code = codeOf(entry)
  const rule: Rule = {
    code: /^[\w.:-]{1,64}$/.test(code) ? code : 'invalid',
    keyword: context.isValidator ? 'custom' : undefined,
    detail: { kind: 'quoted', literals: quotedIn(entry) }
  }
  return createFinding(
    { part, path, value: judged ?? valueAt(data, path) },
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

function adaptFault(entry: Fields, context: AdapterContext): Finding {
  const text = [entry.message ?? entry.detail].find(given => typeof given === 'string')
  if (context.isValidator || isIssue(entry)) return adaptIssue(entry, text, context)
  const { part, data } = context.partOf(placeOf(entry, context))
  const words: GivenMessage | undefined = text === undefined ? undefined : { kind: 'literal', text }
  const params = toJson(entry.params, context.logOmission)
  const expected = toJson(entry.expected, context.logOmission)
  const rule: Rule = {
    code: codeOf(entry),
    isHandWritten: true,
    params: isObject(params) ? params : undefined,
    detail: expectedDetail(expected)
  }
  const path = pathOf(entry, data)
  return createFinding(
    { part: { place: part.place, outline: part.outline }, path, value: entry.received },
    rule,
    words
  )
}

/** Reads a fault that a person wrote, a map of them, or a Standard Schema issue. */
export function adaptWritten(entry: unknown, context: AdapterContext, limit: number): Finding[] {
  if (typeof entry === 'string') return [adaptFault({ message: entry }, context)]
  if (isObject(entry) && isObject(entry.fields)) {
    return Object.entries(entry.fields)
      .flatMap(([field, messages]) =>
        [messages]
          .flat()
          .filter(message => typeof message === 'string')
          .map(message => ({ field, message, in: entry.in }))
      )
      .slice(0, limit)
      .map(fault => adaptFault(fault, context))
  }
  if (isObject(entry) && MEMBERS.some(member => entry[member] !== undefined)) {
    return [adaptFault(entry, context)]
  }
  if (context.isValidator) return []
  throw new TypeError(
    'validationError takes { field, message } faults, a { fields: { name: message } } map, ' +
      "or a validator's errors"
  )
}
