const LONGEST_WORD = 64
const MOST_CANDIDATES = 2000

const fold = (word: string): string => word.toLowerCase().replace(/[\s_-]/g, '')

/**
 * Whether `a`, read from `i`, becomes `b`, read from `j`, in at most `most` edits. Swapping two
 * neighbouring characters counts as one edit.
 */
export function isWithinEdits(a: string, b: string, most: number, i = 0, j = 0): boolean {
  if (Math.abs(a.length - i - (b.length - j)) > most) return false
  while (i < a.length && a[i] === b[j]) {
    i++
    j++
  }
  if (i >= a.length || j >= b.length) return true
  if (most === 0) return false
  const isSwap = a[i] === b[j + 1] && a[i + 1] === b[j]
  if (isSwap && isWithinEdits(a, b, most - 1, i + 2, j + 2)) return true
  return (
    isWithinEdits(a, b, most - 1, i + 1, j + 1) ||
    isWithinEdits(a, b, most - 1, i + 1, j) ||
    isWithinEdits(a, b, most - 1, i, j + 1)
  )
}

/** How many typing slips a word of this length may have and still be recognised. */
function slipsAllowed(length: number): number {
  if (length >= 7) return 2
  return length >= 4 ? 1 : 0
}

/** What `suggest` costs, in steps. */
export const priceOfSuggestion = (word: string, candidates: readonly unknown[]): number =>
  word.length > LONGEST_WORD
    ? 0
    : Math.min(candidates.length, MOST_CANDIDATES) * (4 + (word.length >> 2))

/** Even in a word too short for any other slip, two swapped letters are evident. */
const isSwapOf = (typed: string, meant: string): boolean =>
  typed.length === meant.length &&
  isWithinEdits(typed, meant, 1) &&
  [...typed].sort().join() === [...meant].sort().join()

/** The slips between two folded words, or `Infinity` if there are more than `most` or too many. */
function slipsBetween(typed: string, meant: string, most: number): number {
  const allowed = slipsAllowed(Math.max(typed.length, meant.length))
  if (allowed === 0 && typed !== meant) return most >= 1 && isSwapOf(typed, meant) ? 1 : Infinity
  let slips = Infinity
  for (
    let edits = Math.min(most, allowed);
    edits >= 0 && isWithinEdits(typed, meant, edits);
    edits--
  ) {
    slips = edits
  }
  return slips
}

/**
 * The candidates that `word` is nearest to: by case or separator, one slip, or two in a long word.
 */
export function nearestTo(word: string, candidates: readonly unknown[]): string[] {
  const typed = word.length > LONGEST_WORD ? '' : fold(word)
  let nearest: string[] = []
  let fewest = Infinity
  for (const candidate of typed === '' ? [] : candidates.slice(0, MOST_CANDIDATES)) {
    if (typeof candidate !== 'string' || candidate === word) continue
    if (candidate.length > 2 * LONGEST_WORD) continue
    const slips = slipsBetween(typed, fold(candidate), fewest)
    if (slips < fewest) nearest = []
    if (slips !== Infinity) nearest.push(candidate)
    fewest = Math.min(fewest, slips)
  }
  return nearest
}

/** Whether all letters of `part` are in `whole`, in any order. */
function hasLettersOf(part: string, whole: string): boolean {
  const left = [...whole]
  return [...part].every(letter => left.includes(letter) && left.splice(left.indexOf(letter), 1))
}

/**
 * Two letters that are replaced, or put in front, make another word: `maxPrice` and `minPrice`,
 * `active` and `inactive`. So does another single letter at the end: `sourceX` and `sourceY`.
 */
function isAnotherWord(word: string, candidate: string): boolean {
  const [typed, meant] = [fold(word), fold(candidate)]
  if (typed === meant) return false
  const endsInLetter = /(?:[a-z][A-Z]|[_-][A-Za-z])$/
  const differsAtEnd = typed.slice(0, -1) === meant.slice(0, -1)
  if (differsAtEnd && endsInLetter.test(word) && endsInLetter.test(candidate)) return true
  if (isWithinEdits(typed, meant, 1)) return false
  return typed[0] !== meant[0] || !(hasLettersOf(typed, meant) || hasLettersOf(meant, typed))
}

/** Whether two names differ only in case and separators. */
export const isRecased = (a: string, b: string): boolean => fold(a) === fold(b)

/** The one candidate that `word` is a near miss of. Among equals, any guess may be wrong. */
export function suggest(word: string, candidates: readonly unknown[]): string | undefined {
  const [nearest, rival] = new Set(nearestTo(word, candidates))
  if (nearest === undefined || rival !== undefined) return undefined
  return isAnotherWord(word, nearest) ? undefined : nearest
}

/** Whether two words have different numbers in them, as `line1` and `line2` have. */
export const hasOtherDigits = (a: string, b: string): boolean =>
  a.replace(/\D/g, '') !== b.replace(/\D/g, '')

/** Whether a near key is probably a word of its own: `data` for `date`, `line2` for `line1`. */
export function isOtherWord(sent: string, wanted: string): boolean {
  if (hasOtherDigits(sent, wanted)) return true
  const [typed, meant] = [[...fold(sent)].sort(), [...fold(wanted)].sort()]
  const hasOtherLetter = typed.length === meant.length && typed.join() !== meant.join()
  const startsOtherwise = sent[0]?.toLowerCase() !== wanted[0]?.toLowerCase()
  return hasOtherLetter && (meant.length <= 4 || (meant.length < 7 && startsOtherwise))
}
