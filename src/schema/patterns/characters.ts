// Reads what one position of a pattern accepts, such as `[a-z_]` or `\d`, as classes that have names.
import type { AST } from '@eslint-community/regexpp'

export type Noun = 'digit' | 'hex_digit' | 'letter' | 'upper_letter' | 'lower_letter'

export interface NamedClass {
  readonly name: Noun | 'space' | 'white_space' | 'line_break'
  /** Set where the class has only the ASCII members of its name: `A–Z`. */
  readonly range?: string
  /** The name alone would mislead, whatever the value is. */
  readonly needsRange?: true
}

export interface CharacterSet {
  /** The set has every character but those of `classes` and `listed`. */
  readonly isNegated: boolean
  readonly classes: readonly NamedClass[]
  /** What belongs to no named class: single characters, and ranges such as `a–f`. */
  readonly listed: readonly string[]
  /** A regular expression for one character of the set. */
  readonly source: string
}

export type SetNode = AST.Character | AST.CharacterClass | AST.CharacterSet

const MOST_LISTED = 32

const DIGITS = '0123456789'
const LOWER = 'abcdefghijklmnopqrstuvwxyz'
const UPPER = LOWER.toUpperCase()
const ESCAPES = { digit: DIGITS, word: `${DIGITS}${LOWER}${UPPER}_` }

/** Each class with its members. A wider one comes before those that it includes. */
const ASCII_CLASSES: ReadonlyArray<readonly [string, NamedClass]> = [
  [UPPER + LOWER, { name: 'letter', range: 'A–Z, a–z' }],
  [UPPER, { name: 'upper_letter', range: 'A–Z' }],
  [LOWER, { name: 'lower_letter', range: 'a–z' }],
  [`${DIGITS}abcdefABCDEF`, { name: 'hex_digit' }],
  [`${DIGITS}abcdef`, { name: 'hex_digit', range: '0–9, a–f', needsRange: true }],
  [`${DIGITS}ABCDEF`, { name: 'hex_digit', range: '0–9, A–F', needsRange: true }],
  [DIGITS, { name: 'digit', range: '0–9' }],
  [' ', { name: 'space' }],
  ['\r\n', { name: 'line_break' }]
]

const PROPERTIES = new Map<string | null, Noun>([
  ['L', 'letter'],
  ['Letter', 'letter'],
  ['Lu', 'upper_letter'],
  ['Ll', 'lower_letter'],
  ['N', 'digit'],
  ['Nd', 'digit']
])

/** Whether a person can see each character of a text, and tell it from its neighbours. */
export const isVisible = (text: string): boolean => /^[\p{L}\p{N}\p{P}\p{S} ]*$/u.test(text)

export const isNoun = (name: NamedClass['name']): name is Noun => /digit|letter/.test(name)

export const isSymbol = (listed: string): boolean => /^[\p{P}\p{S}]$/u.test(listed)

/** Writes three or more digits or letters in a row as a range. */
function withRanges(characters: ReadonlySet<string>): string[] {
  const ranges = [DIGITS, UPPER, LOWER].flatMap(alphabet => {
    const present = Array.from(alphabet, member => (characters.has(member) ? member : ' '))
    const rows = present.join('').split(' ')
    return rows.flatMap(row => (row.length > 2 ? [`${row[0]}–${row.at(-1)}`] : [...row]))
  })
  return [...ranges, ...[...characters].filter(character => !/[a-z\d]/i.test(character))]
}

/** Gathers the members of a class. Each `add` returns false for a member that has no words. */
class Members {
  readonly ascii = new Set<string>()
  private readonly names = new Set<NamedClass['name']>()
  private readonly others: string[] = []

  constructor(private readonly flags: AST.Flags) {}

  add(node: AST.Node): boolean {
    if (node.type === 'Character') return this.addRange(node.value, node.value)
    if (node.type === 'CharacterClassRange') return this.addRange(node.min.value, node.max.value)
    if (node.type !== 'CharacterSet' || node.kind === 'any') return false
    if (node.kind === 'property') {
      const name = PROPERTIES.get(node.value)
      if (name === undefined || (this.flags.ignoreCase && name.endsWith('_letter'))) return false
      this.names.add(name)
    } else if (node.kind === 'space') {
      this.names.add('white_space')
    } else {
      for (const character of ESCAPES[node.kind]) this.ascii.add(character)
    }
    return true
  }

