// The README sets the plugin's answer beside bare Fastify's. docs.test.js checks the first of them.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import t from 'tap'
import { examplesIn } from './markdown.js'

const readme = new URL('../README.md', import.meta.url)
const folder = new URL('../.tap/examples/', import.meta.url)

t.test("the README's first example, without the plugin, answers as the README says", async t => {
  const [{ code, exchanges }] = examplesIn(readme)
  const [, shown] = /^Bare Fastify answers.*\n+```json\n([^`]+)/m.exec(readFileSync(readme, 'utf8'))
  const withoutPlugin = code.replace(/^app\.(register|listen).*$/gm, '')
  const file = new URL('bare-fastify.js', folder)
  mkdirSync(folder, { recursive: true })
  writeFileSync(file, `${withoutPlugin}\nexport { app }`)

  const { app } = await import(file)
  const response = await app.inject(exchanges[0].request)
  t.strictSame(response.json(), JSON.parse(shown))
})
