import type { Segment } from '../../core/path.js'

// Fastify coerces, fills and strips in place, but the walk has to copy. A copy costs more than all
// of a row's checks, so it is made only for a change that a later keyword will read.

/** The members of a container that are read again after they have changed. */
export interface MembersReadAgain {
  has: (key: Segment) => boolean
}

export const EVERY_MEMBER: MembersReadAgain = { has: () => true }
