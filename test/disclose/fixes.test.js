// Each slip here would have a fix, were it not for what that fix would tell.
import t from 'tap'
import { errorsOf, LAX, send, serve } from '../kit.js'

const string = { type: 'string' }
const all = properties => ({ type: 'object', properties, required: Object.keys(properties) })
const word = { type: 'string', pattern: '^\\S+$' }
const anyObject = { type: 'object' }
const encoded = JSON.stringify

async function refuse(schema, body, options) {
  const app = serve({ server: LAX, schema: { body: schema }, options, log: 'trace' })
  const response = await send(app, { body })
  return { faults: errorsOf(response), text: response.body, log: JSON.stringify(app.lines) }
}

// Each takes the name of a field, and gives [the schema, the body].
const BY_NAME = {
  'a trimmed value': name => [all({ [name]: word }), { [name]: ' canary' }],
  'a near choice': name => [all({ [name]: { enum: ['canary', 'x'] } }), { [name]: 'canray' }],
  'a leaf of decoded JSON': name => [
    all({ a: anyObject }),
    { a: encoded({ b: [{ [name]: 'canary' }] }) }
  ],
  'a decoded list': name => [
    all({ [name]: { type: 'array', items: anyObject } }),
    { [name]: encoded([{ a: 'canary' }]) }
  ],
  'a value that another field has too': name => [
    all({ a: word }),
    { a: ' canary', [name]: 'canary' }
  ],
  'a decoded leaf that another field has too': name => [
    all({ a: anyObject }),
    { a: encoded({ b: 'canary' }), [name]: 'canary' }
  ],
  'a decoded key that another field has as its value': name => [
    all({ a: anyObject }),
    { a: encoded({ canary: 1 }), [name]: 'canary' }
  ],
  'a moved key that another field has as its value': name => [
    all({ a: string, b: string }),
    { data: { a: '', b: '', canary: 1 }, [name]: 'canary' }
  ]
}

for (const [title, make] of Object.entries(BY_NAME)) {
  t.test(title, async t => {
    const open = await refuse(...make('note'))
    t.match(encoded(open.faults.map(({ fix }) => fix)), /canary/, 'it is told of a plain field')
    t.notMatch(open.log, /canary/)
    for (const hidden of [
      await refuse(...make('password')),
      await refuse(...make('note'), { secretFields: ['note'] })
    ]) {
      t.not(hidden.faults.length, 0)
      t.notMatch(hidden.text + hidden.log, /canary/)
    }
  })
}

const marked = { ...string, writeOnly: true }
const WITHHELD = {
  'a marked leaf': [all({ a: all({ b: marked }) }), { a: encoded({ b: 'canary' }) }],
  'a marked name that has strayed': [
    all({ a: anyObject, reply: marked }),
    { a: encoded({ reply: 'canary' }), reply: 'x' }
  ],
  'a marked choice': [all({ a: { ...marked, enum: ['canary'] } }), { a: 'Canary' }],
  'a secret that is respelled': [
    all({ a: { type: 'number' } }),
    { a: '4711,25', password: '4711,25' }
  ],
  'a value without echo': [all({ a: word }), { a: ' canary' }, { echo: false }],
  'decoded JSON without echo': [
    all({ a: anyObject }),
    { a: encoded({ canary: {} }) },
    { echo: false }
  ],
  'a long leaf': [all({ a: anyObject }), { a: encoded({ b: 'canary '.repeat(100) }) }],
  'a value of over 1 kB': [all({ a: anyObject }), { a: encoded({ b: Array(150).fill('canary') }) }],
  'a key that would reach a prototype': [all({ a: anyObject }), { a: '{"__proto__":{"canary":1}}' }]
}

for (const [title, exchange] of Object.entries(WITHHELD)) {
  t.test(`no fix with ${title}`, async t => {
    const { faults, text } = await refuse(...exchange)
    t.strictSame(
      faults.map(({ fix }) => fix),
      [undefined]
    )
    t.notMatch(text, /canary|4711/)
  })
}

t.test('a move serves a secret, and an app without echo', async t => {
  const schema = all({ password: string, token: string })
  const body = { pasword: 'canary', token: { value: 'canary' } }
  const { faults, text } = await refuse(schema, body, { echo: false })
  t.strictSame(
    faults.flatMap(({ fix }) => fix),
    [
      { op: 'move', from: '/pasword', path: '/password' },
      { op: 'move', from: '/token/value', path: '/token' }
    ]
  )
  t.notMatch(text, /canary/)
})

t.test('a secret that a comma would split', async t => {
  const urls = { type: 'array', items: { ...string, maxLength: 30 } }
  const app = serve({ schema: { querystring: all({ urls }) } })
  const response = await send(app, { url: '/?urls=https://ada:canary,2@example.com/a/b/c' })
  t.equal(errorsOf(response)[0].cause, 'comma_list')
  t.notMatch(response.body, /canary/)
})

t.test('a marked item that lacks its list', async t => {
  const codes = { type: 'array', items: { ...string, writeOnly: true, maxLength: 3 } }
  for (const [schema, body] of [
    [codes, 'canary'],
    [all({ a: codes }), { a: 'canary' }]
  ]) {
    const { faults, text } = await refuse(schema, body)
    t.equal(faults.length, 1)
    t.notMatch(text, /canary/)
  }
})
