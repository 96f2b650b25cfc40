import { isWithinEdits } from '../util/suggest.js'
import { narrowed } from '../util/text.js'
import * as lists from './secret-words.js'

/** Longer keys are not read. Nothing under one is ever repeated. */
const LONGEST_NAME = 1000
const MOST_KEPT = 10_000

/**
 * What a name says of its value: that it is `secret`, that it is if it is a `scalar`, that it is
 * if the schema has no such field (`misspelt`), or nothing (`plain`).
 */
export type NameKind = 'secret' | 'scalar' | 'misspelt' | 'plain'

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

/** Whether a name, or any text, has the words of a secret's name in it. */
export const looksSecret = (name: string): boolean => areSecret(tellingWords(name))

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
  // A secret word that is spelled right has had its turn.
  const spellings = [...words.slice(-4), words.slice(-2).join('')].filter(
    typed => !areSecret([typed])
  )
  return lists.OFTEN_MISSPELT.some(secret => spellings.some(typed => isSlipOf(typed, secret)))
}

const fold = (name: string): string => name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '') || name

/** What is known of one key under one parent. */
export interface Name {
  readonly kind: NameKind
  /** The last search of a request that met this name, so that each pays for it once. */
  metBy: object | undefined
}

/** Tells the names of secrets, the app's `secretFields` included, and keeps what it has found. */
export class SecretNames {
  private readonly listedNames: ReadonlySet<string>
  private readonly listedPatterns: readonly RegExp[]
  private readonly byParent = new Map<string, Map<string, Name>>()
  private size = 0

  constructor(listed: ReadonlyArray<string | RegExp>) {
    this.listedNames = new Set(listed.filter(name => typeof name === 'string').map(fold))
    this.listedPatterns = listed.filter(name => name instanceof RegExp)
  }

  /** `parent` is the key before this one, so that `card.number` is seen too. */
  get(key: string, parent: string): Name {
    const known = this.byParent.get(parent)?.get(key)
    if (known !== undefined) return known
    if (key.length > LONGEST_NAME) return { kind: 'plain', metBy: undefined }
    if (parent.length > LONGEST_NAME) return this.get(key, '')
    const name: Name = { kind: this.kindOf(key, parent), metBy: undefined }
    const siblings = this.byParent.get(parent) ?? new Map<string, Name>()
    this.byParent.set(parent, siblings.set(key, name))
    this.size += 1 + ((key.length + parent.length) >> 5)
    return name
  }

  /** The names already known under one parent, for a caller that has many keys to ask of. */
  under(parent: string): ReadonlyMap<string, Name> | undefined {
    return this.byParent.get(parent)
  }

  /** Starts afresh once too much is kept. It is called between answers, never during one. */
  trim(): void {
    if (this.size <= MOST_KEPT) return
    this.byParent.clear()
    this.size = 0
  }

  isSecret(name: string): boolean {
    return (
      this.isListed(name) ||
      looksSecret(name) ||
      lists.SECRET_IF_SCALAR.includes(name.toLowerCase())
    )
  }

  private kindOf(key: string, parent: string): NameKind {
    const words = tellingWords(key)
    if (areSecret(words) || this.isListed(key)) return 'secret'
    if (parent !== '' && this.isListed(`${parent}.${key}`)) return 'secret'
    const parentWord = tellingWords(parent.slice(-40)).at(-1)
    const isPair = parentWord !== undefined && !areSecret([parentWord, 'x'])
    if (isPair && areSecret([parentWord, ...words])) return 'secret'
    if (lists.SECRET_IF_SCALAR.includes(words.at(-1) ?? '')) return 'scalar'
    return areMisspelt(words) ? 'misspelt' : 'plain'
  }

  private isListed(name: string): boolean {
    if (this.listedNames.size > 0 && this.listedNames.has(fold(name))) return true
    return this.listedPatterns.some(pattern => name.search(pattern) !== -1)
  }
}
