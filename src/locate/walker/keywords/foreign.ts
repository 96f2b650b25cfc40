import { alternativesOf, type Finding, valueAt } from '../../../core/finding.js'
import { dataPointerIn, demandsOf, isWalked } from '../../../schema/vocabulary.js'
import { deepCopy } from '../../../util/deep-copy.js'
import type { Segment } from '../../../util/path.js'
import { childOf, type Fields, isContainer } from '../../../util/values.js'
import { runValidator, type Validator } from '../../validator.js'
import type { Compile, ValidatorDialect } from '../dialect.js'
import { PRICE, priceOfReading } from '../prices.js'
import type { Check, NodeContext, Walk } from '../state.js'
import { ValueWalk } from '../value-walk.js'

/** Whether a guard has found the value too large for an app's keyword, which reads it whole. */
function isGuarded(value: unknown, walk: Walk): boolean {
  if (typeof value === 'string') return walk.isGuarded('longText')
  if (!isContainer(value) || !walk.isGuarded('tooManyMembers')) return false
  const size = Array.isArray(value) ? value.length : walk.keysOf(value).length
  return walk.reach(size) < size
}

/**
 * A keyword may read the value's siblings, and write the value back. It gets this view of the
 * parent, which takes the writes.
 */
function viewOf(parent: unknown, key: Segment, value: unknown): object {
  const siblings = isContainer(parent) ? parent : {}
  const written = new Map<string | symbol, unknown>().set(String(key), value)
  return new Proxy(
    {},
    {
      get: (_, name) => (written.has(name) ? written.get(name) : Reflect.get(siblings, name)),
      has: (_, name) => written.has(name) || name in siblings,
      set(_, name, member) {
        written.set(name, member)
        return true
      }
    }
  )
}

/** `prohibited`, of ajv-keywords, refuses a whole object. Only the listed fields are wrong. */
function atProhibitedFields(finding: Finding, { schema }: Validator): Finding[] {
  const listed = childOf(schema, 'prohibited')
  if (finding.rule.keyword !== 'prohibited' || !Array.isArray(listed)) return [finding]
  const rule = { ...finding.rule, atKey: true }
  const atFields = listed
    .map(key => ({ ...finding, rule, path: [String(key)], value: childOf(finding.value, key) }))
    .filter(({ value }) => value !== undefined)
  return atFields.length > 0 ? atFields : [finding]
}

/** Moves a finding about a lone value, and those of its alternatives, to where the walk stands. */
function placed(finding: Finding, walk: Walk): Finding {
  const moved = { ...finding, part: walk.input.part, path: [...walk.path, ...finding.path] }
  const branches = alternativesOf(finding.rule)?.map(branch =>
    branch.map(inner => placed(inner, walk))
  )
  if (branches === undefined) return moved
  return { ...moved, rule: { ...finding.rule, detail: { kind: 'alternatives', branches } } }
}

/** Runs a validator on a copy of the value, and adds its errors to the walk. */
function judge(validate: Validator, value: unknown, walk: Walk): unknown {
  const { path, input } = walk
  const copy = deepCopy(value, size => walk.spend(PRICE.copy + PRICE.copiedMember * size))
  const reading = typeof value === 'string' ? priceOfReading(value) : 0
  if (!walk.spend(PRICE.appKeyword + 4 * path.length + reading)) return value
  const parent = path.length > 0 ? valueAt(input.data, path.slice(0, -1)) : undefined
  const parentDataProperty = path.at(-1) ?? 'value'
  const parentData = viewOf(parent, parentDataProperty, copy)
  const outcome = runValidator(validate, copy, {
    parentData,
    parentDataProperty,
    rootData: input.data
  })
  if (outcome.state === 'accepted') {
    if (!isContainer(value)) return outcome.value
    return walk instanceof ValueWalk ? walk.afterValidator(value, outcome.value) : value
  }
  if (outcome.state === 'pending') walk.doubts++
  else if (walk.quiet) walk.stop = true
  else {
    const findings = input.adapt(outcome.errors, copy)
    for (const finding of findings.flatMap(found => atProhibitedFields(found, validate))) {
      walk.add(placed(finding, walk))
    }
  }
  return value
}

/**
 * Has the route's compiler judge a copy of the value, by the first of `schemas` that it can
 * compile.
 */
export function leftToValidator(dialect: ValidatorDialect, schemas: readonly Fields[]): Check {
  // Undefined until a value needs it, and null if none of the schemas compiles.
  let validate: Validator | null | undefined

  function compileFirst(compile: Compile): Validator | null {
    for (const schema of schemas) {
      const compiled = dialect.validator(compile, schema)
      if (compiled !== undefined) return compiled
    }
    return null
  }

  return function askValidator(value, walk) {
    if (validate === undefined) validate = compileFirst(walk.input.compile)
    walk.readsBeyondValue++
    if (isGuarded(value, walk)) {
      if (walk.quiet) walk.doubts++
      return value
    }
    try {
      if (validate !== null) return judge(validate, value, walk)
    } catch {
      // Fastify only runs a keyword on a value that passed the others, so one may well throw on
      // this value.
      walk.spend(PRICE.exception)
    }
    walk.doubts++
    return value
  }
}

function keywordCheck(
  { node: { keywords }, plan: { dialect }, compile }: NodeContext,
  keyword: string
): Check | undefined {
  const pick = (...names: string[]): Fields =>
    Object.fromEntries(
      [...names, keyword]
        .filter(name => keywords[name] !== undefined)
        .map(name => [name, keywords[name]])
    )
  if (dialect.ignores(compile, keyword, keywords[keyword])) return undefined
  if (keyword === 'allRequired' && isContainer(keywords.properties)) {
    // This macro of ajv-keywords reads the names of the fields. The walk checks their values.
    const properties = Object.fromEntries(Object.keys(keywords.properties).map(key => [key, true]))
    return leftToValidator(dialect, [{ ...pick('type', 'nullable'), properties }])
  }
  // Some keywords build on a neighbour, as `formatMaximum` does on `format`.
  return leftToValidator(dialect, [
    pick('type', 'nullable'),
    pick('type', 'nullable', 'format', 'enum')
  ])
}

/** `transform`, of ajv-keywords, rewrites a string before the other keywords see it. */
export const transformCheck = (context: NodeContext): Check | undefined =>
  context.node.keywords.transform === undefined ? undefined : keywordCheck(context, 'transform')

/** The app's own keywords. */
export const foreignChecks = (context: NodeContext): Array<Check | undefined> =>
  demandsOf(context.node)
    .filter(keyword => !isWalked(keyword) && keyword !== 'transform')
    .filter(keyword => dataPointerIn(context.node, keyword) === undefined)
    .map(keyword => keywordCheck(context, keyword))
