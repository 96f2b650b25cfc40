import {
  createFinding,
  type Finding,
  type GivenMessage,
  locate,
  locateIn,
  type PartData,
  type Rule
} from '../../../core/finding.js'
import * as rules from '../../../core/rules.js'
import { outlineAt } from '../../../schema/outline.js'
import { isWalked } from '../../../schema/vocabulary.js'
import { parsePointer } from '../../../util/path.js'
import { type Fields, isObject } from '../../../util/values.js'
import { chooseBranch } from '../../walker/unions/choose-branch.js'
import { jtdTypeRule, pointsAtKey } from './jtd.js'

/** An error of Ajv's, or of TypeBox 1, which follows it. */
export interface AjvError {
  readonly instancePath: string
  readonly keyword?: string
  readonly schemaPath?: string
  readonly params?: Fields
  readonly message?: string
  readonly propertyName?: string
}

export const isAjvError = (error: unknown): error is AjvError =>
  isObject(error) && typeof error.instancePath === 'string'

export const isUnionError = ({ keyword }: AjvError): boolean =>
  keyword === 'anyOf' || keyword === 'oneOf'

const names = (...candidates: unknown[]): string[] =>
  candidates.flat().filter(name => typeof name === 'string')

function ruleOf(keyword: string, params: Fields, value: unknown): Rule | undefined {
  if (rules.isLimitKeyword(keyword)) return rules.limitRule(keyword, params.limit)
  switch (keyword) {
    case 'type':
      return rules.typeRule(
        names(params.type).flatMap(type => type.split(',')),
        rules.actualType(value)
      )
    case 'const':
      return 'allowedValue' in params ? rules.choiceRule('const', [params.allowedValue]) : undefined
    case 'enum':
      return Array.isArray(params.allowedValues)
        ? rules.choiceRule('enum', params.allowedValues)
        : undefined
    case 'multipleOf':
      return rules.multipleRule(params.multipleOf)
    case 'pattern':
      return rules.patternRule(String(params.pattern))
    case 'format':
      return rules.formatRule(String(params.format))
    case 'items':
    case 'unevaluatedItems':
      return params.limit === undefined
        ? undefined
        : rules.limitRule('additionalItems', params.limit)
    case 'contains':
      return rules.MISSING_ITEM
    case 'not':
    case 'false schema':
    case 'boolean':
      return rules.NOT_ALLOWED
    default:
      return undefined
  }
}

function findingsOf(error: AjvError, partData: PartData): Finding[] {
  const { keyword, params = {}, message } = error
  const steps = parsePointer(error.instancePath)
  const ownSteps = pointsAtKey(error.schemaPath, params) ? steps.slice(0, -1) : steps
  const located = locateIn(partData, locate(ownSteps, partData.data))
  const at = (key: string | number, rule: Rule): Finding =>
    createFinding(locateIn(partData, [...located.path, key]), rule)
  const said = (kind: GivenMessage['kind']): GivenMessage | undefined =>
    typeof message === 'string' ? { kind, text: message } : undefined

  if (keyword === undefined || keyword === '~refine') {
    return [createFinding(located, rules.INVALID, said('foreign'))]
  }
  if (keyword === 'errorMessage' && Array.isArray(params.errors)) {
    return adaptAjvErrors(params.errors, partData).map(finding => ({
      ...finding,
      words: said('foreign')
    }))
  }
  const known = (): readonly string[] =>
    outlineAt(partData.part.outline, located.path)?.fields ?? []
  const missingKeys = names(params.missingProperty, params.requiredProperties)
  const unknownKeys = names(
    params.additionalProperty,
    params.additionalProperties,
    params.unevaluatedProperty,
    params.unevaluatedProperties
  ).slice(0, rules.MOST_KEYS_READ)
  const badKeys = names(params.propertyName, params.propertyNames)
  const atKeys = [
    ...missingKeys.map(key => at(key, rules.MISSING)),
    ...unknownKeys.map(key => at(key, rules.unknownFieldRule(known(), located.value))),
    ...badKeys.map(key => at(key, rules.BAD_FIELD_NAME))
  ]
  if (atKeys.length > 0) return atKeys
  if (keyword === 'discriminator' && typeof params.tag === 'string') {
    return [
      at(
        params.tag,
        params.tagValue === undefined ? rules.MISSING : { code: 'invalid_choice', keyword: 'const' }
      )
    ]
  }
  if (keyword === 'uniqueItems') {
    const { i, j, duplicateItems } = params
    if (typeof i === 'number' && typeof j === 'number') {
      return [at(Math.max(i, j), rules.duplicateRule(Math.min(i, j)))]
    }
    if (Array.isArray(duplicateItems)) {
      return duplicateItems.map(index => at(index, { code: 'duplicate_item', keyword }))
    }
  }
  const rule = jtdTypeRule(keyword, params, located.value) ?? ruleOf(keyword, params, located.value)
  return [
    rule === undefined
      ? createFinding(located, rules.keywordRule(keyword), said('fallback'))
      : createFinding(located, rule)
  ]
}

