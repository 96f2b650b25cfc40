// Plants canaries in the secret places of generated schemas and requests, under each validator.
import { type } from 'arktype'
import fc from 'fast-check'
import Joi from 'joi'
import t from 'tap'
import * as v from 'valibot'
import * as yup from 'yup'
import { z } from 'zod'
import { EXACT, FORMATS, send, serve } from '../kit.js'
import { check } from '../properties/kit.js'
import { joiCompiler, standard, yupCompiler } from '../validators.js'

const KEY = 'canaryOfTheServer7'
const printed = value => `will not do: ${JSON.stringify(value)}`
const WRITE_ONLY = { writeOnly: true }

/** The same schemas in each library. `printing` refuses any value with a message that prints it. */
const LIBRARIES = {
  Ajv: {
    route: {
      server: {
        ajv: {
          customOptions: {
            ...EXACT.ajv.customOptions,
            keywords: [{ keyword: 'prints', validate: refuseAndPrint }]
          }
        }
      }
    },
    literal: () => ({ const: KEY }),
    choices: () => ({ anyOf: [{ const: KEY }, { enum: ['a', 'b'] }] }),
    pattern: () => ({ type: 'string', pattern: `^${KEY}$`, examples: [KEY] }),
    long: () => ({ type: 'string', minLength: 99 }),
    number: () => ({ type: 'number' }),
    list: items => ({ type: 'array', items }),
    object: properties => ({ type: 'object', properties, additionalProperties: false }),
    either: (...anyOf) => ({ anyOf }),
    marked: schema => ({ ...schema, ...WRITE_ONLY }),
    printing: schema => ({ ...schema, prints: true })
  },
  Zod: {
    route: { validatorCompiler: standard },
    literal: () => z.literal(KEY),
    choices: () => z.enum([KEY, 'a']),
    pattern: () => z.string().regex(new RegExp(`^${KEY}$`)),
    long: () => z.string().min(99, { error: ({ input }) => printed(input) }),
    number: () => z.number(),
    list: z.array,
    object: z.strictObject,
    either: (...options) => z.union(options),
    marked: schema => schema.meta(WRITE_ONLY),
    printing: schema =>
      schema.refine(() => false, { when: () => true, error: ({ input }) => printed(input) })
  },
  Valibot: {
    route: { validatorCompiler: standard },
    literal: () => v.literal(KEY),
    choices: () => v.picklist([KEY, 'a']),
    pattern: () => v.pipe(v.string(), v.regex(new RegExp(`^${KEY}$`))),
    long: () =>
      v.pipe(
        v.string(),
        v.minLength(99, ({ input }) => printed(input))
      ),
    number: () => v.number(),
    list: items => v.array(items),
    object: entries => v.strictObject(entries),
    either: (...options) => v.union(options),
    marked: schema => v.pipe(schema, v.metadata(WRITE_ONLY)),
    printing: schema =>
      v.pipe(
        schema,
        v.rawCheck(({ dataset, addIssue }) => addIssue({ message: printed(dataset.value) }))
      )
  },
  Yup: {
    route: { validatorCompiler: yupCompiler },
    literal: () => yup.string().oneOf([KEY]),
    choices: () => yup.mixed().oneOf([KEY, 'a']),
    pattern: () => yup.string().matches(new RegExp(`^${KEY}$`)),
    long: () => yup.string().min(99),
    number: () => yup.number(),
    list: items => yup.array(items),
    object: fields => yup.object(fields).noUnknown().strict(),
    either: first => first,
    marked: schema => schema.meta(WRITE_ONLY),
    printing: schema =>
      schema.test(
        'prints',
        ({ value }) => printed(value),
        () => false
      )
  },
  Joi: {
    route: { validatorCompiler: joiCompiler },
    literal: () => Joi.valid(KEY),
    choices: () => Joi.string().valid(KEY, 'a'),
    pattern: () => Joi.string().pattern(new RegExp(`^${KEY}$`)),
    long: () => Joi.string().min(99),
    number: () => Joi.number(),
    list: items => Joi.array().items(items),
    object: keys => Joi.object(keys),
    either: (...options) => Joi.alternatives(...options),
    marked: schema => schema.meta(WRITE_ONLY),
    printing: schema =>
      schema.custom(value => {
        throw new Error(printed(value))
      })
  },
  ArkType: {
    route: { validatorCompiler: standard },
    literal: () => type.unit(KEY),
    choices: () => type.enumerated(KEY, 'a'),
    pattern: () => type(new RegExp(`^${KEY}$`)),
    long: () => type('string >= 99'),
    number: () => type('number'),
    list: items => items.array(),
    object: fields => type({ ...fields, '+': 'reject' }),
    either: (first, second) => first.or(second),
    marked: schema => schema.configure(WRITE_ONLY, 'self'),
    printing: schema =>
      schema.narrow((value, context) => context.reject({ message: printed(value) }))
  }
}

