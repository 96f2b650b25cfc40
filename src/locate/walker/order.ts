import type { Finding } from '../../core/finding.js'
import { perNode, type SchemaNode } from '../../schema/document.js'
import { stepInto } from '../../schema/node-outline.js'
import { plainPeers } from '../../schema/peers.js'
import { comparePaths, type Segment } from '../../util/path.js'
import type { Check } from './state.js'

/** What it costs to rank one step of one finding's path, in steps. */
const PRICE_PER_LEVEL = 20

const declaredIn = perNode(node =>
  plainPeers(node).flatMap(peer => peer.map('properties').map(([key]) => key))
)

/**
 * One level of the findings' tree: its keys in the order in which they are declared, then as they
 * were met.
 */
class Level {
  private readonly ranks = new Map<Segment, number>()
  private readonly children = new Map<Segment, Level>()

  constructor(private readonly nodes: readonly SchemaNode[]) {
    for (const key of nodes.flatMap(declaredIn)) this.rank(key)
  }

  rank(segment: Segment): number {
    if (typeof segment === 'number') return segment
    if (!this.ranks.has(segment)) this.ranks.set(segment, this.ranks.size)
    return this.ranks.get(segment)!
  }

  child(segment: Segment): Level {
    if (!this.children.has(segment)) {
      this.children.set(segment, new Level(stepInto(this.nodes, segment, plainPeers)))
    }
    return this.children.get(segment)!
  }
}

/** Sorts the findings from `depth` down as `node` declares its properties, and arrays by index. */
function sorted(findings: readonly Finding[], node: SchemaNode, depth: number): Finding[] {
  const root = new Level([node])
  const ranked = findings.map(finding => {
    let level = root
    const ranks = finding.path.slice(depth).map((segment, i, rest) => {
      const rank = level.rank(segment)
      if (i < rest.length - 1) level = level.child(segment)
      return rank
    })
    return { finding, ranks }
  })
  return ranked.sort((a, b) => comparePaths(a.ranks, b.ranks)).map(({ finding }) => finding)
}

/** For a schema whose keywords each go over the value: puts what they found into one order. */
export function inSchemaOrder(node: SchemaNode, check: Check): Check {
  return (value, walk) => {
    const from = walk.findings.length
    const result = check(value, walk)
    if (walk.findings.length > from + 1) {
      const findings = walk.findings.splice(from)
      for (const finding of sorted(findings, node, walk.depth)) walk.findings.push(finding)
      for (const { path } of findings) walk.spend(PRICE_PER_LEVEL * (1 + path.length - walk.depth))
    }
    return result
  }
}
