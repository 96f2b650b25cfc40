import { looksSecret } from './names.js'
import { looksGenerated } from './shapes.js'

// A header under any name may be compared with the server's own secret. These tell the values
// that evidently are none.

const VERSION =
  /^(?:v\d{1,3}|\d{1,2})(?:\.\d{1,3}){0,2}(?:[.-]?(?:alpha|beta|rc|preview)\.?\d{0,2})?$/i
const DATE = /^(?:19|20)\d\d[.-]?[01]\d(?:[.-]?[0-3]\d)?(?:[.-][a-z]{1,10}|T[\d:.]{5,12}Z)?$/
const MEDIA_TYPE =
  /^(?:application|audio|font|image|message|model|multipart|text|video|\*)\/[a-z\d.+*-]{1,70}(?:; ?(?:charset|version|v)=[\w.-]{1,10})?$/i
const PLAIN_WORD = /^(?:[A-Z]?[a-z]{1,11}|[a-z]?[A-Z]{1,11}|[A-Za-z]?\d|\*)$/
const UNSPEAKABLE = /[^aeiouy\d]{6}/i
const LONGEST_CHOICE = 16

function isPlainWords(text: string): boolean {
  const words = text.split(/[-_ ]/)
  if (text.length > LONGEST_CHOICE || words.length > 3 || looksSecret(text)) return false
  return words.every(word => PLAIN_WORD.test(word) && !UNSPEAKABLE.test(word))
}

const isPublicByShape = (text: string): boolean =>
  VERSION.test(text) ||
  DATE.test(text) ||
  (MEDIA_TYPE.test(text) && !looksGenerated(text)) ||
  /^(?:true|false|null|)$/.test(text)

/** One word alone may be a password. Several short ones are a choice. */
export function arePublicChoices(choices: readonly unknown[]): boolean {
  const texts = choices.map(String)
  const isChoice = texts.filter(text => text !== '' && text !== 'null').length > 1
  const isShort = (text: string): boolean => isPlainWords(text) || /^\d{1,3}$/.test(text)
  return texts.every(text => isPublicByShape(text) || (isChoice && isShort(text)))
}

/** The text that a pattern spells out, as opposed to the classes and counts that it allows. */
export function literalsIn(pattern: string): string[] {
  const spelled = pattern
    .replace(/\[[^\]]*(?:\w-\w|\\[dws])[^\]]*\]|\\p\{\w+\}|\\[dwsb]|\{\d+,?\d*\}|\(\?[:=!]/gi, ' ')
    .replace(/\\(.)/g, '$1')
  return spelled
    .split(/[\s^$()[\]|*?]+/)
    .map(piece => piece.replace(/^[^\p{L}\p{N}]+|[^\p{L}\p{N}]+$/gu, ''))
    .filter(piece => piece !== '')
}

export function isPublicPattern(pattern: string): boolean {
  const literals = literalsIn(pattern)
  if (literals.join('').length <= 3) return true
  const isOneList = literals.length === pattern.split('|').length
  return isOneList && arePublicChoices(literals)
}
