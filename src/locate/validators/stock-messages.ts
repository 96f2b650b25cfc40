import type { LocatedValue } from '../../core/finding.js'
import { outlineAt } from '../../schema/outline.js'
import { type Fields, isObject } from '../../util/values.js'

// Through Standard Schema, Yup and Joi give only a path and a message. The rule is then read back
// from the library's own ("stock") English.

/** A library's own messages without the field's label, by the name of the rule they stand for. */
export type StockMessages = Readonly<Record<string, RegExp>>

/** A rule as a library names it, with what it asks for. */
export interface NamedRule {
  readonly name: string
  readonly params: Fields
}

/** All that Yup and Joi tell of an issue through Standard Schema. */
export interface BareIssue {
  readonly message: string
  readonly path?: readonly unknown[] | undefined
}

export const isBareIssue = (issue: unknown): issue is BareIssue =>
  isObject(issue) &&
  typeof issue.message === 'string' &&
  'path' in issue &&
  (issue.path === undefined || Array.isArray(issue.path)) &&
  Object.keys(issue).length === 2

/** The rule that a stock message stands for. Its params are the expression's named groups. */
export function readStock(messages: StockMessages, text: string): NamedRule | undefined {
  for (const [name, expression] of Object.entries(messages)) {
    const match = expression.exec(text)
    if (match !== null) return { name, params: { ...match.groups } }
  }
  return undefined
}

/** What follows the first of the labels that a message starts with. */
export function afterLabel(message: string, labels: readonly string[]): string | undefined {
  const label = labels.find(candidate => message.startsWith(`${candidate} `))
  return label === undefined ? undefined : message.slice(label.length + 1)
}

const PRINTED_SCALAR = /^(?:true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?)$/

/** The choices that a message lists. Only the schema can tell `1` from `'1'`. */
export function printedChoices(printed: string, { part, path }: LocatedValue): readonly unknown[] {
  const declared = outlineAt(part.outline, path)?.literals().values ?? []
  if (declared.map(String).join(', ') === printed) return declared
  return printed.split(', ').map(text => (PRINTED_SCALAR.test(text) ? JSON.parse(text) : text))
}
