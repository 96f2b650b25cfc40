import Ajv from 'ajv'
import addFormats from 'ajv-formats'
import fc from 'fast-check'
import t from 'tap'
import { ajv, send, serve } from '../kit.js'
import { check } from './kit.js'
import { breakable, data, schema } from './schemas.js'

// An expected schema is about a value after coercion and stripping, so both are off.
const OPTIONS = { coerceTypes: false, removeAdditional: false }
const strict = addFormats(new Ajv({ strict: true, code: { optimize: false } }))

const pathOf = ({ pointer }) =>
  decodeURIComponent(pointer)
    .split('/')
    .slice(1)
    .map(key => key.replaceAll('~1', '/').replaceAll('~0', '~'))

function withValueAt(body, [key, ...rest], value) {
  if (key === undefined) return structuredClone(value)
  return Object.assign(structuredClone(body), { [key]: withValueAt(body[key], rest, value) })
}

async function faultsOf(app, body) {
  const response = await send(app, { body })
  return response.statusCode === 200 ? [] : response.json().errors
}

t.test('whatever the route accepts in a fault’s place, its expectedSchema accepts', async t => {
  let accepted = 0
  async function holds(body, samples) {
    const app = serve({ server: ajv({ ...OPTIONS, useDefaults: false }), schema: { body } })
    const route = new Ajv({ strict: false, logger: false, code: { optimize: false } }).compile(body)
    for (const sent of samples.slice(0, 10)) {
      for (const fault of await faultsOf(app, sent)) {
        if (fault.expectedSchema === undefined) continue
        const accepts = strict.compile(fault.expectedSchema)
        for (const value of samples) {
          if (!route(withValueAt(sent, pathOf(fault), value))) continue
          accepted++
          if (!accepts(value)) throw new Error(JSON.stringify({ sent, value, fault }))
        }
      }
    }
  }
  await check(
    fc.asyncProperty(schema, fc.array(data, { minLength: 40, maxLength: 40 }), holds),
    120
  )
  t.ok(accepted > 500, `${accepted} accepted values were tried`)
})

t.test('a missing field’s expectedSchema accepts what was taken out, within 1 kB', async t => {
  async function holds({ schema: body, value, breaks }) {
    const app = serve({ server: ajv(OPTIONS), schema: { body } })
    for (const [path] of breaks.filter(([, bad]) => bad === undefined).slice(0, 4)) {
      const [{ expectedSchema }] = await faultsOf(app, withValueAt(value, path, undefined))
      const original = path.reduce((at, key) => at[key], value)
      const text = JSON.stringify(expectedSchema)
      if (text.length > 1024 || !strict.validate(expectedSchema, original)) throw new Error(text)
    }
  }
  await check(fc.asyncProperty(breakable, holds), 40)
  t.pass()
})
