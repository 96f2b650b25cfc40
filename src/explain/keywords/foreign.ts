import { valueAt } from '../../model/locate.js'
import type { Segment } from '../../model/path.js'
import { runValidator, type Validator } from '../../model/validator.js'
import { deepCopy } from '../../util/deep-copy.js'
import { type Fields, isContainer } from '../../util/values.js'
import type { Compile, Dialect } from '../schema/dialect.js'
import { demandsOf, isWalked } from '../schema/vocabulary.js'
import type { Site } from '../walk/plan.js'
import { PRICE, priceOfReading } from '../walk/prices.js'
import type { Check, Run } from '../walk/state.js'

/** Whether a guard keeps the value from a keyword, which would read all of it. */
function isGuarded(value: unknown, run: Run): boolean {
  if (typeof value === 'string') return run.isGuarded('longText')
  if (!isContainer(value) || !run.isGuarded('tooManyMembers')) return false
  const size = Array.isArray(value) ? value.length : run.keysOf(value).length
  return run.reach(size) < size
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

function judge(validate: Validator, value: unknown, run: Run): unknown {
  const { path, job } = run
  const copy = deepCopy(value, size => run.spend(PRICE.copy + PRICE.copiedMember * size))
  const reading = typeof value === 'string' ? priceOfReading(value) : 0
  if (!run.spend(PRICE.appKeyword + 4 * path.length + reading)) return value
  const parent = path.length > 0 ? valueAt(job.data, path.slice(0, -1)) : undefined
  const parentDataProperty = path.at(-1) ?? 'value'
  const parentData = viewOf(parent, parentDataProperty, copy)
  const outcome = runValidator(validate, copy, {
    parentData,
    parentDataProperty,
    rootData: job.data
  })
  if (outcome.state === 'accepted') return isContainer(value) ? value : outcome.value
  if (outcome.state === 'pending') run.doubts++
  else if (run.quiet) run.stop = true
  else
    for (const finding of job.adapt(outcome.errors, copy))
      run.add({ ...finding, source: job.source, path: [...path, ...finding.path] })
  return value
}

/** Has the route's compiler judge a copy of the value, by the first of `schemas` that it can compile. */
export function leftToValidator(dialect: Dialect, schemas: readonly Fields[]): Check {
  let validate: Validator | null | undefined
  const compileFirst = (compile: Compile): Validator | null =>
    schemas.reduce<Validator | undefined>(
      (done, schema) => done ?? dialect.validator(compile, schema),
      undefined
    ) ?? null
  return (value, run) => {
    if (validate === undefined) validate = compileFirst(run.job.compile)
    run.sideGlances++
    if (isGuarded(value, run)) {
      if (run.quiet) run.doubts++
      return value
    }
    try {
      if (validate !== null) return judge(validate, value, run)
    } catch {
      // Fastify only runs a keyword on a value that passed the others, so one may well throw on this value.
      run.spend(PRICE.exception)
    }
    run.doubts++
    return value
  }
}

function keywordCheck(
  { node: { keywords }, plan: { dialect }, compile }: Site,
  keyword: string
): Check | undefined {
  const pick = (...names: string[]): Fields =>
    Object.fromEntries(
      [...names, keyword]
        .filter(name => keywords[name] !== undefined)
        .map(name => [name, keywords[name]])
    )
  if (dialect.ignores(compile, keyword, keywords[keyword])) return undefined
  // Some keywords build on a neighbour, as `formatMaximum` does on `format`.
  return leftToValidator(dialect, [
    pick('type', 'nullable'),
    pick('type', 'nullable', 'format', 'enum')
  ])
}

/** `transform`, of ajv-keywords, rewrites a string before the other keywords see it. */
export const transformCheck = (site: Site): Check | undefined =>
  site.node.keywords.transform === undefined ? undefined : keywordCheck(site, 'transform')

/** The app's own keywords. */
export const foreignChecks = (site: Site): Array<Check | undefined> =>
  demandsOf(site.node)
    .filter(keyword => !isWalked(keyword) && keyword !== 'transform')
    .map(keyword => keywordCheck(site, keyword))
