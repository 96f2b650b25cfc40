import { fastapi } from './fastapi.js'
import { fastify } from './fastify.js'
import type { BuiltInFormat } from './format.js'
import { postmortem } from './postmortem.js'
import { problemDetails } from './problem-details.js'
import { quickapi } from './quickapi.js'
import { spikard } from './spikard.js'
import { tree } from './tree.js'

/** The name of a built-in format. */
export type FormatName =
  'problem-details' | 'postmortem' | 'quickapi' | 'spikard' | 'fastapi' | 'tree' | 'fastify'

/**
 * The built-in formats, by name: to build on, and for the TypeBox schemas of their responses.
 *
 * @example
 * Value.Check(formats['problem-details'].schema, response.json())
 */
export const formats: Readonly<Record<FormatName, BuiltInFormat>> = Object.freeze({
  'problem-details': problemDetails,
  postmortem,
  quickapi,
  spikard,
  fastapi,
  tree,
  fastify
})
