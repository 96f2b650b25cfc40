// node bench/shape.js <ordinary|hostile> <name> <bytes>: prints the CPU time of one refusal, bare and with the plugin.
import { contenders } from './contenders.js'
import { HEADERS, median } from './drive.js'
import * as shapes from './shapes.js'

const [kind, name, bytes] = process.argv.slice(2)
const { schema, body, server } = shapes[kind][name](Number(bytes))
const rounds = Number(process.env.ROUNDS ?? 25)
const request = {
  method: 'POST',
  url: '/',
  payload: JSON.stringify(body),
  headers: HEADERS
}

const apps = [await contenders.bare(server), await contenders.postmortem(server)]
for (const app of apps) {
  app.post('/', { bodyLimit: 2e6, schema: { body: structuredClone(schema) } }, async () => 'ok')
}

const costs = apps.map(() => [])
let response
for (let round = 0; round < rounds; round++) {
  for (const [i, app] of apps.entries()) {
    const before = process.cpuUsage()
    response = await app.inject(request)
    const { user, system } = process.cpuUsage(before)
    costs[i].push((user + system) / 1000)
  }
}

const { errors, truncated = false } = response.json()
if (response.statusCode !== 422) throw new Error(`'${name}' was answered with ${response.body}`)
const isComplete =
  !truncated && (kind === 'hostile' || errors.at(-1).field.startsWith(`[${body.length - 1}]`))
const [bare, ours] = costs.map(median)
console.log(JSON.stringify({ bare, ours, isComplete }))
