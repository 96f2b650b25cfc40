import { locate, type Rule, valueAt } from '../../../core/finding.js'
import { keywordRule } from '../../../core/rules.js'
import { perNode } from '../../../schema/document.js'
import { stepInto } from '../../../schema/node-outline.js'
import { surePeers } from '../../../schema/peers.js'
import { schemasUnder } from '../../../schema/subschemas.js'
import { dataPointerIn, demandsOf } from '../../../schema/vocabulary.js'
import { deepCopy } from '../../../util/deep-copy.js'
import { parsePointer, type Path } from '../../../util/path.js'
import { type Fields, isObject, own } from '../../../util/values.js'
import { runValidator, type Validator } from '../../validator.js'
import { PRICE, priceOfReading } from '../prices.js'
import type { Check, NodeContext, Walk } from '../state.js'
import { priceOfFormat, priceOfPattern } from '../text-prices.js'
import { DATA_KEYWORDS, type DataKeyword, hasOwnFault, type Operand } from './data-keywords.js'

/** A sender's pattern is studied and compiled at every use, which costs this for each character. */
const PRICE_PER_PATTERN_CHARACTER = 200

const RULES: Readonly<Record<string, Rule>> = {
  multipleOf: { code: 'multiple_of', keyword: 'multipleOf' },
  pattern: { code: 'pattern_mismatch', keyword: 'pattern' },
  format: { code: 'invalid_format', keyword: 'format' }
}

/** Whether the budget allows for matching a text against a pattern or format that was sent. */
function affordsMatch(keyword: string, text: unknown, other: Operand, walk: Walk): boolean {
  if (typeof text !== 'string' || typeof other.value !== 'string') return true
  if (keyword === 'format') return walk.afford(priceOfFormat(other.value)(text))
  if (keyword !== 'pattern') return true
  if (!walk.afford(PRICE.exception + PRICE_PER_PATTERN_CHARACTER * other.value.length)) return false
  return walk.afford(priceOfPattern(other.value)(text))
}

/** Has the route's compiler judge the keyword, in an object of nothing but the two values. */
function askingValidator({ node, plan }: NodeContext, keyword: string): DataKeyword {
  const { type, nullable, format } = node.keywords
  // `formatMinimum` and its kin build on the format beside them.
  const neighbours = { type, nullable, format: typeof format === 'string' ? format : undefined }
  const given = Object.entries(neighbours).filter(([, argument]) => argument !== undefined)
  const judged: Fields = { ...Object.fromEntries(given), [keyword]: { $data: '1/other' } }
  const schema = { type: 'object', properties: { value: judged } }
  const rule = own(RULES, keyword) ?? keywordRule(keyword)
  const priceOfText = typeof format === 'string' ? priceOfFormat(format) : priceOfReading
  let validate: Validator | undefined

  function isRefused(value: unknown, other: Operand, walk: Walk): boolean | undefined {
    validate ??= plan.dialect.validator(walk.input.compile, schema)
    const isGuarded = walk.isGuarded('longText') || hasOwnFault(other, walk)
    if (validate === undefined || isGuarded) return undefined
    const price = PRICE.appKeyword + (typeof value === 'string' ? priceOfText(value) : 0)
    if (!walk.afford(price) || !affordsMatch(keyword, value, other, walk)) return undefined
    const pay = (size: number): boolean => walk.spend(PRICE.copy + PRICE.copiedMember * size)
    const pair = deepCopy({ value, other: other.value }, pay)
    const outcome = pair === undefined ? undefined : runValidator(validate, pair)
    if (outcome?.state !== 'refused') return outcome?.state === 'accepted' ? false : undefined
    // A value that breaks the format has that fault already.
    return [outcome.errors].flat().some(error => isObject(error) && error.keyword === keyword)
  }

  return (value, other, walk) => {
    let verdict: boolean | undefined
    try {
      verdict = isRefused(value, other, walk)
    } catch {
      // A pattern that was sent may be no regular expression.
      walk.spend(PRICE.exception)
    }
    if (verdict === undefined) walk.doubts++
    else if (verdict) walk.fail(rule, value)
  }
}

const hasDefaults = perNode(root =>
  schemasUnder([root]).some(node => node.keywords.default !== undefined)
)

/** Whether a schema, or one under it, refers to another field's value. */
export const usesDataReferences = perNode(root =>
  schemasUnder([root]).some(node =>
    demandsOf(node).some(keyword => dataPointerIn(node, keyword) !== undefined)
  )
)

/** The value that Ajv fills in at `path`, if any. */
function defaultAt({ node, plan }: NodeContext, path: Path, walk: Walk): unknown {
  const hasParent = isObject(valueAt(walk.input.data, path.slice(0, -1)))
  if (plan.dialect.defaults === false || !hasParent || !hasDefaults(node.document.root)) {
    return undefined
  }
  walk.spend(PRICE.finding * path.length)
  const schemas = path.reduce(
    (nodes, step) => stepInto(nodes, step, surePeers),
    [node.document.root]
  )
  return schemas.map(schema => schema.keywords.default).find(value => value !== undefined)
}

function follow(context: NodeContext, pointer: string, walk: Walk): Operand {
  const [, up, rest = ''] = /^(\d*)(.*)$/s.exec(pointer)!
  const { data } = walk.input
  const start = up === '' ? [] : walk.path.slice(0, walk.depth - Number(up))
  // A pointer that ends in `#` asks for the key itself.
  if (rest === '#') return { path: start, value: start.at(-1) }
  const path = [...start, ...locate(parsePointer(rest), valueAt(data, start))]
  const pay = (members: number): boolean => walk.spend(PRICE.copiedMember * members)
  const sent = walk.coercions ? walk.coercions.valueAt(path, pay) : valueAt(data, path)
  return { path, value: sent === undefined ? defaultAt(context, path, walk) : sent }
}

function dataReferenceCheck(context: NodeContext, keyword: string, pointer: string): Check {
  const judge = own(DATA_KEYWORDS, keyword) ?? askingValidator(context, keyword)
  return (value, walk) => {
    const other = follow(context, pointer, walk)
    const text = [value, other.value].find(operand => typeof operand === 'string') ?? ''
    walk.readsBeyondValue++
    const isPaid = walk.spend(PRICE.dataReference + 4 * other.path.length + priceOfReading(text))
    if (isPaid && other.value !== undefined) judge(value, other, walk)
    return value
  }
}

/** The keywords whose argument is Ajv's `{ $data: pointer }`, which names another field. */
export function dataReferenceChecks(context: NodeContext): Check[] {
  return demandsOf(context.node).flatMap(keyword => {
    const pointer = dataPointerIn(context.node, keyword)
    return pointer === undefined ? [] : dataReferenceCheck(context, keyword, pointer)
  })
}
