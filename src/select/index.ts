import type { Explanation, Finding } from '../core/finding.js'
import { cutTo, kindOf } from '../core/repeats.js'
import { identityOf } from '../locate/essential.js'

/** The findings, each once. */
function distinct(findings: readonly Finding[]): Finding[] {
  const seen = new Set<string>()
  return findings.filter(finding => {
    const { size } = seen
    const identity = `${kindOf(finding)} ${identityOf(finding)} ${finding.words?.text}`
    return seen.add(identity).size > size
  })
}

/** The findings that will be sent, in their order: at most `most`, and as unlike as can be. */
export function select(located: Explanation, most: number): Explanation {
  if (located.findings.length <= most) return located
  // The route's schemas give each fault once, but a handler may repeat itself or them.
  const isGiven = located.findings.some(({ part }) => part.schema === undefined)
  const findings = isGiven ? distinct(located.findings) : located.findings
  const truncated = located.truncated || findings.length > most
  return { findings: cutTo(findings, most, kindOf), truncated, parts: located.parts }
}
