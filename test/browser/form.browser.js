// Drives the example's form in Chromium. CHROMIUM names the browser, where it is not on the PATH.
import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { de } from 'fastify-postmortem/locales'
import { chromium } from 'playwright-core'
import t from 'tap'
import { buildApp } from '../../example-server/dist/app.js'
import { FORMATS } from '../kit.js'

const executablePath =
  process.env.CHROMIUM ??
  ['chromium', 'chromium-browser', 'google-chrome']
    .flatMap(name => process.env.PATH.split(delimiter).map(folder => join(folder, name)))
    .find(existsSync)
if (!executablePath) {
  throw new Error('No Chromium was found on the PATH. Install it, or set CHROMIUM to its path.')
}

// Each test opens a page, which on a busy machine adds up to more than tap's 30 seconds.
t.setTimeout(300_000)

const app = await buildApp()
const origin = await app.listen({ host: '127.0.0.1', port: 0 })
const browser = await chromium.launch({ executablePath, args: ['--disable-background-networking'] })
t.teardown(async () => {
  await browser.close()
  await app.close()
})

async function open(t, path = '/', viewport) {
  const page = await browser.newPage({ viewport })
  const trouble = []
  page.on('pageerror', error => trouble.push(error.message))
  await page.route(
    url => url.origin !== origin,
    route => {
      trouble.push(route.request().url())
      return route.abort()
    }
  )
  t.teardown(() => page.close())
  await page.goto(origin + path)
  return { page, trouble }
}

/** Does something that sends the form, and waits until the answer is shown. */
async function answered(page, act) {
  await page.locator('#raw').evaluate(raw => {
    raw.textContent = ''
  })
  await act()
  await page.locator('#raw', { hasText: 'HTTP' }).waitFor()
}

const submit = page => answered(page, () => page.click('[type=submit]'))
const marked = page =>
  page.$$eval('[aria-invalid=true]', controls =>
    Object.fromEntries(
      controls.map(control => [
        control.name,
        document.getElementById(control.getAttribute('aria-describedby')).textContent
      ])
    )
  )

const WRONG = {
  email: 'This email address is already registered',
  age: 'must be at least 18',
  password: 'must contain an upper-case letter and a digit',
  'addresses[1].postcode': 'must be at least 3 characters long',
  'payment.cardNumber': 'must be at least 12 characters long',
  'payment.expires':
    'must be a date such as 2026-12-31; write the date as YYYY-MM-DD, with the year first'
}

t.test('one submit marks every wrong field, and focuses the first', async t => {
  const { page, trouble } = await open(t)
  await submit(page)
  t.strictSame(await marked(page), WRONG)
  t.equal(await page.evaluate(() => document.activeElement.name), 'email')
  t.match(await page.textContent('#raw'), /^HTTP 422\ncontent-type: application\/problem\+json/)
  t.strictSame(trouble, [])
})

t.test('the pickers switch the format and the language', async t => {
  const { page } = await open(t)
  await submit(page)
  const bodies = new Set()
  for (const format of FORMATS.toReversed()) {
    await answered(page, () => page.selectOption('#format', format))
    t.strictSame(Object.keys(await marked(page)), Object.keys(WRONG), format)
    bodies.add(await page.textContent('#raw'))
  }
  t.equal(bodies.size, FORMATS.length - 1, 'only spikard and fastapi are alike')
  await answered(page, () => page.selectOption('#language', 'de'))
  t.match(await marked(page), {
    email: 'Diese E-Mail-Adresse ist bereits registriert',
    age: de.messages.min_value.replace('{limit}', 18)
  })
})

