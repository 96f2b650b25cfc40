const BYTE_ORDER_MARK = 0xfeff
const [QUOTE, BACKSLASH, COMMA, OPEN_LIST, OPEN_OBJECT] = Buffer.from('"\\,[{')

/** The most memory that a second parse may take, in bytes. */
const MOST_ALLOCATED = 8_000_000
/** About what parsing allocates: for a byte's text and its copy, for a member, for a container. */
const ALLOCATED = { byte: 2, member: 16, container: 96 } as const

/** Counts what parsing would allocate, and stops as soon as that is too much. */
function isAffordable(bytes: Buffer): boolean {
  if (bytes.length * (ALLOCATED.byte + ALLOCATED.container) <= MOST_ALLOCATED) return true
  let room = MOST_ALLOCATED - bytes.length * ALLOCATED.byte
  let isInString = false
  for (let i = 0; i < bytes.length && room >= 0; i++) {
    const byte = bytes[i]
    if (byte === QUOTE) isInString = !isInString
    else if (byte === BACKSLASH) i++
    else if (isInString) continue
    else if (byte === COMMA) room -= ALLOCATED.member
    else if (byte === OPEN_LIST || byte === OPEN_OBJECT) room -= ALLOCATED.container
  }
  return room >= 0
}

/** Returns undefined if the bytes are no JSON, or if their data would take too much memory. */
export function parseAgain(bytes: Buffer): unknown {
  if (!isAffordable(bytes)) return undefined
  const text = bytes.toString()
  try {
    return JSON.parse(text.charCodeAt(0) === BYTE_ORDER_MARK ? text.slice(1) : text)
  } catch {
    return undefined
  }
}
