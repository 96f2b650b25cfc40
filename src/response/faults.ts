import type { DisclosedFault } from '../core/disclosed-fault.js'
import { type Fault, PLACES } from '../core/fault.js'
import { detailOf } from '../core/finding.js'
import type { LogOmission } from '../core/json.js'
import { MAX_MESSAGE_LENGTH } from '../core/limits.js'
import type { Disclosure } from '../disclose/index.js'
import type { Wording } from '../messages/wording.js'
import type { Settings } from '../options/settings.js'
import { comparePaths } from '../util/path.js'
import { clip } from '../util/text.js'

function toFault(disclosed: DisclosedFault, wording: Wording, logOmission: LogOmission): Fault {
  const { rule, ownCode } = disclosed
  const { message, authored } = wording.fault(disclosed, logOmission)
  return {
    in: disclosed.in,
    path: disclosed.path,
    field: disclosed.field,
    pointer: disclosed.pointer,
    code: ownCode ?? rule.code,
    stockCode: ownCode === undefined ? undefined : rule.code,
    message: clip(message, MAX_MESSAGE_LENGTH),
    authored,
    params: rule.params,
    cause: disclosed.cause?.name,
    fix: disclosed.fix,
    expectedSchema: disclosed.expectedSchema,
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

const isSameFault = (a: Fault, b: Fault): boolean =>
  a.field === b.field && a.code === b.code && a.in === b.in && a.message === b.message

/** Words the faults. Those that the gate has made alike are told once. */
export function wordFaults(
  disclosure: Disclosure,
  { groupByField }: Settings,
  wording: Wording,
  logOmission: LogOmission
): { readonly faults: readonly Fault[]; readonly truncated: boolean } {
  const faults: Fault[] = []
  const fields = new Set<string>()
  let { truncated } = disclosure
  for (const disclosed of disclosure.faults) {
    const fault = toFault(disclosed, wording, logOmission)
    if (fields.has(fault.field) && faults.some(other => isSameFault(other, fault))) {
      // Two faults that cannot be told at their own paths may have become one.
      truncated ||= !disclosed.isWhole
    } else {
      faults.push(fault)
      fields.add(fault.field)
    }
  }
  return { faults: groupByField ? faults.sort(byField) : faults, truncated }
}
