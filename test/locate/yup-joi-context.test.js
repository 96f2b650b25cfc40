import { validField } from 'fastify-postmortem'
import Joi from 'joi'
import t from 'tap'
import * as yup from 'yup'
import { errorsOf, messages, send, serve } from '../kit.js'
import { joiCompiler, yupCompiler } from '../validators.js'

const refuse = (validatorCompiler, schema, body, options) =>
  send(serve({ validatorCompiler, schema: { body: schema }, options }), { body })

t.test('a Joi schema without Standard Schema, as in Joi 17, keeps its secrets', async t => {
  const schema = Joi.object({ door: Joi.string().valid('sesame').meta({ writeOnly: true }) })
  Object.defineProperty(schema, '~standard', { value: undefined })
  const response = await refuse(joiCompiler, schema, { door: 'guess' })
  t.equal(errorsOf(response)[0].field, 'door')
  t.notMatch(response.body, /sesame|guess/)
})

t.test("an author's message for an empty text is kept beside another fault", async t => {
  const schema = yup.object({ name: yup.string().required('Enter your name').min(3) })
  t.ok(messages(await refuse(yupCompiler, schema, { name: '' })).includes('Enter your name'))
})

t.test("Yup's and Joi's labels are titles", async t => {
  const options = { messages: { required: '{label}?' } }
  const inYup = yup.object({ a: yup.string().label('Name').required() })
  const inJoi = Joi.object({ a: Joi.string().label('Name').required() })
  t.strictSame(messages(await refuse(yupCompiler, inYup, {}, options)), ['Name?'])
  t.strictSame(messages(await refuse(joiCompiler, inJoi, {}, options)), ['Name?'])
})

t.test('validField gives no member that would be judged otherwise alone', async t => {
  const byKind = yup
    .number()
    .when('k', { is: true, then: s => s.default(10), otherwise: s => s.default(0) })
  const cases = [
    [yupCompiler, yup.object({ a: yup.number(), c: byKind }), { k: true }],
    [yupCompiler, yup.object({ a: yup.number(), c: yup.string().strip() }), { c: 's' }],
    [joiCompiler, Joi.object({ a: Joi.number(), c: Joi.number() }).strict(), { c: 3 }]
  ]
  for (const [validatorCompiler, body, sent] of cases) {
    const route = { validatorCompiler, schema: { body }, attachValidation: true }
    const setup = app => app.post('/own', route, async request => ({ c: validField(request, 'c') }))
    const response = await send(serve({ setup }), { url: '/own', body: { a: 'x', ...sent } })
    t.strictSame([response.statusCode, response.json()], [200, {}])
  }
})
