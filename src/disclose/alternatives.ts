import type { Alternative, DisclosedFault } from '../core/disclosed-fault.js'
import { alternativesOf, type Finding } from '../core/finding.js'
import { type Path, toField } from '../util/path.js'

const MOST_BRANCHES = 6
const MOST_FAULTS_OF_A_BRANCH = 5

type Branches = ReadonlyArray<readonly Finding[]>

/** A branch that is itself a union which nothing matched stands for its own branches. */
function unnested(branches: Branches): Branches {
  const all = branches.slice(0, MOST_BRANCHES).flatMap(branch => {
    const inner = alternativesOf(branch[0]!.rule)
    return inner === undefined ? [branch] : unnested(inner)
  })
  return all.slice(0, MOST_BRANCHES)
}

/** What each branch of the union at `path` needs, as far as a message has room for it. */
export function toldAlternatives(
  branches: Branches,
  path: Path,
  disclose: (finding: Finding) => DisclosedFault
): Alternative[] {
  function tell(finding: Finding): Alternative['first'] {
    const words = finding.words?.kind === 'template' ? finding.words : undefined
    const disclosed = disclose({ ...finding, value: undefined, words })
    const within = toField(disclosed.path.slice(path.length))
    return { ...disclosed, suggestion: undefined, within }
  }

  return unnested(branches).map(branch => {
    const missing = branch.filter(({ rule }) => rule.code === 'required')
    const names = missing.slice(0, MOST_FAULTS_OF_A_BRANCH).map(finding => tell(finding).within)
    return { first: tell(branch[0]!), missing: names }
  })
}
