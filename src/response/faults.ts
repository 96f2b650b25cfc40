import type { Gate } from '../disclose/gate.js'
import type { Wording } from '../messages/wording.js'
import type { DisclosedFault } from '../model/disclosed-fault.js'
import { type Fault, PLACES } from '../model/fault.js'
import { detailOf, type Explanation } from '../model/finding.js'
import type { LogOmission } from '../model/json.js'
import { MAX_MESSAGE_LENGTH } from '../model/limits.js'
import { comparePaths } from '../model/path.js'
import type { Settings } from '../options/settings.js'
import { clip } from '../util/text.js'

function toFault(disclosed: DisclosedFault, wording: Wording, logOmission: LogOmission): Fault {
  const { rule } = disclosed
  const { message, authored } = wording.fault(disclosed, logOmission)
  return {
    in: disclosed.in,
    path: disclosed.path,
    field: disclosed.field,
    pointer: disclosed.pointer,
    code: rule.code,
    message: clip(message, MAX_MESSAGE_LENGTH),
    authored,
    params: rule.params,
    received: disclosed.received,
    expected: detailOf(rule, 'expected')?.text,
    keyword: rule.keyword,
    bounds: rule.bounds,
    valueType: disclosed.valueType,
    length: disclosed.size,
    secret: disclosed.isSecret,
    blank: disclosed.isBlank,
    namedFields: rule.detail?.kind === 'named_fields'
  }
}

const byField = (a: Fault, b: Fault): number =>
  PLACES.indexOf(a.in) - PLACES.indexOf(b.in) || comparePaths(a.path, b.path)

/** Below this many faults, a look at each is quicker than a set. */
const FEW = 16

export interface Faults {
  readonly faults: readonly Fault[]
  readonly truncated: boolean
}

/** Words the findings, each once and at most `maxErrors` of them. */
export function toFaults(
  explanation: Explanation,
  settings: Settings,
  gate: Gate,
  wording: Wording,
  logOmission: LogOmission
): Faults {
  const { findings } = explanation
  const { maxErrors, groupByField } = settings
  const seen = findings.length > FEW ? new Set<string>() : undefined
  const faults: Fault[] = []
  let { truncated } = explanation
  for (const finding of findings) {
    const disclosed = gate.disclose(finding)
    const fault = toFault(disclosed, wording, logOmission)
    const isRepeat =
      seen === undefined
        ? faults.some(
            other =>
              other.code === fault.code &&
              other.field === fault.field &&
              other.in === fault.in &&
              other.message === fault.message
          )
        : seen.size ===
          seen.add(`${fault.in} ${fault.pointer} ${fault.field} ${fault.code} ${fault.message}`)
            .size
    if (isRepeat) {
      truncated ||= !disclosed.isWhole
    } else if (faults.length < maxErrors) {
      faults.push(fault)
    } else {
      truncated = true
      break
    }
  }
  return { faults: groupByField ? faults.sort(byField) : faults, truncated }
}
