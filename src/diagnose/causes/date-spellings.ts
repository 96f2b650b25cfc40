// A date or an instant that was written in another way than RFC 3339's.
import { surePeers } from '../../schema/peers.js'
import type { Clues, Detector } from '../clues.js'
import { unlessRefused } from '../fixes/check.js'
import { isInCalendar } from './dates.js'

const MONTHS =
  'january february march april may june july august september october november december'.split(' ')

const YEAR_FIRST = /^(\d{4})([-/. ])(\d\d?)\2(\d\d?)$/
const COMPACT = /^((?:19|20)\d\d)(\d\d)(\d\d)$/
const YEAR_LAST = /^(\d\d?)([-/. ])(\d\d?)\2(\d{4})$/
const SHORT_YEAR = /^\d\d?([-/.])\d\d?\1\d\d$/
const DAY_THEN_NAME =
  /^(?<day>\d\d?)(?:st|nd|rd|th|\.)?[ -](?<name>[a-z]{3,9})[.,]?[ -](?<year>\d{4})$/i
const NAME_THEN_DAY = /^(?<name>[a-z]{3,9})\.? (?<day>\d\d?)(?:st|nd|rd|th)?,? (?<year>\d{4})$/i
const DATE_AND_TIME = /^(.{6,20}?)(?:T|,? )(\d\d?:\d\d.*)$/
const ISO_DATE = /^\d{4}-\d\d-\d\d$/
const TIME = /^\d\d:\d\d(?::\d\d(?:\.\d+)?)?(?:Z|[+-]\d\d:?\d\d)?$/
const MIDNIGHT = /^00:00(?::00(?:\.0+)?)?(?:Z|[+-]\d\d:?\d\d)?$/
/** Seconds or milliseconds since 1970, from 2001 to 2096. */
const EPOCH = /^[1-3]\d{9}(?:\d{3})?$/
/** The same digits may be a date with its hour. */
const COMPACT_WITH_HOUR = /^(?:19|20)\d\d(?:0[1-9]|1[0-2])[0-3]\d[0-2]\d$/

type Day = readonly [year: number, month: number, day: number]

/** Whether the schema asks for a date alone or with a time. Returns undefined for neither. */
function wantedBy(clues: Clues): 'date' | 'date-time' | undefined {
  const { code, params } = clues.finding.rule
  const declared = (): unknown[] =>
    clues.nodesAt().flatMap(node => surePeers(node).map(({ keywords }) => keywords.format))
  const formats = code === 'invalid_type' ? declared() : [params?.format]
  if (code === 'invalid_date' || formats.includes('date')) return 'date'
  return /^invalid_(?:iso_)?date_time$/.test(code) || formats.includes('date-time')
    ? 'date-time'
    : undefined
}

function daysIn(text: string): Day[] {
  const [, year, , month, day] = (YEAR_FIRST.exec(text) ?? []).map(Number)
  if (year !== undefined) return [[year, month!, day!]]
  const [, ...compact] = (COMPACT.exec(text) ?? []).map(Number)
  if (compact.length > 0) return [[compact[0]!, compact[1]!, compact[2]!]]
  const [, first, , second, last] = (YEAR_LAST.exec(text) ?? []).map(Number)
  if (last !== undefined) {
    return [
      [last, first!, second!],
      [last, second!, first!]
    ]
  }
  const named = (DAY_THEN_NAME.exec(text) ?? NAME_THEN_DAY.exec(text))?.groups
  if (named === undefined) return []
  const index = MONTHS.findIndex(name => name.startsWith(named.name!.toLowerCase()))
  return [[Number(named.year), index + 1, Number(named.day)]]
}

/** Each date that a text may stand for, as YYYY-MM-DD. */
function readingsOf(text: string): string[] {
  const spell = (day: Day): string =>
    day.map((part, i) => String(part).padStart(i === 0 ? 4 : 2, '0')).join('-')
  const days = daysIn(text).filter(day => isInCalendar(...day))
  return [...new Set(days.map(spell))]
}

/** A date in another order or with other separators, or with a time too many or too few. */
export const dateSpelling: Detector = clues => {
  const text = clues.text?.trim()
  const wanted = wantedBy(clues)
  if (text === undefined || wanted === undefined) return undefined
  const [, date = text, time] = DATE_AND_TIME.exec(text) ?? []
  const [reading, rival] = readingsOf(date)
  if (reading === undefined && !SHORT_YEAR.test(date)) return undefined

  if (!ISO_DATE.test(date)) {
    const cause = { name: 'date_spelling', describesValue: true } as const
    const isWhole = (time === undefined) === (wanted === 'date')
    if (reading === undefined || rival !== undefined || !isWhole) return cause
    return { ...cause, mend: clues.replacedBy(time ? `${reading}T${time}` : reading) }
  }
  if (wanted === 'date-time') {
    return time === undefined ? { name: 'date_without_time', describesValue: true } : undefined
  }
  if (time === undefined || !TIME.test(time)) return undefined
  // At any other time, the day depends on the zone in which it was meant.
  const mend = MIDNIGHT.test(time) ? clues.replacedBy(date) : undefined
  return unlessRefused({ name: 'date_with_time', describesValue: true, mend }, clues)
}

/** A Unix timestamp was sent for a date and time, or for a date, whose zone it does not tell. */
export const epochTime: Detector = clues => {
  const { value } = clues.finding
  const digits = typeof value === 'number' ? String(value) : clues.text
  const wanted = digits !== undefined && EPOCH.test(digits) ? wantedBy(clues) : undefined
  if (digits === undefined || wanted === undefined) return undefined
  const cause = { name: 'epoch_time', describesValue: true } as const
  if (wanted === 'date' || COMPACT_WITH_HOUR.test(digits)) return cause
  const instant = new Date(Number(digits.padEnd(13, '0'))).toISOString()
  return { ...cause, mend: clues.replacedBy(instant.replace('.000Z', 'Z')) }
}
