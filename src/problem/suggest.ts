const LONGEST_WORD = 64
const MOST_CANDIDATES = 2000

const fold = (word: string): string => word.toLowerCase().replace(/[\s_-]/g, '')

/** Edits between two words, where swapping two neighbours is one. Gives up above `most`. */
function distance (a: string, b: string, most: number): number {
  let older: number[] = []
  let last = Array.from({ length: b.length + 1 }, (_, j) => j)
  for (let i = 1; i <= a.length; i++) {
    const row = [i]
    for (let j = 1; j <= b.length; j++) {
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]
      row[j] = Math.min(
        last[j]! + 1,
        row[j - 1]! + 1,
        last[j - 1]! + (a[i - 1] === b[j - 1] ? 0 : 1),
        swapped ? older[j - 2]! + 1 : Infinity
      )
    }
    if (Math.min(...row) > most) return Infinity
    older = last
    last = row
  }
  return last[b.length]!
}

/** The candidate that `word` is a near miss of: another case or separator, one slip, or two in a long word. */
export function suggest (word: string, candidates: readonly unknown[]): string | undefined {
  if (word.length > LONGEST_WORD) return undefined
  const typed = fold(word)
  if (typed === '') return undefined
  let best: string | undefined
  let fewest = Infinity
  for (const candidate of candidates.slice(0, MOST_CANDIDATES)) {
    if (typeof candidate !== 'string' || candidate === word) continue
    const meant = fold(candidate)
    const longer = Math.max(typed.length, meant.length)
    const most = Math.min(fewest - 1, longer >= 7 ? 2 : longer >= 4 ? 1 : 0)
    if (Math.abs(typed.length - meant.length) > most) continue
    const edits = distance(typed, meant, most)
    if (edits <= most) [best, fewest] = [candidate, edits]
  }
  return best
}
