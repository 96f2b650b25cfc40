import type { Alternative, DisclosedFault } from '../core/disclosed-fault.js'
import { clip } from '../util/text.js'
import type { Fields } from '../util/values.js'
import type { PhraseKey } from './catalog.js'
import type { Language } from './language.js'

const MOST_BRANCHES = 5
const MOST_FIELDS = 4

function listed<T>(items: readonly T[], most: number, word: (item: T) => string): string[] {
  return [...new Set(items.slice(0, most).map(word)), ...(items.length > most ? ['…'] : [])]
}

const quoted = (field: string): string => `'${clip(field, 100)}'`

/** Says what each branch of a union needs: the fields that it lacks, or else its first fault. */
export function alternativesPhrase(
  branches: readonly Alternative[],
  language: Language,
  word: (part: DisclosedFault) => string
): [PhraseKey, Fields] {
  if (branches.every(({ missing }) => missing.length > 0 && !missing.includes(''))) {
    const fieldsOf = ({ missing }: Alternative): string =>
      listed(missing, MOST_FIELDS, quoted).join(' + ')
    return [
      'needs_either',
      { alternatives: language.either(listed(branches, MOST_BRANCHES, fieldsOf)) }
    ]
  }
  const conditionOf = ({ first }: Alternative): string =>
    first.within === '' || first.rule.code === 'required'
      ? word(first)
      : `${quoted(first.within)} ${word(first)}`
  return [
    'meet_one',
    { alternatives: language.either(listed(branches, MOST_BRANCHES, conditionOf)) }
  ]
}
