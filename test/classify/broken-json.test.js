import fc from 'fast-check'
import t from 'tap'
import { send, serve } from '../kit.js'

const app = serve()
const detailOf = async (raw, headers, server = app) =>
  (await send(server, { raw, headers })).json().detail

const NO_CAUSE = /column \d+\.$/
const VAGUE = /or it has a forbidden key/

// [cause, ...[body, 'line:column']]
const TABLE = [
  [/trailing comma/, ['{"a":1,}', '1:7'], ['[\r\n1,\r\n]', '2:2'], ['{},\n', '1:3']],
  [/trailing comma/, ['\uFEFF["é😀",]', '1:6'], ['[\r\r1,]', '3:2']],
  [/comma is missing/, ['{"a":"canary"\n "b":2}', '2:2'], ['[1 2]', '1:4'], ['[{}{}]', '1:4']],
  [/colon is missing/, ['{"a" 1}', '1:6'], ['{"a"="canary"}', '1:5']],
  [/single quotes/, ["{'a':1}", '1:2'], ['{"a":\'canary\'}', '1:6']],
  [/curly quotes/, ['{“a”:1}', '1:2'], ['[“canary”]', '1:2']],
  [/needs double/, ['{canary: 1}', '1:2'], ['{"a":canary}', '1:6'], ['[2024-01-31]', '1:2']],
  [/needs double/, ['[#fff]', '1:2'], ['[None of it]', '1:2'], ['[trueish]', '1:2']],
  [/no comments/, ['// canary\n{}', '1:1'], ['[1/* a */]', '1:3'], ['{} # a', '1:4']],
  [/line break/, ['["can\nary"]', '1:6'], ['{"a\r\nb":1}', '1:4']],
  [/control character/, ['["a\tb"]', '1:4']],
  [/backslash/, ['["C:\\canary"]', '1:5'], ['["\\u12g4"]', '1:3']],
  [/number is malformed/, ['[01]', '1:2'], ['[1.]', '1:2'], ['[.5]', '1:2'], ['[+1]', '1:2']],
  [/number is malformed/, ['[0x1F]', '1:2'], ['[1e]', '1:2'], ['{"a":1,5}', '1:7']],
  [/\. NaN is no/, ['{"a": NaN}', '1:7'], ['[NaN // a\n]', '1:2']],
  [/\. -Infinity is no/, ['[-Infinity]', '1:2']],
  [/\. undefined is no/, ['undefined', '1:1']],
  [/\. True is no/, ['{"a":True ,"b":1}', '1:6']],
  [/cut short/, ['{"a":[1', '1:8'], ['["canary\n', '1:9'], ['[tru', '1:2'], ['["\\u00', '1:3']],
  [/second document/, ['{}\n{}', '2:1'], ['{}, {}', '1:5']],
  [/JSON\.stringify/, ['[object Object]', '1:1'], ['{"a":[object Object]}', '1:6']],
  [/Markdown/, ['```json\n{}\n```', '1:1'], ['Here:\n```\n{}\n```', '1:1'], ['{}\n```', '2:1']],
  [/like a form/, ['name=canary&age=1', '1:1']],
  [/not valid UTF-8/, [Buffer.from('{\x93a\x94:1}', 'latin1'), '1:2']],
  [/key __proto__/, ['{"a":{"__proto__":1}}', '1:7'], ['{"\\u005f_proto__":1}', '1:2']],
  [/key constructor\.prototype/, ['{"constructor": {"a":{},"prototype":1}}', '1:25']],
  [/key __proto__/, ['[{"constructor":{}},[{"prototype":1,"__proto__":1}]]', '1:37']],
  [NO_CAUSE, ['{"a":"say "canary""}', '1:12'], ['[1}', '1:3'], ['[1,,2]', '1:4'], ['{}}', '1:3']],
  [NO_CAUSE, ['<canary/>', '1:1'], ['canary', '1:1'], ['[new Date()]', '1:2'], ['[nul]', '1:2']],
  [NO_CAUSE, ['{"a":}', '1:6'], ['{},"a":1', '1:3'], ['{\\"a\\":1}', '1:2']]
]

for (const [cause, ...bodies] of TABLE) {
  t.test(`names ${cause}`, async t => {
    for (const [raw, position] of bodies) {
      const response = await send(app, { raw })
      const { status, code, detail } = response.json()
      const place = /line (\d+), column (\d+)/.exec(detail)?.slice(1).join(':')
      const expected = { status: 400, code: 'malformed_json', detail: cause }
      t.match({ status, code, detail }, expected, JSON.stringify(String(raw)))
      t.equal(place, position)
      t.notMatch(response.body, /canary/)
    }
  })
}

t.test('a body that is wrong as a whole', async t => {
  for (const text of ['{"a":1}', '\uFEFF{"a":1}']) {
    t.match(await detailOf(Buffer.from(text, 'utf16le')), /in UTF-16/)
    t.match(await detailOf(Buffer.from(text, 'utf16le').swap16()), /in UTF-16/)
  }
  t.match(await detailOf(Buffer.from('1\0\0\0')), /utf-32/)
  t.match(await detailOf(' \n'), /is empty/)
})

t.test('a declared charset is not blamed for a mistake of syntax', async t => {
  const headers = { 'content-type': 'application/json; charset=iso-8859-1' }
  t.match(await detailOf('[1,]', headers), /trailing comma/)
})

t.test('only a key that the server forbids is named', async t => {
  const lenient = serve({ server: { onProtoPoisoning: 'ignore' } })
  const raw = '{"__proto__":1,"constructor":{"prototype":1}}'
  t.match(await detailOf(raw, {}, lenient), /constructor\.prototype/)
})

t.test('any depth is scanned', async t => {
  t.match(await detailOf('['.repeat(200_000)), /column 200001\. It ends too early/)
})

t.test('every start of a document is cut short, and every broken one has a place', async t => {
  const documents = fc.sample(fc.json({ maxDepth: 3 }), { seed: 13, numRuns: 150 })
  const edits = fc.sample(fc.tuple(fc.nat(), fc.constantFrom(...'",:[]{}\\0-.e x')), {
    seed: 13,
    numRuns: 150
  })
  for (const [i, document] of documents.entries()) {
    const text = `[${document}]`
    const [random, character] = edits[i]
    const at = 1 + (random % (text.length - 1))
    t.match(await detailOf(text.slice(0, at)), /cut short/)
    t.match(await detailOf(`${text}]`), `column ${[...text].length + 1}.`)
    t.notMatch((await detailOf(text.slice(0, at) + character + text.slice(at))) ?? '', VAGUE)
  }
})
