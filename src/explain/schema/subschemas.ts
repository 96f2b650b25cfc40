import type { SchemaNode } from './document.js'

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
function subschemasOf(node: SchemaNode): SchemaNode[] {
  return [
    node.keywords.$ref === undefined ? undefined : node.target,
    ...HOLD_ONE.map(keyword => node.one(keyword)),
    ...HOLD_LIST.flatMap(keyword => node.list(keyword)),
    ...HOLD_MAP.flatMap(keyword => node.map(keyword).map(([, schema]) => schema))
  ].filter(schema => schema !== undefined)
}

/** The `starts` and all schemas under them, save for those under one that `isEnd`. */
export function schemasUnder(
  starts: readonly SchemaNode[],
  isEnd?: (node: SchemaNode) => boolean
): SchemaNode[] {
  const found = new Set(starts)
  // The loop also visits the nodes that it adds.
  for (const node of found) {
    if (isEnd?.(node) !== true) for (const inner of subschemasOf(node)) found.add(inner)
  }
  return [...found]
}
