import { type LogOmission, toJson } from '../core/json.js'
import { DEFAULT_MAX_ERRORS, MAX_BYTES } from '../core/limits.js'
import type { Report } from '../core/report.js'
import { assertErrorStatus } from '../core/status.js'
import type { Format } from '../formats/format.js'
import { problemDetails } from '../formats/problem-details.js'
import { writeProblem } from '../formats/problem-json.js'
import type { Wording } from '../messages/wording.js'
import type { Settings } from '../options/settings.js'
import { prefersXml } from './accept.js'
import type { ResponsePolicy } from './policy.js'
import { shrink } from './shrink.js'

/** A finished response. */
export interface ErrorResponse {
  readonly status: number
  readonly contentType: string
  readonly body: string
  /** The request headers that were negotiated. */
  readonly vary: string | undefined
  readonly language: string | undefined
  /** The `WWW-Authenticate` to send, unless the error or the reply has one. */
  readonly challenge: string | undefined
  readonly report: Report
}

/** The language and the form in which the sender wants an answer. */
export interface Wishes {
  readonly wording: Wording
  /** The `Accept` header. */
  readonly accept: string | undefined
}

const JSON_TYPE = 'application/json'
const MEDIA_TYPE = /^[\w.+-]+\/[\w.+-]+$/

function contentTypeOf(mediaType: string): string {
  if (mediaType === 'application/problem+json') return 'application/problem+json; charset=utf-8'
  if (mediaType === 'application/json') return 'application/json; charset=utf-8'
  if (!MEDIA_TYPE.test(mediaType)) {
    throw new TypeError("A format's mediaType must be a plain type/subtype")
  }
  return `${mediaType}; charset=utf-8`
}

function stringify(body: unknown, logOmission: LogOmission): string {
  try {
    return JSON.stringify(body)
  } catch {
    return JSON.stringify(toJson(body, logOmission))
  }
}

interface Body {
  readonly status: number
  readonly mediaType: string
  readonly body: string
}

/** How a report is written: in a format, perhaps as XML, perhaps in an envelope. */
interface Notation {
  readonly format: Format
  readonly xml: Format['xml']
  readonly envelope: boolean
}

function render(
  report: Report,
  { format, xml, envelope }: Notation,
  logOmission: LogOmission
): Body {
  const { body: value, status = report.status, mediaType = JSON_TYPE } = format.render(report)
  if (value === undefined) throw new TypeError(`The format '${format.name}' must return { body }`)
  assertErrorStatus(status)
  const wrapped = envelope ? { success: false, error: value } : value
  const body = xml?.write(value) ?? stringify(wrapped, logOmission)
  if (typeof body !== 'string') {
    throw new TypeError(`The format '${format.name}' gave a body that is no JSON value`)
  }
  return { status, mediaType: envelope ? JSON_TYPE : (xml?.mediaType ?? mediaType), body }
}

function serialise(report: Report, notation: Notation, logOmission: LogOmission): Body {
  const isDefault = notation.format === problemDetails && !notation.xml && !notation.envelope
  const body = isDefault ? writeProblem(report) : undefined
  if (body === undefined) return render(report, notation, logOmission)
  return { status: report.status, mediaType: 'application/problem+json', body }
}

/** The XML form that may be sent, if the format and the options allow one. */
const xmlFormOf = (format: Format, { envelope, xml }: Settings): Format['xml'] =>
  envelope || xml === 'never' ? undefined : format.xml

function notationFor(format: Format, settings: Settings, accept: string | undefined): Notation {
  const form = xmlFormOf(format, settings)
  const isXml =
    form !== undefined && (settings.xml === 'always' || prefersXml(accept, form.mediaType))
  return { format, xml: isXml ? form : undefined, envelope: settings.envelope }
}

function varyFor(
  format: Format,
  { settings, negotiatesLanguage }: ResponsePolicy
): string | undefined {
  const negotiatesXml = settings.xml === 'negotiate' && xmlFormOf(format, settings) !== undefined
  if (!negotiatesLanguage) return negotiatesXml ? 'Accept' : undefined
  return negotiatesXml ? 'Accept, Accept-Language' : 'Accept-Language'
}

const challengeFor = (status: number, { challenge }: Settings): string | undefined =>
  status === 401 && challenge !== false ? challenge : undefined

/** How many times too large a body is. Up to 1, it fits. */
function excessOf(body: string, { maxErrors }: Settings): number {
  const maxBytes = MAX_BYTES * Math.max(1, maxErrors / DEFAULT_MAX_ERRORS)
  // No character takes more than three bytes a code unit, so most bodies need no counting.
  return body.length * 3 <= maxBytes ? 0 : Buffer.byteLength(body) / maxBytes
}

/** Writes a report in a format, and makes it fit the size limit. It throws what the format throws. */
export function format(
  whole: Report,
  chosen: Format,
  { wording, accept }: Wishes,
  policy: ResponsePolicy,
  logOmission: LogOmission
): ErrorResponse {
  const { settings } = policy
  const notation = notationFor(chosen, settings, accept)
  const vary = varyFor(chosen, policy)
  const language = settings.locales.length > 0 ? wording.language.locale : undefined

  let report = whole
  while (true) {
    const { status, mediaType, body } = serialise(report, notation, logOmission)
    const excess = excessOf(body, settings)
    const smaller = excess > 1 ? shrink(report, excess, wording, logOmission) : undefined
    if (smaller === undefined) {
      const contentType = contentTypeOf(mediaType)
      const challenge = challengeFor(status, settings)
      return { status, contentType, body, vary, language, challenge, report }
    }
    report = smaller
  }
}