t.test('the list and the payment method change, and a correct form is accepted', async t => {
  const { page } = await open(t)
  await page.fill('#email', '<b>grace</b>')
  await page.fill('#age', '36')
  await page.fill('#password', 'Sunflower7')
  await page.check('[value=bank]')
  for (let i = 0; i < 2; i++) await page.locator('.remove').first().click()
  await submit(page)
  t.strictSame(Object.keys(await marked(page)), ['email', 'addresses', 'payment.iban'])
  t.equal(await page.locator('b').count(), 0, 'typed text stays text')

  await page.click('#add')
  const values = {
    email: 'grace@example.com',
    'addresses[0].city': 'Oslo',
    'addresses[0].postcode': '0150',
    'payment.iban': 'NO9386011117947'
  }
  for (const [name, value] of Object.entries(values)) await page.fill(`[name="${name}"]`, value)
  await submit(page)
  t.strictSame(
    [await marked(page), await page.textContent('#outcome')],
    [{}, 'Welcome. You are user 2.']
  )
})

const fixes = page => page.locator('.fix').allTextContents()

t.test('a password is told what it still lacks, and is not repeated', async t => {
  const { page } = await open(t)
  await page.fill('#password', 'Sunflower')
  await submit(page)
  t.equal((await marked(page)).password, 'must contain a digit')
  t.notMatch(await page.textContent('#raw'), 'Sunflower')
})

t.test('a fix is applied from the keyboard, and removes its fault', async t => {
  const { page, trouble } = await open(t)
  await submit(page)
  t.strictSame(await fixes(page), ['Change to 2027-12-31'], 'no other fault has a button')
  t.equal(await page.getByRole('button', { name: 'Expires: Change to 2027-12-31' }).count(), 1)

  const sent = []
  page.on('request', request => sent.push(request.url()))
  await page.focus('#expires')
  await page.keyboard.press('Tab')
  await page.keyboard.press('Enter')
  const others = Object.keys(WRONG).filter(field => field !== 'payment.expires')
  t.equal(await page.inputValue('#expires'), '2027-12-31')
  t.equal(await page.evaluate(() => document.activeElement.id), 'expires')
  t.strictSame([Object.keys(await marked(page)), await fixes(page)], [others, []])

  await submit(page)
  t.strictSame(Object.keys(await marked(page)), others, 'the server agrees')
  t.equal(sent.length, 1, 'the button did not send the form')
  t.strictSame(trouble, [])
})

t.test('there is a button only while there is a fix', async t => {
  const { page } = await open(t)
  await submit(page)
  await answered(page, () => page.selectOption('#format', 'tree'))
  t.strictSame(await fixes(page), [], 'a format without fixes')
  await answered(page, () => page.selectOption('#format', 'fastify'))
  t.strictSame(await fixes(page), ['Change to 2027-12-31'])
  await page.fill('#expires', '03/04/2027')
  t.strictSame(await fixes(page), [], 'a value that was edited since')
  await submit(page)
  t.ok((await marked(page))['payment.expires'])
  t.strictSame(await fixes(page), [], 'a date with two readings')
})

t.test('the value of a fix stays text, and a fix that no input can take is left out', async t => {
  const { page } = await open(t)
  const errors = [
    { field: 'email', fix: [{ op: 'replace', path: '/email', value: '<b>ada</b>' }] },
    { field: 'age', fix: [{ op: 'move', from: '/aeg', path: '/age' }] },
    { field: 'password', fix: [{ op: 'replace', path: '/email', value: 'x' }] },
    { field: 'payment', fix: [{ op: 'replace', path: '/payment', value: 'x' }] }
  ]
  await page.route('**/users', route => route.fulfill({ status: 422, json: { errors } }))
  await submit(page)
  t.strictSame(await fixes(page), ['Change to <b>ada</b>'])
  await page.click('.fix')
  t.equal(await page.inputValue('#email'), '<b>ada</b>')
})

t.test('nothing overflows a phone', async t => {
  for (const path of ['/', '/problems/', '/problems/validation-error']) {
    const { page } = await open(t, path, { width: 360, height: 740 })
    if (path === '/') await submit(page)
    t.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360, path)
  }
})

t.test('the OpenAPI UI loads from this server alone', async t => {
  const { page, trouble } = await open(t, '/docs')
  await page.locator('.opblock-post').first().click()
  await page.getByText('Validation failed').first().waitFor()
  t.strictSame(trouble, [])
})
