import { runValidator, type Validator } from '../../problem/validator.js'
import { deepCopy, type Fields, isContainer, valueAt } from '../../problem/values.js'
import { costOf } from '../budget.js'
import type { Compile, Dialect } from '../dialect.js'
import type { Site } from '../plan.js'
import type { Check, Run } from '../run.js'
import { demandsOf, isWalked } from '../vocabulary.js'

function judge (validate: Validator, value: unknown, run: Run): unknown {
  const { path, job } = run
  const copy = deepCopy(value, size => run.spend(4 * size))
  if (!run.spend(typeof value === 'string' ? 4 + costOf(value) : 4)) return value
  // A keyword may read the value's siblings, and write the value back. It writes to this layer over the parent.
  const parent = valueAt(job.data, path.slice(0, -1))
  const parentDataProperty = path.at(-1) ?? 'value'
  const parentData: object = Object.create(path.length > 0 && isContainer(parent) ? parent : null, { [parentDataProperty]: { value: copy, writable: true, enumerable: true } })
  const outcome = runValidator(validate, copy, { parentData, parentDataProperty, rootData: job.data })
  if (outcome.state === 'accepted') return isContainer(value) ? value : outcome.value
  if (outcome.state === 'pending') run.doubts++
  else if (run.quiet) run.stop = true
  else for (const finding of job.adapt(outcome.errors, copy)) run.add({ ...finding, source: job.source, path: [...path, ...finding.path] })
  return value
}

/** Has the route's compiler judge a copy of the value, by the first of `schemas` that it can compile. */
export function leftToValidator (dialect: Dialect, schemas: readonly Fields[]): Check {
  let validate: Validator | null | undefined
  const compileFirst = (compile: Compile): Validator | null =>
    schemas.reduce<Validator | undefined>((done, schema) => done ?? dialect.validator(compile, schema), undefined) ?? null
  return (value, run) => {
    if (validate === undefined) validate = compileFirst(run.job.compile)
    if (typeof value === 'string' && run.isTooLong(value)) return value
    try {
      if (validate !== null) return judge(validate, value, run)
    } catch {
      // Fastify only runs a keyword on a value that passed the others, so one may well throw on this value.
    }
    run.doubts++
    return value
  }
}

function keywordCheck ({ node: { keywords }, plan: { dialect }, compile }: Site, keyword: string): Check | undefined {
  const pick = (...names: string[]): Fields =>
    Object.fromEntries([...names, keyword].filter(name => keywords[name] !== undefined).map(name => [name, keywords[name]]))
  if (dialect.ignores(compile, keyword, keywords[keyword])) return undefined
  // Some keywords build on a neighbour, as `formatMaximum` does on `format`.
  return leftToValidator(dialect, [pick('type', 'nullable'), pick('type', 'nullable', 'format', 'enum')])
}

/** `transform`, of ajv-keywords, rewrites a string before the other keywords see it. */
export const transformCheck = (site: Site): Check | undefined =>
  site.node.keywords.transform === undefined ? undefined : keywordCheck(site, 'transform')

/** The app's own keywords. */
export const foreignChecks = (site: Site): Array<Check | undefined> =>
  demandsOf(site.node).filter(keyword => !isWalked(keyword) && keyword !== 'transform').map(keyword => keywordCheck(site, keyword))
