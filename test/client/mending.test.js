import { parseProblem } from 'fastify-postmortem/client'
import t from 'tap'
import { assertXml, FORMATS, post } from '../kit.js'

const ODD = '<a> & "b" ]]>\r\n\u0001\uFFFF'
const schema = {
  type: 'object',
  required: ['currency', 'price', 'mark'],
  properties: { currency: { enum: ['EUR', ODD] }, price: { type: 'number' }, mark: { const: ODD } }
}
const body = { curency: 'EUR', price: '12,50', mark: ` ${ODD}` }
const MEMBERS = [
  ['misspelt_key', [{ op: 'move', from: '/curency', path: '/currency' }], { enum: ['EUR', ODD] }],
  ['decimal_comma', [{ op: 'replace', path: '/price', value: 12.5 }], { type: 'number' }],
  ['outer_space', [{ op: 'replace', path: '/mark', value: ODD }], undefined]
]

for (const options of [{}, { format: 'fastify' }, { envelope: true }, { xml: 'always' }]) {
  t.test(`the client reads cause, fix and expectedSchema: ${JSON.stringify(options)}`, async t => {
    const response = await post(schema, body, { options })
    if (options.xml) assertXml(response.body)
    const { errors } = parseProblem(response.body)
    t.strictSame(
      errors.map(({ cause, fix, expectedSchema }) => [cause, fix, expectedSchema]),
      MEMBERS
    )
  })
}

for (const format of FORMATS.filter(name => !['problem-details', 'fastify'].includes(name))) {
  t.test(`${format} has none of the three`, async t => {
    const response = await post(schema, body, { options: { format } })
    t.match(response.body, /currency/)
    t.notMatch(response.body, /"(?:cause|fix|expectedSchema)"/)
  })
}
