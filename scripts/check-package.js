// Installs the package as a user would, outside the checkout, and runs the README's first example
// there, and then apps with other versions of TypeBox and with none.
import assert from 'node:assert/strict'
import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { buildSync } from 'esbuild'
import { examplesIn } from '../test/markdown.js'

const MAX_FILES = 60
const SHIPPED =
  /^(package\.json|LICENSE|[A-Z]+\.md|docs\/.*\.(md|png)|dist\/.*(\.c?js|\.d\.ts|package\.json))$/

const checkout = process.cwd()
const manifest = JSON.parse(readFileSync('package.json', 'utf8'))
const oldest = manifest.peerDependencies.fastify.replace('^', '')
const scratch = mkdtempSync(join(tmpdir(), 'postmortem-'))
const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'pipe'] })
const counts = { passed: 0, failed: 0 }

async function check(title, act) {
  try {
    await act()
    counts.passed++
    console.log(`ok ${title}`)
  } catch (error) {
    counts.failed++
    console.log(`FAIL ${title}\n${error.message}\n${error.stdout ?? ''}`)
  }
}

const [
  {
    code,
    exchanges: [{ request, answer }]
  }
] = examplesIn('README.md')
const imported = code.replace(
  /^app\.listen.*$/m,
  "app.listen({ host: '127.0.0.1', port: 0 }).then(console.log)"
)
const required = imported.replace(/^import (.+) from (.+)$/gm, 'const $1 = require($2)')
// The schema of a tree loads TypeBox on demand, which a bundler has to leave working.
const withTree = `import { formats } from 'fastify-postmortem'
import { Value } from '@sinclair/typebox/value'
${imported}
if (!Value.Check(formats.tree.schema, { a: { b: ['wrong'] } })) process.exit(1)`

async function serves(folder, file) {
  const child = spawn(process.execPath, [file], {
    cwd: folder,
    stdio: ['ignore', 'pipe', 'inherit'],
    timeout: 30_000
  })
  try {
    const [origin] = await Promise.race([once(child.stdout, 'data'), once(child, 'exit')])
    const response = await fetch(String(origin).trim() + request.url, {
      ...request,
      body: request.payload
    })
    assert.deepEqual(await response.json(), JSON.parse(answer.text))
  } finally {
    child.kill()
  }
}

async function checkInstall(title, source, fastify) {
  const folder = join(scratch, title.replace(/\W+/g, '-'))
  mkdirSync(folder)
  const files = {
    'package.json': '{}',
    'a.mjs': imported,
    'b.cjs': required,
    'c.mts': imported,
    'd.cts': imported,
    'e.mjs': withTree
  }
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text)
  await check(`${title}: installs, with one Fastify`, () => {
    run(
      folder,
      'npm',
      'install',
      source,
      fastify,
      '@sinclair/typebox',
      'typescript@5.9',
      '@types/node@20'
    )
    assert.equal(JSON.parse(run(folder, 'npm', 'query', '#fastify')).length, 1)
  })
  await check(`${title}: import`, () => serves(folder, 'a.mjs'))
  await check(`${title}: require`, () => serves(folder, 'b.cjs'))
  await check(`${title}: tsc`, async () => {
    for (const [source, output] of [
      ['c.mts', 'c.mjs'],
      ['d.cts', 'd.cjs']
    ]) {
      run(
        folder,
        'npx',
        'tsc',
        '--strict',
        '--module',
        'nodenext',
        '--target',
        'es2022',
        ...(fastify === 'fastify@5' ? [] : ['--skipLibCheck']),
        source
      )
      await serves(folder, output)
    }
  })
  await check(`${title}: bundled as ESM`, () => {
    buildSync({
      entryPoints: [join(folder, 'e.mjs')],
      outfile: join(folder, 'bundle.mjs'),
      bundle: true,
      format: 'esm',
      platform: 'node',
      external: ['fastify', 'fastify-plugin', '@sinclair/typebox']
    })
    return serves(folder, 'bundle.mjs')
  })
  await check(`${title}: every entry point loads`, () => {
    for (const entry of Object.keys(manifest.exports)
      .filter(name => !name.endsWith('.json'))
      .map(name => manifest.name + name.slice(1))) {
      run(folder, process.execPath, '-e', `require('${entry}'); import('${entry}')`)
    }
  })
}

