import { Budget } from '../../core/budget.js'
import { type Place, PLACES } from '../../core/fault.js'
import type { Finding } from '../../core/finding.js'
import type { Mend } from '../../core/fix.js'
import { surePeers } from '../../schema/peers.js'
import { isContainer } from '../../util/values.js'
import { type Clues, cluesFor, type Search } from '../clues.js'
import { removesFault } from './check.js'
import { editsFor, findSent, isListOfOne, type SentValue } from './edits.js'
import { mendBySuggestion } from './near-miss.js'
import { compatible, type Proposal } from './together.js'

/** The steps that one response may spend on its fixes. Past them, its faults go without. */
const STEPS = 200_000

/** The same value in data that Ajv may have changed. Returns undefined if that leaves a doubt. */
function despiteChanges(seen: SentValue, mend: Mend, clues: Clues): SentValue | undefined {
  const mayBeWrapped = isListOfOne(seen.value) && !isContainer(seen.value[0])
  if (mayBeWrapped && mend.kind === 'unwrap') return undefined
  if (isContainer(seen.value)) return seen
  const peers = clues.nodesAt(mend.depth).flatMap(surePeers)
  if (peers.some(({ keywords }) => keywords.default === seen.value)) return undefined
  if (!isListOfOne(seen.parent)) return seen
  // Only JSON can have a list of one. Elsewhere Ajv has made it.
  return clues.isAllText ? { ...seen, path: seen.path.slice(0, -1) } : undefined
}

/** The value that a mend is about, as it was sent. Returns undefined if that is not known. */
function sentValueOf(finding: Finding, mend: Mend, clues: Clues): SentValue | undefined {
  const { search } = clues
  const { moved, part } = finding
  if (!search.isOfRequest(clues.finding)) return undefined
  const path = clues.finding.path.slice(0, mend.depth)
  if (moved !== undefined) {
    // The wrappers of a multipart form are the parser's, and no edit of the sender's reaches them.
    const isOfField = mend.kind === 'replace' || mend.kind === 'rename'
    return isOfField ? findSent(search.formOf(finding), moved.pathOf(path)) : undefined
  }
  const data = search.sentData(part.place)
  if (data !== undefined) return findSent(data, path)
  // The URL has no query, so a hook has made this one.
  if (part.place === 'query') return undefined
  const seen = findSent(search.dataOf(finding), path)
  const isParsedAgain = search.dataOf(finding) !== search.request[part.place]
  return isParsedAgain ? seen : despiteChanges(seen, mend, clues)
}

/** Returns undefined unless the finding's slip has a mend that is sure to remove its fault. */
function propose(finding: Finding, search: Search): Proposal | undefined {
  const { suggestion } = finding
  const clues = cluesFor(finding, search)
  if (clues === undefined) return undefined
  const mend = finding.mend ?? mendBySuggestion(suggestion!, clues)
  if (mend === undefined || !removesFault(mend, clues)) return undefined
  const sent = sentValueOf(finding, mend, clues)
  if (sent === undefined || search.budget.isUsedUp) return undefined
  const edits = editsFor(mend, clues.judgedAt(mend.depth), sent)
  return edits && { mend, path: sent.path, edits }
}

const mayHaveFix = ({ mend, suggestion }: Finding): boolean => (mend ?? suggestion) !== undefined

/** The same findings, each with its `fix` if it has one that goes with the others. */
export function withFixes(findings: readonly Finding[], search: Search): readonly Finding[] {
  if (!findings.some(mayHaveFix)) return findings
  search.budget = new Budget(STEPS)
  const fixed = [...findings]
  for (const place of PLACES) {
    const indices = proposalsIn(place, findings, search)
    if (indices === undefined) continue
    const proposals = [...indices.keys()]
    for (const proposal of proposals.length === 1 ? proposals : compatible(proposals)) {
      const index = indices.get(proposal)!
      const finding = findings[index]!
      const fix = { edits: proposal.edits, followsSuggestion: finding.mend === undefined }
      fixed[index] = { ...finding, fix }
    }
  }
  return fixed
}

/** The proposals for one part, each with its finding's index. Returns undefined if there are none. */
function proposalsIn(
  place: Place,
  findings: readonly Finding[],
  search: Search
): Map<Proposal, number> | undefined {
  let indices: Map<Proposal, number> | undefined
  findings.forEach((finding, index) => {
    const isCandidate = finding.part.place === place && mayHaveFix(finding)
    const proposal = isCandidate ? propose(finding, search) : undefined
    if (proposal === undefined) return
    indices ??= new Map()
    indices.set(proposal, index)
  })
  return indices
}