function refuseAndPrint(_, value) {
  refuseAndPrint.errors = [{ keyword: 'prints', message: printed(value), params: { value } }]
  return false
}

const sentSecret = fc.constantFrom(
  'canaryOfTheSender',
  'canary "x"\n1',
  `${KEY.slice(0, -1)}8`,
  'canary'.repeat(50)
)
const secretName = fc.constantFrom('password', 'userPass', 'apiKey', 'otp', 'senha', 'listed')
const plainName = fc.constantFrom('name', 'note', 'rows', 'meta')

/** A field is its name, how a library spells its schema, and the value that is sent for it. */
const secretField = fc
  .record({
    name: fc.oneof(secretName, fc.constant('memo')),
    rule: fc.constantFrom('literal', 'choices', 'pattern', 'long', 'number'),
    value: sentSecret,
    isRepeated: fc.boolean()
  })
  .map(({ name, rule, value, isRepeated }) => [
    [name, library => (name === 'memo' ? library.marked(library[rule]()) : library[rule]()), value],
    ...(isRepeated ? [['again', library => library.long(), value]] : [])
  ])

const { record } = fc.letrec(tie => ({
  record: fc
    .record({
      secret: secretField,
      nested: fc.option(fc.tuple(plainName, tie('record')), { maxDepth: 2, freq: 2 }),
      form: fc.constantFrom('plain', 'list', 'either', 'printing', 'mistyped', 'stray')
    })
    .map(({ secret, nested, form }) => {
      const fields =
        nested === null ? secret : [...secret, [nested[0], nested[1].spell, nested[1].value]]
      const spell = library =>
        library.object(Object.fromEntries(fields.map(([name, schema]) => [name, schema(library)])))
      const value = Object.fromEntries(fields.map(([name, , sent]) => [name, sent]))
      switch (form) {
        case 'list':
          return { spell: library => library.list(spell(library)), value: [value] }
        case 'either':
          return {
            spell: library =>
              library.either(spell(library), library.object({ id: library.number() })),
            value
          }
        case 'printing':
          return { spell: library => library.printing(spell(library)), value }
        case 'mistyped':
          return { spell, value: [{ password: secret[0][2] }] }
        case 'stray':
          return { spell, value: { ...value, [secret[0][2]]: 1 } }
        default:
          return { spell, value }
      }
    })
}))

for (const [name, library] of Object.entries(LIBRARIES)) {
  t.test(`no canary leaves under ${name}`, async t => {
    let refusals = 0
    await check(
      fc.asyncProperty(record, async ({ spell, value }) => {
        const { server, ...route } = library.route
        const schema = { body: spell(library) }
        const setup = app =>
          FORMATS.forEach(format => {
            app.post(
              `/${format}`,
              { ...route, schema, config: { postmortem: { format } } },
              () => 'ok'
            )
          })
        const app = serve({ server, setup, log: 'trace', options: { secretFields: ['listed'] } })
        for (const format of FORMATS) {
          const { statusCode, body, headers } = await send(app, { url: `/${format}`, body: value })
          if (statusCode === 400 || statusCode === 422) refusals++
          const told = body + JSON.stringify([headers, app.lines])
          if (statusCode >= 500 || /canary/i.test(told)) {
            throw new Error(`${format}: ${JSON.stringify(value)} gave ${body}`)
          }
        }
      }),
      10
    )
    t.ok(refusals >= 8 * FORMATS.length, 'most requests were refused')
  })
}
