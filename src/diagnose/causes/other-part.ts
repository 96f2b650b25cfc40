import { USUAL_HEADERS } from '../../request/headers.js'
import { childOf } from '../../util/values.js'
import type { Detector } from '../clues.js'

const OTHER_PARTS = ['query', 'body', 'headers'] as const

/** A missing field was sent in a part of the request that has no use for it. */
export const sentInOtherPart: Detector = clues => {
  const key = clues.depth === 1 ? String(clues.finding.path[0]) : undefined
  if (key === undefined) return undefined
  for (const place of OTHER_PARTS) {
    const name = place === 'headers' ? key.toLowerCase() : key
    const isUsual = place === 'headers' && USUAL_HEADERS.has(name)
    if (place === clues.finding.part.place || isUsual) continue
    const value = childOf(clues.search.request[place], name)
    if (value === undefined || clues.search.outlineOf(place)?.declares(name) === true) continue
    // A query or a header holds only text, which says nothing of what was meant.
    if (place !== 'body' || clues.fits(value) !== false) return { name: `sent_in_${place}` }
  }
  return undefined
}
