import { type } from 'arktype'
import { extendCatalog } from 'fastify-postmortem'
import * as locales from 'fastify-postmortem/locales'
import Joi from 'joi'
import t from 'tap'
import * as v from 'valibot'
import * as yup from 'yup'
import { z } from 'zod'
import { errorsOf, LAX, messages, post, send, serve } from '../kit.js'
import { arkCompiler, joiCompiler, standard, yupCompiler } from '../validators.js'

const STRONG = /^(?=.*[a-z])(?=.*[A-Z])(?=.*\d).{8,}$/
const WITH_SYMBOL = /^(?=.*[A-Za-z])(?=.*\d)(?=.*[@$!%*#?&])[A-Za-z\d@$!%*#?&]{8,}$/
const USER_NAME = /^[a-z0-9_-]{3,16}$/

const schemaOf = ({ source }, name = 'code', more = {}) => ({
  type: 'object',
  properties: { [name]: { type: 'string', pattern: source, ...more } }
})
const told = async (pattern, value, { name = 'code', more, ...rest } = {}) =>
  messages(await post(schemaOf(pattern, name, more), { [name]: value }, { server: LAX, ...rest }))

/** Checks rows of a pattern, a value and its message. Without a message, the pattern is shown. */
async function checkRows(t, rows, how) {
  for (const [pattern, value, message = `must match the pattern ${pattern.source}`] of rows) {
    t.same(await told(pattern, value, how), [message], `${pattern} on ${JSON.stringify(value)}`)
  }
}

t.test('one class, and lookaheads, tell what the value misses', t =>
  checkRows(t, [
    [/^\d{5}$/, '12a', 'must contain only digits, and must be 5 characters long'],
    [USER_NAME, 'Ada Byron', "must contain only lower-case letters, digits, '_', and '-'"],
    [USER_NAME, 'ab', 'must be 3 to 16 characters long'],
    [/^[a-z]+$/, 'größe', 'must contain only lower-case letters (a–z)'],
    [/^[\p{L} '-]+$/u, 'R2', `must contain only letters, spaces, "'", and '-'`],
    [/^[0-9a-f]{4}$/, 'ABCD', 'must contain only hexadecimal digits (0–9, a–f)'],
    [/^[^<>]*$/, '<b>', "must not contain '<' or '>'"],
    [/^\S*$/, 'a b', 'must not contain spaces'],
    [/^\S*$/, 'a\nb', 'must not contain spaces or line breaks'],
    [/^.{0,3}$/, '😀😀😀😀', 'must be at most 3 characters long'],
    [/^.{0,3}$/, 'a\nb', 'must not contain line breaks'],
    [/\S/, '  ', 'must not be blank'],
    [/^(?!\s*$).+/, '  ', 'must not be blank'],
    [/^(?!\s)/, '\t', 'must not start with spaces'],
    [/^[\p{L}\p{M}]+$/u, '1', 'must contain only letters'],
    [/((?=.*\d).{2,9})/, 'ab', 'must contain a digit'],
    [/^.*(?=.{3,})(?=.*\d).*$/, 'abc', 'must contain a digit'],
    [/^(?=.*\d.*\d)/, 'a1', 'must contain at least 2 digits'],
    [/[A-Z]/, 'a', 'must contain an upper-case letter'],
    [STRONG, 'lowercaseonly', 'must contain an upper-case letter and a digit'],
    [
      /(?=.*[^A-Za-z0-9])(?=(?:.*\d){2})/,
      'a1',
      'must contain a special character and at least 2 digits'
    ],
    [/^(?=\D*\d)(?=.*\W)(?=.{8,})/, 'abcdefg1', "must contain a special character other than '_'"],
    [/^(?!-)(?!.*--)[a-z-]+(?<!-)$/, '-a', "must not start with '-'"],
    [/^(?!-)(?!.*--)[a-z-]+(?<!-)$/, 'a--', "must not contain '--', and must not end with '-'"],
    [/^(?!\d+$)\w+$/, '12', 'must contain a character other than digits']
  ])
)

t.test('a sequence tells its form', t =>
  checkRows(t, [
    [/^[A-Z]{2}-\d{4}$/, 'x', "must consist of 2 upper-case letters, then '-', then 4 digits"],
    [/^\d{5}(-\d{4})?$/, 'x', "must consist of 5 digits, then ('-', then 4 digits) (optional)"],
    [
      /^\+?[1-9]\d{1,14}$/,
      'x',
      "must consist of '+' (optional), then a digit (1–9), then 1 to 14 digits"
    ],
    [
      /^#([\da-fA-F]{3}|[\da-fA-F]{6})$/,
      'x',
      "must consist of '#', then (3 hexadecimal digits or 6 hexadecimal digits)"
    ],
    [
      /^[a-z]+(?:-[a-z]+)*$/,
      '-',
      "must consist of at least 1 lower-case letter, then ('-', then at least 1 lower-case letter) any number of times"
    ],
    [
      /^(\d\d[:. ]){2}\d\d$/,
      'x',
      "must consist of (2 digits, then (':', '.', or ' ')) 2 times, then 2 digits"
    ],
    [
      /^[a-z]\w*$/,
      '1',
      "must consist of a lower-case letter, then any number of characters (letters, digits, or '_')"
    ],
    [/^cus_/, 'x', "must start with 'cus_'"],
    [/^.*\.(png|gif)$/, 'x', "must end with '.png' or '.gif'"],
    [/^https?:/, 'x', "must start with 'http:' or 'https:'"],
    [/shop/, 'x', "must contain 'shop'"]
  ])
)

t.test('the pattern is shown where words would be untrue, or harder to follow', t =>
  checkRows(t, [
    [/^(\w)\1$/, 'ab'],
    [/^a|b$/, 'x'],
    [/\d{2}/, '1a2'],
    [/^(?=.*\d)(?!.*(.)\1)/, 'x'],
    [/^\p{Script=Greek}+$/u, 'x'],
    [/(?!a)\d/, 'x'],
    [/^((((ab)+c)+d)+e)+$/, 'x'],
    [/^(?=.*\d)/, 'a\n1'],
    [/^\d+$/, 'x'.repeat(200_000)]
  ])
)

t.test('a secret is told its classes and its length, and nothing that is spelled out', t =>
  checkRows(
    t,
    [
      [/^(?=.*\d)(?!.*(.)\1)/, 'x', 'must contain a digit'],
      [/((?=.*\d)|(?=.*\W))(?=.*[A-Z]).*$/, 'x', 'must contain an upper-case letter'],
      [STRONG, 'aB3!', 'must be at least 8 characters long'],
      [WITH_SYMBOL, 'abcdefg1', 'must contain a special character (@ $ ! % * # ? &)'],
      [
        WITH_SYMBOL,
        'abcdef1!~',
        'must contain only letters, digits, and special characters (@ $ ! % * # ? &)'
      ],
      [/^[A-Z]\d{5}$/, 'guess', 'must consist of an upper-case letter, then 5 digits'],
      [/^(?=.*heron).{8,}$/, 'guess', 'must be at least 8 characters long'],
      ...[
        /^heron_\d{4}$/,
        /^[h][e][r]$/,
        /^[heron]+$/,
        /^[0-1]+$/,
        /^[^u]+$/,
        /^[^<]+$/,
        /^\d[a-z]\d[A-Z]$/
      ].map(pattern => [pattern, 'guess<', 'is not valid'])
    ],
    { name: 'password' }
  )
)

t.test('what a password lacks is not logged, and its pattern is not sent', async t => {
  const app = serve({ log: 'trace', schema: { body: schemaOf(STRONG, 'password') } })
  const [fault] = errorsOf(await send(app, { body: { password: 'lowercaseonly' } }))
  t.equal(fault.detail, 'must contain an upper-case letter and a digit')
  t.equal(fault.params, undefined)
  t.notMatch(JSON.stringify(app.lines), /upper|digit/)
})

t.test("one value's words do not serve the next", async t => {
  const app = serve({ schema: { body: schemaOf(/^(?=.*\d)(?=.*[A-Z])/) } })
  const all = []
  for (const code of ['A', '1', '\nA1', 'A']) {
    all.push(...messages(await send(app, { body: { code } })))
  }
  t.match(all, [/a digit$/, /upper-case letter$/, /the pattern/, /a digit$/])
})

t.test('a branch of a union tells all that its pattern demands', async t => {
  const anyOf = [{ pattern: '^a_' }, { pattern: '^b_' }]
  t.match(messages(await post({ type: 'string', anyOf }, 'x', { server: LAX })), [
    /must start with 'a_' or must start with 'b_'/
  ])
})

t.test("another validator's flags count", async t => {
  const routes = {
    zod: regex => [standard, z.object({ code: z.string().regex(regex) })],
    valibot: regex => [standard, v.object({ code: v.pipe(v.string(), v.regex(regex)) })],
    yup: regex => [yupCompiler, yup.object({ code: yup.string().matches(regex) })],
    joi: regex => [joiCompiler, Joi.object({ code: Joi.string().pattern(regex) })],
    arktype: regex => [arkCompiler, type({ code: regex })]
  }
  for (const [name, routeOf] of Object.entries(routes)) {
    for (const [regex, code, message = `must match the pattern ${regex.source}`] of [
      [/^[a-z]+$/i, 'A1', 'must contain only letters'],
      [/^.{3}$/s, 'a\nbc', 'must be 3 characters long'],
      [/^\p{Lu}+$/u, 'é', 'must contain only upper-case letters'],
      [/^\d+$/m, 'x'],
      [/^.{2}$/, 'a😀😀']
    ]) {
      const [validatorCompiler, schema] = routeOf(regex)
      t.same(
        messages(await post(schema, { code }, { validatorCompiler })),
        [message],
        `${name} ${regex}`
      )
    }
  }
})

t.test("the app's own words stay", async t => {
  const { de, en } = locales
  const own = { pattern_mismatch: 'own {pattern}' }
  const inCatalog = catalog => ({ options: { locales: [catalog], defaultLocale: catalog.locale } })
  for (const how of [
    { options: { messages: own } },
    { more: { errorMessage: 'own ^a' } },
    inCatalog(extendCatalog(en, { messages: own })),
    inCatalog(extendCatalog(de, { messages: own })),
    inCatalog({ ...de, messages: { ...de.messages, ...own } }),
    inCatalog({
      ...de,
      translate: key => (key === 'messages.pattern_mismatch' ? 'own ^a' : undefined)
    })
  ]) {
    t.same(await told(/^a/, 'x', how), ['own ^a'])
  }
  const without = inCatalog({ ...de, patterns: undefined })
  t.same(await told(/^a/, 'x', without), [de.messages.pattern_mismatch.replace('{pattern}', '^a')])
  t.same(await told(STRONG, 'x', { ...without, name: 'password' }), [de.messages.invalid])
  const reworded = inCatalog(extendCatalog(en, { patterns: { start_with: 'begin with {parts}' } }))
  t.same(await told(/^a/, 'x', reworded), ["begin with 'a'"])
})

t.test('every built-in catalog tells a pattern in words', async t => {
  const catalogs = [...new Set(Object.values(locales).flat())]
  const app = serve({
    options: { locales: catalogs },
    schema: { body: schemaOf(/^(?=.*[A-Z])\d{2,4}(-\w+)*$/) }
  })
  for (const { locale } of catalogs) {
    const response = await send(app, {
      body: { code: 'x' },
      headers: { 'accept-language': locale }
    })
    t.notMatch(messages(response)[0], /[\\{}]|undefined/, locale)
  }
})

t.test("fastapi's English messages stay", async t => {
  const how = { options: { format: 'fastapi' } }
  const msgOf = async name =>
    (await post(schemaOf(/^\d+$/, name), { [name]: 'x' }, how)).json().detail[0].msg
  t.equal(await msgOf('code'), "String should match pattern '^\\d+$'")
  t.equal(await msgOf('password'), 'is not valid')
})
