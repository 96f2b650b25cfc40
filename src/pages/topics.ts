import { type Failure, problemFailure } from '../classify/failure.js'
import { givenFailure } from '../classify/validation.js'
import { createFinding } from '../core/finding.js'
import { formatRule, limitRule } from '../core/rules.js'
import { EXPLAINED } from '../locate/explain-given.js'
import { en } from '../messages/locales/en.js'
import { type Settings, validationStatusOf } from '../options/settings.js'
import type { ProblemClass, ProblemType } from '../problems/define-problem.js'
import { slugOf } from '../problems/problem.js'
import { answerAtOnce, outsideReply } from '../response/index.js'
import { ResponsePolicy } from '../response/policy.js'
import { type Fields, isObject } from '../util/values.js'
import { type Html, html, table } from './html.js'

const BY_TYPE: Readonly<Fields> = { string: 'string', number: 0, integer: 0, boolean: true }

/** A value of the kind that a schema describes: its own example where it has one. */
function sampleOf(schema: unknown): unknown {
  if (!isObject(schema)) return null
  const first = (list: unknown): unknown => (Array.isArray(list) ? list[0] : undefined)
  const given =
    first(schema.examples) ?? schema.default ?? schema.const ?? first(schema.enum) ?? schema.minimum
  if (given !== undefined) return given
  if (Array.isArray(schema.type)) return sampleOf({ ...schema, type: first(schema.type) })
  if (schema.type === 'array') {
    return Array.isArray(schema.items) ? schema.items.map(sampleOf) : [sampleOf(schema.items)]
  }
  if (schema.type === 'object') {
    return Object.fromEntries(
      Object.entries(schema.properties ?? {}).map(([key, property]) => [key, sampleOf(property)])
    )
  }
  return BY_TYPE[String(schema.type)] ?? sampleOf(first(schema.anyOf ?? schema.oneOf))
}

/** A schema's type in a word or two. */
function typeNameOf(schema: Fields): string {
  if (schema.const !== undefined) return JSON.stringify(schema.const)
  if (Array.isArray(schema.type)) {
    return schema.type.map(type => typeNameOf({ ...schema, type })).join(' or ')
  }
  if (schema.type === undefined && Array.isArray(schema.enum)) {
    return schema.enum.map(choice => JSON.stringify(choice)).join(' or ')
  }
  if (Array.isArray(schema.anyOf)) return schema.anyOf.map(typeNameOf).join(' or ')
  return schema.type === 'array' && isObject(schema.items)
    ? `list of ${typeNameOf(schema.items)}`
    : String(schema.type ?? 'any')
}

/** One problem type's page. */
export interface Topic {
  readonly slug: string
  readonly code: string
  readonly title: string
  readonly status: number
  readonly content: () => Html
}

const MEMBER_HEADINGS = ['Member', 'Type', 'Meaning']

const code = (text: string): Html => html`<code>${text}</code>`

function example(makeFailure: () => Failure, settings: Settings): Html {
  try {
    const policy = new ResponsePolicy({ ...settings, xml: 'never' })
    const { response, breakdown } = answerAtOnce(makeFailure(), outsideReply(policy))
    if (breakdown !== undefined) return html``
    const json = JSON.stringify(JSON.parse(response.body), null, 2)
    return html`<h2>Example</h2><pre><code>${json}</code></pre>`
  } catch {
    // The app's `detail` function need not work on made-up extensions.
    return html``
  }
}

export function definedTopic(problem: ProblemType, settings: Settings): Topic {
  const { code: name, title, status, description, extensions, type } = problem.definition
  const members = Object.entries(extensions?.properties ?? {}).map(([key, schema]) => [
    code(key),
    typeNameOf(schema) + (extensions?.required?.includes(key) ? '' : ', optional'),
    schema.description
  ])
  const make = (): Failure =>
    problemFailure(new (problem as ProblemClass<Fields>)((sampleOf(extensions) ?? {}) as Fields))
  return {
    slug: type?.startsWith(settings.typeBase) ? type.slice(settings.typeBase.length) : slugOf(name),
    code: name,
    title,
    status,
    content: () => html`<p>${description}</p>
      ${members.length > 0 ? html`<h2>Members</h2>${table(MEMBER_HEADINGS, members)}` : undefined}
      ${example(make, settings)}`
  }
}

const FAULT_MEMBERS = [
  ['in', 'string', 'The part of the request: params, query, headers or body.'],
  ['field', 'string', 'The path with dots and brackets, such as items[0].name.'],
  ['pointer', 'string', 'The same path as a JSON Pointer.'],
  ['code', 'string', 'What is wrong, for a program. The codes are listed below.'],
  ['detail', 'string', 'What is wrong, for a person.'],
  ['params', 'object, optional', 'What the rule asks for, such as its limit.'],
  ['received', 'scalar, optional', 'The value that was sent, unless it is long or secret.'],
  ['cause', 'string, optional', 'Why the fault probably came about, such as misspelt_key.'],
  ['fix', 'array, optional', 'A JSON Patch on the part as it was sent, which removes the fault.'],
  ['expectedSchema', 'object, optional', 'A JSON Schema of what would be accepted there.']
] as const

/** The text to list for a message, or an empty string for a function. */
function templateOf(message: Settings['messages'][string]): string {
  if (typeof message === 'function') return ''
  return typeof message === 'string' ? message : message.other
}

export function validationTopic(settings: Settings): Topic {
  const part = { place: 'body' } as const
  const findings = [
    createFinding({ part, path: ['email'], value: 'invalid-email' }, formatRule('email')),
    createFinding({ part, path: ['age'], value: 16 }, limitRule('minimum', 18))
  ]
  const english = settings.locales.findLast(({ locale }) => locale === 'en')
  const codes = Object.entries({ ...en.messages, ...english?.messages, ...settings.messages }).map(
    ([name, message]) => [code(name), templateOf(message)]
  )
  const make = (): Failure =>
    givenFailure({ entries: [{ [EXPLAINED]: { findings, truncated: false } }] }, settings)
  return {
    slug: slugOf(settings.validationCode),
    code: settings.validationCode,
    title: en.titles.validation_error,
    status: validationStatusOf(settings),
    content: () => html`<p>The request has one or more faults, and the response lists them. \
Correct them all, and send it again.</p>
      <h2>Members</h2>
      <p>In a problem document, each item of ${code('errors')} has these. \
${code('truncated')} is there if faults were left out.</p>
      ${table(
        MEMBER_HEADINGS,
        FAULT_MEMBERS.map(([name, ...rest]) => [code(name), ...rest])
      )}
      ${example(make, settings)}
      <h2>Fault codes</h2>
      ${table(['Code', 'Message'], codes)}
      <p>Any other format gives ${code('invalid_')} and its name. \
The API may add codes of its own.</p>`
  }
}
