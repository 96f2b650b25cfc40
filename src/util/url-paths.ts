// Turns a request's target, or a route's pattern, into a path that can be a problem's `instance`.

const SCHEME_AND_HOST = /^[a-z][a-z\d+.-]*:\/\/[^/?#]*/i
const NOT_IN_A_URI = /[^\w\-.~!$&'()*+,;=:@/%]/gu

/** An escaped colon, a parameter with its name, or any one character. */
const PATTERN_PIECE = /::|:([^/(.-]*)|[^]/y

/** The path of a request's target, which a client may send as a whole URL. */
export function targetPath(target: string, endsAtSemicolon = false): string {
  const local = target.startsWith('/') ? target : target.replace(SCHEME_AND_HOST, '')
  const end = local.search(endsAtSemicolon ? /[?#;]/ : /[?#]/)
  return end === -1 ? local : local.slice(0, end)
}

/** Going through a buffer replaces a lone surrogate, on which `encodeURIComponent` throws. */
const escape = (character: string): string => encodeURIComponent(Buffer.from(character).toString())

/** A URI reference that resolves to this path, on the host that was asked. */
export function referenceTo(path: string): string {
  const escaped = /^[\w/.-]*$/.test(path) ? path : path.replace(NOT_IN_A_URI, escape)
  // Two slashes would begin a host's name. The dot goes away when the reference is resolved.
  if (escaped.startsWith('//')) return `/.${escaped}`
  return escaped.startsWith('/') ? escaped : `/${escaped}`
}

/** The index after the regex that opens at `start`. Like the router, it counts bare parentheses. */
function endOfRegex(pattern: string, start: number): number {
  let depth = 0
  let index = start
  do {
    const character = pattern[index]
    if (character === '(') depth++
    if (character === ')') depth--
    index += character === '\\' ? 2 : 1
  } while (depth > 0 && index < pattern.length)
  return index
}

/** A route's pattern as a plain path, `/a/:id` for `/a/:id(^\d+$)?`, and its parameters' names. */
export function readPattern(pattern: string): { path: string; names: string[] } {
  const names: string[] = []
  let path = ''
  let index = 0
  while (index < pattern.length) {
    PATTERN_PIECE.lastIndex = index
    const [piece, name] = PATTERN_PIECE.exec(pattern)!
    index += piece.length
    path += piece === '::' ? ':' : piece
    if (piece === '*') names.push(piece)
    if (name === undefined) continue
    names.push(...name.split(/[:?]/).filter(part => part !== ''))
    if (pattern[index] === '(') index = endOfRegex(pattern, index)
  }
  // A question mark makes a parameter optional. A percent sign is a plain character to the router.
  return { path: referenceTo(path.replaceAll('?', '').replaceAll('%', '%25')), names }
}
