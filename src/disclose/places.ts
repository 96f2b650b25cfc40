import type { LocatedValue } from '../core/finding.js'
import { followTie, outlineAt, type SchemaOutline } from '../schema/outline.js'
import type { Path } from '../util/path.js'
import { isContainer } from '../util/values.js'
import type { Name, SecretNames } from './names.js'

/** Whether a name makes its value a secret as it is spelled. */
export const isSecretName = ({ kind }: Name, isScalar: boolean): boolean =>
  kind === 'listed' || kind === 'secret' || (kind === 'scalar' && isScalar)

/** Whether a path is at or under a secret for certain: by a name, or by a mark in the schema. */
export function isKnownSecret(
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
      const name = names.get(segment, parent)
      if (isSecretName(name, isScalar) || names.isMisspelt(name, segment, parent, outline)) {
        return true
      }
      parent = segment
    }
    outline = outline?.child(segment)
  }
  return outline?.isSecret === true
}

function outlinesAlong(root: SchemaOutline, path: Path): SchemaOutline[] {
  const outlines = [root]
  for (const segment of path) outlines.push(outlines.at(-1)!.child(segment))
  return outlines
}

/** Whether a path is at or under a schema whose marks could not be read. */
export function isUnreadPath(path: Path, root: SchemaOutline | undefined): boolean {
  return root?.holdsUnread === true && outlinesAlong(root, path).some(outline => outline.isUnread)
}

/** Whether a path is at or under a secret, or may be. */
export const isSecretPath = (
  path: Path,
  root: SchemaOutline | undefined,
  names: SecretNames
): boolean => isKnownSecret(path, root, names) || isUnreadPath(path, root)

/** Whether a value may have a mark of which neither the outline nor the validator has told. */
export function mayBeMarked({ part, path, value, isMarked }: LocatedValue): boolean {
  if (isMarked !== false || isContainer(value)) return isUnreadPath(path, part.outline)
  return path.length > 0 && isUnreadPath(path.slice(0, -1), part.outline)
}

const MOST_TIES = 8

/** Whether a field is a secret's or may be, or is compared with one. */
export function isSecretField(located: LocatedValue, names: SecretNames): boolean {
  const { part, path, isMarked } = located
  const { outline } = part
  if (isMarked === true || mayBeMarked(located)) return true
  if (outline?.holdsSecrets !== true) return isKnownSecret(path, outline, names)
  const tied = [path]
  for (const other of tied) {
    const isSecret = other === path ? isKnownSecret : isSecretPath
    if (isSecret(other, outline, names)) return true
    const pointers = tied.length < MOST_TIES ? outlineAt(outline, other).ties : []
    tied.push(...pointers.map(pointer => followTie(pointer, other)))
  }
  return false
}

/** Whether a scalar stands in the place of a list whose items are marked. */
export function isLoneMarkedItem({ part: { outline }, path, value }: LocatedValue): boolean {
  if (outline?.holdsSecrets !== true || isContainer(value)) return false
  return outlineAt(outline, path).child(0).isSecret
}

/** Whether a path is at or under a mark in the schema, or a name in `secretFields`. */
export function isMarkedPath(
  path: Path,
  root: SchemaOutline | undefined,
  names: SecretNames
): boolean {
  const keys = path.filter(segment => typeof segment === 'string')
  if (keys.some((key, i) => names.get(key, keys[i - 1] ?? '').kind === 'listed')) return true
  return root !== undefined && outlinesAlong(root, path).some(outline => outline.isSecret)
}
