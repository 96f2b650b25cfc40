import type { FastifyInstance, FastifyPluginAsync, FastifyReply } from 'fastify'
import { FOREIGN_OPTIONS } from '../options/foreign-options.js'
import { type Scope, scopeOf } from '../plugin/scope.js'
import { isProblemType, type ProblemType } from '../problems/define-problem.js'
import { html, page, table } from './html.js'
import { definedTopic, type Topic, validationTopic } from './topics.js'

/** The options of `problemPages`. */
export interface ProblemPagesOptions {
  /**
   * Defined problems to show, beside those that routes list in `config.postmortem.problems`.
   * @default []
   */
  problems?: readonly ProblemType[]
}

function refuse(reason: string): never {
  throw new TypeError(`fastify-postmortem/pages: ${reason}`)
}

/** The path that `typeBase` leads to on this server. */
function basePath(typeBase: string, prefix: string): string {
  const path = /^https?:\/\//.test(typeBase) ? typeBase.replace(/^https?:\/\/[^/]*/, '') : typeBase
  if (!/^\/(?:[^?#:*]*\/)?$/.test(path)) {
    refuse(`'typeBase' must be a path or an HTTP URL that ends in a slash, not '${typeBase}'`)
  }
  if (!path.startsWith(`${prefix.replace(/\/$/, '')}/`)) {
    refuse(`'typeBase' (${typeBase}) is outside this scope's prefix (${prefix})`)
  }
  return path
}

const send = (reply: FastifyReply, document: string): FastifyReply =>
  reply
    .type('text/html; charset=utf-8')
    .header('content-security-policy', "default-src 'none'; style-src 'unsafe-inline'")
    .send(document)

function topicsBySlug(
  { seen, settings }: Scope,
  problems: readonly ProblemType[]
): Map<string, Topic> {
  const settingsByCode = new Map([...seen.validations, [settings.validationCode, settings]])
  const validations = [...settingsByCode.values()].map(validationTopic)
  const defined = [...problems, ...seen.problems].map(problem => definedTopic(problem, settings))
  return new Map([...validations, ...defined].map(topic => [topic.slug, topic]))
}

async function pages(fastify: FastifyInstance, options: ProblemPagesOptions): Promise<void> {
  const scope = scopeOf(fastify) ?? refuse('register postmortemPlugin first')
  const unknown = Object.keys(options).find(
    name => name !== 'problems' && !FOREIGN_OPTIONS.has(name)
  )
  if (unknown !== undefined) refuse(`unknown option '${unknown}'. The only option is 'problems'`)
  const { problems = [] } = options
  if (!Array.isArray(problems) || !problems.every(isProblemType)) {
    refuse("option 'problems' must be a list of classes from defineProblem")
  }
  const base = basePath(scope.settings.typeBase, fastify.prefix)
  const local = base.slice(fastify.prefix.replace(/\/$/, '').length)

  // Routes that are declared later still list their problems, so this waits for the first request.
  let known: Map<string, Topic> | undefined
  const topics = (): Map<string, Topic> => {
    known ??= topicsBySlug(scope, problems)
    return known
  }

  const hidden = { schema: { hide: true } as object }
  fastify.get(local, hidden, (_, reply) => {
    const rows = [...topics().values()].map(({ slug, title, status, code }) => [
      html`<a href="${base}${slug}">${title}</a>`,
      status,
      html`<code>${code}</code>`
    ])
    const body = html`<h1>Problem types</h1>${table(['Problem', 'Status', 'Code'], rows)}`
    return send(reply, page('Problem types', body))
  })
  fastify.get<{ Params: { '*': string } }>(`${local}*`, hidden, (request, reply) => {
    const slug = request.params['*']
    const topic = topics().get(slug) ?? topics().get(encodeURIComponent(slug))
    if (topic === undefined) return reply.callNotFound()
    const { title, status, code, content } = topic
    const sections = [
      html`<p><a href="${base}">All problem types</a></p><h1>${title}</h1>`,
      html`<p>Status <b>${status}</b>, code <code>${code}</code></p>`,
      content()
    ]
    return send(reply, page(title, html`${sections}`))
  })
}

/**
 * Serves an index and a page for each problem type under `typeBase`, so that a `type` URI leads
 * somewhere.
 *
 * @example
 * await app.register(problemPages, { problems: [OutOfCredit] })
 */
export const problemPages: FastifyPluginAsync<ProblemPagesOptions> = pages
