import { fileURLToPath } from 'node:url'
import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'
import { conflict } from 'fastify-postmortem'
import { fieldErrors, parseProblem, problemGuard, readProblem } from 'fastify-postmortem/client'
import t from 'tap'
import { FORMATS, raise, send, serve, T } from '../kit.js'

const read = ({ body, statusCode, headers }) =>
  readProblem(new Response(body, { status: statusCode, headers }))
const EMPTY = { type: 'about:blank', errors: [], extensions: {} }
const VARIANTS = [
  ...FORMATS.map(format => ({ format })),
  ...FORMATS.filter(format => format !== 'tree').map(format => ({ format, envelope: true })),
  { format: 'spikard', validationStatus: 400 },
  { xml: 'always' }
]

for (const options of VARIANTS) {
  t.test(`reads ${JSON.stringify(options)}`, async t => {
    const schema = {
      querystring: T.Object({ q: T.String() }),
      body: T.Object({ rows: T.Array(T.Object({ 'a.b': T.Integer() })) })
    }
    const app = serve({ options, schema })
    const response = await send(app, { body: { rows: [{ 'a.b': 'x' }] } })
    const problem = await read(response)
    t.equal(problem.status, response.statusCode)
    t.strictSame(
      problem.errors.map(fault => [fault.in, fault.field, fault.path]),
      [
        ['query', 'q', ['q']],
        ['body', 'rows[0]["a.b"]', ['rows', 0, 'a.b']]
      ]
    )
    t.strictSame(parseProblem(response.body).errors, problem.errors, 'with the body alone too')
    t.strictSame(
      Object.keys(fieldErrors(await read(await send(app, { url: '/?q=1', body: {} })))),
      ['rows']
    )

    const other = await read(await raise(() => conflict('Taken', { seat: '4A' }), { options }))
    t.strictSame([other.status, other.detail, other.errors], [409, 'Taken', []])
    if (options.format !== 'fastapi') {
      t.strictSame(
        [other.code, other.extensions],
        ['conflict', { ...(options.format === 'fastify' && { statusCode: 409 }), seat: '4A' }]
      )
    }
  })
}

// [server, document, place, path, message]
const OTHERS = [
  [
    'ASP.NET',
    { title: 'One or more errors', errors: { '$.Items[0].Name': ['Is needed'] } },
    'body',
    ['Items', 0, 'Name'],
    'Is needed'
  ],
  [
    'RFC 7807',
    { type: 'urn:x', 'invalid-params': [{ name: 'age', reason: 'too low' }] },
    'body',
    ['age'],
    'too low'
  ],
  [
    'Zalando',
    { title: 'Violation', violations: [{ field: 'user.name', message: 'is blank' }] },
    'body',
    ['user', 'name'],
    'is blank'
  ],
  [
    'huma',
    { title: 'Unprocessable', errors: [{ location: 'path.ids[1]', message: 'too big' }] },
    'params',
    ['ids', 1],
    'too big'
  ],
  [
    'RFC 9457',
    { type: 'urn:x', errors: [{ pointer: '#/a~1b/0', detail: 'too odd' }] },
    'body',
    ['a/b', 0],
    'too odd'
  ],
  [
    'quickapi, which has no messages',
    { error: 'e', message: 'm', details: [{ field: 'a', error: 'field_required' }] },
    'body',
    ['a'],
    'field required'
  ],
  ['a tree with a field named detail', { detail: ['is long'] }, 'body', ['detail'], 'is long']
]
for (const [server, document, place, path, message] of OTHERS) {
  t.test(server, async t =>
    t.strictSame(
      parseProblem(document).errors.map(fault => [fault.in, fault.path, fault.message]),
      [[place, path, message]]
    )
  )
}

t.test("Fastify's own errors", async t => {
  t.match(
    parseProblem({ statusCode: 404, error: 'Not Found', message: 'No route' }, { status: 404 }),
    { title: 'Not Found', detail: 'No route', code: undefined }
  )
})

t.test('a member of the wrong type is ignored, and unknown ones are kept', async t => {
  t.strictSame(
    parseProblem(
      { type: 1, title: [], status: '404', detail: {}, instance: null, errors: 3, mine: [1] },
      { contentType: 'application/problem+json' }
    ),
    { ...EMPTY, status: 0, extensions: { errors: 3, mine: [1] } }
  )
  t.equal(parseProblem('\uFEFF {"status":404}').status, 404)
})

t.test("another server's XML", async t => {
  const xml = `<?xml version="1.0"?>\n<!-- a <note> -->\n<p:problem xmlns:p="urn:ietf:rfc:7807">\n <p:status> 403 </p:status>
    <p:title>A &amp; &#x42;&#67;</p:title><p:detail><![CDATA[<b>&amp;]]></p:detail><p:list><p:i>1</p:i></p:list><p:none nil="true"/><member name="a b">c</member></p:problem>`
  t.strictSame(parseProblem(xml), {
    ...EMPTY,
    status: 403,
    title: 'A & BC',
    detail: '<b>&amp;',
    extensions: { list: ['1'], none: null, 'a b': 'c' }
  })
})

t.test('what cannot be read gives the status alone', async t => {
  for (const body of [
    '',
    '<html><title>Bad Gateway</title></html>',
    'Bad Gateway',
    '[1]',
    '<problem><title>cut',
    '</a>'
  ]) {
    t.strictSame(await readProblem(new Response(body, { status: 502 })), { status: 502, ...EMPTY })
  }
  const used = new Response('{}', { status: 500 })
  await used.text()
  t.strictSame(await readProblem(used), { status: 500, ...EMPTY })
})

t.test('hostile input ends', async t => {
  let wide = ['x']
  for (let i = 0; i < 60; i++) wide = { a: wide, b: wide }
  const loop = {}
  loop.a = loop
  const texts = ['<', '<!--', '<![CDATA[', '<a>', '&', 'a'].map(
    piece => `<problem>${piece.repeat(200_000)}`
  )
  for (const body of [wide, loop, ...texts]) t.strictSame(parseProblem(body).errors, [])
  for (const piece of ['[', "['", '["', '["\\']) {
    t.equal(
      parseProblem({ title: '', errors: [{ field: piece.repeat(200_000) }] }).errors.length,
      1
    )
  }
})

t.test('fieldErrors and problemGuard', async t => {
  const problem = parseProblem(
    '{"type":"urn:x","code":"mine","errors":{"__proto__":["a","b"],"$":["c"]}}'
  )
  t.equal(JSON.stringify(fieldErrors(problem)), '{"__proto__":["a","b"],"":["c"]}')
  t.strictSame(
    ['mine', 'urn:x', 'other'].map(name => problemGuard(name)(problem)),
    [true, true, false]
  )
})

t.test('it bundles for a browser in at most 5 KiB', async t => {
  const entryPoints = [fileURLToPath(import.meta.resolve('fastify-postmortem/client'))]
  const { outputFiles, metafile } = await build({
    entryPoints,
    bundle: true,
    minify: true,
    write: false,
    metafile: true,
    platform: 'browser',
    format: 'esm'
  })
  const { length } = gzipSync(outputFiles[0].contents)
  t.ok(length <= 5120, `${length} bytes`)
  t.equal(Object.keys(metafile.inputs).length, 1)
})
