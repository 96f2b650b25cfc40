import type { PartData } from '../model/finding.js'
import { MAX_DEPTH, MAX_PATH_LENGTH } from '../model/limits.js'
import { valueAt } from '../model/locate.js'
import type { SchemaOutline } from '../model/outline.js'
import type { Segment } from '../model/path.js'
import { type Fields, isContainer } from '../util/values.js'
import type { Name, NameKind, SecretNames } from './names.js'
import { followTie, isSecretKey, isSecretPath } from './places.js'
import { SecretSet } from './secret-set.js'
import { startsAsJson } from './shapes.js'

const MOST_NAMES = 2000
const MOST_SECRETS = 2000
/** Parsed JSON is a tree. Other data may reach the same object by countless ways. */
const MOST_CONTAINERS = 1_000_000

/**
 * Gathers the secrets in a request's data, so that they are known again wherever else they stand.
 */
export class SecretSearch {
  readonly secrets = new SecretSet()
  /** False once the data was too much to look through. Any value may then be a secret. */
  isComplete = true
  /**
   * Whether a form parser has cut a JSON document into keys, any of which may be a value's part.
   */
  hasJsonAsKeys = false
  private namesLeft = MOST_NAMES
  private containersLeft = MOST_CONTAINERS
  private partData: PartData | undefined
  private readonly path: Segment[] = []
  private readonly ancestors: object[] = []
  /** Names are kept longer than the request, so they hold this token and not the search itself. */
  private readonly token = {}

  constructor(private readonly names: SecretNames) {}

  search(partData: PartData): void {
    this.partData = partData
    try {
      this.visit(partData.data, partData.part.outline, '', false)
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
    let isSecret = isUnderSecret
    if (outline !== undefined) {
      isSecret ||= outline.isSecret
      if (outline.ties.length > 0) isSecret = this.followTies(outline.ties, isSecret)
    }
    if (!isContainer(value)) {
      if (isSecret) this.keep(value)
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
    for (let i = 0; i < items.length && this.isComplete; i++) {
      if (isMarked || typeof items[i] === 'object') this.enter(i, items[i], outline, key, isSecret)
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
    for (const key of Object.keys(fields)) {
      if (!this.isComplete) return
      const value = fields[key]
      const isScalar = typeof value !== 'object'
      const isSecret =
        isUnderSecret ||
        isSecretKey(this.kindOf(known?.get(key), key, parent), key, isScalar, outline)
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
    this.path.push(segment)
    this.visit(value, outer?.child(segment), key, isSecret)
    this.path.pop()
  }

  private kindOf(known: Name | undefined, key: string, parent: string): NameKind {
    const name = known ?? this.names.get(key, parent)
    if (name.metBy !== this.token) {
      name.metBy = this.token
      this.pay(1 + (Math.min(key.length, MAX_PATH_LENGTH) >> 4))
      this.hasJsonAsKeys ||= parent === '' && key[0] === '{' && startsAsJson(key)
    }
    return name.kind
  }

  /** Two fields that `$data` compares share their secrecy. Tells whether this one is secret. */
  private followTies(pointers: readonly string[], isSecret: boolean): boolean {
    const { part, data } = this.partData!
    const others = pointers.map(pointer => followTie(pointer, this.path))
    this.pay(others.length / 4)
    if (isSecret) for (const other of others) this.keep(valueAt(data, other))
    return isSecret || others.some(other => isSecretPath(other, part.outline, this.names))
  }

  private keep(value: unknown): void {
    this.secrets.add(value)
    if (this.secrets.size > MOST_SECRETS) this.isComplete = false
    if (this.partData!.part.place !== 'headers' || typeof value !== 'string') return
    // The token after a scheme, and each cookie's value.
    for (const piece of value.split(/[\s;=,]+/, 64)) if (piece.length >= 8) this.secrets.add(piece)
  }

  private pay(names: number): void {
    this.namesLeft -= names
    if (this.namesLeft < 0) this.isComplete = false
  }
}
