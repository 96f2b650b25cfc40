import { spawn } from 'node:child_process'
import { createInterface } from 'node:readline'
import { fileURLToPath } from 'node:url'
import t from 'tap'
import { buildApp } from '../example-server/dist/app.js'
import { faults, FORMATS, send } from './kit.js'

async function curlLine(output) {
  for await (const line of createInterface({ input: output })) {
    if (line.includes('curl ')) return line
  }
}

t.test('the server prints a curl line that gets every fault', async t => {
  const child = spawn(
    process.execPath,
    [fileURLToPath(new URL('../example-server/dist/server.js', import.meta.url))],
    { env: { ...process.env, PORT: '0' } }
  )
  t.teardown(() => child.kill())
  const [, url, body] = /curl (http:\/\/127\.0\.0\.1\S+) .* -d '(.*)'/.exec(
    await curlLine(child.stdout)
  )
  const response = await fetch(url, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body
  })
  t.equal(response.status, 422)
  t.strictSame(
    (await response.json()).errors.map(fault => fault.field),
    ['age', 'addresses[0].city', 'addresses[0].postcode', 'payment.iban', 'email']
  )
})

t.test('an address can be registered once', async t => {
  const app = await buildApp()
  const register = email => send(app, { url: '/users', body: { email, age: 30 } })
  t.strictSame((await register('grace@example.com')).json(), { id: 2, email: 'grace@example.com' })
  t.strictSame(faults(await register('Grace@example.com')), ['email taken'])
  t.strictSame(faults(await register({ toString: 1 })), ['email invalid_type'])
  t.strictSame(
    [(await app.inject('/users/2')).statusCode, (await app.inject('/users/3')).json().code],
    [200, 'unknown_user']
  )
})

t.test('a weak password is told what it lacks, and is not repeated', async t => {
  const app = await buildApp()
  const register = password =>
    send(app, { url: '/users', body: { email: 'grace@example.com', age: 30, password } })
  const weak = await register('sunflower')
  t.strictSame(
    weak.json().errors.map(fault => fault.detail),
    ['must contain an upper-case letter and a digit']
  )
  t.notMatch(weak.body, 'sunflower')
  t.equal((await register('Sunflower7')).statusCode, 201)
})

t.test('the pages and the formats are served', async t => {
  const app = await buildApp()
  for (const url of [
    '/',
    '/client.js',
    '/docs',
    '/docs/json',
    '/problems/',
    '/problems/unknown-user'
  ]) {
    t.equal((await app.inject(url)).statusCode, 200, url)
  }
  for (const format of FORMATS) {
    t.match((await send(app, { url: `/as/${format}/users`, body: {} })).body, /email.*age/)
  }
})
