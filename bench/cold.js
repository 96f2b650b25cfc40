// Measures what only a fresh process shows, and prints it as JSON: `start <contender>` or `first-failure`.
import { Type } from '@sinclair/typebox'
import { contenders } from './contenders.js'
import { Order, wideSchema } from './workloads.js'

const handler = async () => ({ ok: true })

async function start(name) {
  const began = performance.now()
  const app = await contenders[name]()
  for (let i = 0; i < 500; i++) {
    app.post(
      `/orders${i}`,
      { schema: { body: Type.Object({ ...Order.properties, [`note${i}`]: Type.String() }) } },
      handler
    )
  }
  await app.ready()
  return performance.now() - began
}

async function firstFailure() {
  const { schema, valid, bad } = wideSchema()
  let compile
  const onCreate = ajv => {
    const original = ajv.compile.bind(ajv)
    ajv.compile = given => {
      const began = performance.now()
      const validate = original(given)
      if (given === schema) compile = performance.now() - began
      return validate
    }
  }
  const app = await contenders.postmortem({ ajv: { onCreate } })
  // The first route pays for Ajv's own start, so that it does not count as the wide schema's.
  app.post('/first', { schema: { body: Order } }, handler)
  app.post('/wide', { schema: { body: schema } }, handler)
  await app.inject({ method: 'POST', url: '/wide', payload: valid })
  const began = performance.now()
  const response = await app.inject({ method: 'POST', url: '/wide', payload: bad })
  const failure = performance.now() - began
  if (response.json().errors.length !== 67) throw new Error(`Expected 67 faults: ${response.body}`)
  return { compile, failure }
}

console.log(
  JSON.stringify(await (process.argv[2] === 'start' ? start(process.argv[3]) : firstFailure()))
)
