import assert from 'node:assert/strict'
import { Value } from '@sinclair/typebox/value'
import fc from 'fast-check'
import { formats, Problem, validationError } from 'fastify-postmortem'
import { fieldErrors, parseProblem } from 'fastify-postmortem/client'
import { de, fr } from 'fastify-postmortem/locales'
import t from 'tap'
import { assertXml, FORMATS, mediaType, send, serve } from '../kit.js'
import { anyText, check, oddKey } from './kit.js'

const WIRES = [
  ...FORMATS.map(format => ({ format })),
  { format: 'spikard', validationStatus: 400 },
  { format: 'problem-details', xml: 'always' }
]

let thrown
const apps = WIRES.map(options => ({
  options,
  app: serve({
    options,
    log: 'fatal',
    handler: async () => {
      throw thrown
    }
  })
}))

async function* answersTo(value) {
  thrown = value
  for (const { options, app } of apps) yield { options, response: await send(app) }
}

const cyclic = { name: 'loop' }
cyclic.self = cyclic
const anything = fc.oneof(
  fc.anything({
    key: anyText,
    withBigInt: true,
    withDate: true,
    withMap: true,
    withSet: true,
    withNullPrototype: true,
    withBoxedValues: true,
    withTypedArray: true,
    withSparseArray: true,
    maxDepth: 2
  }),
  anyText,
  fc.constantFrom(
    cyclic,
    Symbol('s'),
    () => {},
    {
      get x() {
        throw new Error()
      }
    },
    'x'.repeat(70_000)
  )
)
const path = key => fc.array(fc.oneof(key, fc.nat(20)), { maxLength: 4 })
const status = fc.integer({ min: 400, max: 599 })
const place = fc.constantFrom('body', 'query', 'params', 'headers')
const members = fc.dictionary(
  fc.oneof(
    anyText,
    fc.constantFrom(
      'status',
      'errors',
      'limit',
      'expected',
      'allowed',
      'format',
      'retry_after',
      'truncated'
    )
  ),
  anything,
  { maxKeys: 4 }
)
const code = fc.oneof(
  anyText,
  fc.constantFrom(
    'required',
    'invalid_type',
    'invalid_literal',
    'custom',
    'invalid_choice',
    'min_value',
    'max_items',
    'unknown_field',
    'multiple_of'
  )
)

const throwable = fc.oneof(
  anything,
  fc
    .record({
      statusCode: fc.oneof(status, anything),
      message: anything,
      code: anything,
      headers: members
    })
    .map(given => Object.assign(new Error(), given)),
  fc
    .record({
      status,
      code: anyText,
      detail: anyText,
      title: anyText,
      instance: anyText,
      extensions: members,
      headers: members
    })
    .map(init => new Problem(init)),
  fc
    .array(
      fc.record(
        {
          path: path(anyText),
          in: place,
          code,
          message: anyText,
          params: members,
          received: anything,
          expected: anything
        },
        { requiredKeys: ['path', 'code'] }
      ),
      { maxLength: 5 }
    )
    .map(errors => validationError(errors))
)

t.test(
  'anything thrown gives well-formed output, in its format and within the size limit',
  async t => {
    const statuses = new Set()
    await check(
      fc.asyncProperty(throwable, async value => {
        for await (const { options, response } of answersTo(value)) {
          statuses.add(response.statusCode)
          assert.ok(response.statusCode >= 400 && response.rawPayload.length <= 65536)
          if (value instanceof Problem && value.status !== 422) {
            assert.equal(response.statusCode, value.status)
          }
          if (value instanceof Problem && value.status === 422) {
            assert.ok(response.statusCode < 500, response.body)
          }
          if (options.xml) assertXml(response.body)
          else {
            assert.ok(
              Value.Check(formats[options.format].schema, response.json()),
              `${options.format} ${response.body.slice(0, 500)}`
            )
          }
        }
      }),
      300
    )
    t.ok(statuses.size > 20)
  }
)

t.test('problem-details is written exactly as its render function says', async t => {
  const [direct, rendered] = ['problem-details', { ...formats['problem-details'] }].map(format =>
    serve({
      options: { format },
      handler: async () => {
        throw thrown
      }
    })
  )
  const fault = fc.record(
    { path: path(anyText), in: place, code, message: anyText, params: members, received: anything },
    { requiredKeys: ['path'] }
  )
  await t.resolves(
    check(
      fc.asyncProperty(fc.array(fault, { maxLength: 3 }), anyText, async (errors, message) => {
        thrown = validationError(errors, { message })
        assert.equal((await send(direct)).body, (await send(rendered)).body)
      }),
      300
    )
  )
})

