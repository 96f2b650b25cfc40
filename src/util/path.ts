/** One step into a value: a key, or an array index. */
export type Segment = string | number

/** The way from the root of a request part to a value in it. */
export type Path = readonly Segment[]

const ASCII_WORD = /^[A-Za-z_$-][\w$-]*$/
const WORD = /^[\p{L}_$-][\p{L}\p{M}\p{Nd}_$-]*$/u
const INDEX = /^(?:0|[1-9]\d{0,14})$/
const FIELD_TOKEN = /\[("(?:[^"\\]|\\.)*")\]|\['([^']*)'\]|\[([^[\]]*)\]|([^.[]+)/gs
const LONE_SURROGATE = /\p{Surrogate}/gu

/** Reads digits as an index and leaves any other key as it is. */
export const asSegment = (key: string): Segment => (INDEX.test(key) ? Number(key) : key)

/**
 * Spells a path with dots and brackets: `items[0].name`. It goes on from `parent`, an ancestor's
 * field.
 */
export function toField(path: Path, parent = ''): string {
  let field = parent
  for (const segment of path) {
    if (typeof segment === 'number') field += `[${segment}]`
    else if (ASCII_WORD.test(segment) || WORD.test(segment)) {
      field += field === '' ? segment : `.${segment}`
    } else field += `[${JSON.stringify(segment)}]`
  }
  return field
}

/**
 * Spells a path as a JSON Pointer in URI-fragment form: `#/items/0/name`. It goes on from `parent`,
 * an ancestor's pointer.
 */
export function toPointer(path: Path, parent = '#'): string {
  let pointer = parent
  for (const segment of path) {
    pointer += `/${typeof segment === 'number' || ASCII_WORD.test(segment) ? segment : encodeKey(segment)}`
  }
  return pointer
}

const escapeKey = (key: string): string => key.replaceAll('~', '~0').replaceAll('/', '~1')

/** Spells a path as a plain JSON Pointer, as a JSON Patch has it: `/items/0/name`. */
export function toPlainPointer(path: Path): string {
  let pointer = ''
  for (const segment of path) {
    pointer += `/${typeof segment === 'number' || ASCII_WORD.test(segment) ? segment : escapeKey(segment)}`
  }
  return pointer
}

function encodeKey(key: string): string {
  const escaped = escapeKey(key).replace(LONE_SURROGATE, '\uFFFD')
  return encodeURI(escaped).replaceAll('#', '%23')
}

function orAsWritten(read: (text: string) => string, text: string): string {
  try {
    return read(text)
  } catch {
    return text
  }
}

/**
 * The reverse of `toField`. It also reads the spellings of form libraries: `items.0.name`,
 * `user[name]`.
 */
export function parseField(field: string): Segment[] {
  return Array.from(field.matchAll(FIELD_TOKEN), ([, json, quoted, bracketed, word]) =>
    json === undefined
      ? (quoted ?? asSegment(bracketed ?? (word as string)))
      : orAsWritten(JSON.parse, json)
  )
}

/** The keys of a JSON Pointer, plain or in URI-fragment form. */
export function parsePointer(pointer: string): string[] {
  const plain = pointer.startsWith('#')
    ? orAsWritten(decodeURIComponent, pointer.slice(1))
    : pointer
  if (plain === '') return []
  return plain
    .replace(/^\//, '')
    .split('/')
    .map(key => key.replaceAll('~1', '/').replaceAll('~0', '~'))
}

/** Whether `path` is `outer` or lies under it. */
export function isWithin(path: Path, outer: Path): boolean {
  if (outer.length > path.length) return false
  for (let i = outer.length - 1; i >= 0; i--) if (path[i] !== outer[i]) return false
  return true
}

export const isSamePath = (a: Path, b: Path): boolean => a.length === b.length && isWithin(a, b)

/**
 * Orders paths step by step: a parent before its children, indices by number, keys by code unit.
 */
export function comparePaths(a: Path, b: Path): number {
  for (let i = 0; i < a.length && i < b.length; i++) {
    const [left, right] = [a[i] as Segment, b[i] as Segment]
    if (left === right) continue
    if (typeof left !== typeof right) return typeof left === 'number' ? -1 : 1
    return left < right ? -1 : 1
  }
  return a.length - b.length
}
