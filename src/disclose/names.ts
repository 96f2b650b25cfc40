import type { SchemaOutline } from '../schema/outline.js'
import { Memo } from '../util/memo.js'
import { isWithinEdits, nearestTo } from '../util/suggest.js'
import { narrowed } from '../util/text.js'
import * as lists from './secret-words.js'

/** Longer keys are not read. Nothing under one is ever repeated. */
const LONGEST_NAME = 1000
/** A longer key is not read as the first half of a name in `secretFields`. */
const LONGEST_PARENT = 100
const MOST_KEPT = 10_000

/**
 * What a name says of its value: that it is secret (`listed` by the app, or `secret` by its words),
 * that it is if it is a `scalar` or if the schema has no such field (`misspelt`), or nothing.
 */
export type NameKind = 'listed' | 'secret' | 'scalar' | 'misspelt' | 'plain'

const withoutAccents = (text: string): string =>
  narrowed(text).normalize('NFD').replace(/\p{M}/gu, '')

/** Splits a name at case changes, digits and separators: `userAPIKey2` is user, api, key. */
function wordsOf(name: string): string[] {
  const spaced = withoutAccents(name).replace(
    /(?<=\p{Ll})(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}(?!s\b)\p{Ll})/gu,
    ' '
  )
  return spaced.toLowerCase().match(/\p{L}+/gu) ?? []
}

const anyOf = (phrases: readonly string[]): string =>
  `(?:${phrases.map(phrase => wordsOf(phrase).join(' ?')).join('|')})`

const START = '(?<!\\S)'
const END = '(?!\\S)'
const SECRET_WORD = [
  `${anyOf(lists.STEMS)}\\S*`,
  `${START}${anyOf(lists.WORDS)}s?`,
  `${START}pass(?=$| ${anyOf(lists.AFTER_PASS)}${END})`,
  'card ?n[or]$'
].join('|')
const SECRET_NAME = new RegExp(`(?:${SECRET_WORD})${END}(?! ${anyOf(lists.DESCRIPTORS)}s?${END})`)
const OWN_NAME = new RegExp(`(?:${SECRET_WORD})(?: ${anyOf(lists.SAME_SECRET)}s?)*$`)
const DESCRIBING_NAME = new RegExp(`${START}${anyOf([...lists.DESCRIPTORS, ...lists.TRAITS])}s?$`)
const LOOKALIKES = lists.LOOKALIKES.join('|').normalize('NFD').replaceAll('*', '\\S*')
const LOOKALIKE = new RegExp(`${START}(?:${LOOKALIKES})${END}`, 'g')
const WHOLE_STEM = new RegExp(`^${anyOf(lists.STEMS)}$`)

/** The words of a name, less those that only resemble a secret's. */
function tellingWords(name: string): string[] {
  const words = wordsOf(name).join(' ').replace(LOOKALIKE, 'x').split(' ')
  const isQuantity = words.includes('tokens') && words.some(word => lists.QUANTITIES.includes(word))
  return isQuantity ? words.filter(word => word !== 'tokens') : words
}

const areSecret = (words: readonly string[]): boolean =>
  SECRET_NAME.test(words.join(' ')) || WHOLE_STEM.test(words.join(''))

/** Whether a name ends in a secret's words, as `sms_otp` does and `otp_channel` does not. */
export function isItselfSecret(key: string, parent: string): boolean {
  const words = tellingWords(key.slice(-LONGEST_PARENT))
  const withParent = [...tellingWords(parent.slice(-40)), ...words]
  return OWN_NAME.test(withParent.join(' ')) || WHOLE_STEM.test(words.join(''))
}

/** Whether a name in or beside a secret is known to be about it, as `algorithm` is. */
export const describesSecret = (key: string): boolean =>
  DESCRIBING_NAME.test(wordsOf(key.slice(-40)).join(' '))

function isSlipOf(typed: string, secret: string): boolean {
  if (secret.length < 8 && typed[0] !== secret[0]) return false
  // One other letter makes another word of a short one: `taken`.
  const isOtherWord =
    secret.length < 6 &&
    typed.length === secret.length &&
    ![...secret].every(letter => typed.includes(letter))
  return (
    !isOtherWord && isWithinEdits(typed, secret, secret === 'password' && typed[0] === 'p' ? 2 : 1)
  )
}

function areMisspelt(words: readonly string[]): boolean {
  // A word that is spelled right is no slip: what follows it, as in `token_type`, has cleared it.
  const spellings = [...words.slice(-4), words.slice(-2).join('')].filter(
    typed => !areSecret([typed])
  )
  return lists.OFTEN_MISSPELT.some(secret => spellings.some(typed => isSlipOf(typed, secret)))
}

export const fold = (name: string): string =>
  name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '') || name

