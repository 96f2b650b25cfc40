import { alternativesOf, type Finding } from './finding.js'
import { MAX_PATH_LENGTH } from './limits.js'
import { isSamePath, isWithin, type Path } from './path.js'

/** Past the length of a path that can be reported, a long key counts by its ends and its length. */
function shortened(path: Path): Path {
  let length = 0
  return path.map(step => {
    if (typeof step !== 'string') return step
    length += step.length
    const isKept = length <= MAX_PATH_LENGTH || step.length <= 40
    return isKept ? step : `${step.slice(0, 16)}${step.length}${step.slice(-16)}`
  })
}

/** Equal for two findings in one part that say the same. */
export function identityOf({ path, rule }: Finding): string {
  const steps = shortened(path)
  const alternatives = alternativesOf(rule)?.map(branch =>
    branch.map(part => [part.path.length, String(part.path.at(-1)).slice(0, 100), part.rule.code])
  )
  return JSON.stringify([steps, rule.code, rule.params, alternatives])
}

/** A value of the wrong type gets that one fault, and a string that is too long none of pattern or format. */
export function essential(findings: readonly Finding[]): readonly Finding[] {
  const mistyped = findings.filter(({ rule }) => rule.code === 'invalid_type')
  const tooLong = findings.filter(({ rule }) => rule.code === 'max_length')
  if (mistyped.length + tooLong.length === 0) return findings
  return findings.filter(finding => {
    const {
      path,
      rule: { keyword }
    } = finding
    if (
      (keyword === 'pattern' || keyword === 'format') &&
      tooLong.some(other => isSamePath(other.path, path))
    ) {
      return false
    }
    return mistyped.every(
      (other, i) =>
        other === finding ||
        !isWithin(path, other.path) ||
        (isSamePath(path, other.path) && mistyped.lastIndexOf(finding, i) !== -1)
    )
  })
}
