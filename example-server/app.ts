import { readFile } from 'node:fs/promises'
import fastifyStatic from '@fastify/static'
import swagger from '@fastify/swagger'
import swaggerUi from '@fastify/swagger-ui'
import Fastify, { type FastifyInstance, type FastifyServerOptions } from 'fastify'
import postmortemPlugin, { type FormatName, formats, serverOptions } from 'fastify-postmortem'
import { swaggerOptions } from 'fastify-postmortem/openapi'
import { problemPages } from 'fastify-postmortem/pages'
import { locales } from './languages.js'
import { users } from './users.js'

export async function buildApp(options: FastifyServerOptions = {}): Promise<FastifyInstance> {
  const app = Fastify(serverOptions(options))
  await app.register(postmortemPlugin, { locales, methodNotAllowed: true })
  await app.register(
    swagger,
    swaggerOptions({ openapi: { info: { title: 'Sign-up example', version: '1.0.0' } } })
  )
  await app.register(swaggerUi, { routePrefix: '/docs' })
  await app.register(problemPages)

  const emails = ['ada@example.com']
  await app.register(users, { emails })

  // For the form's picker, the same routes again in each format.
  for (const format of Object.keys(formats) as FormatName[]) {
    await app.register(
      async scope => {
        await scope.register(postmortemPlugin, { format })
        await scope.register(users, { emails })
      },
      { prefix: `/as/${format}` }
    )
  }

  // The form. An app with a bundler would import the client instead of serving it.
  const client = await readFile(new URL(import.meta.resolve('fastify-postmortem/client')))
  app.get('/client.js', { schema: { hide: true } }, (_, reply) =>
    reply.type('text/javascript; charset=utf-8').send(client)
  )
  await app.register(fastifyStatic, {
    root: new URL('../public', import.meta.url),
    wildcard: false
  })
  return app
}
