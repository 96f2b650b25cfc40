import { type Failure, isHidden } from '../classify/failure.js'
import type { DisclosedFault } from '../core/disclosed-fault.js'
import type { Explanation, PartData } from '../core/finding.js'
import type { LogOmission } from '../core/json.js'
import type { Report } from '../core/report.js'
import type { RoutedRequest } from '../locate/route-schemas.js'
import { strippedParts } from '../locate/stripped-parts.js'
import type { Settings } from '../options/settings.js'
import type { GateSettings } from './context.js'
import { Gate } from './gate.js'
import type { InstancePaths } from './instance.js'
import { describe } from './loggable.js'
import { originalOf } from './original.js'

/** A request, with all that the gate knows of its route. */
export interface GatedRequest extends RoutedRequest {
  readonly instance: InstancePaths
}

export interface DiscloseContext {
  /** Undefined outside a reply. */
  readonly failed: GatedRequest | undefined
  readonly policy: { readonly settings: Settings; readonly gate: GateSettings }
  readonly logOmission: LogOmission
}

/** All that may be told of a failure, beside what the app's author wrote. */
export interface Disclosure extends Pick<Report, 'instance' | 'requestId' | 'original' | 'debug'> {
  readonly faults: readonly DisclosedFault[]
  readonly truncated: boolean
}

/** All data in which the request's secrets are sought. */
function partsOf(
  failed: GatedRequest | undefined,
  { findings, parts = [] }: Explanation
): PartData[] {
  if (failed === undefined) return [...parts]
  const { request, schemas } = failed
  return [...schemas.partsOf(request), ...strippedParts(failed, findings), ...parts]
}

/** The path that was asked for, or the route's pattern if that path may hold a secret. */
function instanceOf(failure: Failure, failed: GatedRequest, gate: Gate): string | undefined {
  const { pattern } = failed.instance
  const path = failure.hidesPath ? undefined : failed.instance.pathFor(failed.request)
  return path !== undefined && path !== pattern && gate.passesPath(path) ? path : pattern
}

function debugOf({ cause, responseFaults: faults }: Failure): Report['debug'] {
  return { ...describe(cause), ...(faults && { faults }) }
}

/**
 * Takes from a failure and its diagnosed findings all that is withheld. Fastify's own message may be
 * about any of those that were `located`, sent or not.
 */
export function disclose(
  failure: Failure,
  diagnosed: Explanation,
  located: Explanation,
  { failed, policy, logOmission }: DiscloseContext
): Disclosure {
  const { format, debug, requestId } = policy.settings
  const gate = new Gate(policy.gate, () => partsOf(failed, diagnosed))
  const hasRequestId = failure.status >= 500 || requestId
  const needsInstance = failed !== undefined && typeof failure.instance !== 'string'
  return {
    faults: diagnosed.findings.map(finding => gate.disclose(finding)),
    truncated: diagnosed.truncated,
    instance: needsInstance ? instanceOf(failure, failed, gate) : undefined,
    requestId: hasRequestId ? failed?.request.id : undefined,
    original: format.readsOriginal
      ? originalOf(failure, located.findings, gate, logOmission)
      : undefined,
    debug: debug && isHidden(failure) ? debugOf(failure) : undefined
  }
}
