import { execFileSync } from 'node:child_process'
import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import { defineProblem, Envelope, formats, success } from 'fastify-postmortem'
import { problemPages } from 'fastify-postmortem/pages'
import t from 'tap'
import { Compile } from 'typebox/compile'
import { Value } from 'typebox/value'
import { send, serve, T } from '../kit.js'

t.test('the formats have the same schemas where TypeBox cannot be found', async t => {
  const folder = mkdtempSync(join(tmpdir(), 'postmortem-'))
  t.teardown(() => rmSync(folder, { recursive: true }))
  cpSync('dist', join(folder, 'dist'), { recursive: true })
  mkdirSync(join(folder, 'node_modules'))
  for (const name of ['fastify', 'fastify-plugin', 'negotiator']) {
    symlinkSync(resolve('node_modules', name), join(folder, 'node_modules', name), 'junction')
  }
  const script = `
    assert.throws(() => require('@sinclair/typebox'))
    JSON.stringify(require('./dist/cjs/index.js').formats)`
  const printed = execFileSync(process.execPath, ['-p', script], { cwd: folder, env: {} })
  t.strictSame(JSON.parse(printed), JSON.parse(JSON.stringify(formats)))
})

t.test('an envelope is the one that TypeBox would build', async t => {
  for (const data of [T.String(), T.Optional(T.String())]) {
    const expected = T.Object({ success: T.Literal(true), data })
    t.ok(isDeepStrictEqual(Envelope(data), expected))
  }
})

t.test("typebox 1 checks by a format's schema", async t => {
  const { schema } = formats.tree
  for (const check of [body => Value.Check(schema, body), body => Compile(schema).Check(body)]) {
    t.ok(check({ a: { b: ['wrong'] } }))
    t.notOk(check({ a: { b: [1] } }))
  }
})

t.test('a shared schema keeps its references in an envelope', async t => {
  const definitions = { name: { type: 'string' } }
  const properties = { name: { $ref: '#/definitions/name' } }
  const setup = app => app.addSchema({ $id: 'User', type: 'object', definitions, properties })
  const schema = { response: { 200: Envelope({ $ref: 'User#' }) } }
  const app = serve({ setup, schema, handler: async () => success({ name: 'Ada', pin: 1 }) })
  t.strictSame((await send(app)).json(), { success: true, data: { name: 'Ada' } })
})

t.test('plain extensions are described in the schema and on the page', async t => {
  const properties = { days: { type: ['integer', 'null'] }, plan: { enum: [1, 2] }, other: true }
  const extensions = { type: 'object', properties, required: ['days', 'other'] }
  const problems = [defineProblem({ code: 'late', status: 409, title: 'Late', extensions })]
  const { schema } = formats['problem-details'].errorSchema(extensions)
  t.strictSame(schema.required, ['type', 'title', 'status', 'code', 'days', 'other'])
  const app = serve({ setup: app => app.register(problemPages, { problems }) })
  const { body } = await app.inject('/problems/late')
  t.match(body, 'integer or null')
  t.match(body, '1 or 2, optional')
  t.match(body, /days\S+: 0/)
})
