import Fastify from 'fastify'
import postmortemPlugin, { extendCatalog, serverOptions } from 'fastify-postmortem'
import { de } from 'fastify-postmortem/locales'
import t from 'tap'

const messagesFor = keys => Object.fromEntries(keys.map(key => [key, 'text']))
const handler = async () => 'ok'

/** The warnings of an app's start-up, each as "key meant". */
async function warnings(options, setup) {
  const lines = []
  const stream = { write: line => lines.push(JSON.parse(line).msg) }
  const app = Fastify(serverOptions({ logger: { level: 'warn', stream } }))
  await app.register(postmortemPlugin, options)
  setup?.(app)
  await app.ready()
  return lines.map(line => /'(.+?)'.*did you mean '(.+)'/.exec(line).slice(1).join(' '))
}

t.test('a slip is named, with the code that was meant', async t => {
  const slips = [
    'min_vaule min_value',
    'minLength min_length',
    'max_lenght max_length',
    'maxLenght max_length',
    'requried required',
    'require required',
    'max_item max_items',
    'invalid_emial invalid_email',
    'invalid_tpye invalid_type',
    'unkown_field unknown_field',
    'pattern_missmatch pattern_mismatch',
    'invalid_datetime invalid_date_time',
    'minvalu min_value',
    'invlaid_uuid invalid_uuid'
  ]
  const messages = messagesFor(slips.map(slip => slip.split(' ')[0]))
  t.strictSame(await warnings({ messages }), slips)
})

t.test('a code that is only similar gets no warning', async t => {
  const formats = [
    'url',
    'iri',
    'ulid',
    'cuid',
    'ip',
    'id',
    'name',
    'data',
    'rate',
    'state',
    'item',
    'size',
    'donation'
  ]
  const others = [
    'taken',
    'retired',
    'excludes',
    'max_rate',
    'min_age',
    'not_owned',
    'no_batch',
    'min_value'
  ]
  const messages = messagesFor([...formats.map(name => `invalid_${name}`), ...others])
  t.strictSame(await warnings({ messages, locales: [de] }), [])
})

t.test("a route's, a child scope's and a catalog's keys are each named once", async t => {
  const locales = [extendCatalog(de, { messages: messagesFor(['requried']) })]
  const config = { postmortem: { messages: messagesFor(['min_vaule']) } }
  const found = await warnings({ locales }, app => {
    app.get('/a', { config }, handler)
    app.get('/b', { config }, handler)
    app.register(async child =>
      child.register(postmortemPlugin, { messages: messagesFor(['max_item']) })
    )
  })
  t.strictSame(found, ['requried required', 'min_vaule min_value', 'max_item max_items'])
})

t.test('a code that a schema names is no slip', async t => {
  const messages = messagesFor(['max_item', 'minLength', 'min_vaule'])
  const found = await warnings({ messages }, app => {
    app.addSchema({ $id: 'name', type: 'string', 'x-error-code': { minLength: 'minLength' } })
    const list = { type: 'array', 'x-error-code': 'max_item' }
    app.post('/', { schema: { body: { type: 'object', properties: { list } } } }, handler)
  })
  t.strictSame(found, ['min_vaule min_value'])
})
