import { type Fields, isContainer } from '../problem/values.js'

export const BASE_STEPS = 100_000
const STEPS_PER_VALUE = 32
const VALUES_PER_GRANT = 256

/** What one pass over a string costs, in steps. */
export const costOf = (text: string): number => text.length >> 5

/**
 * Hands out steps in proportion to the size of the data. It measures a little more each time that it is asked, so
 * an ordinary walk never pays for a count of the whole, and no header has to be believed.
 */
export class Budget {
  private readonly open: Array<{ readonly values: readonly unknown[], next: number }>
  private readonly seen = new Set<object>()

  constructor (data: unknown) {
    this.open = [{ values: [data], next: 0 }]
  }

  /** More steps, or 0 once all of the data has been paid out. */
  grant (): number {
    let size = 0
    while (size < VALUES_PER_GRANT) {
      const list = this.open.at(-1)
      if (list === undefined) break
      const value = list.values[list.next++]
      if (list.next >= list.values.length) this.open.pop()
      size += typeof value === 'string' ? 1 + costOf(value) : 1
      if (isContainer(value) && !this.seen.has(value)) {
        const values = Array.isArray(value) ? value : Object.values(value as Fields)
        if (values.length === 0) continue
        this.seen.add(value)
        this.open.push({ values, next: 0 })
      }
    }
    return size * STEPS_PER_VALUE
  }
}