/** Compiles a program of `scripts/apps/` as ESM and as CommonJS, and runs it, also as a bundle. */
async function checkApp(title, tarball, program, typeBox) {
  const folder = join(scratch, title.replace(/\W+/g, '-'))
  mkdirSync(folder)
  writeFileSync(join(folder, 'package.json'), '{}')
  for (const name of ['app.mts', 'app.cts']) {
    cpSync(`scripts/apps/${program}.ts`, join(folder, name))
  }
  await check(`${title}: installs, and adds no TypeBox`, () => {
    const packages = ['fastify@5', '@fastify/swagger', 'typescript@5.9', '@types/node@20']
    run(folder, 'npm', 'install', tarball, ...packages, ...typeBox)
    const found = run(folder, 'npm', 'query', '[name="typebox"], [name="@sinclair/typebox"]')
    assert.equal(JSON.parse(found).length, typeBox.length)
  })
  await check(`${title}: tsc, without skipLibCheck`, () => {
    const options = ['--strict', '--declaration', '--module', 'nodenext', '--target', 'es2022']
    for (const name of ['app.mts', 'app.cts']) run(folder, 'npx', 'tsc', ...options, name)
  })
  await check(`${title}: import`, () => run(folder, process.execPath, 'app.mjs'))
  await check(`${title}: require`, () => run(folder, process.execPath, 'app.cjs'))
  await check(`${title}: bundled, with no node_modules`, () => {
    const outfile = `${folder}.cjs`
    buildSync({ entryPoints: [join(folder, 'app.mjs')], outfile, bundle: true, platform: 'node' })
    run(scratch, process.execPath, outfile)
  })
}

try {
  const [{ filename, files }] = JSON.parse(
    run(checkout, 'npm', 'pack', '--json', '--pack-destination', scratch).replace(/^[^[]*/, '')
  )
  const tarball = join(scratch, filename)
  const paths = files.map(file => file.path)
  await check('the tarball holds only what users need', () => {
    const unexpected = paths.filter(path => !SHIPPED.test(path))
    assert.deepEqual(unexpected, [])
  })
  await check(`the tarball has at most ${MAX_FILES} files`, () => {
    assert.ok(paths.length <= MAX_FILES, `It has ${paths.length}.`)
  })
  await check("the README's links and images are in the tarball", () => {
    const links = readFileSync('README.md', 'utf8').matchAll(/\]\((?!https?:)([^)#]+)/g)
    const missing = [...links].map(([, path]) => path).filter(path => !paths.includes(path))
    assert.deepEqual(missing, [])
  })
  await check('publint', () => run(checkout, 'npx', 'publint', '--strict', tarball))
  await check('attw', () => run(checkout, 'npx', 'attw', tarball))
  await checkInstall('tarball', tarball, 'fastify@5')
  await checkInstall(`tarball, Fastify ${oldest}`, tarball, `fastify@${oldest}`)
  await checkApp('no TypeBox', tarball, 'plain', [])
  await checkApp('typebox 1', tarball, 'plain', ['typebox@1'])
  for (const version of ['0.25', '0.33', '0.34']) {
    await checkApp(`TypeBox ${version}`, tarball, 'sinclair', [`@sinclair/typebox@${version}`])
  }
  await checkInstall('git', `git+${pathToFileURL(checkout)}`, 'fastify@5')
} finally {
  rmSync(scratch, { recursive: true, force: true })
}
console.log(`${counts.passed} passed, ${counts.failed} failed`)
process.exitCode = counts.failed > 0 ? 1 : 0
