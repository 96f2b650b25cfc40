// An app without `@sinclair/typebox`, which check-package.js compiles and runs.
import assert from 'node:assert/strict'
import swagger from '@fastify/swagger'
import Fastify from 'fastify'
import {
  defineProblem,
  Envelope,
  type Format,
  formats,
  postmortemPlugin,
  success
} from 'fastify-postmortem'
import { swaggerOptions } from 'fastify-postmortem/openapi'
import { problemPages } from 'fastify-postmortem/pages'

const Account = {
  type: 'object',
  properties: { balance: { type: 'number' } },
  required: ['balance']
} as const
// Exported, so that an app's own declarations have to name these types.
export const NoCredit = defineProblem({
  code: 'no_credit',
  status: 403,
  title: 'No credit',
  extensions: Account
})
export const Wrapped = Envelope(Account)
export const { tree } = formats

const terse: Format = {
  name: 'terse',
  render: ({ code }) => ({ body: code }),
  errorSchema: () => ({ schema: { type: 'string' } })
}

export function mistakes(): unknown[] {
  return [
    // @ts-expect-error The balance is a number.
    new NoCredit({ balance: '3' }),
    // @ts-expect-error The balance is required.
    new NoCredit({}),
    // @ts-expect-error The envelope keeps the schema's type.
    Envelope(Account).properties.data.properties.other,
    // @ts-expect-error A schema is not `any`.
    formats.tree.schema satisfies string,
    // @ts-expect-error Nor is a definition's.
    NoCredit.definition.extensions satisfies string
  ]
}

async function main(): Promise<void> {
  const app = Fastify()
  const problems = [NoCredit]
  await app.register(postmortemPlugin)
  await app.register(swagger, swaggerOptions())
  await app.register(problemPages, { problems })
  const schema = { body: Account, response: { 200: Wrapped } }
  const all = [...Object.values(formats), terse]
  for (const format of all) {
    const config = { postmortem: { format, problems } }
    app.post(`/${format.name}`, { schema, config }, async () => success({ balance: 3, other: 4 }))
  }

  const response = await app.inject({ method: 'POST', url: '/tree', body: { balance: 1 } })
  assert.deepEqual(response.json(), { success: true, data: { balance: 3 } })
  assert.match((await app.inject('/problems/no-credit')).body, /balance/)
  const document = app.swagger()
  for (const { name } of all) assert.ok(document.paths?.[`/${name}`]?.post?.responses?.[403])
  assert.match(JSON.stringify(document), /#\/components\/schemas\/TreeValidationError/)
}

void main()
