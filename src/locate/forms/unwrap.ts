// Moves a form's findings out of the wrappers, to the fields that the sender knows.
import {
  alternativesOf,
  detailOf,
  type Explanation,
  type Finding,
  type Rule,
  valueAt
} from '../../core/finding.js'
import { INVALID, MISSING, typeRule } from '../../core/rules.js'
import type { Path } from '../../util/path.js'
import { childOf, type Fields, typeOf } from '../../util/values.js'
import type { Explainer } from '../explainer.js'
import { isBinaryString } from '../walker/keywords/file.js'
import { sentForm } from './sent-form.js'
import { FILE_MEMBERS, isTextWrapper, leadsIntoValue, nodesAt, wrapperDepth } from './wrappers.js'

/** A path without the wrapper's member. What lies within a JSON field's value stays. */
function pathInForm(path: Path, form: unknown): Path {
  const depth = wrapperDepth(form, path)
  return path[depth] === 'value' ? path.toSpliced(depth, 1) : path.slice(0, depth)
}

/** Whether the schema at `field` describes a file, and no text. */
export function describesFile(field: Path, explainer: Explainer): boolean {
  const nodes = nodesAt(explainer, field)
  const members = nodes.flatMap(node => [
    ...node.map('properties').map(([key]) => key),
    ...node.required
  ])
  if (members.includes('value')) return false
  return (
    nodes.some(isBinaryString) ||
    members.some(key => key === 'mimetype' || FILE_MEMBERS.includes(key))
  )
}

const expects = ({ code, params }: Rule, type: string): boolean =>
  code === 'invalid_type' && Array.isArray(params?.expected) && params.expected.includes(type)

/** The types that the schema at `field` asks of a text's value. */
function valueTypes(field: Path, explainer: Explainer): string[] {
  const types = nodesAt(explainer, [...field, 'value']).flatMap(node => node.types)
  return types.length > 0 ? [...new Set(types)] : ['string']
}

/** A browser sends a file input that was left empty as a file with no name and no bytes. */
function isEmptyInput(wrapper: unknown): boolean {
  const bytes = childOf(wrapper, '_buf')
  return !childOf(wrapper, 'filename') && Buffer.isBuffer(bytes) && bytes.length === 0
}

/**
 * The rule that a finding stands for, if the wrong kind of part was sent: a text for a file, a file
 * for a text, several for one, or an empty input. Returns undefined for any other finding.
 */
function kindRule({ path, rule }: Finding, form: Fields, explainer: Explainer): Rule | undefined {
  const depth = wrapperDepth(form, path)
  const field = path.slice(0, depth)
  const sent = valueAt(form, field)
  if (field.length === 0 || sent === undefined) return undefined
  const isOfIsFile =
    rule.keyword === 'isFile' ||
    (expects(rule, 'string') &&
      nodesAt(explainer, path).some(isBinaryString) &&
      path.length <= depth)

  if (Array.isArray(sent)) {
    if (!isOfIsFile && !expects(rule, 'object')) return undefined
    const wantsFile = isOfIsFile || (!sent.some(isTextWrapper) && describesFile(field, explainer))
    return typeRule(wantsFile ? ['file'] : valueTypes(field, explainer), 'array')
  }

  const member = path[depth]
  const lacksMember = rule.code === 'required' && path.length === depth + 1
  const isAboutKind = member === 'type' || lacksMember
  if (!isTextWrapper(sent)) {
    if (!describesFile(field, explainer)) {
      return isAboutKind ? typeRule(valueTypes(field, explainer), 'file') : undefined
    }
    const isRequired = explainer.outline?.requires(String(field[0])) === true
    if (isRequired && field.length === 1 && isEmptyInput(sent)) return MISSING
    // A file was rightly sent, and lacks a member.
    return lacksMember ? INVALID : undefined
  }
  const isAboutFile = member !== undefined && describesFile(field, explainer)
  const wantsFile = isOfIsFile || isAboutKind || isAboutFile
  return wantsFile ? typeRule(['file'], typeOf(sent.value)) : undefined
}

/** A rule whose detail names no wrapper. `moved` moves the findings of a union's branches. */
function ruleInForm(rule: Rule, moved: (finding: Finding) => Finding): Rule {
  const branches = alternativesOf(rule)?.map(branch => branch.map(moved))
  if (branches !== undefined) return { ...rule, detail: { kind: 'alternatives', branches } }
  const field = detailOf(rule, 'other_field')?.field.replace(/\.value\b/, '')
  return field === undefined ? rule : { ...rule, detail: { kind: 'other_field', field } }
}

/** Whether the schema has itself taken a JSON field out of its wrapper, so that the path is right. */
export function isInUnwrappedValue(path: Path, form: Fields, explainer: Explainer): boolean {
  // Only a JSON Schema has a plan, and it cannot do so.
  if (explainer.plan) return false
  const depth = wrapperDepth(form, path)
  return leadsIntoValue(valueAt(form, path.slice(0, depth)), path[depth])
}

/** A validator may give an index as a text, which only the unwrapped data shows to be one. */
function withIndices(path: Path, data: unknown): Path {
  return path.map((step, depth) => {
    const isInList = Array.isArray(valueAt(data, path.slice(0, depth)))
    return isInList && /^\d+$/.test(String(step)) ? Number(step) : step
  })
}

/** The findings of a form whose fields are in wrappers, each at the form's own field. */
export function unwrap(explanation: Explanation, form: Fields, explainer: Explainer): Explanation {
  const sent = sentForm(form, explainer.part)
  const pathOf = (path: Path): Path => pathInForm(path, form)

  function moved(finding: Finding): Finding {
    const { path, rule, words } = finding
    if (isInUnwrappedValue(path, form, explainer)) {
      return { ...finding, path: withIndices(path, sent.data) }
    }
    const part = { ...finding.part, outline: sent.part.outline }
    const atField = { ...finding, part, path: pathOf(path) }
    const isUnknownMember =
      rule.code === 'unknown_field' && path.length === wrapperDepth(form, path) + 1
    const otherRule = isUnknownMember ? INVALID : kindRule(finding, form, explainer)
    if (otherRule !== undefined) {
      const ownWords = words?.kind === 'fallback' ? undefined : words
      return { ...atField, rule: otherRule, value: undefined, words: ownWords }
    }
    return { ...atField, rule: ruleInForm(rule, moved), moved: { from: finding, pathOf } }
  }

  return {
    findings: explanation.findings.map(moved),
    truncated: explanation.truncated,
    parts: [sent]
  }
}
