import type { DisclosedFault } from '../core/disclosed-fault.js'
import { clip } from '../util/text.js'
import { own } from '../util/values.js'
import type { Language } from './language.js'

const LONGEST_LABEL = 100

/** What a person calls a fault's field. An item of a list goes by the list's key. */
export function labelOf({ path, name, title }: DisclosedFault, language: Language): string {
  const key = typeof name === 'string' ? name : path.findLast(step => typeof step === 'string')
  const ofCatalog = key === undefined ? undefined : own(language.catalog.labels, key)
  return ofCatalog ?? clip(title() ?? key ?? '', LONGEST_LABEL)
}
