import type { LogOmission } from '../core/json.js'
import { MAX_BYTES } from '../core/limits.js'
import { cutTo } from '../core/repeats.js'
import type { Report } from '../core/report.js'
import type { Wording } from '../messages/wording.js'
import { clip } from '../util/text.js'

const LONGEST_BRIEF_DETAIL = 1000

function withFewerFaults(
  report: Report,
  ratio: number,
  summary: (count: number) => string
): Report {
  const { length } = report.faults
  const count = Math.max(1, Math.min(length - 1, Math.floor(length / ratio)))
  const detail = report.authored ? report.detail : summary(count)
  return { ...report, faults: cutTo(report.faults, count, fault => fault.in + fault.code), detail }
}

/** Takes a member from the later half of the faults that have it. Returns undefined if none has. */
function withFewer(member: 'expectedSchema' | 'fix', report: Report): Report | undefined {
  const having = report.faults.filter(fault => fault[member] !== undefined)
  if (having.length === 0) return undefined
  const losing = new Set(having.slice(having.length >> 1))
  const faults = report.faults.map(fault =>
    losing.has(fault) ? { ...fault, [member]: undefined } : fault
  )
  return { ...report, faults }
}

/** Keeps the smallest extensions, as many as fit. */
function withFewerExtensions(report: Report, ratio: number): Report {
  const entries = Object.entries(report.extensions)
  const sizes = entries.map(([key, value]) => ({
    key,
    size: key.length + JSON.stringify(value).length
  }))
  const total = sizes.reduce((sum, { size }) => sum + size, 0)
  let room = (total / ratio) * 0.9
  const kept = new Set<string>()
  for (const { key, size } of sizes.sort((a, b) => a.size - b.size)) {
    room -= size
    if (room >= 0) kept.add(key)
  }
  return { ...report, extensions: Object.fromEntries(entries.filter(([key]) => kept.has(key))) }
}

function withBriefTexts(report: Report): Report | undefined {
  const { detail, debug } = report
  const isBrief = (detail?.length ?? 0) <= LONGEST_BRIEF_DETAIL && debug?.stack === undefined
  if (isBrief) return undefined
  return {
    ...report,
    detail: detail && clip(detail, LONGEST_BRIEF_DETAIL),
    debug: debug && { message: debug.message }
  }
}

/**
 * A report with less in it, for a body that is `ratio` times too large. Returns undefined once
 * there is no more to give up.
 */
export function shrink(
  whole: Report,
  ratio: number,
  wording: Wording,
  logOmission: LogOmission
): Report | undefined {
  const withAllFaults = withFewer('expectedSchema', whole) ?? withFewer('fix', whole)
  if (withAllFaults !== undefined) return withAllFaults

  const report = { ...whole, truncated: wording.phrase('truncated', logOmission) }
  const [fault, second] = report.faults
  if (second !== undefined) {
    return withFewerFaults(report, ratio, count => wording.summary(count, true, logOmission))
  }
  if (fault !== undefined && (fault.params ?? fault.expected) !== undefined) {
    return { ...report, faults: [{ ...fault, params: undefined, expected: undefined }] }
  }
  if (Object.keys(report.extensions).length === 0) return withBriefTexts(report)
  const tooLarge = `A problem's extensions are too large for a response of ${MAX_BYTES} bytes`
  logOmission(new RangeError(`${tooLarge}, and the largest were left out`))
  return withFewerExtensions(report, ratio)
}