  get isAscii(): boolean {
    return this.names.size + this.others.length === 0
  }

  /** Returns undefined if there are too many characters to list, or one that cannot be seen. */
  named(): Pick<CharacterSet, 'classes' | 'listed'> | undefined {
    const rest = new Set(this.ascii)
    const classes: NamedClass[] = []
    if (this.names.has('white_space')) for (const space of ' \t\r\n') rest.delete(space)
    for (const [members, named] of ASCII_CLASSES) {
      if (![...members].every(member => rest.has(member))) continue
      if (named.name === 'hex_digit' && [...rest].some(member => /[g-z]/i.test(member))) continue
      for (const member of members) rest.delete(member)
      if (!this.names.has(named.name)) classes.push(named)
    }
    for (const name of this.names) classes.push({ name })
    classes.sort((a, b) => Number(isNoun(b.name)) - Number(isNoun(a.name)))
    const listed = [...withRanges(rest), ...this.others]
    return listed.length <= MOST_LISTED && listed.every(isVisible) ? { classes, listed } : undefined
  }

  private addRange(first: number, last: number): boolean {
    const { ignoreCase } = this.flags
    if (last > 0x7f) {
      const ends = [...new Set([first, last])].map(code => String.fromCodePoint(code))
      this.others.push(ends.join('–'))
      return first > 0x7f && !ignoreCase
    }
    for (let code = first; code <= last; code++) {
      const character = String.fromCharCode(code)
      this.ascii.add(character)
      if (ignoreCase) this.ascii.add(character.toLowerCase()).add(character.toUpperCase())
    }
    return true
  }
}

const isNegatedEscape = (node: AST.Node): boolean =>
  node.type === 'CharacterSet' && node.kind !== 'any' && node.negate

/** Returns undefined if the set cannot be put in words. */
export function readSet(node: SetNode, flags: AST.Flags): CharacterSet | undefined {
  const source = node.raw
  const isDot = source === '.'
  if (isDot && !flags.dotAll) {
    return { isNegated: true, classes: [{ name: 'line_break' }], listed: [], source }
  }
  if (isDot || /^\[(?:\\s\\S|\\S\\s)\]$/.test(source)) {
    return { isNegated: true, classes: [], listed: [], source }
  }

  const elements: readonly AST.Node[] = node.type === 'CharacterClass' ? node.elements : [node]
  const [escape, ...moreEscapes] = elements.filter(isNegatedEscape)
  const plain = new Members(flags)
  // A person counts a letter's accents as part of it.
  const isAccent = ({ raw }: AST.Node): boolean => raw === '\\p{M}' && source.includes('\\p{L}')
  const isRead = elements.every(one => one === escape || isAccent(one) || plain.add(one))
  if (!isRead || moreEscapes.length > 0 || elements.length === 0) return undefined

  // `[\W_]` has all but the members of `\w`, of which `_` is taken out.
  const members = escape === undefined ? plain : new Members(flags)
  if (escape !== undefined) {
    if (!members.add(escape) || !plain.isAscii) return undefined
    if (!members.isAscii && plain.ascii.size > 0) return undefined
    for (const character of plain.ascii) members.ascii.delete(character)
  }
  const named = members.named()
  const isNegated = (node.type === 'CharacterClass' && node.negate) !== (escape !== undefined)
  const isEmpty = named === undefined || named.classes.length + named.listed.length === 0
  return isEmpty ? undefined : { ...named, isNegated, source }
}

export const complementOf = (set: CharacterSet): CharacterSet => ({
  ...set,
  isNegated: !set.isNegated,
  source: `(?:(?!${set.source})[^])`
})

/** Whether a set has every character, or every one but line breaks. */
export const isWildcard = ({ isNegated, classes, listed }: CharacterSet): boolean =>
  isNegated && listed.length === 0 && classes.every(({ name }) => name === 'line_break')
