import swagger from '@fastify/swagger'
import { Validator } from '@seriousme/openapi-schema-validator'
import Ajv from 'ajv'
import Ajv2020 from 'ajv/dist/2020.js'
import Fastify from 'fastify'
import postmortemPlugin from 'fastify-postmortem'
import { swaggerOptions } from 'fastify-postmortem/openapi'

/** Shared, since it compiles the schema of each OpenAPI version at its first use. */
export const validator = new Validator()

/** An app with one route, `POST /`, and the parts of its document. */
export async function documented(route, { version = '3.1.0', options } = {}) {
  const app = Fastify()
  await app.register(postmortemPlugin, options)
  await app.register(swagger, swaggerOptions({ openapi: { openapi: version } }))
  await app.route({ method: 'POST', url: '/', handler: async () => 'ok', ...route }).ready()
  const document = app.swagger()
  const { paths, components } = document
  const resolve = ({ $ref }) => components.schemas[$ref.split('/').pop()]
  return { app, document, responses: paths['/'].post.responses, components, resolve }
}

/** Compiles schemas that refer to a document's components, each component only once. */
export function validatorsFor(components, version = '3.0.3') {
  const Compiler = version === '3.1.0' ? Ajv2020 : Ajv
  const options = { strict: false, meta: false, validateSchema: false, validateFormats: false }
  const ajv = new Compiler({ ...options, inlineRefs: false, code: { optimize: false } }).addSchema(
    { components },
    'document'
  )
  const compiled = new Map()
  return schema => {
    const text = JSON.stringify(schema).replaceAll('"#/', '"document#/')
    if (!compiled.has(text)) compiled.set(text, ajv.compile(JSON.parse(text)))
    return compiled.get(text)
  }
}
