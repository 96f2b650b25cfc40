import type { Cause } from '../../core/cause.js'
import type { Finding, Rule } from '../../core/finding.js'
import { Clues, type Detector, type PartClues } from '../clues.js'
import { blank, outerSpace, plusAsSpace } from './spaces.js'
import { booleanWord } from './boolean-word.js'
import { noSuchDate, noTimeZone } from './dates.js'
import { encodedTwice, jsonAsForm } from './encoded-twice.js'
import { excludedByDependency, notTogether, onlyOne } from './exclusive-fields.js'
import { misspeltAlternative, misspeltKey } from './misspelt-key.js'
import { nameRule } from './name-rule.js'
import { literalsBesideRule, titledChoices, typeBesideLiterals } from './other-branches.js'
import { sentInOtherPart } from './other-part.js'
import { bracketKey, commaList, flatKey, unknownBracketKey, unknownFlatKey } from './query-list.js'
import { forbiddenValue, patternExample, wantedItem } from './rule-values.js'
import { tagValues, whyRequired } from './why-required.js'
import { wrapped } from './wrapped.js'

const OF_A_TEXT = [blank, plusAsSpace, outerSpace, commaList, encodedTwice]
const OF_A_RULE = [...OF_A_TEXT, literalsBesideRule]

/** The detectors for each fault code, in the order in which they are asked. */
const BY_CODE: ReadonlyMap<string, readonly Detector[]> = new Map(
  Object.entries({
    required: [
      jsonAsForm,
      bracketKey,
      flatKey,
      misspeltKey,
      wrapped,
      sentInOtherPart,
      tagValues,
      whyRequired
    ],
    unknown_field: [jsonAsForm, unknownBracketKey, unknownFlatKey],
    no_match: [jsonAsForm, misspeltAlternative, blank],
    invalid_type: [...OF_A_TEXT, booleanWord],
    invalid_choice: [...OF_A_TEXT, titledChoices, typeBesideLiterals],
    pattern_mismatch: [...OF_A_TEXT, patternExample, literalsBesideRule],
    min_length: OF_A_RULE,
    max_length: OF_A_RULE.filter(detector => detector !== blank),
    min_value: [literalsBesideRule],
    max_value: [literalsBesideRule],
    min_items: [commaList, encodedTwice],
    ambiguous_match: [onlyOne],
    not_allowed: [notTogether, excludedByDependency, forbiddenValue],
    missing_item: [commaList, wantedItem],
    invalid_field_name: [nameRule]
  })
)

/** Each format has a code of its own. */
const OF_A_FORMAT = [...OF_A_TEXT, noSuchDate, noTimeZone, literalsBesideRule]

/** The first cause that a detector finds for a fault. */
export function detectCause(finding: Finding, partClues: () => PartClues): Cause<Rule> | undefined {
  const { code, keyword } = finding.rule
  const detectors = keyword === 'format' ? OF_A_FORMAT : BY_CODE.get(code)
  if (detectors === undefined) return undefined
  const clues = new Clues(finding, partClues)
  for (const detect of detectors) {
    const cause = detect(clues)
    if (cause !== undefined) return cause
  }
  return undefined
}
