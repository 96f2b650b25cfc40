import { type Failure, isHidden } from '../classify/failure.js'
import { type LogOmission, toJson } from '../core/json.js'
import { NO_EXTENSIONS, type Report } from '../core/report.js'
import { statusCodeName, statusPhrase } from '../core/status.js'
import type { Disclosure } from '../disclose/index.js'
import { wordNotices } from '../messages/notices.js'
import type { Wording } from '../messages/wording.js'
import { clip } from '../util/text.js'
import { isObject } from '../util/values.js'
import { wordFaults } from './faults.js'
import type { ResponsePolicy } from './policy.js'

const LONGEST_DETAIL = 8000
const LONGEST_MEMBER = 1000

const text = (value: unknown, length: number): string | undefined =>
  typeof value === 'string' ? clip(value, length) : undefined

let clock = { time: 0, text: '' }

/** Now, in ISO 8601. Writing it is slow, so the answers of one millisecond share it. */
function timeNow(): string {
  const time = Date.now()
  if (time !== clock.time) clock = { time, text: new Date(time).toISOString() }
  return clock.text
}

interface HeadingInput {
  readonly failure: Failure
  readonly code: string
  readonly extensions: Report['extensions']
  /** The failure's own detail. */
  readonly written: string | undefined
  readonly faultCount: number
  readonly truncated: boolean
}

function headingOf(
  input: HeadingInput,
  wording: Wording,
  logOmission: LogOmission
): Pick<Report, 'title' | 'detail'> {
  const { failure, code, extensions, written, faultCount, truncated } = input
  const { kind, status } = failure
  if (kind === 'validation') {
    const title = wording.validationTitle(code, logOmission)
    return { title, detail: written ?? wording.summary(faultCount, truncated, logOmission) }
  }
  const ownTitle = text(failure.title, LONGEST_MEMBER) ?? statusPhrase(status)
  const title = wording.title(code, status, ownTitle, logOmission)
  if (isHidden(failure)) return { title, detail: wording.phrase('unexpected', logOmission) }
  const ofCatalog = text(wording.detail(code, extensions, logOmission), LONGEST_DETAIL)
  return { title, detail: ofCatalog ?? written }
}

/** Words a failure in one language, and bounds each member that the app has written. */
export function word(
  failure: Failure,
  disclosure: Disclosure,
  policy: ResponsePolicy,
  wording: Wording,
  logOmission: LogOmission
): Report {
  const { settings } = policy
  const { faults, truncated } = wordFaults(disclosure, settings, wording, logOmission)
  const code = text(failure.code, LONGEST_MEMBER) ?? statusCodeName(failure.status)
  const copied =
    failure.extensions === undefined ? undefined : toJson(failure.extensions, logOmission)
  const extensions = isObject(copied) && Object.keys(copied).length > 0 ? copied : NO_EXTENSIONS

  const { notices } = failure
  const ownDetail = notices ? wordNotices(notices, wording.language, logOmission) : failure.detail
  const written = text(ownDetail, LONGEST_DETAIL)
  const input = { failure, code, extensions, written, faultCount: faults.length, truncated }
  const { title, detail } = headingOf(input, wording, logOmission)

  const { requestId } = disclosure
  const now = settings.timestamp || isHidden(failure) ? timeNow() : undefined
  return {
    kind: failure.kind,
    status: failure.status,
    code,
    reason: text(failure.reason, LONGEST_MEMBER),
    type: text(failure.type, LONGEST_MEMBER) ?? policy.typeOf(code),
    title,
    detail,
    authored: written !== undefined,
    instance: text(failure.instance, LONGEST_MEMBER) ?? disclosure.instance,
    extensions,
    faults,
    truncated: truncated ? wording.phrase('truncated', logOmission) : undefined,
    locale: wording.language.locale,
    translated: !wording.language.isEnglish,
    requestId: requestId === undefined ? undefined : clip(String(requestId), 200),
    sendsRequestId: settings.requestId,
    time: isHidden(failure) ? now : undefined,
    timestamp: settings.timestamp ? now : undefined,
    original: disclosure.original,
    debug: disclosure.debug
  }
}
