// A value that `validField` gives, put into an otherwise valid body, is accepted and is what the
// handler gets.
import assert from 'node:assert/strict'
import { TypeBoxValidatorCompiler } from '@fastify/type-provider-typebox'
import { type } from 'arktype'
import fc from 'fast-check'
import { validField } from 'fastify-postmortem'
import Joi from 'joi'
import t from 'tap'
import * as v from 'valibot'
import * as yup from 'yup'
import { z } from 'zod'
import { ajv, LAX, send, serve, T } from '../kit.js'
import { joiCompiler, standard, yupCompiler } from '../validators.js'
import { check } from './kit.js'
import { data, schema } from './schemas.js'

// Each schema takes both of these. Most let `size` depend on `kind`, in their library's own way.
const VALID = ['a', 'b'].map(kind => ({
  n: 1,
  name: 'x',
  box: { kind, size: 1, count: 1 },
  list: [1, 2]
}))
const PATHS = [['n'], ['name'], ['box', 'size'], ['box', 'count'], ['list', 1]]
const KIND = ['box', 'kind']

const at = (data, path) => path.reduce((value, key) => value?.[key], data)
function withValue(data, path, value) {
  const copy = structuredClone(data)
  at(copy, path.slice(0, -1))[path.at(-1)] = value
  return copy
}

const object = (properties, more) => ({ type: 'object', properties, ...more })
const [integer, small] = [{ type: 'integer' }, { type: 'integer', maximum: 5 }]
const inJsonSchema = box =>
  object({
    n: integer,
    name: { type: 'string', default: 'x' },
    box,
    list: { type: 'array', items: small }
  })
const conditional = arms =>
  inJsonSchema(
    object(
      { kind: { enum: ['a', 'b'] }, count: integer },
      { required: ['kind'], if: object({ kind: { const: 'a' } }), ...arms }
    )
  )
const branches = make => [make('a', 5), make('b', 100)]
const inTypeBox = T.Object({
  n: T.Integer(),
  name: T.String(),
  box: T.Union(
    branches((kind, maximum) =>
      T.Object({ kind: T.Literal(kind), size: T.Integer({ maximum }), count: T.Integer() })
    )
  ),
  list: T.Array(T.Integer({ maximum: 5 }))
})

const inZod = box =>
  z.object({
    n: z.coerce.number(),
    name: z.string().trim().default('x'),
    box,
    list: z.array(z.number().max(5))
  })
const zodBox = (kind, max) =>
  z.object({ kind: z.enum([kind].flat()), size: z.number().max(max), count: z.number() })
const inValibot = box =>
  v.object({
    n: v.number(),
    name: v.optional(v.pipe(v.string(), v.trim()), 'x'),
    box,
    list: v.array(v.number())
  })
const valibotBox = (kind, max) =>
  v.object({
    kind: v.picklist([kind].flat()),
    size: v.pipe(v.number(), v.maxValue(max)),
    count: v.number()
  })
const inArkType = box => type({ n: 'number', name: 'string.trim', box, list: '(number <= 5)[]' })
const arkBox = (kind, max) => type({ kind: `'${kind}'`, size: `number <= ${max}`, count: 'number' })
const inYup = size =>
  yup.object({
    n: yup.number(),
    name: yup.string().trim().default('x'),
    box: yup.object({ kind: yup.string().oneOf(['a', 'b']).required(), size, count: yup.number() }),
    list: yup.array(yup.number().max(5))
  })
const inJoi = size =>
  Joi.object({
    n: Joi.number(),
    name: Joi.string().trim().default('x'),
    box: Joi.object({ kind: Joi.valid('a', 'b').required(), size, count: Joi.number() }),
    list: Joi.array().items(Joi.number().max(5))
  })
const BOTH = ['a', 'b']

