// Runs one scenario against a server on loopback, and prints its result as JSON. The test limits this process's heap.
import { Agent, request } from 'node:http'
import { text } from 'node:stream/consumers'
import { de } from 'fastify-postmortem/locales'
import { serve, T } from '../kit.js'

const MEGABYTE = 1_000_000
const repeated = piece => `[${Array(Math.floor(MEGABYTE / (piece.length + 1))).fill(piece)}]`
const Row = T.Object(Object.fromEntries([...'abcde'].map(key => [key, T.String()])))
const Untagged = T.Union([...'abcdef'].map(key => T.Object({ [key]: T.Array(T.Null()) })))
const Tree = T.Recursive(Self => T.Object({ kids: T.Array(Self) }), { $id: 'Tree' })

// [schema, body]
const BODIES = {
  'wide rows': () => [T.Array(Row), repeated('{}')],
  'wide keys': () => [
    T.Record(T.String(), T.Null()),
    JSON.stringify(Object.fromEntries(Array.from({ length: 80_000 }, (_, i) => [`k${i}`, 1])))
  ],
  'one long key': () => [
    T.Record(T.String(), T.Array(Row)),
    `{"${'k'.repeat(MEGABYTE - 1000)}":[${Array(200).fill('{}')}]}`
  ],
  deep: () => [T.Ref('Tree'), `${'{"kids":['.repeat(90_000)}1${']}'.repeat(90_000)}`],
  'bad unions': () => [T.Array(Untagged), repeated('{"f":[{}]}')],
  'good unions, then a bad one': () => [
    T.Array(Untagged),
    repeated('{"f":[]}').replace(/\]$/, ',{}]')
  ],
  'duplicate numbers': () => [T.Array(T.Number(), { uniqueItems: true }), repeated('1')],
  'duplicate objects': () => [T.Array(T.Object({}), { uniqueItems: true }), repeated('{"a":[]}')]
}

const agent = new Agent({ keepAlive: true, maxSockets: 8 })
const post = (url, body, headers) =>
  new Promise((resolve, reject) => {
    request(
      url,
      { method: 'POST', agent, headers: { 'content-type': 'application/json', ...headers } },
      response => resolve(text(response))
    )
      .on('error', reject)
      .end(body)
  })

async function withServer(route, use) {
  const app = serve({ setup: app => app.addSchema(Tree), ...route })
  const result = await use(await app.listen({ host: '127.0.0.1', port: 0 }))
  agent.destroy()
  await app.close()
  return result
}

async function bodies() {
  const answers = {}
  for (const [name, make] of Object.entries(BODIES)) {
    const [body, raw] = make()
    await withServer(
      { url: '/:id', schema: { body, params: T.Object({ id: T.Integer() }) } },
      async origin => {
        for (const [id, when] of [
          ['1', 'first'],
          ['x', 'behind another fault']
        ]) {
          const answer = await post(`${origin}/${id}`, raw)
          answers[`${name}, ${when}`] = {
            status: JSON.parse(answer).status,
            faults: JSON.parse(answer).errors?.length,
            bytes: Buffer.byteLength(answer)
          }
        }
      }
    )
  }
  return answers
}

/** How many bytes the heap grows over `count` refusals, once it is warm. Each differs in its keys and headers. */
const growth = (route, count) =>
  withServer(route, async origin => {
    let sent = 0
    let refused = 0
    const sendUpTo = total =>
      Promise.all(
        Array.from({ length: 8 }, async () => {
          while (sent < total) {
            const i = sent++
            if (
              (await post(origin, `{"k${i}":${i}}`, { 'accept-language': `x-${i}, de` })).includes(
                '"status":422'
              )
            ) {
              refused++
            }
          }
        })
      ).then(() => {
        globalThis.gc()
        return process.memoryUsage().heapUsed
      })
    const warm = await sendUpTo(count / 10)
    return { bytes: (await sendUpTo(count * 1.1)) - warm, refused }
  })

const SCENARIOS = {
  bodies,
  refusals: () =>
    growth(
      {
        options: { locales: [de] },
        schema: { body: T.Object(Row.properties, { additionalProperties: T.Object({}) }) }
      },
      100_000
    ),
  validate: () =>
    growth(
      {
        handler: async request => {
          const i = Object.values(request.body)[0] % 10
          request.validate(T.Object({ same: T.Optional(T.String()) }), {})
          request.validate(
            T.Object({ n: T.Integer({ maximum: i }), s: T.String({ pattern: `^${i}$` }) }),
            { s: 'x' }
          )
        }
      },
      10_000
    )
}

console.log(JSON.stringify(await SCENARIOS[process.argv[2]]()))
