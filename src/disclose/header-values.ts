import { looksSecret } from './names.js'

// A header under any name may be compared with the server's own secret. These tell the values
// that evidently are none.

const VERSION = /^v?\d{1,3}(?:\.\d{1,3}){0,3}(?:[.-]?(?:alpha|beta|rc|preview)\.?\d{0,2})?$/i
const DATE = /^(?:19|20)\d\d-[01]\d(?:-[0-3]\d)?(?:[.-][a-z]{1,10})?$/
const MEDIA_TYPE = /^(?:application|audio|font|image|message|model|multipart|text|video|\*)\/[a-z\d.+*-]{1,70}(?:; ?(?:charset|version|v)=[\w.-]{1,10})?$/i
const PLAIN_WORD = /^(?:[A-Z]?[a-z]{1,11}|[A-Z]{1,11}|[a-z]?\d{1,2})$/
const UNSPEAKABLE = /[^aeiouy\d]{6}/i
const LONGEST_CHOICE = 16

function isPlainWords (text: string): boolean {
  const words = text.split(/[-_]/)
  if (text.length > LONGEST_CHOICE || words.length > 3 || looksSecret(text)) return false
  return words.every(word => PLAIN_WORD.test(word) && !UNSPEAKABLE.test(word))
}

const isPublicByShape = (text: string): boolean =>
  VERSION.test(text) || DATE.test(text) || MEDIA_TYPE.test(text) || /^(?:true|false|null|)$/.test(text)

/** One word alone may be a password. Several short ones are a choice. */
export function arePublicChoices (choices: readonly unknown[]): boolean {
  const texts = choices.map(String)
  const isChoice = texts.filter(text => text !== '' && text !== 'null').length > 1
  return texts.every(text => isPublicByShape(text) || (isChoice && isPlainWords(text)))
}

/** The text that a pattern spells out, as opposed to the classes and counts that it allows. */
export function literalsIn (pattern: string): string[] {
  const spelled = pattern
    .replace(/\[[^\]]*(?:\w-\w|\\[dws])[^\]]*\]|\\p\{\w+\}|\\[dwsb]|\{\d+,?\d*\}|\(\?[:=!]/gi, ' ')
    .replace(/\\(.)/g, '$1')
  return spelled.split(/[\s^$()[\]|*?]+/)
    .map(piece => piece.replace(/^[^\p{L}\p{N}]+|[^\p{L}\p{N}]+$/gu, ''))
    .filter(piece => piece !== '')
}

export function isPublicPattern (pattern: string): boolean {
  const literals = literalsIn(pattern)
  if (literals.join('').length <= 3) return true
  return pattern.includes('|') ? arePublicChoices(literals) : literals.length === 1 && arePublicChoices(literals)
}
