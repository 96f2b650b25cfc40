import type { Failure } from '../classify/failure.js'
import type { Finding } from '../core/finding.js'
import { type LogOmission, toJson } from '../core/json.js'
import type { Report } from '../core/report.js'
import { clip } from '../util/text.js'
import { isObject } from '../util/values.js'
import type { Gate } from './gate.js'

const LONGEST_CODE = 1000
const LONGEST_MESSAGE = 8000

const isPrintable = (value: unknown): boolean =>
  ['string', 'number', 'bigint', 'boolean'].includes(typeof value)

function textOf(value: unknown): string | undefined {
  if (value === null) return ''
  return isPrintable(value) ? String(value) : undefined
}

/** What bare Fastify would have said of a failure, less what the gate withholds. */
export function originalOf(
  { original = {} }: Failure,
  findings: readonly Finding[],
  gate: Gate,
  logOmission: LogOmission
): Report['original'] {
  function passes(text: string): boolean {
    if (original.isAuthored === true) return true
    if (text.length > LONGEST_MESSAGE) return false
    if (original.url !== undefined) return gate.passesUrl(original.url)
    return gate.passesMessage(text, findings)
  }

  const code = textOf(original.code)
  const message = textOf(original.message)
  const members = original.members && toJson(original.members, logOmission)
  const isToldWhole = isObject(members) && passes(JSON.stringify(members))
  return {
    code: code && clip(code, LONGEST_CODE),
    message: message !== undefined && passes(message) ? clip(message, LONGEST_MESSAGE) : undefined,
    members: isToldWhole && JSON.stringify(members).length <= LONGEST_MESSAGE ? members : undefined
  }
}
