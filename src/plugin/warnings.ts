// The warnings that the plugin may log at start-up.
import type { FastifyInstance } from 'fastify'
import type { MessageKeys } from '../options/misspelt-codes.js'
import { appOf } from './app.js'

const USE_A_CHILD_SCOPE =
  'Set yours in a child scope and rethrow what it does not handle, ' +
  "or move its work to the options 'mapError' and 'onProblem'."

const WARNINGS = {
  replacesHandler: `replaces the error handler that the app had set. ${USE_A_CHILD_SCOPE}`,
  handlerReplaced:
    'had its error handler replaced by a later setErrorHandler(), and answers ' +
    `only what that one rethrows. ${USE_A_CHILD_SCOPE}`,
  handlerRefused:
    "answers no errors in a scope that has the app's error handler, since " +
    `allowErrorHandlerOverride is false. ${USE_A_CHILD_SCOPE}`,
  replacesFormatter:
    "replaces the server's schemaErrorFormatter. Word faults with the option " +
    "'messages', or set the formatter on a route and return validationError() from it.",
  notFoundLeft:
    'leaves unknown paths to Fastify: on this version, its not-found handler could keep the ' +
    "app from setting one. Pass 'notFound: false' to silence this."
}

export function warnOnce(fastify: FastifyInstance, name: keyof typeof WARNINGS): void {
  const { warnings } = appOf(fastify)
  if (!warnings.has(name)) fastify.log.warn(`fastify-postmortem ${WARNINGS[name]}`)
  warnings.add(name)
}

export function warnOfMisspeltCodes(fastify: FastifyInstance, keys: MessageKeys): void {
  const { warnings } = appOf(fastify)
  for (const { key, meant } of keys.misspelt()) {
    const warning = `has a message for '${key}', which is no stock code; did you mean '${meant}'?`
    if (!warnings.has(warning)) fastify.log.warn(`fastify-postmortem ${warning}`)
    warnings.add(warning)
  }
}
