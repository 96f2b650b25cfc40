import type { Finding } from '../problem/finding.js'
import { toField } from '../problem/path.js'
import { clip, type Fields } from '../problem/values.js'
import type { PhraseKey } from './catalog.js'
import type { Language } from './language.js'
import type { Draft } from './placeholders.js'

const MOST_BRANCHES = 5
const MOST_FIELDS = 4

type Branch = readonly Finding[]

function listed<T> (items: readonly T[], most: number, word: (item: T) => string): string[] {
  return [...new Set(items.slice(0, most).map(word)), ...items.length > most ? ['…'] : []]
}

/** A branch that is itself a union which nothing matched stands for its own branches. */
const unnested = (branches: readonly Branch[]): Branch[] =>
  branches.slice(0, MOST_BRANCHES + 1).flatMap(branch => branch[0]!.rule.alternatives === undefined ? [branch] : unnested(branch[0]!.rule.alternatives))

/** Says what each branch of a union needs: the fields that it lacks, or else its first fault. */
export function alternativesPhrase (draft: Draft, language: Language, word: (part: Draft) => string): [PhraseKey, Fields] {
  const branches = unnested(draft.rule.alternatives!)
  const nameOf = ({ path }: Finding): string => `'${clip(toField(path.slice(draft.path.length)), 100)}'`
  const lacking = branches.map(branch => branch.filter(({ rule }) => rule.code === 'required'))
  if (lacking.every(fields => fields.length > 0)) {
    return ['needs_either', { alternatives: language.either(listed(lacking, MOST_BRANCHES, fields => listed(fields, MOST_FIELDS, nameOf).join(' + '))) }]
  }
  const conditionOf = ([first]: Branch): string => {
    const { path, rule, words } = first!
    const message = word({ ...draft, path, rule, words: words?.kind === 'template' ? words : undefined, received: undefined, suggestion: undefined })
    return path.length === draft.path.length || rule.code === 'required' ? message : `${nameOf(first!)} ${message}`
  }
  return ['meet_one', { alternatives: language.either(listed(branches, MOST_BRANCHES, conditionOf)) }]
}
