import type { Cause, SchemaValues } from '../core/cause.js'
import { MAX_CHOICES_IN_MESSAGE } from '../core/limits.js'
import { clip } from '../util/text.js'
import type { Fields } from '../util/values.js'
import { type Language, literal } from './language.js'

const LONGEST_NAME = 100

const quoted = (name: string): string => `'${clip(name, LONGEST_NAME)}'`

/** Names fields, and shows by an ellipsis that there are more than a message has room for. */
export function fieldList(fields: readonly string[], language: Language): string {
  const shown = fields.slice(0, MAX_CHOICES_IN_MESSAGE).map(quoted)
  return fields.length > shown.length ? `${shown.join(', ')}, …` : language.all(shown)
}

function titlesOf({ values, titles = [] }: SchemaValues): string {
  const shown = values.slice(0, MAX_CHOICES_IN_MESSAGE)
  const pairs = shown.map(
    (value, i) => `${literal(value)} = ${clip(titles[i] ?? '', LONGEST_NAME)}`
  )
  return [...pairs, ...(values.length > shown.length ? ['…'] : [])].join(', ')
}

function valuesOf({ schemaValues, types }: Cause, language: Language): string | undefined {
  if (types !== undefined) return language.types(types)
  if (schemaValues === undefined) return undefined
  const shown = schemaValues.values.slice(0, MAX_CHOICES_IN_MESSAGE).map(literal)
  return schemaValues.values.length > shown.length
    ? `${shown.join(', ')}, …`
    : language.either(shown)
}

/**
 * What the placeholders of a cause's clause stand for. `ruleMessage` words the cause's own rule.
 */
export function causeValues(
  cause: Cause,
  language: Language,
  ruleMessage: string | undefined
): Fields {
  const { sentKey, fields = [], schemaValues } = cause
  const [field] = fields
  const sent = sentKey && clip(sentKey, LONGEST_NAME)
  return {
    key: field ?? sent,
    sent,
    other: field,
    fields: fieldList(fields, language),
    values: valuesOf(cause, language),
    titles: schemaValues?.titles && titlesOf(schemaValues),
    rule: ruleMessage
  }
}
