import type { Gate } from '../disclose/gate.js'
import type { Wording } from '../messages/wording.js'
import type { Draft } from '../model/draft.js'
import { type Fault, PLACES } from '../model/fault.js'
import type { Explanation } from '../model/finding.js'
import type { Complain } from '../model/json.js'
import { MAX_MESSAGE_LENGTH } from '../model/limits.js'
import { comparePaths } from '../model/path.js'
import { detailOf } from '../model/rule.js'
import type { Settings } from '../options/settings.js'
import { clip } from '../util/text.js'

function toFault(draft: Draft, wording: Wording, complain: Complain): Fault {
  const { rule } = draft
  const { message, authored } = wording.fault(draft, complain)
  return {
    in: draft.in,
    path: draft.path,
    field: draft.field,
    pointer: draft.pointer,
    code: rule.code,
    message: clip(message, MAX_MESSAGE_LENGTH),
    authored,
    params: rule.params,
    received: draft.received,
    expected: detailOf(rule, 'expected')?.text,
    keyword: rule.keyword,
    bounds: rule.bounds,
    valueType: draft.valueType,
    length: draft.size,
    secret: draft.isSecret,
    blank: draft.isBlank,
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
  complain: Complain
): Faults {
  const { findings } = explanation
  const { maxErrors, groupByField } = settings
  const seen = findings.length > FEW ? new Set<string>() : undefined
  const faults: Fault[] = []
  let { truncated } = explanation
  for (const finding of findings) {
    const draft = gate.draft(finding)
    const fault = toFault(draft, wording, complain)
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
      truncated ||= !draft.isWhole
    } else if (faults.length < maxErrors) {
      faults.push(fault)
    } else {
      truncated = true
      break
    }
  }
  return { faults: groupByField ? faults.sort(byField) : faults, truncated }
}
