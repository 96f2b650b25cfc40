import type { Format } from '../formats/format.js'
import { problemDetails } from '../formats/problem-details.js'
import { writeValidationProblem } from '../formats/problem-json.js'
import type { Wording } from '../messages/wording.js'
import type { Failure } from '../model/failure.js'
import { type LogOmission, toJson } from '../model/json.js'
import { DEFAULT_MAX_ERRORS, MAX_BYTES } from '../model/limits.js'
import type { Report } from '../model/report.js'
import { assertErrorStatus } from '../model/status.js'
import { clip } from '../util/text.js'
import { prefersXml } from './accept.js'
import type { ResponsePolicy } from './policy.js'
import { type RequestFacts, toReport } from './report.js'

/** A finished response. */
export interface ErrorResponse {
  readonly status: number
  readonly contentType: string
  readonly body: string
  /** The request headers that were negotiated. */
  readonly vary: string | undefined
  readonly language: string | undefined
  readonly report: Report
}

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

function serialise(
  report: Report,
  format: Format,
  xml: Format['xml'],
  envelope: boolean,
  logOmission: LogOmission
): { status: number; mediaType: string; body: string } {
  const direct =
    format === problemDetails && xml === undefined && !envelope
      ? writeValidationProblem(report)
      : undefined
  if (direct !== undefined) {
    return { status: report.status, mediaType: 'application/problem+json', body: direct }
  }
  const {
    body: value,
    status = report.status,
    mediaType = 'application/json'
  } = format.render(report)
  if (value === undefined) throw new TypeError(`The format '${format.name}' must return { body }`)
  assertErrorStatus(status)
  const body =
    xml?.write(value) ?? stringify(envelope ? { success: false, error: value } : value, logOmission)
  if (typeof body !== 'string') {
    throw new TypeError(`The format '${format.name}' gave a body that is no JSON value`)
  }
  return { status, mediaType: envelope ? 'application/json' : (xml?.mediaType ?? mediaType), body }
}

/** A report with less in it, for a body that is `ratio` times too large. Nothing, once there is no more to give up. */
function shrink(
  report: Report,
  ratio: number,
  wording: Wording,
  logOmission: LogOmission
): Report | undefined {
  const { faults, extensions } = report
  const truncated = wording.phrase('truncated', logOmission)
  if (faults.length > 1) {
    const fewer = faults.slice(
      0,
      Math.max(1, Math.min(faults.length - 1, Math.floor(faults.length / ratio)))
    )
    return {
      ...report,
      truncated,
      faults: fewer,
      detail: report.authored ? report.detail : wording.summary(fewer.length, logOmission)
    }
  }
  const [fault] = faults
  if (fault !== undefined && (fault.params ?? fault.expected) !== undefined) {
    return { ...report, truncated, faults: [{ ...fault, params: undefined, expected: undefined }] }
  }

  const sizes = Object.entries(extensions)
    .map(([key, value]) => ({ key, size: key.length + JSON.stringify(value).length }))
    .sort((a, b) => a.size - b.size)
  if (sizes.length > 0) {
    let room = (sizes.reduce((total, { size }) => total + size, 0) / ratio) * 0.9
    const kept = new Set(sizes.filter(({ size }) => (room -= size) >= 0).map(({ key }) => key))
    logOmission(
      new RangeError(
        `A problem's extensions are too large for a response of ${MAX_BYTES} bytes, and the largest were left out`
      )
    )
    return {
      ...report,
      truncated,
      extensions: Object.fromEntries(Object.entries(extensions).filter(([key]) => kept.has(key)))
    }
  }
  const isBrief = (report.detail?.length ?? 0) <= 1000 && report.debug?.stack === undefined
  return isBrief
    ? undefined
    : {
        ...report,
        truncated,
        detail: report.detail && clip(report.detail, 1000),
        debug: report.debug && { message: report.debug.message }
      }
}

/** Turns a failure into a response within the size limit. It throws what the format throws. */
export function compose(
  failure: Failure,
  policy: ResponsePolicy,
  facts: RequestFacts,
  format: Format = policy.settings.format
): ErrorResponse {
  const { envelope, xml: xmlOption, maxErrors } = policy.settings
  const { logOmission } = facts
  const wording = policy.wordingFor(facts.acceptLanguage)
  const xmlForm = envelope || xmlOption === 'never' ? undefined : format.xml
  const xml =
    xmlForm !== undefined && (xmlOption === 'always' || prefersXml(facts.accept, xmlForm.mediaType))
      ? xmlForm
      : undefined
  const { negotiatesLanguage } = policy
  const vary =
    xmlForm !== undefined && xmlOption === 'negotiate'
      ? negotiatesLanguage
        ? 'Accept, Accept-Language'
        : 'Accept'
      : negotiatesLanguage
        ? 'Accept-Language'
        : undefined
  const language = policy.settings.locales.length > 0 ? wording.language.locale : undefined
  const maxBytes = MAX_BYTES * Math.max(1, maxErrors / DEFAULT_MAX_ERRORS)

  for (let report = toReport(failure, policy, wording, facts); ;) {
    const { status, mediaType, body } = serialise(report, format, xml, envelope, logOmission)
    const bytes = body.length * 3 <= maxBytes ? 0 : Buffer.byteLength(body)
    const smaller =
      bytes > maxBytes ? shrink(report, bytes / maxBytes, wording, logOmission) : undefined
    if (smaller === undefined) {
      return { status, contentType: contentTypeOf(mediaType), body, vary, language, report }
    }
    report = smaller
  }
}

/** The 500 for a format that has failed: in that format if it can, else in the default. */
export function composeFallback(
  failure: Failure,
  policy: ResponsePolicy,
  facts: RequestFacts
): ErrorResponse {
  try {
    return compose(failure, policy, facts)
  } catch {
    return compose(failure, policy, facts, problemDetails)
  }
}