/** What is known of one key under one parent. */
export interface Name {
  readonly kind: NameKind
  /** The fields that the key may stand for, folded: `user[pin]` has two. */
  readonly fields: readonly string[]
  /** The last search of a request that met this name, so that each pays for it once. */
  metBy: object | undefined
}

/** The secret fields of an object's schema, and the keys that were held against them. */
interface SecretFields {
  readonly fields: readonly string[]
  readonly slips: Memo<boolean>
}

interface Parent {
  /** The parent's last word, where that may begin a secret's name. */
  readonly word: string | undefined
  readonly names: Map<string, Name>
  readonly objects: WeakMap<SchemaOutline, SecretFields>
}

/** Tells the names of secrets, the app's `secretFields` included, and keeps what it has found. */
export class SecretNames {
  private readonly listedNames: ReadonlySet<string>
  private readonly listedPatterns: readonly RegExp[]
  private readonly byParent = new Map<string, Parent>()
  private size = 0

  constructor(listed: ReadonlyArray<string | RegExp>) {
    this.listedNames = new Set(listed.filter(name => typeof name === 'string').map(fold))
    this.listedPatterns = listed.filter(name => name instanceof RegExp)
  }

  /** `parent` is the key before this one, so that `card.number` is seen too. */
  get(key: string, parent: string): Name {
    if (key.length > LONGEST_NAME) return { kind: 'plain', fields: [], metBy: undefined }
    if (parent.length > LONGEST_NAME) return this.get(key, '')
    const { word, names } = this.byParent.get(parent) ?? this.addParent(parent)
    let name = names.get(key)
    if (name === undefined) {
      const fields = key.split(/[.[]/, 8).map(fold)
      name = { kind: this.kindOf(key, parent, word), fields, metBy: undefined }
      names.set(key, name)
      this.size += 1 + (key.length >> 5)
    }
    return name
  }

  /**
   * The one rule on misspelt secrets. A key that its object's schema does not declare is secret if it
   * is a slip for a well-known secret's name, or for a secret field of that schema.
   */
  isMisspelt(name: Name, key: string, parent: string, object: SchemaOutline | undefined): boolean {
    if (object?.declares(key) === true) return false
    if (name.kind === 'misspelt' || object === undefined) return name.kind === 'misspelt'
    const { fields, slips } = this.secretFieldsOf(object, parent)
    if (fields.length === 0) return false
    return slips.get(key) ?? slips.keep(key, nearestTo(key, fields).length > 0)
  }

  /** The names already known under one parent, for a caller that has many keys to ask of. */
  under(parent: string): ReadonlyMap<string, Name> | undefined {
    return this.byParent.get(parent)?.names
  }

  /** Starts afresh once too much is kept. It is called between answers, never during one. */
  trim(): void {
    if (this.size <= MOST_KEPT) return
    this.byParent.clear()
    this.size = 0
  }

  isSecret(name: string): boolean {
    if (this.isListed(name) || areSecret(tellingWords(name))) return true
    return lists.SECRET_IF_SCALAR.includes(name.toLowerCase())
  }

  private secretFieldsOf(object: SchemaOutline, parent: string): SecretFields {
    const { objects } = this.byParent.get(parent) ?? this.addParent(parent)
    let known = objects.get(object)
    if (known === undefined) {
      const isSecret = (field: string): boolean => {
        const { kind } = this.get(field, parent)
        const member = object.child(field)
        return (kind !== 'plain' && kind !== 'misspelt') || member.isSecret || member.isUnread
      }
      known = { fields: object.fields.filter(isSecret), slips: new Memo(2048) }
      objects.set(object, known)
    }
    return known
  }

  private addParent(key: string): Parent {
    const word = tellingWords(key.slice(-40)).at(-1)!
    const parent = {
      word: areSecret([word, 'x']) ? undefined : word,
      names: new Map(),
      objects: new WeakMap()
    }
    this.byParent.set(key, parent)
    this.size += 1 + (key.length >> 5)
    return parent
  }

  private kindOf(key: string, parent: string, parentWord: string | undefined): NameKind {
    const hasParent = parent !== '' && parent.length <= LONGEST_PARENT
    if (this.isListed(key) || (hasParent && this.isListed(`${parent}.${key}`))) return 'listed'
    const words = tellingWords(key)
    if (areSecret(words) || (parentWord && areSecret([parentWord, ...words]))) return 'secret'
    if (lists.SECRET_IF_SCALAR.includes(words.at(-1) ?? '')) return 'scalar'
    return areMisspelt(words) ? 'misspelt' : 'plain'
  }

  private isListed(name: string): boolean {
    if (this.listedNames.size > 0 && this.listedNames.has(fold(name))) return true
    return this.listedPatterns.some(pattern => name.search(pattern) !== -1)
  }
}
