import t from 'tap'
import { LAX, send, serve } from '../kit.js'

const ROWS = 40
const naming = {
  name: 'naming',
  render: ({ faults }) => ({ body: faults.map(({ cause }) => cause ?? null) })
}
const times = (count, make) => Array.from({ length: count }, (_, i) => make(i))

/** Returns a function that sends `ROWS` copies of a row, and gives each fault's cause. */
function routeFor(items) {
  const options = { format: naming, maxErrors: ROWS }
  const app = serve({ server: LAX, options, schema: { body: { type: 'array', items } } })
  return async row => (await send(app, { body: times(ROWS, () => row) })).json()
}

function assertRunsOut(t, causes, name) {
  const count = causes.indexOf(null)
  t.ok(count > 1, 'the first faults have it, and not all')
  t.strictSame(
    causes,
    times(ROWS, i => (i < count ? name : null))
  )
}

t.test('past the budget for causes, faults go without', async t => {
  const causesOf = routeFor({ type: 'object', required: ['email'] })
  const clutter = Object.fromEntries(times(1500, i => [`k${i}`, 0]))
  assertRunsOut(t, await causesOf({ emial: 'a', ...clutter }), 'misspelt_key')
  t.strictSame(
    await causesOf({ emial: 'a' }),
    times(ROWS, () => 'misspelt_key'),
    'the next response has a budget of its own'
  )
})

t.test('trying a value is paid from that budget', async t => {
  // The text is short, so it is the walk over its many schemas that costs.
  const numbers = { allOf: times(40, i => ({ items: { type: 'integer', minimum: -i } })) }
  const causesOf = routeFor({ type: 'object', properties: { a: numbers } })
  const encoded = JSON.stringify({ a: times(300, () => 1) })
  assertRunsOut(t, await causesOf(encoded), 'encoded_twice')
})

t.test('a search that the budget cuts short names no cause', async t => {
  // Only the last pattern shows that `title_de` is no slip for `title`.
  const patterns = [...times(60, i => `^x${i}_`), '^title_']
  const patternProperties = Object.fromEntries(patterns.map(pattern => [pattern, {}]))
  const causesOf = routeFor({ type: 'object', required: ['title'], patternProperties })
  t.strictSame(
    await causesOf({ title_de: 'a' }),
    times(ROWS, () => null)
  )
})

t.test('past the budget for suggestions, faults go without', async t => {
  const causesOf = routeFor({ enum: ['portugal', ...times(1500, i => `c${i}`)] })
  assertRunsOut(t, await causesOf('portugla'), 'misspelt_choice')
})