interface Adapted {
  readonly error: AjvError
  readonly findings: readonly Finding[]
}

const isWithin = (pointer: string, base: string): boolean =>
  pointer === base || pointer.startsWith(`${base}/`)

/** The branch that an inner error is of: its index under `prefix`, or the target of a `$ref`. */
function branchKey(schemaPath: string, prefix: string): string {
  if (schemaPath.startsWith(prefix)) return schemaPath.slice(prefix.length).split('/')[0]!
  return /^[^/]*(?:\/(?:definitions|\$defs)\/[^/]+)?/.exec(schemaPath)![0]
}

/**
 * Ajv lists a keyword's inner errors just before its own. Takes them off the end of `adapted`,
 * grouped by branch.
 */
function takeInner(
  adapted: Adapted[],
  { instancePath, schemaPath = '', keyword = '' }: AjvError,
  macros: readonly string[]
): Finding[][] {
  const parent = schemaPath.endsWith(`/${keyword}`)
    ? schemaPath.slice(0, -keyword.length - 1)
    : schemaPath
  const prefix = `${parent}/${keyword}/`
  // The keywords beside a macro are the neighbours of all that it expands to.
  const macro = macros.find(path => isWithin(parent, path))
  const owner = macro?.slice(0, macro.lastIndexOf('/')) ?? parent
  const isOutside = ({ error }: Adapted): boolean => {
    if (!isWithin(error.instancePath, instancePath)) return true
    const path = error.schemaPath ?? ''
    if (path.startsWith(prefix)) return false
    // An inner error from behind a `$ref` has its target's schema path. So an error counts as
    // outside only if its path shows that it is from a neighbouring keyword.
    const isSibling = [parent, owner].some(base => path === `${base}/${error.keyword}`)
    const isFromMacro = macro !== undefined && macros.some(other => isWithin(path, other))
    const isUnderParent = owner !== '#' && path.startsWith(`${owner}/`)
    return isSibling || isFromMacro || isUnderParent || path.includes('/allOf/')
  }
  const inner = adapted.splice(adapted.findLastIndex(isOutside) + 1)
  const branches = new Map<string, Finding[]>()
  for (const { error, findings } of inner) {
    const branch = branchKey(error.schemaPath ?? '', prefix)
    branches.set(branch, [...(branches.get(branch) ?? []), ...findings])
  }
  return [...branches.values()]
}

/** Whether an error only repeats what another one in the list says. */
function isRepetition({ keyword, schemaPath = '', propertyName }: AjvError): boolean {
  if (keyword === 'if' || propertyName !== undefined) return true
  return keyword === 'boolean' && schemaPath.endsWith('/additionalProperties')
}