t.test('what the server writes, the client reads back to the same paths', async t => {
  // A tree cannot tell digit keys from indices, nor `""` and `$query` from its own keys.
  const isPlainInTree = steps =>
    steps.every(step => typeof step === 'number' || !/^(\d+|\$query|)$/.test(step))
  const isXmlText = steps => !/[\uFFFE\uFFFF]/.test(steps.join())
  let compared = 0
  await check(
    fc.asyncProperty(
      fc.uniqueArray(fc.tuple(place, path(oddKey)), {
        minLength: 1,
        maxLength: 4,
        selector: JSON.stringify
      }),
      async spots => {
        for await (const { options, response } of answersTo(
          validationError(spots.map(([place, path]) => ({ in: place, path })))
        )) {
          if (
            !spots.every(([, steps]) =>
              options.format === 'tree' ? isPlainInTree(steps) : !options.xml || isXmlText(steps)
            )
          ) {
            continue
          }
          const { errors } = parseProblem(response.body, {
            status: response.statusCode,
            contentType: response.headers['content-type']
          })
          assert.deepEqual(
            errors.map(fault => JSON.stringify([fault.in, fault.path])).sort(),
            spots.map(spot => JSON.stringify(spot)).sort()
          )
          compared++
        }
      }
    ),
    200
  )
  t.ok(compared > 1000)
})

t.test('a pointer parses back to its path', async t => {
  await t.resolves(
    check(
      fc.asyncProperty(path(oddKey), async steps => {
        const [{ pointer }] = validationError({ path: steps }).toJSON().errors
        assert.match(pointer, /^#[\w\-.~!$&'()*+,;=:@/?%]*$/)
        assert.deepEqual(
          decodeURIComponent(pointer)
            .split('/')
            .slice(1)
            .map(key => key.replaceAll('~1', '/').replaceAll('~0', '~')),
          steps.map(String)
        )
      }),
      500
    )
  )
})

t.test('the header parsers take any text', async t => {
  const app = serve({
    options: { locales: [de, fr] },
    handler: async () => validationError({ field: 'a' })
  })
  const piece = fc.oneof(
    fc.constantFrom(',', ';', 'q=', '0.5', '*', '-', 'de', 'application/xml', '"', ' '),
    fc.string({ unit: 'binary-ascii', maxLength: 4 })
  )
  const header = fc.array(piece, { maxLength: 12 }).map(pieces => pieces.join(''))
  await t.resolves(
    check(
      fc.asyncProperty(header, header, async (accept, language) => {
        const response = await send(app, { headers: { accept, 'accept-language': language } })
        assert.match(
          `${response.statusCode} ${mediaType(response)} ${response.headers['content-language']}`,
          /^422 application\/problem\+(json|xml) (en|de|fr)$/
        )
      }),
      500
    )
  )
})

t.test('no input makes the client throw, or breaks its shape', async t => {
  const key = fc.constantFrom(
    'errors',
    'detail',
    'details',
    'error',
    'success',
    'field',
    'loc',
    'pointer',
    'location',
    'message',
    'code',
    'type',
    'status',
    'in',
    ''
  )
  const markup = fc
    .array(
      fc.constantFrom(
        '<problem>',
        '</problem>',
        '<errors>',
        '</errors>',
        '<i>',
        '</i>',
        '<field/>',
        '&#xFFFFFF;',
        '<',
        'a'
      )
    )
    .map(pieces => pieces.join(''))
  await t.resolves(
    check(
      fc.asyncProperty(
        fc.oneof(anything, fc.anything({ key }), fc.json(), markup),
        anything,
        async (body, response) => {
          const problem = parseProblem(body, response)
          assert.deepEqual(
            [typeof problem.status, typeof problem.type, typeof problem.extensions],
            ['number', 'string', 'object']
          )
          for (const messages of Object.values(fieldErrors(problem))) {
            assert.ok(messages.every(message => typeof message === 'string'))
          }
        }
      ),
      2000
    )
  )
})
