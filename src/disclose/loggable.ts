import { inspect, types } from 'node:util'
import { clip } from '../util/text.js'
import { type Fields, isContainer, take } from '../util/values.js'
import { standInFor } from './stand-ins.js'

/** What lies past these bounds has not been looked at, and so is not logged. */
const MOST_MEMBERS = 20_000
const MOST_DEPTH = 100
const MOST_MESSAGES_REPLACED = 20

const LEFT_OUT = '[left out]'
const UNREADABLE = '[unreadable]'
/** Loggers print these, though they are not enumerable. */
const ERROR_MEMBERS = ['name', 'message', 'stack', 'cause', 'errors']

interface Member {
  readonly key: PropertyKey
  readonly value: unknown
  readonly enumerable: boolean
}

/** One object within a thrown value. */
interface Part {
  readonly original: Fields
  readonly depth: number
  readonly holders: Part[]
  readonly members: Member[]
  /** What its `toJSON` gives, which a logger prints in the place of its members. */
  json?: { readonly value: unknown }
  standIn?: unknown
}

const isError = (value: unknown): boolean => value instanceof Error || types.isNativeError(value)

function* keysOf(value: object): Iterable<PropertyKey> {
  if (Array.isArray(value)) return yield* value.keys()
  const keys = new Set<PropertyKey>(Reflect.ownKeys(value))
  for (const key in value) keys.add(key)
  if (isError(value)) yield* ERROR_MEMBERS.filter(key => key in value && !keys.has(key))
  yield* keys
}

/** A member that throws when it is read counts as absent, so that the others still tell. */
function tryStandIn(value: Fields): unknown {
  try {
    return standInFor(value)
  } catch {
    const get = (_target: Fields, key: PropertyKey): unknown => {
      try {
        return Reflect.get(value, key)
      } catch {
        return undefined
      }
    }
    return standInFor(new Proxy<Fields>(value, { get }))
  }
}

/** Looks through a thrown value, level by level, for the parts that must not be logged. */
class Inspection {
  readonly parts = new Map<unknown, Part>()
  /** The parts that cannot be logged as they are. */
  readonly unsafe = new Set<Part>()
  /** A replaced error's message, and its stand-in's. A wrapper often quotes the first. */
  readonly messages = new Map<string, string>()
  private membersLeft = MOST_MEMBERS

  constructor(thrown: Fields) {
    this.parts.set(thrown, { original: thrown, depth: 0, holders: [], members: [] })
    // A Map's or a Set's loop also meets what is added while it runs.
    for (const part of this.parts.values()) {
      try {
        this.inspect(part)
      } catch {
        this.replace(part, UNREADABLE)
      }
    }
    for (const part of this.unsafe) {
      for (const holder of part.holders) this.unsafe.add(holder)
    }
  }

  private inspect(part: Part): void {
    const { original } = part
    const standIn = tryStandIn(original)
    if (standIn !== undefined) {
      this.noteMessage(original, standIn)
      return this.replace(part, standIn)
    }
    if (part.depth > MOST_DEPTH || this.membersLeft <= 0) return this.replace(part, LEFT_OUT)
    if (original instanceof Map || original instanceof Set) {
      return this.readMembers(part, take<unknown>(original, this.membersLeft + 1))
    }
    this.readMembers(part, original)
    if (isError(original) || typeof original.toJSON !== 'function') return
    part.json = { value: original.toJSON() }
    this.follow(part, part.json.value)
  }

  /** Notes how a replaced error's message has changed. */
  private noteMessage({ message }: Fields, standIn: unknown): void {
    if (!(standIn instanceof Error) || typeof message !== 'string') return
    const isReworded = message !== '' && message !== standIn.message
    const hasRoom = this.messages.size < MOST_MESSAGES_REPLACED
    if (isReworded && hasRoom) this.messages.set(message, standIn.message)
  }

