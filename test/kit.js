// Helpers for the tests, which all use the built package through its public entry points.
import Fastify from 'fastify'
import postmortemPlugin from 'fastify-postmortem'
import { SaxesParser } from 'saxes'
import './shared-meta-schema.js'

export { Type as T } from '@sinclair/typebox'

export const FORMATS = [
  'problem-details',
  'postmortem',
  'quickapi',
  'spikard',
  'fastapi',
  'tree',
  'fastify'
]

// Optimising a validator's code changes no verdict, and takes long for a large schema.
export const ajv = customOptions => ({
  ajv: {
    customOptions: { strict: false, logger: false, code: { optimize: false }, ...customOptions }
  }
})
export const LAX = ajv()
export const EXACT = ajv({ coerceTypes: false, useDefaults: false, removeAdditional: false })

// These differ from run to run, and their digits could pass for a secret that a test looks for.
const VARYING = ['time', 'pid', 'hostname', 'responseTime']

function readLogLine(text) {
  const line = JSON.parse(text)
  for (const name of VARYING) delete line[name]
  return line
}

/** An app with the plugin, not awaited, and one route. `app.lines` holds what it logs, where `log` names a level. */
export function serve({ options, server, setup, log, ...route } = {}) {
  const lines = []
  const logger = log && { level: log, stream: { write: line => lines.push(readLogLine(line)) } }
  const app = Fastify({ logger, ...server })
  app.register(postmortemPlugin, options)
  setup?.(app)
  app.route({ method: 'POST', url: '/', handler: async () => ({ ok: true }), ...route })
  return Object.assign(app, { lines })
}

/** Sends `body` as JSON, or `raw` as it is. */
export function send(app, { body, raw = JSON.stringify(body), headers, ...request } = {}) {
  const type = raw === undefined ? {} : { 'content-type': 'application/json' }
  return app.inject({
    method: 'POST',
    url: '/',
    payload: raw,
    headers: { ...type, ...headers },
    ...request
  })
}

/** Like `serve`, with the route once for each format. The `Host` header names the one to use. */
export function serveFormats({ options, server, setup, log, ...route }) {
  function addRoutes(app) {
    setup?.(app)
    for (const format of FORMATS) {
      const choice = { constraints: { host: format }, config: { postmortem: { format } } }
      app.route({ method: 'POST', url: '/', handler: async () => 'ok', ...route, ...choice })
    }
  }
  return serve({ options, server, log, setup: addRoutes, url: '/unused' })
}

/** Sends a request to an app of `serveFormats`. `app.lines` then holds this request's log alone. */
export function sendAs(app, format, request) {
  app.lines.length = 0
  return send(app, { ...request, headers: { ...request.headers, host: format } })
}

export const post = (schema, body, { headers, ...rest } = {}) =>
  send(serve({ schema: { body: schema }, ...rest }), { body, headers })

export const raise = (make, { headers, ...rest } = {}) =>
  send(
    serve({
      handler: async () => {
        throw make()
      },
      ...rest
    }),
    { headers }
  )

export const refuse = (errors, { body, ...rest } = {}) =>
  send(serve({ handler: (_, reply) => reply.validationError(errors), ...rest }), { body })

export const errorsOf = response => response.json().errors ?? []

const placed = ({ in: place, field }) => `${place === 'body' ? '' : `${place}:`}${field}`

/** The faults as "field code", with the place in front unless it is the body. */
export const faults = response => errorsOf(response).map(fault => `${placed(fault)} ${fault.code}`)

export const messages = response => errorsOf(response).map(fault => fault.detail)

export const mediaType = response => response.headers['content-type']?.split(';')[0]

export const errorWith = (members, message = 'table accounts_v2 is locked') =>
  Object.assign(new Error(message), members)

/** Throws unless a real XML parser takes the text. */
export function assertXml(text) {
  new SaxesParser({ xmlns: true }).write(text).close()
}

export async function listen(t, app) {
  t.teardown(() => app.close())
  return app.listen({ host: '127.0.0.1', port: 0 })
}
