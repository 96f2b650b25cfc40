import Fastify from 'fastify'
import {
  fieldErrors,
  nestedErrors,
  type NestedErrors,
  type ParsedProblem,
  parseProblem,
  readProblem
} from 'fastify-postmortem/client'
import { expect, test } from 'tstyche'

const problem = parseProblem('', { url: 'https://api.example/users' })

test('a problem may have a reason and a resolved type', () => {
  expect(problem.reason).type.toBe<string | undefined>()
  expect(problem.resolvedType).type.toBe<string | undefined>()
})

test('readProblem takes the response of fetch or of app.inject, once awaited', async () => {
  const injected = Fastify().inject({ url: '/' })
  expect(readProblem(await injected)).type.toBe<Promise<ParsedProblem>>()
  expect(readProblem).type.toBeCallableWith(new Response())
  expect(readProblem).type.not.toBeCallableWith(injected)
})

test('fieldErrors takes a known spelling', () => {
  expect(fieldErrors(problem, { names: 'dots' })).type.toBe<Record<string, string[]>>()
  expect(fieldErrors).type.not.toBeCallableWith(problem, { names: 'slashes' })
})

test('nestedErrors has the type that its receiver asks for', () => {
  const errors = nestedErrors(problem)
  expect(errors).type.toBe<NestedErrors>()
  const asked: { items?: Array<{ name?: string }> } = nestedErrors(problem)
  expect(asked.items?.[0]?.name).type.toBe<string | undefined>()
})
