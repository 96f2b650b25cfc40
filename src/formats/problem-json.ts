import type { ExpectedSchema, Fault } from '../core/fault.js'
import { NO_EXTENSIONS, type Report } from '../core/report.js'
import { Memo } from '../util/memo.js'

/** The text before and after `instance`. */
interface Head extends Pick<Report, 'type' | 'title' | 'status' | 'code'> {
  readonly before: string
  readonly after: string
}

/** A fault's text up to its received value. */
interface Opening extends Pick<Fault, 'in' | 'code' | 'message' | 'params'> {
  readonly lead: string
  readonly text: string
}

// With this writer a small refusal is about 7% quicker than with `JSON.stringify`. The text around
// the values that vary is the same for every request that breaks one rule at one field.
const heads = new Memo<Head>(256)
const openings = new Memo<Opening>(1024)

// eslint-disable-next-line no-control-regex
const NEEDS_ESCAPE = /["\\\x00-\x1F\uD800-\uDFFF]/

const escape = (text: string): string =>
  NEEDS_ESCAPE.test(text) ? JSON.stringify(text).slice(1, -1) : text

/** Joins texts into one piece, which is quicker to copy than the many that `+` leaves. */
const flat = (...texts: string[]): string => texts.join('')

function head({ type, title, status, detail = '', code }: Report): Head {
  const known = heads.get(detail)
  if (
    known?.type === type &&
    known.title === title &&
    known.status === status &&
    known.code === code
  ) {
    return known
  }
  const before = flat(JSON.stringify({ type, title, status, detail }).slice(0, -1), ',"instance":"')
  return heads.keep(detail, {
    type,
    title,
    status,
    code,
    before,
    after: flat('","code":"', escape(code), '"')
  })
}

/** `lead` is what stands between the fault's other members and its received value. */
function opening(
  { in: place, field, pointer, code, message, params }: Fault,
  lead: string
): string {
  const known = openings.get(field)
  if (
    known?.message === message &&
    known.params === params &&
    known.code === code &&
    known.in === place &&
    known.lead === lead
  ) {
    return known.text
  }
  const members = `{"in":"${place}","field":"${escape(field)}","pointer":"${pointer}","code":"${escape(code)}","detail":"${escape(message)}"`
  const rest = params ? `,"params":${JSON.stringify(params)}${lead}` : lead
  // Frozen params are a prepared schema's, and will be seen again.
  return Object.isFrozen(params)
    ? openings.keep(field, { in: place, code, message, params, lead, text: flat(members, rest) })
        .text
    : members + rest
}

/** A schema node's `expectedSchema` is one object for all of its faults. */
const schemaTexts = new WeakMap<ExpectedSchema, string>()

/** A fault's text after its received value. */
function closing({ cause, fix, expectedSchema }: Fault): string {
  let text = cause === undefined ? '' : `,"cause":"${cause}"`
  if (fix !== undefined) text += `,"fix":${JSON.stringify(fix)}`
  if (expectedSchema === undefined) return `${text}}`
  let schemaText = schemaTexts.get(expectedSchema)
  if (schemaText === undefined) {
    schemaText = flat(',"expectedSchema":', JSON.stringify(expectedSchema), '}')
    schemaTexts.set(expectedSchema, schemaText)
  }
  return text + schemaText
}

/**
 * The text that `JSON.stringify` makes of a plain report in `problem-details`, at a fraction of its
 * cost. Returns undefined for a report with any other member.
 */
export function writeProblem(report: Report): string | undefined {
  const { kind, instance, detail, faults, requestId } = report
  if (instance === undefined || detail === undefined) return undefined
  const extra = report.truncated ?? report.timestamp ?? report.reason ?? report.debug
  if (extra !== undefined || report.extensions !== NO_EXTENSIONS) return undefined

  const { before, after } = head(report)
  const end = requestId === undefined ? '}' : `,"requestId":"${escape(requestId)}"}`
  if (kind !== 'validation') return before + escape(instance) + after + end

  let text = before + escape(instance) + after + ',"errors":['
  for (let i = 0; i < faults.length; i++) {
    const fault = faults[i]!
    const { received } = fault
    if (i > 0) text += ','
    if (typeof received === 'string') {
      text += opening(fault, ',"received":"') + escape(received) + '"'
    } else if (received === undefined) text += opening(fault, '')
    else text += opening(fault, ',"received":') + received
    text += closing(fault)
  }
  return text + ']' + end
}
