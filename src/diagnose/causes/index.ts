import { isContainer } from '../../util/values.js'
import { type Clues, type Detector, LONGEST_TRIED } from '../clues.js'
import { booleanWord } from './boolean-word.js'
import { dateSpelling, epochTime } from './date-spellings.js'
import { noSuchDate, noTimeZone } from './dates.js'
import { encodedTwice, jsonAsForm } from './encoded-twice.js'
import { excludedByDependency, forbiddenField, notTogether, onlyOne } from './exclusive-fields.js'
import { noScheme, uuidSpelling } from './identifiers.js'
import { misspeltAlternative, misspeltKey } from './misspelt-key.js'
import { nameRule } from './name-rule.js'
import { missingQuotes, numberAsText } from './numbers.js'
import { literalsBesideRule, titledChoices, typeBesideLiterals } from './other-branches.js'
import { sentInOtherPart } from './other-part.js'
import {
  bracketKey,
  commaList,
  flatKey,
  htmlAmpersand,
  repeatedKey,
  unknownBracketKey,
  unknownFlatKey
} from './query-list.js'
import { forbiddenValue, patternExample, wantedItem } from './rule-values.js'
import { nullForOptional, wrongShape } from './shapes.js'
import { blank, outerSpace, plusAsSpace } from './spaces.js'
import { tagValues, whyRequired } from './why-required.js'
import { wrapped } from './wrapped.js'

/** Asks detectors in turn, until one names a cause. */
const firstOf =
  (...detectors: Detector[]): Detector =>
  clues => {
    for (const detect of detectors) {
      const cause = detect(clues)
      if (cause !== undefined) return cause
    }
    return undefined
  }

/** The same, but only for a fault that shows a cheap sign. Most faults have no cause. */
function onSign(hasSign: (clues: Clues) => boolean, ...detectors: Detector[]): Detector {
  const detect = firstOf(...detectors)
  return clues => (hasSign(clues) ? detect(clues) : undefined)
}

/** A text, alone or in a list of one, that is empty, has a space or a comma, or starts as JSON. */
function isOddText({ finding: { value } }: Clues): boolean {
  const text: unknown = Array.isArray(value) && value.length === 1 ? value[0] : value
  if (typeof text !== 'string') return false
  return text.length > LONGEST_TRIED || /^$|^[{["]|[\s,]/.test(text)
}

/** The object that lacks a field has a key that its schema does not name. */
function hasUndeclaredKey(clues: Clues): boolean {
  const { field, depth, search } = clues
  const outline = clues.outlineAt(depth - 1)
  return field !== undefined && search.keysOf(field.parent).some(key => !outline?.declares(key))
}

const isFlat = (clues: Clues): boolean => clues.isFlat

const isScalarInUnion = (clues: Clues): boolean =>
  !isContainer(clues.finding.value) && clues.outlineAt(clues.depth)?.isUnion === true

const OF_A_FILLED_TEXT = [plusAsSpace, outerSpace, commaList, encodedTwice]
const ofText = onSign(isOddText, blank, ...OF_A_FILLED_TEXT)
const ofOtherBranch = onSign(isScalarInUnion, literalsBesideRule)
const ofOtherType = firstOf(nullForOptional, repeatedKey, numberAsText, missingQuotes, wrongShape)

/** The detectors for each fault code, in the order in which they are asked. */
const BY_CODE: ReadonlyMap<string, Detector> = new Map(
  Object.entries({
    required: firstOf(
      onSign(isFlat, jsonAsForm, htmlAmpersand, bracketKey, flatKey),
      onSign(hasUndeclaredKey, misspeltKey, wrapped),
      sentInOtherPart,
      tagValues,
      whyRequired
    ),
    unknown_field: onSign(isFlat, jsonAsForm, htmlAmpersand, unknownBracketKey, unknownFlatKey),
    no_match: firstOf(jsonAsForm, misspeltAlternative, blank, nullForOptional, wrongShape),
    invalid_type: firstOf(ofText, booleanWord, epochTime, ofOtherType),
    invalid_choice: firstOf(
      ofText,
      ofOtherType,
      onSign(isScalarInUnion, titledChoices, typeBesideLiterals)
    ),
    pattern_mismatch: firstOf(ofText, patternExample, ofOtherBranch),
    min_length: firstOf(ofText, ofOtherBranch),
    max_length: firstOf(onSign(isOddText, ...OF_A_FILLED_TEXT), ofOtherBranch),
    min_value: ofOtherBranch,
    max_value: ofOtherBranch,
    min_items: onSign(isOddText, commaList, encodedTwice),
    ambiguous_match: onlyOne,
    not_allowed: firstOf(notTogether, excludedByDependency, forbiddenField, forbiddenValue),
    missing_item: firstOf(commaList, wantedItem),
    invalid_field_name: nameRule
  })
)

/** Each format has a code of its own, so these go by the keyword. */
const ofFormat = firstOf(
  ofText,
  noSuchDate,
  noTimeZone,
  epochTime,
  dateSpelling,
  noScheme,
  uuidSpelling,
  ofOtherBranch
)

/** The first cause that a detector finds for a fault. */
export const detectCause: Detector = clues => {
  const { code, keyword } = clues.finding.rule
  return keyword === 'format' ? ofFormat(clues) : BY_CODE.get(code)?.(clues)
}
