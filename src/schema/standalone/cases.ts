import type { SchemaNode } from '../document.js'
import { LENIENT_KEYWORD, UNREAD_KEYWORD } from '../outline.js'
import { surePeers, unionsOf } from '../peers.js'

/** One way in which a value can be accepted: schemas that all apply to it, with no union left open. */
export type Case = readonly SchemaNode[]

/** Nested unions multiply. One that would make more cases than this is passed over. */
const MOST_CASES = 1000

/** What is known of a value, by which its cases are narrowed. */
export interface Choices {
  /** The branches of a union that are still in question. */
  readonly branches: (union: readonly SchemaNode[]) => readonly SchemaNode[]
  /** The conditional schemas of a node that are known to apply. */
  readonly conditionals: (node: SchemaNode) => readonly SchemaNode[]
  /** Pays for looking at so many schemas. Returns false if there is nothing left to pay with. */
  readonly pay: (count: number) => boolean
}

/** Whether a schema accepts values that its keywords do not tell of. */
function isLenient({ keywords }: SchemaNode): boolean {
  // `isFile`, of @fastify/multipart, leaves a binary string in its schema, and takes a file.
  return LENIENT_KEYWORD in keywords || UNREAD_KEYWORD in keywords || keywords.format === 'binary'
}

/** Under a discriminator, Ajv tries the branches on objects only. */
function branchesIn(node: SchemaNode, union: readonly SchemaNode[]): readonly SchemaNode[] {
  if (node.keywords.discriminator === undefined) return union
  const others = node.types.filter(type => type !== 'object')
  return [...union, ...others.map(type => node.document.nodeForType(type))]
}

/**
 * The cases of a value to which all of `nodes` apply. Whatever the nodes accept, one of the cases
 * accepts too.
 */
export function casesOf(nodes: readonly SchemaNode[], choices: Choices): Case[] {
  const cases: Case[] = []
  let count = 1

  function expand(known: Case, added: readonly SchemaNode[], open: readonly Case[]): void {
    const fresh = new Set(added.flatMap(surePeers).filter(peer => !known.includes(peer)))
    for (const peer of fresh) {
      for (const more of choices.conditionals(peer).flatMap(surePeers)) fresh.add(more)
    }
    const peers = [...known, ...fresh]
    if (peers.some(peer => peer.schema === false)) return
    if (!choices.pay(peers.length) || peers.some(isLenient)) return void cases.push([])

    const unions = [...fresh].flatMap(peer => unionsOf(peer).map(union => branchesIn(peer, union)))
    const [union, ...rest] = [...open, ...unions]
    if (union === undefined) return void cases.push(peers)
    const branches = choices.branches(union)
    if (count + branches.length > MOST_CASES) return expand(peers, [], rest)
    count += branches.length - 1
    for (const branch of branches) expand(peers, [branch], rest)
  }

  expand([], nodes, [])
  return cases
}
