// Runs every example of the manual. One that does not make its own `app` is given one, and one that does not
// register the plugin gets it registered.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { transformSync } from 'esbuild'
import { en } from 'fastify-postmortem/locales'
import t from 'tap'
import { serve } from './kit.js'
import { anchorsIn, examplesIn, untestedBlocksIn } from './markdown.js'

const root = new URL('../', import.meta.url)
const folder = new URL('.tap/examples/', root)
const pages = [
  'README.md',
  ...readdirSync(new URL('docs', root))
    .filter(name => name.endsWith('.md'))
    .map(name => `docs/${name}`)
]
const read = page => readFileSync(new URL(page, root), 'utf8')
mkdirSync(folder, { recursive: true })

// client/recipes.test.js runs the first block under each of these headings.
const formRecipes = ['react-hook-form', 'Formik', 'TanStack Form'].map(
  heading => untestedBlocksIn(read('docs/client.md').split(`### ${heading}\n`)[1])[0].text
)

function toModule(code) {
  const prelude = [
    !code.includes('import assert') && "import assert from 'node:assert/strict'",
    !code.includes('import Fastify') && "import Fastify from 'fastify'",
    !code.includes('import postmortemPlugin') &&
      "import postmortemPlugin from 'fastify-postmortem'",
    !code.includes('const app') && 'const app = Fastify()',
    !code.includes('postmortemPlugin') && 'await app.register(postmortemPlugin)',
    !code.includes('{ Type }') && "import { Type } from '@sinclair/typebox'"
  ]
  // A line `expression // => value` is an assertion.
  const checked = code
    .replace(/^(.+) \/\/ => (.+)$/gm, ';assert.deepEqual($1, $2)')
    .replace(/^app\.listen.*$/m, '')
  return transformSync([...prelude.filter(Boolean), checked, 'export { app }'].join('\n'), {
    loader: 'ts'
  }).code
}

for (const page of pages) {
  for (const [i, { code, exchanges }] of examplesIn(new URL(page, root)).entries()) {
    t.test(`${page}, example ${i + 1}`, async t => {
      t.ok(exchanges.length > 0 || /\/\/ =>|^assert\./m.test(code), 'it shows a result')
      const file = new URL(`${page.replace(/\W/g, '-')}-${i}.js`, folder)
      writeFileSync(file, toModule(code))
      const { app } = await import(file)
      for (const { request, member, answer } of exchanges) {
        const response = await app.inject(request)
        if (answer.language === 'json') {
          const body = response.json()
          t.strictSame(member ? body[member] : body, JSON.parse(answer.text))
        } else {
          t.equal(response.body, answer.text.replace(/\n\s*/g, ''))
        }
      }
    })
  }

  t.test(`${page} has no code that is neither run nor said not to be`, async t => {
    const runElsewhere = page === 'docs/client.md' ? formRecipes : []
    const untested = untestedBlocksIn(read(page)).map(block => block.text)
    t.strictSame(
      untested.filter(text => !runElsewhere.includes(text)),
      [],
      'make it a js block, or write "No test runs this" beside it'
    )
  })

  t.test(`${page} links only to headings that exist`, async t => {
    const links = [...read(page).matchAll(/\]\((?!https?:)([^)#]+\.md)?#([^)]+)\)/g)]
    const broken = links.filter(([, file, anchor]) => {
      const target = new URL(file ?? '', new URL(page, root))
      return !anchorsIn(read(target)).includes(anchor)
    })
    t.strictSame(
      broken.map(([link]) => link),
      []
    )
  })

  t.test(`${page} links only to files that exist`, async t => {
    const links = [...read(page).matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, link]) => link)
    t.strictSame(
      links.filter(link => !existsSync(new URL(link, new URL(page, root)))),
      []
    )
  })
}

t.test('a block that is not run is noticed, unless it says so', async t => {
  const block = '```javascript\nstart()\n```'
  t.equal(untestedBlocksIn(`No test runs that.\n\nUse this:\n\n${block}\n`).length, 1)
  t.equal(untestedBlocksIn(`No test runs this:\n\n${block}\n`).length, 0)
  t.equal(untestedBlocksIn(`${block}\n\nNo test runs this.\n`).length, 0)
})

t.test('the reference lists every option, code and export', async t => {
  const { message } = await serve({ options: { unknown: 1 } })
    .ready()
    .catch(error => error)
  const names = [...message.split('are: ')[1].split(', '), ...Object.keys(en.messages)]
  for (const entry of ['', '/client', '/openapi', '/pages']) {
    names.push(...Object.keys(await import(`fastify-postmortem${entry}`)))
  }
  t.strictSame(
    names.filter(name => name !== 'default' && !read('docs/reference.md').includes(`\`${name}\``)),
    []
  )
})
