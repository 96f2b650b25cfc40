import Ajv from 'ajv'
import { validField } from 'fastify-postmortem'
import t from 'tap'
import { ajv, errorsOf, faults, post, send, serve } from '../kit.js'

const object = (properties, more) => ({ type: 'object', properties, ...more })
const integer = { type: 'integer' }
const zip = { type: 'string', minLength: 5 }
const address = more => object({ zip, floor: integer, ...more }, { required: ['city'] })
const person = $ref => object({ age: integer, home: { $ref } })

const BODY = { age: 'x', home: { zip: '1', floor: '2' } }
const ALL = ['age invalid_type', 'home.zip min_length', 'home.city required']

/** A route under an Ajv of the app's own, which has `schemas` by name. */
function underOwnAjv(schemas, wrap = validate => validate) {
  const own = new Ajv({ coerceTypes: true, schemas })
  return { validatorCompiler: ({ schema }) => wrap(own.compile(schema)) }
}

const addAsComponents = app => {
  const under = name => `#/components/schemas/${name}`
  app.addSchema({ $id: under('Zip'), ...zip })
  app.addSchema({ $id: under('Address'), ...address({ zip: { $ref: under('Zip') } }) })
}

const WAYS = {
  'by a name': ['address#', underOwnAjv({ address: address() })],
  'by a pointer': [
    'shared#/definitions/address',
    underOwnAjv({ shared: { definitions: { address: address() } } })
  ],
  'through other references': [
    'types/address',
    underOwnAjv({
      'types/address': address({ zip: { $ref: 'text#/definitions/zip' }, next: { $ref: '#' } }),
      'types/text': { definitions: { zip: { $ref: '#/definitions/long' }, long: zip } }
    })
  ],
  'in customOptions': ['address', { server: ajv({ schemas: [{ $id: 'address', ...address() }] }) }],
  'with an $id like a pointer': ['#/components/schemas/Address', { setup: addAsComponents }]
}

const readsFields = {
  attachValidation: true,
  handler: async request =>
    ['home.zip', 'home.floor'].map(field => validField(request, field) ?? 'none')
}

for (const [title, [$ref, route]] of Object.entries(WAYS)) {
  t.test(`a schema that only Ajv knows, ${title}`, async t => {
    const response = await post(person($ref), BODY, route)
    t.strictSame([faults(response), response.json().truncated], [ALL, undefined])
    const fields = await post(person($ref), BODY, { ...route, ...readsFields })
    t.strictSame(fields.json(), ['none', 2])
  })
}

t.test('its marks are read', async t => {
  const route = underOwnAjv({ address: address({ gate: { ...zip, writeOnly: true } }) })
  const body = { home: { zip: '1', gate: '77', city: 'Oslo' } }
  const received = errorsOf(await post(person('address'), body, route)).map(fault => fault.received)
  t.strictSame(received, ['1', undefined])
})

t.test('a schema that cannot be had', async t => {
  const wrap = validate => data => (validate(data) ? { value: data } : { error: validate.errors })
  const route = underOwnAjv({ address: address() }, wrap)

  const refused = await post(person('address'), { age: 'x', home: { zip: '1', city: 'a' } }, route)
  t.strictSame([faults(refused), refused.json().truncated], [ALL.slice(0, 2), true])
  t.equal(errorsOf(refused)[1].received, undefined, 'it may mark a secret')

  const sound = await post(person('address'), { age: 'x', home: { city: 'Oslo' } }, route)
  t.strictSame([faults(sound), sound.json().truncated], [['age invalid_type'], undefined])

  const fields = await post(person('address'), BODY, { ...route, ...readsFields })
  t.strictSame(fields.json(), ['none', 'none'])
})

t.test('under a discriminator, only an object meets the branches', async t => {
  const oneOf = ['cat', 'dog'].map(kind => object({ kind: { const: kind } }))
  const union = { required: ['kind'], discriminator: { propertyName: 'kind' }, oneOf }
  for (const discriminator of [true, false]) {
    for (const typed of [
      { type: 'object' },
      { type: 'object', nullable: true },
      { type: ['object', 'string', 'null'] }
    ]) {
      const body = object({ age: integer, pet: { ...union, ...typed } })
      const app = serve({ server: ajv({ discriminator }), schema: { body } })
      for (const pet of [null, 'cat']) {
        const isRefused = (await send(app, { body: { pet } })).statusCode === 422
        const found = faults(await send(app, { body: { age: 'x', pet } }))
        t.equal(found.length, isRefused ? 2 : 1, JSON.stringify([discriminator, typed, pet]))
      }
    }
  }
})
