// Spells a mend as edits of the part as it was sent, which is not always what the validator judged.
import type { Edit, Mend } from '../../core/fix.js'
import type { Path, Segment } from '../../util/path.js'
import { childOf, type Fields, isContainer, isObject } from '../../util/values.js'

/** An object with more keys is not moved key by key. */
const MOST_KEYS_MOVED = 32

/** A value as it was sent, with its path and the object or list that holds it. */
export interface SentValue {
  readonly path: Path
  readonly value: unknown
  readonly parent: unknown
}

export const isListOfOne = (value: unknown): value is [unknown] =>
  Array.isArray(value) && value.length === 1

const memberOf = ({ path, value }: SentValue, key: Segment): SentValue => ({
  path: [...path, key],
  value: childOf(value, key),
  parent: value
})

/**
 * Follows a fault's path through the data as it was sent. Ajv may have made a list of a lone value,
 * or have taken the item out of a list of one.
 */
export function findSent(data: unknown, path: Path): SentValue {
  let sent: SentValue = { path: [], value: data, parent: undefined }
  for (const key of path) {
    if (key === 0 && !isContainer(sent.value)) continue
    if (typeof key === 'string' && isListOfOne(sent.value)) sent = memberOf(sent, 0)
    sent = memberOf(sent, key)
  }
  return sent
}

/** Whether coercion alone may have made `judged` of `sent`. */
function isSameScalar(sent: unknown, judged: unknown): boolean {
  const [before, after] = [sent, judged].map(value => (isListOfOne(value) ? value[0] : value))
  if (before === undefined || isContainer(before) || isContainer(after)) return false
  return String(before) === String(after)
}

const move = (from: Path, path: Path): Edit => ({ op: 'move', from, path })

/** A key that the object does not have, under which a list can be built. */
function spareKey(object: Fields): string {
  let key = '_list'
  while (Object.hasOwn(object, key)) key = `_${key}`
  return key
}

function moveKeys(object: Fields, from: Path, to: Path): Edit[] | undefined {
  const keys = Object.keys(object)
  if (keys.length > MOST_KEYS_MOVED) return undefined
  return keys.map(key => move([...from, key], [...to, key]))
}

/** No value may be moved into its own child, so the list is built beside it. */
function enlist({ path, value, parent }: SentValue): Edit[] | undefined {
  const above = path.slice(0, -1)
  const key = path.at(-1)
  if (typeof key === 'number') {
    return [{ op: 'add', path, value: [] }, move([...above, key + 1], [...path, 0])]
  }
  if (isObject(parent)) {
    const list = [...above, spareKey(parent)]
    return [{ op: 'add', path: list, value: [] }, move(path, [...list, 0]), move(list, path)]
  }
  // The whole body has no place beside it, so the list is built inside it.
  if (!isObject(value)) return [{ op: 'replace', path, value: [value] }]
  const list = [spareKey(value)]
  const moves = moveKeys(value, path, [...list, 0])
  return moves && [{ op: 'add', path: list, value: [{}] }, ...moves, move(list, path)]
}

function unwrap(sent: SentValue, key: Segment): Edit[] | undefined {
  const { path, value } = sent
  const inner = memberOf(sent, key)
  if (inner.value === undefined) return undefined
  if (isObject(value) && Object.keys(value).length > 1) {
    // The wrapper's neighbours stay, so none of them may be overwritten.
    const fields = inner.value
    if (!isObject(fields) || Object.keys(fields).some(name => Object.hasOwn(value, name))) {
      return undefined
    }
    const moves = moveKeys(fields, inner.path, path)
    return moves && [...moves, { op: 'remove', path: inner.path }]
  }
  const index = path.at(-1)
  if (typeof index !== 'number') return [move(inner.path, path)]
  // A move into a list inserts, and pushes the emptied wrapper on by one.
  return [move(inner.path, path), { op: 'remove', path: [...path.slice(0, -1), index + 1] }]
}

/**
 * The edits for a mend of the value that was judged. Returns undefined if the sender sent something
 * else there: then a hook, a parser or a default has made the fault.
 */
export function editsFor(mend: Mend, judged: unknown, sent: SentValue): Edit[] | undefined {
  const { path, value } = sent
  switch (mend.kind) {
    case 'replace':
      return isSameScalar(value, judged) ? [{ op: 'replace', path, value: mend.value }] : undefined
    case 'rename': {
      const object = isListOfOne(value) ? memberOf(sent, 0) : sent
      const [from, to] = [memberOf(object, mend.from), memberOf(object, mend.to)]
      const isFree = from.value !== undefined && to.value === undefined
      return isFree ? [move(from.path, to.path)] : undefined
    }
    case 'remove': {
      const field = memberOf(sent, mend.key)
      return field.value === null ? [{ op: 'remove', path: field.path }] : undefined
    }
    case 'unwrap':
      return unwrap(sent, mend.key)
    case 'enlist': {
      const isAsSent = isObject(judged) ? isObject(value) : value === judged
      return isAsSent ? enlist(sent) : undefined
    }
  }
}
