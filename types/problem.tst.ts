import { type Static, Type } from '@sinclair/typebox'
import { defineProblem, Envelope, notFound, Problem, success } from 'fastify-postmortem'
import { fieldErrors, parseProblem, problemGuard, readProblem } from 'fastify-postmortem/client'
import { expect, test } from 'tstyche'

test('a problem is generic in its extensions', () => {
  const problem = new Problem({ status: 409, extensions: { id: 1 } })
  expect(problem).type.toBeAssignableTo<Error>()
  expect(problem.extensions).type.toBe<{ id: number }>()
  expect(problem.withExtensions({ seat: '4A' }).extensions).type.toBeAssignableTo<{
    id: number
    seat: string
  }>()
  expect(notFound('No such user', { id: 1 }).extensions.id).type.toBe<number>()
})

test("a defined problem's extensions are checked", () => {
  const OutOfCredit = defineProblem({
    code: 'out_of_credit',
    status: 403,
    title: 'Not enough credit',
    extensions: Type.Object({ balance: Type.Number() }),
    detail: ({ balance }) => balance.toFixed(2)
  })
  expect(new OutOfCredit({ balance: 30 }, { instance: '/1' }).extensions).type.toBe<{
    balance: number
  }>()
  expect(OutOfCredit).type.not.toBeConstructableWith({ balance: '30' })
  expect(OutOfCredit).type.not.toBeConstructableWith()
  const Closed = defineProblem({ code: 'closed', status: 503, title: 'Closed' })
  expect(Closed).type.toBeConstructableWith()
  expect(Closed).type.not.toBeConstructableWith({ balance: 1 })
})

test('an envelope', () => {
  const schema = Envelope(Type.String())
  expect(schema.properties.data.type).type.toBe<'string'>()
  expect<Static<typeof schema>>().type.toBe<{ success: true; data: string }>()
  expect(success('a')).type.toBeAssignableTo<Static<typeof schema>>()
})

test('the client', () => {
  expect(readProblem).type.toBeCallableWith(new Response())
  const problem = parseProblem('')
  expect(fieldErrors(problem)).type.toBe<Record<string, string[]>>()
  expect(problem.extensions.balance).type.toBe<unknown>()
  if (problemGuard<{ balance: number }>('out_of_credit')(problem)) {
    expect(problem.extensions.balance).type.toBe<number>()
  }
  if (!problemGuard('closed')(problem)) expect(problem.status).type.toBe<number>()
})

test('plain JSON Schemas', () => {
  const Late = defineProblem({
    code: 'late',
    status: 409,
    title: 'Late',
    extensions: {
      type: 'object',
      required: ['days', 'plan'],
      properties: {
        days: { type: 'integer' },
        plan: { enum: ['free', 'pro'] },
        notes: { type: 'array', items: { type: ['string', 'null'] } },
        owner: { type: 'object', properties: { id: { const: 1 } }, nullable: true },
        either: { anyOf: [{ type: 'string' }, { type: 'boolean' }] },
        other: { $ref: 'Other' }
      }
    },
    detail: ({ days }) => days.toFixed()
  })
  expect(new Late({ days: 1, plan: 'pro' }).extensions).type.toBe<{
    days: number
    plan: 'free' | 'pro'
    notes?: Array<string | null>
    owner?: { id?: 1 } | null
    either?: string | boolean
    other?: unknown
  }>()
  expect(Late).type.not.toBeConstructableWith({ days: 1 })
  expect(Envelope({ type: 'string' }).properties.data.type).type.toBe<'string'>()
})
