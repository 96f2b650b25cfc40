import swagger from '@fastify/swagger'
import Fastify from 'fastify'
import postmortemPlugin, {
  defineProblem,
  forbidden,
  httpError,
  validationError
} from 'fastify-postmortem'
import { swaggerOptions } from 'fastify-postmortem/openapi'
import { jsonSchemaTransform, validatorCompiler } from 'fastify-type-provider-zod'
import t from 'tap'
import { z } from 'zod'
import { FORMATS, mediaType, send, T } from '../kit.js'
import { documented, validator, validatorsFor } from './document.js'

const OutOfCredit = defineProblem({
  code: 'out_of_credit',
  status: 403,
  title: 'Not enough credit',
  extensions: T.Object({ balance: T.Number() })
})
const Odd = defineProblem({
  code: 'odd',
  status: 409,
  title: 'Odd',
  extensions: T.Object({
    note: T.Union([T.String({ examples: ['a'] }), T.Null()]),
    either: T.Unsafe({ type: ['string', 'null'] }),
    pair: T.Tuple([T.Literal(1), T.Number({ exclusiveMinimum: 0 })]),
    above: T.Number({ exclusiveMinimum: 0 }),
    map: T.Record(T.String(), T.Number()),
    shared: T.Ref('Shared'),
    lost: T.Ref('Nowhere')
  })
})
const THROWN = [
  new OutOfCredit({ balance: 1 }),
  forbidden(),
  new Error('x'),
  validationError({ field: 'a' }, { status: 410 }),
  validationError({ field: 'a' }, { status: 403 }),
  validationError({ field: 'a' }, { code: 'mine' }),
  httpError(422)
]
const SCOPES = [
  ...FORMATS.map(format => ({ format })),
  { format: 'spikard', validationStatus: 400 },
  { format: 'postmortem', envelope: true }
]
const ok = async () => 'ok'

async function appWith(options, plugin) {
  const app = Fastify()
  await app.register(postmortemPlugin, plugin)
  await app.register(swagger, swaggerOptions(options))
  return app
}

async function shop(openapi) {
  const app = await appWith({ openapi: { openapi, info: { title: 'Shop', version: '1' } } })
  app.addSchema({ $id: 'Shared', type: 'string' })
  app.get('/odd', { config: { postmortem: { problems: [Odd] } } }, ok)
  SCOPES.forEach((options, i) =>
    app.register(async scope => {
      await scope.register(postmortemPlugin, options)
      const body = T.Object({ n: T.Integer(), rows: T.Optional(T.Array(T.Integer())) })
      scope.post(
        `/${i}`,
        { schema: { body }, config: { postmortem: { problems: [OutOfCredit] } } },
        async ({ body }) => {
          throw THROWN[body.n]
        }
      )
    })
  )
  await app.ready()
  return app
}

const shops = { '3.0.3': await shop('3.0.3'), '3.1.0': await shop('3.1.0') }

for (const [version, app] of Object.entries(shops)) {
  t.test(`a validator accepts the OpenAPI ${version} document`, async t => {
    const document = app.swagger()
    t.strictSame(await validator.validate(structuredClone(document)), { valid: true })
    t.doesNotThrow(() => validator.resolveRefs())
    t.notMatch(JSON.stringify(document), /x-postmortem|\$id/)
    t.strictSame(document.components.schemas.Odd.properties.shared, {
      $ref: '#/components/schemas/def-0'
    })
  })

  t.test(`real responses satisfy the ${version} document`, async t => {
    const { paths, components } = app.swagger()
    const validatorOf = validatorsFor(components)
    for (const [i, options] of SCOPES.entries()) {
      const { responses } = paths[`/${i}`].post
      for (const request of [{ body: { rows: ['x'] } }, { raw: '{' }, ...THROWN.keys()].map(
        given => (typeof given === 'number' ? { body: { n: given } } : given)
      )) {
        const response = await send(app, { url: `/${i}`, ...request })
        const { schema } = (responses[response.statusCode] ?? responses.default).content[
          mediaType(response)
        ]
        const validate = validatorOf(schema)
        t.ok(validate(response.json()), `${options.format} ${response.body}`)
        t.notOk(validate({ nonsense: 1 }))
      }
    }
  })
}

