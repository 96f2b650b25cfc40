// The same mistakes under each version of each library.
import { type as ark3 } from 'arktype'
import { validatorCompiler as openApiCompiler } from 'fastify-zod-openapi'
import { validatorCompiler as providerCompiler } from 'fastify-type-provider-zod'
import { validField } from 'fastify-postmortem'
import joi17 from 'joi-17'
import t from 'tap'
import * as valibot10 from 'valibot-1.0'
import * as yup14 from 'yup-1.4'
import { z as zod4 } from 'zod'
import { z as zod3 } from 'zod-3'
import { z as zod40 } from 'zod-4.0'
import { z as zod41 } from 'zod-4.1'
import { errorsOf, faults, post } from '../kit.js'
import { ark20, ark22 } from '../old-arktypes.js'
import { joiCompiler, standard, yupCompiler } from '../validators.js'

const wrongType = (actual, ...expected) => ['invalid_type', { expected, actual }]

/** By name: what is sent, and the code, params and place under the field that it must get. */
const MISTAKES = {
  missing: [undefined, 'required'],
  type: ['x', ...wrongType('string', 'number')],
  boolean: ['x', ...wrongType('string', 'boolean')],
  integer: [1.5, ...wrongType('number', 'integer')],
  nullable: [1, ...wrongType('number', 'string', 'null')],
  short: ['a', 'min_length', { limit: 2 }],
  small: [16, 'min_value', { limit: 18 }],
  above: [3, 'greater_than', { limit: 3 }],
  few: [[], 'min_items', { limit: 1 }],
  multiple: [7, 'multiple_of', { factor: 5 }],
  email: ['x', 'invalid_email', { format: 'email' }],
  url: ['x', 'invalid_uri', { format: 'uri' }],
  uuid: ['x', 'invalid_uuid', { format: 'uuid' }],
  ip: ['x', 'invalid_ipv4', { format: 'ipv4' }],
  pattern: ['a', 'pattern_mismatch', { pattern: '^[A-Z]+$' }],
  prefix: ['x', 'starts_with', { prefix: 'SKU' }],
  choice: ['x', 'invalid_choice', { allowed: ['a', 'b'] }],
  choices: [1, 'invalid_choice', { allowed: ['a', 'b', 'c'] }],
  tag: [{ kind: 'x' }, 'invalid_choice', { allowed: ['a', 'b'] }, '.kind'],
  tagless: [1, ...wrongType('number', 'object')],
  date: ['x', ...wrongType('string', 'date')],
  pair: [['a'], 'min_items', { limit: 2 }],
  keys: [{ a: 1 }, 'invalid_field_name', undefined, '.a'],
  untagged: [{}, 'required', undefined, '.kind'],
  closed: [{ nmae: 'x' }, 'unknown_field', { suggestion: 'name' }, '.nmae']
}

