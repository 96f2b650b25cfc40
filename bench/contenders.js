// The ways to set up a server. Each imports only what it needs, so that start-up can be compared too.
import Fastify from 'fastify'

const postmortem = options => async serverOptions => {
  const app = Fastify(serverOptions)
  await app.register(
    (await import('../dist/esm/index.js')).default,
    typeof options === 'function' ? await options() : options
  )
  return app
}
const bare = async serverOptions => Fastify(serverOptions)

export const contenders = {
  bare: bare,
  'bare again': bare,
  postmortem: postmortem({}),
  'format postmortem': postmortem({ format: 'postmortem' }),
  'format quickapi': postmortem({ format: 'quickapi' }),
  'format spikard': postmortem({ format: 'spikard' }),
  'format fastapi': postmortem({ format: 'fastapi' }),
  'format tree': postmortem({ format: 'tree' }),
  'in German': postmortem(async () => {
    const { de, fr } = await import('../dist/esm/locales.js')
    return { locales: [de, fr] }
  }),

  async 'allErrors + better-ajv-errors'() {
    const { betterAjvErrors } = await import('@apideck/better-ajv-errors')
    const app = Fastify({ ajv: { customOptions: { allErrors: true } } })
    app.setErrorHandler((error, request, reply) => {
      reply.code(422).send({
        errors: betterAjvErrors({
          schema: request.routeOptions.schema.body,
          data: request.body,
          errors: error.validation
        })
      })
    })
    return app
  },

  async 'fastify-http-errors-enhanced'() {
    const app = Fastify()
    await app.register((await import('fastify-http-errors-enhanced')).default)
    return app
  },

  // The least that a refusal can cost: it explains nothing.
  async 'ready-made error and body'() {
    const error = new Error('invalid')
    const app = Fastify({ schemaErrorFormatter: () => error })
    app.setErrorHandler((_error, _request, reply) => {
      reply.code(422).type('application/json; charset=utf-8').send('{"error":"invalid"}')
    })
    return app
  }
}
