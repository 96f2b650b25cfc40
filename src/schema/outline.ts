import { parsePointer, type Path, type Segment } from '../util/path.js'

/** The values and patterns that a schema spells out. */
export interface Literals {
  readonly values: readonly unknown[]
  readonly patterns: readonly string[]
}

/** The keyword by which a sketch of a library's schema says that its marks could not be read. */
export const UNREAD_KEYWORD = '~unread'

/** The keyword by which a sketch says that the library accepts more there than the sketch tells. */
export const LENIENT_KEYWORD = '~lenient'

/** The keyword by which a sketch says that a field may be left out, though its object requires it. */
export const OPTIONAL_KEYWORD = '~optional'

/** What a schema says about one value, whichever validator ran it. */
export interface SchemaOutline {
  /** Whether the schema marks the value as a secret. */
  readonly isSecret: boolean
  /** Whether it marks or ties this value or any under it. */
  readonly holdsSecrets: boolean
  /** Whether it marks the value's keys, by `propertyNames`. */
  readonly hasSecretKeys: boolean
  /** The names of the marked fields, at any depth. */
  readonly markedFields: readonly string[]
  /** Whether the schema may have marks, on the value or under it, that could not be read. */
  readonly isUnread: boolean
  /** Whether that is so of this value or of any under it. */
  readonly holdsUnread: boolean
  /** The `$data` pointers to the fields that the value is compared with. */
  readonly ties: readonly string[]
  readonly fields: readonly string[]
  /** Whether any schema of the value has a union, a condition or dependency, or examples. */
  readonly isUnion: boolean
  readonly hasConditions: boolean
  readonly hasExamples: boolean
  readonly types: readonly string[] | undefined
  /** Undefined if the schemas that may apply give the value different titles. */
  readonly title: string | undefined
  child: (segment: Segment) => SchemaOutline
  declares: (key: string) => boolean
  requires: (key: string) => boolean
  literals: () => Literals
  /**
   * The indices of the branches that `value` is evidently meant for, in a union of `size` branches.
   */
  branchesFor: (size: number, value: unknown) => readonly number[] | undefined
}

/** The outline of the value at the first `depth` steps of `path`. */
export function outlineAt<Outline extends SchemaOutline | undefined>(
  root: Outline,
  path: Path,
  depth = path.length
): Outline {
  let outline: SchemaOutline | undefined = root
  for (let i = 0; i < depth; i++) outline = outline?.child(path[i]!)
  return outline as Outline
}

/** Where one of Ajv's `$data` pointers leads from `path`. */
export function followTie(pointer: string, path: Path): Path {
  const [, up, rest = ''] = /^(\d*)(.*)$/s.exec(pointer)!
  const start = up === '' ? [] : path.slice(0, Math.max(0, path.length - Number(up)))
  return [...start, ...parsePointer(rest)]
}