/** Ajv lists the errors of what a macro expands to, and then one for the macro itself. */
function isMacroError({ keyword, schemaPath }: AjvError, before: AjvError | undefined): boolean {
  if (keyword === undefined || isWalked(keyword)) return false
  const isOwnPath = schemaPath?.endsWith(`/${keyword}`) === true
  return isOwnPath && before?.schemaPath?.startsWith(`${schemaPath}/`) === true
}

/**
 * The findings of a macro's expansion, which are taken off the end of `adapted`. They bear the
 * macro's keyword, as the schema does. A message of the macro's own stands for them all.
 */
function macroFindings(adapted: Adapted[], error: AjvError, partData: PartData): Finding[] {
  const { keyword, instancePath, schemaPath = '', message } = error
  const isOutside = ({ error: other }: Adapted): boolean =>
    !isWithin(other.instancePath, instancePath) ||
    other.schemaPath?.startsWith(`${schemaPath}/`) !== true
  const inner = adapted
    .splice(adapted.findLastIndex(isOutside) + 1)
    .flatMap(({ findings }) => findings)
  const isStock = message === undefined || message === `must pass "${keyword}" keyword validation`
  if (!isStock || inner.length === 0) return findingsOf(error, partData)
  return inner.map(finding => ({ ...finding, rule: { ...finding.rule, keyword } }))
}

/** Reads Ajv's errors. Of each union, only those of the branch that was meant are kept. */
export function adaptAjvErrors(errors: readonly AjvError[], partData: PartData): Finding[] {
  const adapted: Adapted[] = []
  const macroErrors = new Set(errors.filter((error, i) => isMacroError(error, errors[i - 1])))
  const macros = [...new Set([...macroErrors].map(error => error.schemaPath!))]
  for (const error of errors) {
    if (isRepetition(error)) continue
    if (macroErrors.has(error)) {
      adapted.push({ error, findings: macroFindings(adapted, error, partData) })
      continue
    }
    const { keyword, params } = error
    const inner =
      isUnionError(error) || keyword === 'contains' ? takeInner(adapted, error, macros) : []
    if (!isUnionError(error)) {
      adapted.push({ error, findings: findingsOf(error, partData) })
      continue
    }
    const located = locateIn(partData, locate(parsePointer(error.instancePath), partData.data))
    const isAmbiguous = Array.isArray(params?.passingSchemas) && params.passingSchemas.length > 1
    adapted.push({
      error,
      findings: isAmbiguous
        ? [createFinding(located, rules.AMBIGUOUS)]
        : chooseBranch(inner, located, keyword!)
    })
  }
  return adapted.flatMap(({ findings }) => findings)
}

/** Most of Ajv's errors are about branches that nobody meant, so this many are read for each fault. */
export const ERRORS_PER_FAULT = 20
const MOST_PATH_CHARACTERS = 200_000

/**
 * What to keep of a run that is cut at `next`. If the cut falls inside a union, the errors so far
 * may all be of a branch that nobody meant, so only the union's own error is kept.
 */
function keptOfCutRun(errors: AjvError[], next: AjvError, last: unknown): AjvError[] {
  if (!isAjvError(last) || !isUnionError(last)) return errors
  return next.instancePath.startsWith(last.instancePath) ? [last] : errors
}

/** The run of Ajv errors that starts at `from`, as far as it is affordable to read. */
export function ajvRun(
  list: readonly unknown[],
  from: number,
  limit: number
): { errors: AjvError[]; isCut: boolean } {
  const errors: AjvError[] = []
  let characters = 0
  for (let error = list[from]; isAjvError(error); error = list[from + errors.length]) {
    characters += error.instancePath.length
    const isTooMuch =
      errors.length > limit * ERRORS_PER_FAULT + 1000 || characters > MOST_PATH_CHARACTERS
    if (isTooMuch && errors.length > 0) {
      return { errors: keptOfCutRun(errors, error, list.at(-1)), isCut: true }
    }
    errors.push(error)
  }
  return { errors, isCut: false }
}