  private readMembers(part: Part, source: object): void {
    for (const key of keysOf(source)) {
      // An error's message and stack are worth having, however much came before.
      const isEssential = ERROR_MEMBERS.includes(key as string)
      if (this.membersLeft <= 0 && !isEssential) {
        this.unsafe.add(part)
        if (Array.isArray(source)) return
        continue
      }
      const enumerable = Object.prototype.propertyIsEnumerable.call(source, key)
      if (typeof key === 'symbol' && !enumerable) continue
      this.add(part, { key, value: this.read(part, source, key), enumerable })
    }
  }

  private read(part: Part, source: object, key: PropertyKey): unknown {
    try {
      return Reflect.get(source, key)
    } catch {
      this.unsafe.add(part)
      return UNREADABLE
    }
  }

  private add(holder: Part, member: Member): void {
    this.membersLeft--
    holder.members.push(member)
    this.follow(holder, member.value)
  }

  private follow(holder: Part, value: unknown): void {
    if (!isContainer(value)) return
    if (!this.parts.has(value)) {
      this.parts.set(value, { original: value, depth: holder.depth + 1, holders: [], members: [] })
    }
    this.parts.get(value)!.holders.push(holder)
  }

  private replace(part: Part, standIn: unknown): void {
    part.standIn = standIn
    this.unsafe.add(part)
  }
}

function emptyCopyOf({ original }: Part): object {
  if (Array.isArray(original)) return []
  if (!isError(original)) return {}
  // The copy has none of the class's methods, which could print what was left out. Pino reads
  // an error's type from its constructor.
  return Object.defineProperty(new Error(), 'constructor', { value: original.constructor })
}

/** Copies the parts that hold something unsafe, and shares all others with the original. */
function safeCopy(thrown: Fields, { parts, unsafe, messages }: Inspection): unknown {
  const copies = new Map<unknown, unknown>()
  for (const part of unsafe) copies.set(part.original, part.standIn ?? emptyCopyOf(part))

  function safe(value: unknown): unknown {
    if (typeof value === 'string') return reworded(value, messages)
    const part = parts.get(value)
    if (part === undefined || !unsafe.has(part)) return value
    if (part.json === undefined) return copies.get(value)
    return copies.get(part.json.value) ?? part.json.value
  }

  for (const part of unsafe) {
    if (part.standIn !== undefined) continue
    const copy = copies.get(part.original) as object
    for (const { key, value, enumerable } of part.members) {
      if (typeof value === 'function') continue
      const descriptor = { value: safe(value), enumerable, writable: true, configurable: true }
      Reflect.defineProperty(copy, key, descriptor)
    }
  }
  return safe(thrown)
}

function reworded(text: string, messages: ReadonlyMap<string, string>): string {
  let result = text
  for (const [message, replacement] of messages) result = result.split(message).join(replacement)
  return result
}

/**
 * A thrown value as it may be logged. An HTTP client's error holds the credentials of its request,
 * and a validator's the values that it saw, so each is replaced wherever it is nested. A value
 * without either is given back itself, and none is ever changed.
 */
export function loggable(thrown: unknown): unknown {
  if (!isContainer(thrown)) return thrown
  try {
    return safeCopy(thrown, new Inspection(thrown))
  } catch {
    return UNREADABLE
  }
}

interface Description {
  message: string
  stack?: string
}

/** The message and stack of what `loggable` has given. It never throws. */
export function describeLoggable(value: unknown): Description {
  try {
    if (value instanceof Error) {
      return { message: clip(String(value.message), 2000), stack: clip(String(value.stack), 6000) }
    }
    const text = typeof value === 'string' ? value : inspect(value, { depth: 2 })
    return { message: clip(text, 2000) }
  } catch {
    return { message: 'a value that cannot be read was thrown' }
  }
}

/** The message and stack of anything that can be thrown, without what a log may not hold. */
export const describe = (thrown: unknown): Description => describeLoggable(loggable(thrown))
