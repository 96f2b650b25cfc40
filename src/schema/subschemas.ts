/** What is needed of a `SchemaNode` to go down from it. */
interface Parent<Node> {
  readonly keywords: { readonly $ref?: unknown }
  readonly target: Node | undefined
  one: (keyword: string) => Node | undefined
  list: (keyword: string) => Node[]
  map: (keyword: string) => Array<[string, Node]>
}

const HOLD_ONE = [
  'items',
  'additionalItems',
  'unevaluatedItems',
  'contains',
  'additionalProperties',
  'unevaluatedProperties',
  'not',
  'if',
  'then',
  'else'
]
const HOLD_LIST = ['allOf', 'anyOf', 'oneOf', 'items', 'prefixItems']
const HOLD_MAP = ['properties', 'patternProperties', 'dependencies', 'dependentSchemas']

/** The schemas that a node applies to its value or to a member. Dynamic references are left out. */
function subschemasOf<Node>(node: Parent<Node>): Node[] {
  return [
    node.keywords.$ref === undefined ? undefined : node.target,
    ...HOLD_ONE.map(keyword => node.one(keyword)),
    ...HOLD_LIST.flatMap(keyword => node.list(keyword)),
    ...HOLD_MAP.flatMap(keyword => node.map(keyword).map(([, schema]) => schema))
  ].filter(schema => schema !== undefined)
}

/** The `starts` and all schemas under them, save for those under one that `isEnd`. */
export function schemasUnder<Node extends Parent<Node>>(
  starts: readonly Node[],
  isEnd?: (node: Node) => boolean
): Node[] {
  const found = new Set(starts)
  // The loop also visits the nodes that it adds.
  for (const node of found) {
    if (isEnd?.(node) !== true) for (const inner of subschemasOf(node)) found.add(inner)
  }
  return [...found]
}
