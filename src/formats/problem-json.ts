import type { Fault } from '../problem/fault.js'
import { Memo } from '../problem/memo.js'
import { NO_EXTENSIONS, type Report } from '../problem/report.js'

// The text around the values that vary is the same for every request that breaks one rule at one field.
const heads = new Memo<Pick<Report, 'type' | 'title' | 'status' | 'code'> & { readonly before: string, readonly after: string }>(256)
const openings = new Memo<Pick<Fault, 'in' | 'code' | 'message' | 'params'> & { readonly text: string }>(1024)

// eslint-disable-next-line no-control-regex
const NEEDS_ESCAPE = /["\\\x00-\x1F\uD800-\uDFFF]/

const quote = (text: string): string => NEEDS_ESCAPE.test(text) ? JSON.stringify(text) : `"${text}"`

const unclosed = (members: object): string => JSON.stringify(members).slice(0, -1)

function head ({ type, title, status, detail = '', code }: Report, instance: string): string {
  let known = heads.get(detail)
  if (known?.type !== type || known.title !== title || known.status !== status || known.code !== code) {
    const [before, after] = [[unclosed({ type, title, status, detail }), ',"instance":'].join(''), [',"code":', quote(code), ',"errors":['].join('')]
    known = heads.keep(detail, { type, title, status, code, before, after })
  }
  return known.before + quote(instance) + known.after
}

function opening ({ in: place, field, pointer, code, message, params }: Fault): string {
  const known = openings.get(field)
  if (known?.message === message && known.params === params && known.code === code && known.in === place) return known.text
  const text = `{"in":"${place}","field":${quote(field)},"pointer":"${pointer}","code":${quote(code)},"detail":${quote(message)}${params ? `,"params":${JSON.stringify(params)}` : ''}`
  // Frozen params are a prepared schema's, and will be seen again.
  return Object.isFrozen(params) ? openings.keep(field, { in: place, code, message, params, text: flat(text) }).text : text
}

/** One piece is quicker to copy than the many that a text was joined from. */
const flat = (text: string): string => [text.slice(0, 1), text.slice(1)].join('')

/**
 * The text that `JSON.stringify` makes of a plain validation failure in `problem-details`, at a fraction of its cost.
 * Nothing, for a report with any other member.
 */
export function writeValidationProblem (report: Report): string | undefined {
  const { kind, instance, faults } = report
  if (kind !== 'validation' || instance === undefined || report.extensions !== NO_EXTENSIONS) return undefined
  if ((report.truncated ?? report.timestamp ?? report.requestId) !== undefined) return undefined
  let text = head(report, instance)
  for (let i = 0; i < faults.length; i++) {
    const fault = faults[i]!
    const { received } = fault
    text += opening(fault)
    if (received !== undefined) text += `,"received":${typeof received === 'string' ? quote(received) : received}`
    text += i === faults.length - 1 ? '}]}' : '},'
  }
  return text
}
