import type { Place } from '../../core/fault.js'
import { type Fields, isContainer } from '../../util/values.js'

/**
 * The steps that a part of a request starts with, however small it is. Those beside the body get
 * fewer, since all four parts of one request may be walked.
 */
export const baseStepsOf = (place: Place): number => (place === 'body' ? 800_000 : 200_000)

/** The steps that the data earns: about twice what it took Fastify to read it. */
const EARNED = { scalar: 6, string: 12, container: 20, key: 8, perCharacter: 0.5 } as const
const STEPS_PER_GRANT = 8192

/** Data that an app has made may hold cycles. Looking for them is slow, so it starts here. */
const CYCLE_DEPTH = 5

/**
 * Hands out steps in proportion to the size of the data. It measures a little more each time that
 * it is asked, so a cheap walk never pays for a count of the whole, and `Content-Length` need not
 * be trusted.
 */
export class Earnings {
  private readonly open: Array<{ readonly values: readonly unknown[]; next: number }>
  private readonly seen = new Set<object>()

  constructor(data: unknown) {
    this.open = [{ values: [data], next: 0 }]
  }

  /** More steps, or 0 once all of the data has been paid out. */
  grant(): number {
    let steps = 0
    while (steps < STEPS_PER_GRANT && this.open.length > 0) {
      const list = this.open[this.open.length - 1]!
      if (list.next >= list.values.length) {
        this.open.pop()
        continue
      }
      const value = list.values[list.next++]
      steps += isContainer(value) ? this.openContainer(value) : earnedByScalar(value)
    }
    return steps
  }

  /** What a container earns at once. The members that it does not count are put in line. */
  private openContainer(container: Fields): number {
    if (this.open.length >= CYCLE_DEPTH) {
      if (this.seen.has(container)) return 0
      this.seen.add(container)
    }
    if (Array.isArray(container)) {
      this.open.push({ values: container, next: 0 })
      return EARNED.container
    }
    let steps = EARNED.container
    let inner: unknown[] | undefined
    for (const key in container) {
      const member = container[key]
      steps += EARNED.key
      if (isContainer(member)) {
        inner ??= []
        inner.push(member)
      } else {
        steps += earnedByScalar(member)
      }
    }
    if (inner !== undefined) this.open.push({ values: inner, next: 0 })
    return steps
  }
}

function earnedByScalar(value: unknown): number {
  if (typeof value !== 'string') return EARNED.scalar
  return EARNED.string + Math.floor(value.length * EARNED.perCharacter)
}
