import { alternativesOf, type Finding, type Rule } from '../core/finding.js'
import { MAX_PATH_LENGTH } from '../core/limits.js'
import { isSamePath, isWithin, type Path } from '../util/path.js'

/** In a path too long to report, replaces each long key by its two ends and its length. */
function shortened(path: Path): Path {
  let length = 0
  return path.map(step => {
    if (typeof step !== 'string') return step
    length += step.length
    const isKept = length <= MAX_PATH_LENGTH || step.length <= 40
    return isKept ? step : `${step.slice(0, 16)}${step.length}${step.slice(-16)}`
  })
}

/** A key by which to find repeats: two findings of one part that say the same have the same. */
export function identityOf({ path, rule }: Finding): string {
  const steps = shortened(path)
  const alternatives = alternativesOf(rule)?.map(branch =>
    branch.map(part => [part.path.length, String(part.path.at(-1)).slice(0, 100), part.rule.code])
  )
  return JSON.stringify([steps, rule.code, rule.params, alternatives])
}

const isTextRule = ({ keyword }: Rule): boolean => keyword === 'pattern' || keyword === 'format'

/** Whether the finding's value, or one that holds it, already has a fault for its type. */
function isCovered(finding: Finding, mistyped: readonly Finding[]): boolean {
  const own = mistyped.indexOf(finding)
  return mistyped.some((other, i) => {
    if (other === finding || !isWithin(finding.path, other.path)) return false
    // Of two faults of type at one place, the first stands.
    const comesFirst = own !== -1 && own < i && isSamePath(finding.path, other.path)
    return !comesFirst
  })
}

/**
 * A value of the wrong type gets that one fault, and a string that is too long none of pattern or
 * format.
 */
export function essential(findings: readonly Finding[]): readonly Finding[] {
  const mistyped = findings.filter(({ rule }) => rule.code === 'invalid_type')
  const tooLong = findings.filter(({ rule }) => rule.code === 'max_length')
  if (mistyped.length + tooLong.length === 0) return findings
  const isSpared = ({ path, rule }: Finding): boolean =>
    isTextRule(rule) && tooLong.some(other => isSamePath(other.path, path))
  return findings.filter(finding => !isSpared(finding) && !isCovered(finding, mistyped))
}