const VALIDATORS = {
  Ajv: [
    undefined,
    inTypeBox,
    conditional({ then: { patternProperties: { '^si': small } } }),
    conditional({
      then: object({ size: small }),
      else: object({ kind: true, count: true }, { additionalProperties: integer })
    })
  ],
  TypeBox: [TypeBoxValidatorCompiler, inTypeBox],
  Zod: [
    standard,
    inZod(z.discriminatedUnion('kind', branches(zodBox))),
    inZod(zodBox(BOTH, 100).pipe(zodBox(BOTH, 5))),
    inZod(zodBox(BOTH, 100).and(zodBox(BOTH, 5)))
  ],
  Valibot: [
    standard,
    inValibot(v.variant('kind', branches(valibotBox))),
    inValibot(v.pipe(valibotBox(BOTH, 100), valibotBox(BOTH, 5)))
  ],
  ArkType: [standard, inArkType(arkBox('a', 5).or(arkBox('b', 100)))],
  Yup: [
    yupCompiler,
    inYup(yup.number().when('kind', { is: 'a', then: size => size.max(5) })),
    inYup(yup.lazy((_, { parent }) => yup.number().max(parent?.kind === 'a' ? 5 : 100)))
  ],
  Joi: [
    joiCompiler,
    inJoi(Joi.number().when('kind', { is: 'a', then: Joi.number().max(5) })),
    inJoi(Joi.number().max(Joi.x('{if([/box.kind] == "a", 5, 100)}')))
  ]
}

const value = fc.constantFrom(3, 7, 7, '3', '7', ' y ', 'many', null, undefined, { $ne: null })
const changes = fc.array(fc.tuple(fc.constantFrom(...PATHS, KIND), value), {
  minLength: 1,
  maxLength: 4
})

for (const [name, [validatorCompiler, ...schemas]] of Object.entries(VALIDATORS)) {
  t.test(`under ${name}`, async t => {
    for (const body of schemas) {
      let seen
      let givenCount = 0
      const handler = async request => {
        const given = PATHS.map(path => validField(request, path.join('.')))
        seen = { isRefused: request.validationError !== undefined, body: request.body, given }
        return {}
      }
      const app = serve({
        server: LAX,
        validatorCompiler,
        schema: { body },
        attachValidation: true,
        handler
      })
      const run = body => send(app, { body }).then(() => seen)

      const property = fc.asyncProperty(
        fc.constantFrom(...VALID),
        changes,
        async (valid, changes) => {
          const sent = changes.reduce((data, [path, value]) => withValue(data, path, value), valid)
          const { isRefused, given } = await run(sent)
          if (!isRefused) return
          // Where the kind is at fault, the sender may have meant either.
          const meant = VALID.filter(
            other => at(sent, KIND) === at(other, KIND) || !BOTH.includes(at(sent, KIND))
          )
          for (const [i, path] of PATHS.entries()) {
            if (given[i] === undefined) continue
            givenCount++
            for (const other of meant) {
              const mended = await run(withValue(other, path, given[i]))
              assert.deepEqual(
                [path, mended.isRefused, at(mended.body, path)],
                [path, false, given[i]]
              )
            }
          }
        }
      )
      await check(property, 40)
      t.ok(givenCount > 20, 'sound fields are given')
    }
  })
}

t.test('under Ajv, with any schema behind the fault at which it stops', async t => {
  let givenCount = 0
  const bodies = fc.array(data, { minLength: 6, maxLength: 6 })
  const property = fc.asyncProperty(schema, bodies, async ({ definitions, allOf }, values) => {
    let seen
    const handler = async request => {
      seen = validField(request, request.validationError ? 'field' : '')
      return [request.validationError === undefined]
    }
    const body = object({ n: integer, field: allOf[0] }, { definitions })
    // The walk does not follow what Ajv strips in a branch that then fails.
    const server = ajv({ removeAdditional: false })
    const app = serve({ server, schema: { body }, attachValidation: true, handler })
    for (const field of values) {
      seen = undefined
      await send(app, { body: { n: 'x', field } })
      const given = seen
      if (given === undefined) continue
      givenCount++
      const mended = await send(app, { body: { n: 1, field: given } })
      assert.deepEqual([mended.json(), seen?.field], [[true], given])
    }
  })
  await check(property, 40)
  t.ok(givenCount > 40, 'sound fields are given')
})
