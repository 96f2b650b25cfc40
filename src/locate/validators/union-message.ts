import type { Finding, GivenMessage, LocatedValue } from '../../core/finding.js'

/**
 * An author's message for a union is about its value as a whole, so deeper findings keep their own.
 */
export function withUnionMessage(
  findings: readonly Finding[],
  union: LocatedValue,
  words: GivenMessage | undefined
): readonly Finding[] {
  if (words === undefined) return findings
  return findings.map(finding =>
    finding.path.length === union.path.length ? { ...finding, words } : finding
  )
}
