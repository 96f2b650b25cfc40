import { asSegment, parseField, parsePointer, type Segment, toField } from '../problem/path.js'

/** One thing wrong in a request. */
export interface ParsedFault {
  in: 'body' | 'query' | 'params' | 'headers'
  /** The path with dots and brackets: `items[0].name`. */
  field: string
  path: Array<string | number>
  code?: string
  message: string
}

export type Members = Record<string, unknown>

/** Bounds the reading of a tree, in characters of paths, since a parsed value may hold itself. */
const TREE_BUDGET = 4e6

const PLACES = new Map<unknown, ParsedFault['in']>([
  ['body', 'body'],
  ['query', 'query'],
  ['params', 'params'],
  ['path', 'params'],
  ['headers', 'headers'],
  ['header', 'headers'],
  ['cookie', 'headers']
])

export const isRecord = (value: unknown): value is Members => typeof value === 'object' && value !== null && !Array.isArray(value)

export const textOf = (value: unknown): string | undefined => typeof value === 'string' ? value : undefined

const firstText = (...values: unknown[]): string | undefined => values.map(textOf).find(text => text !== undefined)

const isMessages = (value: unknown): value is string[] => Array.isArray(value) && value.length > 0 && value.every(item => typeof item === 'string')

function faultsAt (place: ParsedFault['in'], path: Segment[], messages: string[]): ParsedFault[] {
  const field = toField(path)
  return messages.map(message => ({ in: place, field, path, message }))
}

function toFault (item: Members): ParsedFault[] {
  const field = firstText(item.field, item.name)
  const pointer = textOf(item.pointer)
  // FastAPI's `loc` and huma's `location` start with the place.
  const located = Array.isArray(item.loc)
    ? item.loc.filter(step => typeof step === 'string' || typeof step === 'number')
    : typeof item.location === 'string' ? parseField(item.location) : undefined
  const place = PLACES.get(located?.[0])
  const path = field !== undefined ? parseField(field) : pointer !== undefined ? parsePointer(pointer).map(asSegment) : located?.slice(place ? 1 : 0)
  const code = firstText(item.code, item.error, item.constraint, item.type, item.expected === undefined ? undefined : 'invalid_type')
  const message = firstText(item.detail, item.message, item.msg, item.reason)
  if (path === undefined && message === undefined) return []
  return faultsAt(PLACES.get(item.in) ?? place ?? 'body', path ?? [], [message ?? (code ?? 'invalid').replaceAll('_', ' ')])
    .map(fault => code === undefined ? fault : { ...fault, code })
}

/** Reads a list of faults in any known spelling, or ASP.NET's map of messages by field. */
export function faultsIn (list: unknown): ParsedFault[] {
  if (Array.isArray(list)) return list.filter(isRecord).flatMap(toFault)
  return Object.entries(isRecord(list) ? list : {})
    .flatMap(([field, messages]) => isMessages(messages) ? faultsAt('body', parseField(field.replace(/^\$(?=[.[]|$)/, '')), messages) : [])
}

/** The faults of a `tree` body. Nothing, for a body that holds anything but lists of messages. */
export function treeFaults (root: Members): ParsedFault[] | undefined {
  const groups: ParsedFault[][] = []
  let budget = TREE_BUDGET
  const visit = (node: unknown, place: ParsedFault['in'], path: Segment[], size: number): boolean => {
    if ((budget -= size) < 0) return false
    if (isMessages(node)) return groups.push(faultsAt(place, path, node)) > 0
    const entries = Object.entries(isRecord(node) ? node : {})
    return entries.length > 0 && entries.every(([key, child]) => {
      if (node === root && /^\$(query|params|headers)$/.test(key)) return visit(child, key.slice(1) as ParsedFault['in'], [], 1)
      return visit(child, place, key === '' && Array.isArray(child) ? path : [...path, asSegment(key)], size + key.length + 4)
    })
  }
  return visit(root, 'body', [], 1) ? groups.flat() : undefined
}
