import { type PartData, valueAt } from '../core/finding.js'
import { MAX_DEPTH, MAX_PATH_LENGTH } from '../core/limits.js'
import { followTie, type SchemaOutline } from '../schema/outline.js'
import type { Segment } from '../util/path.js'
import { type Fields, isContainer, isObject } from '../util/values.js'
import { fold, type Name, type SecretNames } from './names.js'
import { isSecretName, isSecretPath } from './places.js'
import { SecretSet } from './secret-set.js'
import { startsAsJson } from './shapes.js'

/** A word, or a name and its value. */
const HEADER_PIECE = /([^\s;,="]+)(?:="?([^\s;,="]+))?/g
const MOST_NAMES = 2000
const MOST_SECRETS = 2000
/** Parsed JSON is a tree. Other data may reach the same object by countless ways. */
const MOST_CONTAINERS = 1_000_000

/** Whether an object holds nothing but scalars, under these keys in this order. */
function hasOnlyScalars(fields: Fields, keys: readonly string[]): boolean {
  let i = 0
  for (const key in fields) {
    if (key !== keys[i++] || typeof fields[key] === 'object') return false
  }
  return true
}

/** Gathers a request's secrets, so that they are known again wherever else they stand. */
export class SecretSearch {
  readonly secrets = new SecretSet()
  /** False once the data was too much to look through. Any value may then be a secret. */
  isComplete = true
  /** Whether a form parser has cut a JSON document into keys, which then hold its values. */
  hasJsonAsKeys = false
  private namesLeft = MOST_NAMES
  private containersLeft = MOST_CONTAINERS
  /** How many members have been looked into. */
  private entered = 0
  private partData: PartData | undefined
  private readonly path: Segment[] = []
  private readonly ancestors: object[] = []
  /** Names are kept longer than the request, so they hold this token and not the search itself. */
  private readonly token = {}
  /** The names of the fields that any part's schema marks. They are secret wherever they stray. */
  private readonly marked: string[] = []

  constructor(
    parts: readonly PartData[],
    private readonly names: SecretNames
  ) {
    for (const { part } of parts) {
      for (const field of part.outline?.markedFields ?? []) this.marked.push(fold(field))
    }
    try {
      for (const partData of parts) {
        this.partData = partData
        this.visit(partData.data, partData.part.outline, '', false)
      }
    } catch {
      // A getter has thrown.
      this.isComplete = false
    }
  }

  private visit(
    value: unknown,
    outline: SchemaOutline | undefined,
    key: string,
    isUnderSecret: boolean
  ): void {
    let isSecret = isUnderSecret || outline?.isSecret === true
    if (outline?.ties.length) isSecret = this.followTies(outline.ties, isSecret)
    if (!isContainer(value)) {
      if (isSecret) this.keep(value, key)
      return
    }
    if (this.ancestors.includes(value)) return
    if (this.ancestors.length > MAX_DEPTH || this.containersLeft-- < 0) this.isComplete = false
    this.ancestors.push(value)
    if (Array.isArray(value)) this.visitItems(value, outline, key, isSecret)
    else this.visitFields(value, outline, key, isSecret)
    this.ancestors.pop()
  }

  private visitItems(
    items: readonly unknown[],
    outline: SchemaOutline | undefined,
    key: string,
    isSecret: boolean
  ): void {
    const isMarked = isSecret || outline?.holdsSecrets === true
    // The rows of a list are mostly alike. One with nothing to look into clears those like it.
    let cleared: { outline: SchemaOutline | undefined; keys: string[] } | undefined
    for (let i = 0; i < items.length && this.isComplete; i++) {
      const item = items[i]
      if (!isMarked && typeof item !== 'object') continue
      const isLikeCleared =
        cleared !== undefined && isObject(item) && hasOnlyScalars(item, cleared.keys)
      if (isLikeCleared && outline?.child(i) === cleared!.outline) continue

      const before = this.entered
      this.enter(i, item, outline, key, isSecret)
      const isClear = !isMarked && this.entered === before + 1 && isObject(item)
      if (isClear) cleared ??= { outline: outline?.child(i), keys: Object.keys(item) }
    }
  }

  private visitFields(
    fields: Fields,
    outline: SchemaOutline | undefined,
    parent: string,
    isUnderSecret: boolean
  ): void {
    const isMarked = outline?.holdsSecrets === true
    const known = this.names.under(parent)
    // V8 reads members much faster in this kind of loop than by a list of keys.
    for (const key in fields) {
      if (!this.isComplete) return
      const value = fields[key]
      const isScalar = typeof value !== 'object'
      const name = isUnderSecret ? undefined : this.meet(known?.get(key), key, parent)
      const isSecret =
        name === undefined ||
        isSecretName(name, isScalar) ||
        this.names.isMisspelt(name, key, parent, outline) ||
        (this.isMarkedName(name) && outline?.declares(key) !== true)
      if (isSecret || isMarked || !isScalar) this.enter(key, value, outline, key, isSecret)
    }
  }

  private enter(
    segment: Segment,
    value: unknown,
    outer: SchemaOutline | undefined,
    key: string,
    isSecret: boolean
  ): void {
    this.entered++
    this.path.push(segment)
    this.visit(value, outer?.child(segment), key, isSecret)
    this.path.pop()
  }

  private isMarkedName({ fields }: Name): boolean {
    return this.marked.length > 0 && fields.some(field => this.marked.includes(field))
  }

  private meet(known: Name | undefined, key: string, parent: string): Name {
    const name = known ?? this.names.get(key, parent)
    if (name.metBy !== this.token) {
      name.metBy = this.token
      this.pay(1 + (Math.min(key.length, MAX_PATH_LENGTH) >> 4))
      this.hasJsonAsKeys ||= parent === '' && key[0] === '{' && startsAsJson(key)
    }
    return name
  }

  /** Two fields that `$data` compares share their secrecy. Tells whether this one is secret. */
  private followTies(pointers: readonly string[], isSecret: boolean): boolean {
    const { part, data } = this.partData!
    const others = pointers.map(pointer => followTie(pointer, this.path))
    this.pay(others.length / 4)
    if (isSecret) for (const other of others) this.keep(valueAt(data, other))
    return isSecret || others.some(other => isSecretPath(other, part.outline, this.names))
  }

  private keep(value: unknown, key = ''): void {
    const isHeader = this.partData!.part.place === 'headers' && typeof value === 'string'
    if (!isHeader || key !== 'cookie') this.secrets.add(value)
    if (isHeader) this.keepPieces(value)
    if (this.secrets.size > MOST_SECRETS) this.isComplete = false
  }

  /** Keeps the token after a scheme, and the value of each cookie or parameter, but not its name. */
  private keepPieces(header: string): void {
    HEADER_PIECE.lastIndex = 0
    for (let match = HEADER_PIECE.exec(header); match; match = HEADER_PIECE.exec(header)) {
      const name = match[2] === undefined ? '' : match[1]!
      const piece = match[2] ?? match[1]!
      const isSecret = piece.length >= 8 || this.meet(undefined, name, '').kind !== 'plain'
      if (isSecret) this.secrets.add(piece)
    }
  }

  private pay(names: number): void {
    this.namesLeft -= names
    if (this.namesLeft < 0) this.isComplete = false
  }
}
