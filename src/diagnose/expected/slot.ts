import { knownFields } from '../../schema/accepted.js'
import type { SchemaNode } from '../../schema/document.js'
import { allPeers } from '../../schema/peers.js'
import { type Case, casesOf, type Choices } from '../../schema/standalone/cases.js'
import { itemsOf, type Reading } from '../../schema/standalone/describe.js'
import { type Expectation, expectationOf } from '../../schema/standalone/index.js'
import type { Segment } from '../../util/path.js'

/** The keywords by which a member's schemas depend on what was sent. */
const DATA_DEPENDENT = 'anyOf oneOf if dependencies dependentSchemas patternProperties'.split(' ')

/** Requests choose among the branches of unions, and so could make slots without end. */
const MOST_SLOTS = 1000

/** What a request shows of the container that a path goes through. */
export interface StepChoices extends Choices {
  /** Whether the member's key matches a pattern of `node`. Returns undefined in doubt. */
  readonly matches: (pattern: string, node: SchemaNode) => boolean | undefined
}

const NO_CHOICES: StepChoices = {
  branches: union => union,
  conditionals: () => [],
  pay: () => true,
  matches: () => undefined
}

/** The slots of one document. */
export class Slots {
  readonly root: Slot
  private readonly numbers = new Map<SchemaNode, number>()
  private readonly known = new Map<string, Slot>()

  constructor(
    root: SchemaNode,
    readonly reading: Reading
  ) {
    this.root = this.of([[root]])
  }

  of(options: readonly Case[]): Slot {
    const byKey = new Map(options.map(nodes => [this.keyOf(nodes), nodes]))
    const key = [...byKey.keys()].join(' ')
    const slot = this.known.get(key) ?? new Slot([...byKey.values()], this)
    if (this.known.size >= MOST_SLOTS) this.known.clear()
    this.known.set(key, slot)
    return slot
  }

  private keyOf(nodes: Case): string {
    for (const node of nodes) if (!this.numbers.has(node)) this.numbers.set(node, this.numbers.size)
    return nodes.map(node => this.numbers.get(node)).join()
  }
}

/**
 * The schemas that a value must fit: all nodes of one of the options. An outline has every schema
 * that may apply to a value, and so cannot tell that.
 */
export class Slot {
  /** Whether a member's slot is the same in every request. */
  readonly isFixed: boolean
  private readonly peers: readonly SchemaNode[]
  private readonly fields: ReadonlySet<string>
  private readonly tupleLength: number
  /** By key or index. All other keys share the entry `null`, and all other indices one more. */
  private readonly members = new Map<Segment | null, Slot>()
  private described: { readonly expectation: Expectation | undefined } | undefined

  constructor(
    private readonly options: readonly Case[],
    private readonly all: Slots
  ) {
    this.peers = options.flat().flatMap(allPeers)
    this.isFixed = !this.peers.some(({ keywords }) => DATA_DEPENDENT.some(name => name in keywords))
    this.fields = new Set(options.flat().flatMap(node => [...knownFields(node)]))
    this.tupleLength = this.peers.reduce((most, peer) => Math.max(most, tupleOf(peer).length), 0)
  }

  get expectation(): Expectation | undefined {
    this.described ??= { expectation: expectationOf(this.options, this.all.reading) }
    return this.described.expectation
  }

  /** A member's slot, where this one `isFixed`. */
  member(segment: Segment): Slot {
    const isIndex = typeof segment === 'number'
    const named = !isIndex && this.fields.has(segment) ? segment : null
    const entry = isIndex ? Math.min(segment, this.tupleLength) : named
    let slot = this.members.get(entry)
    if (slot === undefined) {
      slot = this.memberBy(segment, NO_CHOICES)
      this.members.set(entry, slot)
    }
    return slot
  }

  /** A member's slot, in the cases that `choices` leaves. */
  memberBy(segment: Segment, choices: StepChoices): Slot {
    const cases = this.options.flatMap(nodes => casesOf(nodes, choices))
    // A case that says nothing of the member is not the one whose fault it is.
    const telling = cases.flatMap(peers => {
      const nodes = peers.flatMap(peer => schemasAt(peer, segment, choices))
      const isRequired = peers.some(peer => peer.required.includes(segment as string))
      return nodes.length > 0 || isRequired || peers.length === 0 ? [nodes] : []
    })
    return this.all.of(telling)
  }
}

const tupleOf = (node: SchemaNode): SchemaNode[] => node.list('items')

/** The schemas that a node applies to one member for certain. */
function schemasAt(node: SchemaNode, segment: Segment, { matches }: StepChoices): SchemaNode[] {
  if (typeof segment === 'number') {
    const tuple = tupleOf(node)
    const item = tuple.length > 0 ? (tuple[segment] ?? node.one('additionalItems')) : itemsOf(node)
    return item === undefined ? [] : [item]
  }
  const patterns = node.map('patternProperties')
  const verdicts = patterns.map(([pattern]) => matches(pattern, node))
  const matched = patterns.filter((_, i) => verdicts[i] === true).map(([, schema]) => schema)
  const isOther = verdicts.every(verdict => verdict === false)
  const other = isOther ? node.one('additionalProperties') : undefined
  // A key that a closed object does not name may be stripped, rather than refused.
  const own = node.member('properties', segment) ?? (other?.schema === false ? undefined : other)
  return own === undefined ? matched : [own, ...matched]
}
