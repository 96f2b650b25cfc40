// An app with any version of `@sinclair/typebox`, which check-package.js compiles and runs.
import assert from 'node:assert/strict'
import { type Static, type TSchema, Type } from '@sinclair/typebox'
import { TypeCompiler } from '@sinclair/typebox/compiler'
import { Value } from '@sinclair/typebox/value'
import { defineProblem, Envelope, formats, success } from 'fastify-postmortem'

const Account = Type.Object({ balance: Type.Number(), note: Type.Optional(Type.String()) })
const NoCredit = defineProblem({
  code: 'no_credit',
  status: 403,
  title: 'No credit',
  extensions: Account
})
const Answer = Envelope(Account)
const answer: Static<typeof Answer> = success({ balance: 3 })
// @ts-expect-error The balance is a number.
const wrong: Static<typeof Answer> = success({ balance: '3' })
// @ts-expect-error Here too.
const wrongProblem = new NoCredit({ balance: '3' })

function assertTells(schema: TSchema, good: unknown, bad: unknown): void {
  for (const whole of [schema, Type.Union([schema, Type.Null()])]) {
    const compiled = TypeCompiler.Compile(whole)
    assert.deepEqual([Value.Check(whole, good), Value.Check(whole, bad)], [true, false])
    assert.deepEqual([compiled.Check(good), compiled.Check(bad)], [true, false])
  }
}

assertTells(Answer, answer, wrong)
assertTells(Envelope(Type.Optional(Account)), { success: true }, { success: false })
assertTells(formats.tree.schema, { a: { b: ['wrong'] } }, { a: { b: [1] } })
const { schema } = formats['problem-details'].errorSchema(NoCredit.definition.extensions)
assertTells(schema, new NoCredit({ balance: 3 }).toJSON(), wrongProblem.toJSON())
for (const format of Object.values(formats)) {
  assert.equal(TypeCompiler.Compile(format.schema).Check({ status: 'none' }), false)
}
