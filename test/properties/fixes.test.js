// Slips are made at random places of a valid order, and the answer's fixes are tried on it.
import assert from 'node:assert/strict'
import fc from 'fast-check'
import t from 'tap'
import { errorsOf, EXACT, LAX, send, serve } from '../kit.js'
import { applyFixes, applyPatch } from '../patch.js'
import { check } from './kit.js'

const object = (properties, optional = {}, more = {}) => ({
  type: 'object',
  properties: { ...properties, ...optional },
  required: Object.keys(properties),
  ...more
})
const list = items => ({ type: 'array', items })
const colour = { type: 'string', enum: ['green', 'purple'] }
const line = {
  oneOf: [
    object({ kind: { const: 'paint' }, colours: list(colour), litres: { type: 'number' } }),
    object({ kind: { const: 'brush' }, 'width/mm': { type: 'integer', minimum: 1 } })
  ]
}
const schema = object(
  { lines: list(line), grid: list(list(object({ colour }))) },
  {
    delivery: object(
      { day: { type: 'string', format: 'date' } },
      { express: { type: 'boolean', default: false }, colour },
      { additionalProperties: false }
    )
  }
)
const order = {
  lines: [
    { kind: 'paint', colours: ['green'], litres: 2.5 },
    { kind: 'brush', 'width/mm': 40 }
  ],
  grid: [[{ colour: 'green' }], [{ colour: 'purple' }, { colour: 'green' }]],
  delivery: { day: '2027-01-31', express: true, colour: 'purple' }
}

const isContainer = value => typeof value === 'object' && value !== null
const misspelt = word => word[0] + word.slice(0, -1).slice(1) + word.at(-1).repeat(2)
const ofText = change => value =>
  typeof value === 'string' && value !== '' ? change(value) : value
const withFirstKey = change => value => {
  if (!isContainer(value) || Array.isArray(value)) return value
  return Object.fromEntries(
    Object.entries(value).map(([key, member], i) => [i === 0 ? change(key) : key, member])
  )
}

const SLIPS = [
  value => [value],
  value => ({ value }),
  value => ({ data: value, trace: 1 }),
  value => (Array.isArray(value) ? (value[0] ?? null) : value),
  value => JSON.stringify(value),
  value => (typeof value === 'number' ? String(value).replace('.', ',') : value),
  value => (value === true ? 'yes' : value),
  () => null,
  ofText(misspelt),
  ofText(text => text.toUpperCase()),
  ofText(text => ` ${text}`),
  ofText(text => text.split('-').reverse().join('/')),
  withFirstKey(misspelt),
  withFirstKey(key => key.toUpperCase())
]

/** The data with a slip at the place that `turns` lead to. */
function withSlip(data, [turn, ...turns], slip) {
  const keys = isContainer(data) ? Object.keys(data) : []
  if (turn === undefined || keys.length === 0) return slip(data)
  const key = keys[turn % keys.length]
  return Object.assign(structuredClone(data), { [key]: withSlip(data[key], turns, slip) })
}

const slip = fc.tuple(fc.array(fc.nat(11), { maxLength: 4 }), fc.nat(SLIPS.length - 1))
const bodies = fc
  .array(slip, { minLength: 1, maxLength: 4 })
  .map(slips => slips.reduce((data, [turns, i]) => withSlip(data, turns, SLIPS[i]), order))

for (const [name, server] of Object.entries({ coercing: LAX, exact: EXACT })) {
  t.test(`each fix applies and removes its fault, and all apply together: ${name}`, async t => {
    const app = serve({ server, schema: { body: schema } })
    const faultsOf = async body => errorsOf(await send(app, { body }))
    const isSame = (a, b) => a.pointer === b.pointer && a.code === b.code
    let count = 0
    const property = fc.asyncProperty(bodies, async body => {
      const faults = (await faultsOf(body)).filter(({ fix }) => fix !== undefined)
      for (const fault of faults) {
        assert.equal(typeof fault.cause, 'string')
        const left = await faultsOf(applyPatch(body, fault.fix))
        assert.ok(!left.some(other => isSame(other, fault)), JSON.stringify(fault))
      }
      const mended = applyFixes(body, faults)
      assert.deepEqual(applyFixes(body, faults.toReversed()), mended)
      const left = await faultsOf(mended)
      assert.ok(!left.some(other => faults.some(fault => isSame(other, fault))))
      count += faults.length
    })
    await check(property, 400)
    t.ok(count > 150, `${count} fixes were tried`)
  })
}