t.test('statuses, media types and shared components', async t => {
  const { paths, components } = shops['3.0.3'].swagger()
  const outline = ({ responses }) =>
    Object.fromEntries(
      Object.entries(responses).map(([status, { content }]) => [
        status,
        Object.keys(content ?? {}).join()
      ])
    )
  const both = 'application/problem+json,application/problem+xml'
  t.strictSame(outline(paths['/0'].post), { 200: '', 403: both, 422: both, default: both })
  t.strictSame(Object.keys(paths['/odd'].get.responses), ['200', '409', 'default'])
  t.equal(outline(paths['/5'].post)[400], 'application/json,application/problem+json')
  t.strictSame(paths['/0'].post.responses[422].content['application/problem+json'].schema, {
    anyOf: [
      { $ref: '#/components/schemas/ProblemDetailsValidationError' },
      { $ref: '#/components/schemas/ProblemDetailsError' }
    ]
  })
  t.match(components.schemas.OutOfCredit, {
    properties: { balance: { type: 'number' } },
    title: 'Not enough credit'
  })
})

t.test('what the author declared is kept', async t => {
  const app = await appWith(
    {
      openapi: { components: { schemas: { ProblemDetailsError: { type: 'string' } } } },
      transform: jsonSchemaTransform,
      transformObject: ({ openapiObject }) => ({ ...openapiObject, 'x-mine': 1 })
    },
    { xml: 'always' }
  )
  app.setSerializerCompiler(() => JSON.stringify)
  app.post(
    '/',
    {
      validatorCompiler,
      schema: { body: z.object({ a: z.string() }), response: { 422: z.string().describe('Mine') } }
    },
    ok
  )
  await app.ready()
  const { paths, components, 'x-mine': mine } = app.swagger()
  t.strictSame(
    [mine, paths['/'].post.responses[422].description, components.schemas.ProblemDetailsError],
    [1, 'Mine', { type: 'string' }]
  )
  t.strictSame(paths['/'].post.responses.default.content, {
    'application/problem+xml': { schema: { $ref: '#/components/schemas/ProblemDetailsError2' } }
  })
})

t.test('a format without schemas is documented as any JSON, and Swagger 2 is refused', async t => {
  const app = await appWith(undefined, {
    format: { name: 'mine', validationStatus: 400, render: () => ({ body: 1 }) }
  })
  await app.get('/', { schema: { querystring: T.Object({}) } }, ok).ready()
  t.strictSame(
    [
      Object.keys(app.swagger().paths['/'].get.responses),
      app.swagger().components.schemas.MineError
    ],
    [['200', '400', 'default'], {}]
  )
  t.throws(() => swaggerOptions({ swagger: {} }), /OpenAPI 3/)
})

const Slow = defineProblem({ code: 'too_many_requests', status: 429, title: 'Slow down' })