/** Each field gets its fault, worded as the catalog words it for a JSON Schema. */
async function assertMistakes(t, object, fields, validatorCompiler) {
  const names = Object.keys(fields)
  const body = Object.fromEntries(names.map(name => [name, MISTAKES[name][0]]))
  const errors = errorsOf(await post(object(fields), body, { validatorCompiler }))
  const expected = names.map(name => {
    const [, code, params, under = ''] = MISTAKES[name]
    return [name + under, [code, params]]
  })
  const found = errors.map(({ field, code, params }) => [field, [code, params]])
  t.strictSame(Object.fromEntries(found), Object.fromEntries(expected))
  t.equal(errors.length, names.length)
  const detailAt = name => errors.find(({ field }) => field === name)?.detail
  t.same(['small', 'choice'].map(detailAt), ['must be at least 18', 'must be one of: "a", "b"'])
  t.notMatch(errors.map(({ detail }) => detail).join('\n'), /Invalid|Expected|may also|\(was |Too /)
}

function zodFields(z) {
  const tagged = z.discriminatedUnion(
    'kind',
    ['a', 'b'].map(kind => z.object({ kind: z.literal(kind) }))
  )
  return {
    missing: z.string(),
    type: z.number(),
    boolean: z.boolean(),
    integer: z.number().int(),
    nullable: z.string().nullable(),
    short: z.string().min(2),
    small: z.number().min(18),
    above: z.number().gt(3),
    few: z.array(z.string()).min(1),
    multiple: z.number().multipleOf(5),
    email: z.string().email(),
    url: z.string().url(),
    uuid: z.string().uuid(),
    ip: z.ipv4?.() ?? z.string().ip({ version: 'v4' }),
    pattern: z.string().regex(/^[A-Z]+$/),
    prefix: z.string().startsWith('SKU'),
    choice: z.enum(['a', 'b']),
    choices: z.enum(['a', 'b', 'c']),
    tag: tagged,
    untagged: tagged,
    date: z.coerce.date(),
    pair: z.tuple([z.string(), z.number()]),
    keys: z.record(z.string().min(2), z.number()),
    closed: z.object({ name: z.string().optional() }).strict()
  }
}

/** fastify-zod-openapi 5 takes Zod 4 alone. This gives it Zod 3's issues, as its version 4 has them. */
const wrappingCompiler = ({ schema }) =>
  openApiCompiler({
    schema: Object.create(zod4.any(), { safeParse: { value: data => schema.safeParse(data) } })
  })

for (const [name, z] of Object.entries({ 3: zod3, '4.0': zod40, 4.1: zod41, 4: zod4 })) {
  t.test(`Zod ${name}`, async t => {
    const compilers =
      z === zod3 ? [standard, wrappingCompiler] : [standard, openApiCompiler, providerCompiler]
    for (const validatorCompiler of compilers) {
      await assertMistakes(t, z.object, zodFields(z), validatorCompiler)
      const odd = z
        .string()
        .superRefine((_, context) => context.addIssue({ code: 'too_small', message: 'is odd' }))
      const schema = z.object({ door: z.string().refine(() => false, 'is on no sign'), odd })
      const errors = errorsOf(await post(schema, { door: 'x', odd: 'x' }, { validatorCompiler }))
      t.match(errors, [
        { code: 'invalid', detail: 'is on no sign' },
        { detail: 'is odd', params: undefined }
      ])
    }
  })
}

for (const [name, type] of Object.entries({ '2.0': ark20, 2.2: ark22, 3: ark3 })) {
  t.test(`ArkType ${name}`, async t => {
    const tagged = type({ kind: "'a'" }).or({ kind: "'b'" })
    const fields = {
      missing: 'string',
      type: 'number',
      boolean: 'boolean',
      integer: 'number.integer',
      nullable: 'string | null',
      short: 'string >= 2',
      small: 'number >= 18',
      above: 'number > 3',
      few: 'string[] >= 1',
      multiple: 'number % 5',
      email: 'string.email',
      url: 'string.url',
      uuid: 'string.uuid',
      ip: 'string.ip.v4',
      pattern: /^[A-Z]+$/,
      choice: "'a' | 'b'",
      choices: "'a' | 'b' | 'c'",
      tag: tagged,
      untagged: tagged,
      tagless: tagged,
      closed: { '+': 'reject', 'name?': 'string' }
    }
    // ArkType 2.0 runs no predicate once another field has failed.
    if (type === ark20) delete fields.url
    await assertMistakes(t, type, fields, standard)
    const schema = type({
      age: type('number >= 18').describe('of voting age'),
      both: 'number.integer > 5'
    })
    const response = await post(schema, { age: 16, both: 1.5 }, { validatorCompiler: standard })
    t.equal(errorsOf(response)[0].detail, 'must be of voting age')
    t.same(faults(response).slice(0, 2), ['age min_value', 'both invalid_type'])
  })
}

t.test('validField under Zod 3', async t => {
  const schema = zod3.object({ name: zod3.string().trim(), age: zod3.number() }).refine(() => true)
  const handler = async request => ['name', 'age'].map(field => validField(request, field))
  const route = { validatorCompiler: standard, attachValidation: true, handler }
  t.same((await post(schema, { name: ' Ada ', age: 'x' }, route)).json(), ['Ada', null])
})

t.test('Yup 1.4', async t => {
  const { array, boolean, number, object, string } = yup14
  const fields = {
    missing: string().required(),
    type: number(),
    boolean: boolean(),
    integer: number().integer(),
    short: string().min(2),
    small: number().min(18),
    above: number().moreThan(3),
    few: array().min(1),
    email: string().email(),
    url: string().url(),
    uuid: string().uuid(),
    pattern: string().matches(/^[A-Z]+$/),
    choice: string().oneOf(['a', 'b']),
    closed: object({ name: string() }).noUnknown().strict()
  }
  await assertMistakes(t, object, fields, yupCompiler)
})

t.test('Joi 17', async t => {
  const [text, number] = [joi17.string(), joi17.number()]
  const fields = {
    missing: text.required(),
    type: number,
    boolean: joi17.boolean(),
    integer: number.integer(),
    short: text.min(2),
    small: number.min(18),
    above: number.greater(3),
    few: joi17.array().min(1),
    multiple: number.multiple(5),
    email: text.email(),
    url: text.uri(),
    uuid: text.uuid(),
    pattern: text.pattern(/^[A-Z]+$/),
    choice: joi17.valid('a', 'b'),
    closed: joi17.object({ name: text })
  }
  await assertMistakes(t, keys => joi17.object(keys), fields, joiCompiler)
})

t.test('Valibot 1.0', async t => {
  const v = valibot10
  const text = step => v.pipe(v.string(), step)
  const number = step => v.pipe(v.number(), step)
  const tagged = v.variant(
    'kind',
    ['a', 'b'].map(kind => v.object({ kind: v.literal(kind) }))
  )
  const fields = {
    missing: v.string(),
    type: v.number(),
    boolean: v.boolean(),
    integer: number(v.integer()),
    nullable: v.nullable(v.string()),
    short: text(v.minLength(2)),
    small: number(v.minValue(18)),
    above: number(v.gtValue(3)),
    multiple: number(v.multipleOf(5)),
    email: text(v.email()),
    url: text(v.url()),
    uuid: text(v.uuid()),
    ip: text(v.ipv4()),
    pattern: text(v.regex(/^[A-Z]+$/)),
    prefix: text(v.startsWith('SKU')),
    choice: v.picklist(['a', 'b']),
    tag: tagged,
    untagged: tagged,
    closed: v.strictObject({ name: v.optional(v.string()) })
  }
  await assertMistakes(t, v.object, fields, standard)
})

t.test(
  "an issue that its adapter cannot read is a plain fault with the library's message",
  async t => {
    const issue = { code: 'unrecognized_keys', keys: 7, path: ['a'], message: 'has too much' }
    const response = await post(
      zod4.any(),
      { a: 1 },
      { validatorCompiler: () => () => ({ error: [issue] }) }
    )
    t.match(errorsOf(response), [
      { field: 'a', code: 'invalid', detail: 'has too much', params: undefined }
    ])
  }
)
