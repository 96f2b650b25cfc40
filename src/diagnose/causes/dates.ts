import { detailOf } from '../../core/finding.js'
import type { Detector } from '../clues.js'

const ZONELESS = /^(?:\d{4}-\d\d-\d\d[T ])?(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?$/
const DATE = /^(\d{4})-(\d\d)-(\d\d)(?:$|[T ])/

/** A date and time, or a time, that lacks only its zone. */
export const noTimeZone: Detector = clues => {
  const { text, finding } = clues
  if (text === undefined || !ZONELESS.test(text)) return undefined
  // The hint offers both, and Zod takes an offset only on request.
  const accepts = detailOf(finding.rule, 'own_format')?.accepts
  const passes = accepts ? accepts(`${text}Z`) && accepts(`${text}+01:00`) : clues.fits(`${text}Z`)
  const isDateAndTime = finding.rule.code === 'invalid_date_time' && text[10] === 'T'
  if (!(passes ?? isDateAndTime)) return undefined
  return { name: 'no_time_zone', describesValue: true }
}

/** Whether there is such a day. Months count from 1. */
export function isInCalendar(year: number, month: number, day: number): boolean {
  const date = new Date(0)
  date.setUTCFullYear(year, month - 1, day)
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day
}

/** A date of the right form, such as the 30th of February. */
export const noSuchDate: Detector = ({ text, finding }) => {
  if (!/^invalid_(?:iso_)?date/.test(finding.rule.code)) return undefined
  const [year, month, day] =
    DATE.exec(text ?? '')
      ?.slice(1)
      .map(Number) ?? []
  if (year === undefined || isInCalendar(year, month!, day!)) return undefined
  return { name: 'no_such_date', describesValue: true }
}
