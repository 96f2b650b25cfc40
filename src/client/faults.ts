import { asSegment, parseField, parsePointer, type Segment, toField } from '../util/path.js'
import {
  allowance,
  assertWithin,
  MAX_PATH_LENGTH,
  MAX_PATHS_SIZE,
  type Spend,
  STEP_SIZE
} from './limits.js'

/** One thing wrong in a request. */
export interface ParsedFault {
  /** The part of the request that the fault is in. */
  in: 'body' | 'query' | 'params' | 'headers'
  /** The path with dots and brackets: `items[0].name`. */
  field: string
  /** The keys and indices that lead to the value: `['items', 0, 'name']`. */
  path: Array<string | number>
  /** What is wrong, for a program to match on, such as `min_value`. */
  code?: string
  /** What is wrong, for a person. */
  message: string
  /** Why the fault probably came about, such as `misspelt_key`. */
  cause?: string
  /** A JSON Patch (RFC 6902) that removes the fault from the part that `in` names. */
  fix?: ParsedOperation[]
  /** A JSON Schema of what would be accepted at this place. */
  expectedSchema?: Record<string, unknown>
}

/** One operation of a JSON Patch. Its pointers are plain ones, such as `/items/0`. */
export type ParsedOperation =
  | { op: 'add' | 'replace'; path: string; value: unknown }
  | { op: 'remove'; path: string }
  | { op: 'move'; from: string; path: string }
export type Members = Record<string, unknown>

/** A code that stands in for a message is cut to this. */
const MAX_CODE_LENGTH = 200
/** A longer `fix` or `expectedSchema` in JSON text is not parsed. */
const MAX_REMEDY_LENGTH = 20_000
const PLACES = new Map<unknown, ParsedFault['in']>([
  ['body', 'body'],
  ['query', 'query'],
  ['params', 'params'],
  ['path', 'params'],
  ['headers', 'headers'],
  ['header', 'headers'],
  ['cookie', 'headers']
])

export const isRecord = (value: unknown): value is Members =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

export const textOf = (value: unknown): string | undefined =>
  typeof value === 'string' ? value : undefined

const firstText = (...values: unknown[]): string | undefined =>
  values.map(textOf).find(text => text !== undefined)

const isMessages = (value: unknown): value is string[] =>
  Array.isArray(value) && value.length > 0 && value.every(item => typeof item === 'string')

function faultsAt(place: ParsedFault['in'], path: Segment[], messages: string[]): ParsedFault[] {
  const field = toField(path)
  return messages.map(message => ({ in: place, field, path, message }))
}

/** Parses a field or a pointer, and counts its characters and steps towards the limit. */
function pathIn(text: string, parse: (text: string) => Segment[], spend: Spend): Segment[] {
  assertWithin(text.length, MAX_PATH_LENGTH)
  const path = parse(text)
  spend(text.length + path.length * STEP_SIZE)
  return path
}

const pointerPath = (pointer: string): Segment[] => parsePointer(pointer).map(asSegment)

/** FastAPI's `loc` or huma's `location`. Both start with the place. */
function locationOf({ loc, location, type }: Members, spend: Spend): Segment[] | undefined {
  if (Array.isArray(loc)) {
    const steps = loc.filter(step => typeof step === 'string' || typeof step === 'number')
    for (const step of steps) spend(String(step).length + STEP_SIZE)
    // For a body that is no JSON, FastAPI gives the offset at which its parser stopped.
    const hasOffset = type === 'json_invalid' && steps.length === 2 && typeof steps[1] === 'number'
    return hasOffset ? steps.slice(0, 1) : steps
  }
  return typeof location === 'string' ? pathIn(location, parseField, spend) : undefined
}

function pathOf(item: Members, spend: Spend): Segment[] | undefined {
  const field = firstText(item.field, item.name)
  if (field !== undefined) return pathIn(field, parseField, spend)
  return typeof item.pointer === 'string' ? pathIn(item.pointer, pointerPath, spend) : undefined
}

function isOperation(value: unknown): value is ParsedOperation {
  if (!isRecord(value) || typeof value.path !== 'string') return false
  if (value.op === 'move') return typeof value.from === 'string'
  return (
    value.op === 'remove' || ((value.op === 'add' || value.op === 'replace') && 'value' in value)
  )
}

/** A member's value, which XML holds as JSON text. Returns undefined for any other text. */
function decoded(member: unknown): unknown {
  if (typeof member !== 'string') return member
  try {
    return member.length > MAX_REMEDY_LENGTH ? undefined : JSON.parse(member)
  } catch {
    return undefined
  }
}

/** A fault's cause, fix and expected schema, each only if it is well formed. */
function remediesIn(item: Members): Partial<ParsedFault> {
  const { cause } = item
  const fix = decoded(item.fix)
  const expectedSchema = decoded(item.expectedSchema)
  return {
    ...(typeof cause === 'string' && { cause }),
    ...(Array.isArray(fix) && fix.length > 0 && fix.every(isOperation) && { fix }),
    ...(isRecord(expectedSchema) && { expectedSchema })
  }
}

function toFault(item: Members, spend: Spend): ParsedFault[] {
  const located = locationOf(item, spend)
  const place = PLACES.get(located?.[0])
  const path = pathOf(item, spend) ?? located?.slice(place ? 1 : 0)
  const impliedCode = item.expected === undefined ? undefined : 'invalid_type'
  const code = firstText(item.code, item.error, item.constraint, item.type, impliedCode)
  const message = firstText(item.detail, item.message, item.msg, item.defaultMessage, item.reason)
  if (path === undefined && message === undefined) return []
  const text = message ?? (code ?? 'invalid').slice(0, MAX_CODE_LENGTH).split('_').join(' ')
  const [fault] = faultsAt(PLACES.get(item.in) ?? place ?? 'body', path ?? [], [text])
  return [{ ...fault!, ...(code !== undefined && { code }), ...remediesIn(item) }]
}

/** Reads a list of faults in any known spelling, or ASP.NET's map of messages by field. */
export function faultsIn(list: unknown, spend: Spend): ParsedFault[] {
  if (Array.isArray(list)) return list.filter(isRecord).flatMap(item => toFault(item, spend))
  return Object.entries(isRecord(list) ? list : {}).flatMap(([key, messages]) => {
    if (!isMessages(messages)) return []
    const field = key.replace(/^\$(?=[.[]|$)/, '')
    return faultsAt('body', pathIn(field, parseField, spend), messages)
  })
}

/**
 * The faults of a `tree` body. Returns undefined for a body that holds anything but lists of
 * messages.
 */
export function treeFaults(root: Members): ParsedFault[] | undefined {
  const groups: ParsedFault[][] = []
  const spend = allowance(MAX_PATHS_SIZE)
  const visit = (
    node: unknown,
    place: ParsedFault['in'],
    path: Segment[],
    size: number
  ): boolean => {
    spend(size)
    if (isMessages(node)) {
      groups.push(faultsAt(place, path, node))
      return true
    }
    const visitEntry = ([key, child]: [string, unknown]): boolean => {
      if (node === root && /^\$(query|params|headers)$/.test(key)) {
        return visit(child, key.slice(1) as ParsedFault['in'], [], 1)
      }
      // A value that also has faulty children keeps its own messages under the key "".
      const childPath = key === '' && Array.isArray(child) ? path : [...path, asSegment(key)]
      return visit(child, place, childPath, size + key.length + STEP_SIZE)
    }
    const entries = Object.entries(isRecord(node) ? node : {})
    return entries.length > 0 && entries.every(visitEntry)
  }
  return visit(root, 'body', [], 1) ? groups.flat() : undefined
}
