import type { Explanation, Finding } from '../core/finding.js'
import { identityOf } from '../locate/essential.js'

/** The findings that will be sent, in their order. Each counts once towards `most`. */
export function select(located: Explanation, most: number): Explanation {
  if (located.findings.length <= most) return located

  const distinct = new Map<string, Finding>()
  for (const finding of located.findings) {
    const identity = `${finding.part.place} ${identityOf(finding)} ${finding.words?.text}`
    if (!distinct.has(identity)) distinct.set(identity, finding)
    if (distinct.size > most) break
  }
  const findings = [...distinct.values()].slice(0, most)
  return { ...located, findings, truncated: located.truncated || distinct.size > most }
}
