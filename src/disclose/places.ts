import type { Place } from '../model/fault.js'
import type { LocatedValue } from '../model/finding.js'
import { outlineAt, type SchemaOutline } from '../model/outline.js'
import { parsePointer, type Path } from '../model/path.js'
import type { NameKind, SecretNames } from './names.js'

/** Whether a key of this kind makes its value a secret. `outline` is that of the key's object. */
export function isSecretKey(
  kind: NameKind,
  key: string,
  isScalar: boolean,
  outline: SchemaOutline | undefined
): boolean {
  if (kind === 'plain') return false
  if (kind === 'misspelt') return outline?.declares(key) !== true
  return kind === 'secret' || isScalar
}

/** Whether a path is at or under a secret: by a name, or by a mark in the schema. */
export function isSecretPath(
  path: Path,
  root: SchemaOutline | undefined,
  names: SecretNames,
  endsAtScalar = true
): boolean {
  let outline = root
  let parent = ''
  for (let i = 0; i < path.length; i++) {
    const segment = path[i]!
    if (outline?.isSecret === true) return true
    if (typeof segment === 'string') {
      const isScalar = endsAtScalar && i === path.length - 1
      if (isSecretKey(names.get(segment, parent).kind, segment, isScalar, outline)) return true
      parent = segment
    }
    outline = outline?.child(segment)
  }
  return outline?.isSecret === true
}

/** Where one of Ajv's `$data` pointers leads from `path`. */
export function followTie(pointer: string, path: Path): Path {
  const [, up, rest = ''] = /^(\d*)(.*)$/s.exec(pointer)!
  const start = up === '' ? [] : path.slice(0, Math.max(0, path.length - Number(up)))
  return [...start, ...parsePointer(rest)]
}

const MOST_TIES = 8

/** Whether a field is a secret's, or is compared with one. */
export function isSecretField(
  { part: { outline }, path }: LocatedValue,
  names: SecretNames
): boolean {
  if (outline?.holdsSecrets !== true) return isSecretPath(path, outline, names)
  const tied = [path]
  for (const other of tied) {
    if (isSecretPath(other, outline, names)) return true
    const pointers = tied.length < MOST_TIES ? outlineAt(outline, other).ties : []
    tied.push(...pointers.map(pointer => followTie(pointer, other)))
  }
  return false
}

/**
 * How much of a field's schema is kept from the sender: all values (`secret`), all but those that
 * are evidently public (`guarded`), or none (`open`).
 */
export type Secrecy = 'secret' | 'guarded' | 'open'

export const secrecyOfPlace = (place: Place): Secrecy => (place === 'headers' ? 'guarded' : 'open')

export function secrecyOf(
  { part, path }: LocatedValue,
  isSecret: boolean,
  names: SecretNames
): Secrecy {
  if (!isSecret) return secrecyOfPlace(part.place)
  // A name such as `auth` is as often that of a choice.
  return isSecretPath(path, part.outline, names, false) ? 'secret' : 'guarded'
}
