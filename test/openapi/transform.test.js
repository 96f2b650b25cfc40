import swagger from '@fastify/swagger'
import Fastify from 'fastify'
import postmortemPlugin from 'fastify-postmortem'
import { swaggerOptions } from 'fastify-postmortem/openapi'
import t from 'tap'
import { T } from '../kit.js'

const TRANSFORMS = {
  'only a url': ({ url }) => ({ url: `/v1${url}` }),
  'only a schema': ({ schema }) => ({ schema: { ...schema, summary: 'Changed' } }),
  'an empty object': () => ({}),
  'an empty schema': ({ url }) => ({ url, schema: {} }),
  'null members': () => ({ url: null, schema: null }),
  'falsy members': () => ({ url: '', schema: false }),
  'a promise': async () => ({ url: '/late', schema: {} }),
  false: () => false,
  'a schema that inherits': ({ schema }) => ({ schema: Object.create(schema ?? null) }),
  'a frozen schema': ({ schema }) => ({ schema: Object.freeze({ ...schema }) })
}

async function pathsOf(options) {
  const app = Fastify()
  await app.register(postmortemPlugin)
  await app.register(swagger, options)
  const handler = async () => ({})
  app.post('/users', { schema: { body: T.Object({ name: T.String() }) } }, handler)
  app.get('/plain', handler)
  app.get('/hidden', { schema: { hide: true } }, handler)
  app.get('/tagged', { schema: { tags: ['X-HIDDEN'] } }, handler)
  await app.ready()
  return app.swagger().paths
}

for (const [name, transform] of Object.entries(TRANSFORMS)) {
  t.test(`a transform that returns ${name} only gains the errors`, async t => {
    const options = { openapi: {}, transform }
    const paths = await pathsOf(swaggerOptions(options))
    for (const { responses } of Object.values(paths).flatMap(Object.values)) {
      t.ok(responses.default)
      delete responses.default
      delete responses[422]
    }
    t.strictSame(paths, await pathsOf(options))
  })
}
