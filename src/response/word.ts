import type { Failure } from '../classify/failure.js'
import type { Explanation, PartData } from '../core/finding.js'
import { type LogOmission, toJson } from '../core/json.js'
import { NO_EXTENSIONS, type Report, type ReportKind } from '../core/report.js'
import { statusCodeName, statusPhrase } from '../core/status.js'
import { Gate } from '../disclose/gate.js'
import { describe } from '../disclose/loggable.js'
import { wordNotices } from '../messages/notices.js'
import type { Wording } from '../messages/wording.js'
import { clip } from '../util/text.js'
import { isObject } from '../util/values.js'
import { type FaultHelpers, type Faults, toFaults } from './faults.js'
import { originalOf } from '../disclose/original.js'
import type { ResponsePolicy } from './policy.js'

const LONGEST_DETAIL = 8000
const LONGEST_MEMBER = 1000
const NO_FAULTS: Faults = { faults: [], truncated: false }

/** What an answer needs to know of the request. */
export interface RequestFacts extends FaultHelpers {
  /** The request's parts, in which its secrets are sought. */
  readonly parts?: () => readonly PartData[]
  /** The path that was asked for, unless it is known to hold a secret. */
  readonly path?: string | undefined
  /** The route's pattern, which stands in for a path that cannot be told. */
  readonly pattern?: string | undefined
  readonly requestId?: string | undefined
  readonly accept?: string | undefined
  readonly acceptLanguage?: string | undefined
  /** The language that the app chose for the request. */
  readonly locale?: string | undefined
}

const text = (value: unknown, length: number): string | undefined =>
  typeof value === 'string' ? clip(value, length) : undefined

function partsOf(facts: RequestFacts, explanation: Explanation | undefined): readonly PartData[] {
  const parts = facts.parts?.() ?? []
  return explanation?.parts === undefined ? parts : [...parts, ...explanation.parts]
}

function instanceOf({ path, pattern }: RequestFacts, gate: Gate): string | undefined {
  if (path === undefined || path === pattern) return pattern
  return gate.passesPath(path) ? path : pattern
}

const isHiddenKind = (kind: ReportKind): boolean => kind === 'unexpected' || kind === 'panic'

function ownDetailOf(
  { detail, notices }: Failure,
  wording: Wording,
  logOmission: LogOmission
): string | undefined {
  return notices === undefined ? detail : wordNotices(notices, wording.language, logOmission)
}

interface HeadingInput {
  readonly failure: Failure
  readonly code: string
  readonly extensions: Report['extensions']
  /** The failure's own detail. */
  readonly written: string | undefined
  readonly faultCount: number
}

function headingOf(
  input: HeadingInput,
  wording: Wording,
  logOmission: LogOmission
): Pick<Report, 'title' | 'detail'> {
  const { failure, code, extensions, written, faultCount } = input
  const { kind, status } = failure
  if (kind === 'validation') {
    const title = wording.validationTitle(code, logOmission)
    return { title, detail: written ?? wording.summary(faultCount, logOmission) }
  }
  const ownTitle = text(failure.title, LONGEST_MEMBER) ?? statusPhrase(status)
  const title = wording.title(code, status, ownTitle, logOmission)
  if (isHiddenKind(kind)) return { title, detail: wording.phrase('unexpected', logOmission) }
  const ofCatalog = text(wording.detail(code, extensions, logOmission), LONGEST_DETAIL)
  return { title, detail: ofCatalog ?? written }
}

/** Words a failure, and makes every member of it safe to send. */
export function toReport(
  failure: Failure,
  policy: ResponsePolicy,
  wording: Wording,
  facts: RequestFacts
): Report {
  const { kind, status, explanation } = failure
  const { settings } = policy
  const { logOmission } = facts
  const gate = new Gate(policy.gate, () => partsOf(facts, explanation))
  const { faults, truncated } =
    explanation === undefined ? NO_FAULTS : toFaults(explanation, settings, gate, wording, facts)
  const code = text(failure.code, LONGEST_MEMBER) ?? statusCodeName(status)
  const copied =
    failure.extensions === undefined ? undefined : toJson(failure.extensions, logOmission)
  const extensions = isObject(copied) && Object.keys(copied).length > 0 ? copied : NO_EXTENSIONS
  const isHidden = isHiddenKind(kind)

  const written = text(ownDetailOf(failure, wording, logOmission), LONGEST_DETAIL)
  const input = { failure, code, extensions, written, faultCount: faults.length }
  const { title, detail } = headingOf(input, wording, logOmission)
  const hasRequestId = (status >= 500 || settings.requestId) && facts.requestId !== undefined
  const now = settings.timestamp || isHidden ? new Date().toISOString() : undefined
  return {
    kind,
    status,
    code,
    reason: text(failure.reason, LONGEST_MEMBER),
    type: text(failure.type, LONGEST_MEMBER) ?? policy.typeOf(code),
    title,
    detail,
    authored: written !== undefined,
    instance: text(failure.instance, LONGEST_MEMBER) ?? instanceOf(facts, gate),
    extensions,
    faults,
    truncated: truncated ? wording.phrase('truncated', logOmission) : undefined,
    locale: wording.language.locale,
    translated: !wording.language.isEnglish,
    requestId: hasRequestId ? clip(String(facts.requestId), 200) : undefined,
    sendsRequestId: settings.requestId,
    time: isHidden ? now : undefined,
    timestamp: settings.timestamp ? now : undefined,
    original:
      settings.format.readsOriginal === true ? originalOf(failure, gate, logOmission) : undefined,
    debug: settings.debug && isHidden ? describe(failure.cause) : undefined
  }
}