for (const [options, ofValidation, ofDefined] of [
  [
    { typeBase: 'urn:shop:', validationCode: 'bad_input' },
    { type: 'urn:shop:bad-input', code: 'bad_input' },
    { type: 'urn:shop:too-many-requests', code: 'too_many_requests' }
  ],
  [{ format: 'tree' }, {}, { type: '/problems/too-many-requests', code: 'too_many_requests' }],
  [{ format: 'postmortem' }, { error: 'validation_error' }, { error: 'too_many_requests' }],
  [{ format: 'quickapi' }, { error: 'validation_error' }, { error: 'too_many_requests' }],
  [{ format: 'fastify' }, { code: 'FST_ERR_VALIDATION' }, { code: 'too_many_requests' }],
  [{ format: 'fastify', validationCode: 'bad' }, { code: 'bad' }, { code: 'too_many_requests' }],
  [
    { format: 'spikard', validationStatus: 400, validationCode: 'bad' },
    { code: 'bad' },
    { code: 'rate_limit_exceeded' }
  ],
  [{ format: 'fastapi' }, {}, {}]
]) {
  t.test(
    `the constants are required, and are what is sent: ${JSON.stringify(options)}`,
    async t => {
      const route = {
        schema: { body: T.Object({ n: T.Integer() }) },
        config: { postmortem: { problems: [Slow] } },
        handler: async () => new Slow()
      }
      const { app, responses, components, resolve } = await documented(route, { options })
      for (const [body, expected] of [
        [{}, ofValidation],
        [{ n: 1 }, ofDefined]
      ]) {
        const response = await send(app, { url: '/', body })
        const { schema } = responses[response.statusCode].content[mediaType(response)]
        const specific = schema.anyOf?.[0] ?? schema
        const { required = [], properties } = resolve(specific)
        const constants = required
          .filter(name => 'const' in properties[name])
          .map(name => [name, properties[name].const])
        t.strictSame(Object.fromEntries(constants), expected)
        t.ok(validatorsFor(components)(specific)(response.json()), response.body)
      }
    }
  )
}

for (const format of ['problem-details', 'postmortem']) {
  for (const status of ['404', '4xx', 'default']) {
    t.test(`under ${format}, a route's own ${status} and the plugin's both stand`, async t => {
      const own = T.Object({ mine: T.Boolean() }, { description: 'Mine' })
      const route = {
        schema: { body: T.Object({ n: T.Integer() }), response: { 200: own, [status]: own } },
        async handler({ body: { n } }, reply) {
          return n === 0 ? httpError(404) : reply.code(n).send({ mine: true })
        }
      }
      const { app, responses, components } = await documented(route, { options: { format } })
      const validatorOf = validatorsFor(components)
      const ownStatuses = status === '404' ? [404] : [404, 422]
      for (const n of ['x', 0, ...ownStatuses]) {
        const response = await send(app, { url: '/', body: { n } })
        const { content } = responses[response.statusCode] ?? responses['4XX'] ?? responses.default
        const validate = validatorOf(content[mediaType(response)].schema)
        t.strictSame([validate(response.json()), validate({})], [true, false], response.body)
      }
      t.equal(responses[status.replace('xx', 'XX')].description, 'Mine')
      t.strictSame(Object.keys(responses[200].content), ['application/json'])
    })
  }
}

t.test('the XML form names its root and the items of its lists', async t => {
  const extensions = T.Object({ tags: T.Array(T.String({ $id: 'Tag' })) })
  const Tagged = defineProblem({ code: 'tagged', status: 409, title: 'Tagged', extensions })
  const route = { schema: { body: T.Object({}) }, config: { postmortem: { problems: [Tagged] } } }
  for (const version of ['3.0.3', '3.1.0']) {
    const { schemas } = (await documented(route, { version })).components
    const { ProblemDetailsError: generic, ProblemDetailsValidationError: validation } = schemas
    for (const { xml } of [generic, validation, schemas.Tagged]) {
      t.strictSame(xml, { name: 'problem', namespace: 'urn:ietf:rfc:7807' })
    }
    for (const list of [validation.properties.errors, schemas.Tagged.properties.tags]) {
      t.strictSame([list.xml, list.items.xml], [{ wrapped: true }, { name: 'i' }])
    }
    t.strictSame(schemas.Tag, { type: 'string' })
    const typesIn = ({ properties }) =>
      ['fix', 'expectedSchema'].map(name => properties.errors.items.properties[name].type)
    t.strictSame(typesIn(validation), ['array', 'object'])
    t.strictSame(typesIn(schemas.ProblemDetailsValidationErrorXml), ['string', 'string'])
  }
})
