// A mark is found wherever a library lets it stand. Where none can be read, no value is repeated.
import { type as ark3 } from 'arktype'
import joi18 from 'joi'
import joi17 from 'joi-17'
import t from 'tap'
import * as valibot from 'valibot'
import * as valibot10 from 'valibot-1.0'
import * as yup17 from 'yup'
import * as yup14 from 'yup-1.4'
import { z as zod4 } from 'zod'
import * as mini from 'zod/mini'
import { z as zod40 } from 'zod-4.0'
import * as mini40 from 'zod-4.0/mini'
import { z as zod41 } from 'zod-4.1'
import { errorsOf, post, send, serve } from '../kit.js'
import { ark20, ark22 } from '../old-arktypes.js'
import { joiCompiler, standard, yupCompiler } from '../validators.js'

const MARK = { writeOnly: true }
const same = value => value

/** Each row is a field's schema, and what is sent to it unless that is the secret itself. */
async function assertWithheld(t, object, open, rows, validatorCompiler = standard) {
  for (const [name, row] of Object.entries(rows)) {
    const [field, sent] = Array.isArray(row) ? row : [row, 'canary']
    const response = await post(
      object({ field, city: open }),
      { field: sent, city: 'Oslo' },
      { validatorCompiler }
    )
    t.notMatch(response.body, /canary/, name)
    t.ok(
      errorsOf(response).some(fault => fault.field.startsWith('field')),
      name
    )
    t.equal(errorsOf(response).find(fault => fault.field === 'city').received, 'Oslo', name)
  }
}

t.test('Zod', async t => {
  for (const z of [zod40, zod41, zod4]) {
    const long = z.string().min(20)
    const marked = long.meta(MARK)
    const tree = z.object({ answer: marked.optional(), next: z.lazy(() => tree).optional() })
    await assertWithheld(t, z.object, long, {
      plain: marked,
      format: long.meta({ format: 'password' }),
      wrapped: marked.nullable().default('x').readonly(),
      pipeStart: z.string().meta(MARK).pipe(long),
      pipeEnd: z.string().pipe(marked),
      transformed: long.transform(same).meta(MARK),
      preprocessed: z.preprocess(same, marked),
      encoded: [
        z
          .string()
          .max(3)
          .transform(JSON.parse)
          .pipe(z.object({ a: marked })),
        '["canary"]'
      ],
      literal: [z.literal('canary').meta(MARK), 'guess'],
      record: [z.record(z.string(), z.array(marked)), { a: ['canary'] }],
      tuple: [z.tuple([z.number()], marked), [1, 'canary']],
      both: z.intersection(z.string(), marked),
      recursive: [tree, { next: { next: { answer: 'canary' } } }]
    })
  }
  const long = mini.string().check(mini.minLength(20))
  await assertWithheld(t, mini.object, long, { mini: long.check(mini.meta(MARK)) })
})

t.test('Valibot', async t => {
  for (const v of [valibot10, valibot]) {
    const long = v.pipe(v.string(), v.minLength(20))
    const marked = v.pipe(long, v.metadata(MARK))
    await assertWithheld(t, v.object, long, {
      inner: v.pipe(v.pipe(v.string(), v.metadata(MARK)), v.minLength(20)),
      later: v.pipe(v.string(), v.transform(same), marked),
      rest: [v.objectWithRest({}, marked), { a: 'canary' }],
      lazy: v.lazy(input => (input === undefined ? long : marked)),
      throwing: v.lazy(input => input.length && marked)
    })
  }
})

t.test('ArkType', async t => {
  for (const type of [ark20, ark22, ark3]) {
    const long = type('string >= 20')
    const marked = long.configure(MARK)
    await assertWithheld(t, type, long, {
      plain: marked,
      pipeStart: marked.pipe(same),
      union: marked.or('number'),
      choice: [type("'canary' | 'other'").configure(MARK), 'guess'],
      list: [marked.array(), ['canary']],
      tuple: [type(['number', marked]), [1, 'canary']],
      record: [type({ '[string]': marked }), { a: 'canary' }]
    })
    const body = type({ field: type('string').pipe(same, marked) })
    t.notMatch(
      (await post(body, { field: 'canary' }, { validatorCompiler: standard })).body,
      /canary/
    )
  }
})

t.test('Yup', async t => {
  for (const yup of [yup14, yup17]) {
    const long = yup.string().min(20)
    const marked = long.meta(MARK)
    const inOslo = (schema, then) => schema.when('city', { is: 'Oslo', then })
    const rows = {
      plain: marked,
      lazy: yup.lazy(() => marked),
      byValue: yup.lazy(value => (value === undefined ? long : marked)),
      when: inOslo(long, schema => schema.meta(MARK)),
      above: [inOslo(yup.object({ a: long }), schema => schema.meta(MARK)), { a: 'canary' }],
      choice: [
        inOslo(yup.string(), schema => schema.oneOf(['canary', 'other']).meta(MARK)),
        'guess'
      ],
      tuple: [yup.tuple([marked]), ['canary']]
    }
    await assertWithheld(t, yup.object, long, rows, yupCompiler)
    await assertWithheld(
      t,
      yup.object,
      yup.string().when('field', () => long),
      { open: marked },
      yupCompiler
    )
  }
})

t.test('Joi', async t => {
  for (const Joi of [joi17, joi18]) {
    const long = Joi.string().min(20)
    const marked = long.meta(MARK)
    const rows = {
      when: long.when('city', { is: 'Oslo', then: Joi.any().meta(MARK) }),
      id: [Joi.object({ a: Joi.link('#answer') }).shared(marked.id('answer')), { a: 'canary' }],
      relative: [Joi.object({ a: marked, b: Joi.link('a') }), { b: 'canary' }]
    }
    await assertWithheld(t, keys => Joi.object(keys), long, rows, joiCompiler)
  }
})

t.test(
  'a schema whose marks cannot be read keeps its paths and rules, and repeats no value',
  async t => {
    const inner = zod4.object({
      a: zod4.object({ b: zod4.string().min(20) }),
      invite: zod4.literal('canary-code')
    })
    const { validate } = inner['~standard']
    const long = mini40.string().check(mini40.minLength(20))
    const schemas = [
      { '~standard': { version: 1, vendor: 'house', validate } },
      { validate },
      mini40.object({ a: mini40.object({ b: long }) })
    ]
    const validatorCompiler = () => standard({ schema: inner })
    for (const schema of schemas) {
      const response = await post(
        schema,
        { a: { b: 'canary' }, invite: 'x' },
        { validatorCompiler }
      )
      t.match(errorsOf(response)[0], { field: 'a.b', code: 'min_length', params: { limit: 20 } })
      t.notMatch(response.body, /canary/)
    }
    const app = serve({ url: '/:a', schema: { params: schemas[0] }, validatorCompiler })
    t.notMatch((await send(app, { url: '/canary' })).body, /canary/)
  }
)
