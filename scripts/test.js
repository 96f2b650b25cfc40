// Runs the quick tests and the type tests, against the last build.
//
// The files share two processes. With a process for each file, as tap's own runner has it, most of
// the time goes to loading the libraries and warming up the same code again.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readdirSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { createInterface } from 'node:readline'

// Fixed, so that a file has the same neighbours on every machine.
const PROCESSES = 2
const PASSED = /^\s*(ok \d|1\.\.\d|# Subtest|# File: |$)/

const require = createRequire(import.meta.url)
const manifest = require.resolve('tstyche/package.json')
const typeTester = join(dirname(manifest), require(manifest).bin)

const files = readdirSync('test', { recursive: true })
  .filter(name => name.endsWith('.test.js') && !name.startsWith('memory'))
  .map(name => join('test', name))
  .sort()

/** Runs Node, prints all but the lines of tests that passed, and tells whether it succeeded. */
async function run(args) {
  const child = spawn(process.execPath, args, {
    // The limit is for a whole process, and is there only to end a test that hangs.
    env: { TAP_TIMEOUT: '1200', ...process.env },
    stdio: ['ignore', 'pipe', 'inherit']
  })
  const closed = once(child, 'close')
  const report = []
  let heading
  for await (const line of createInterface({ input: child.stdout })) {
    if (line.startsWith('# File: ')) heading = line
    if (PASSED.test(line)) continue
    if (heading && line.includes('not ok')) {
      report.push(heading)
      heading = undefined
    }
    report.push(line)
  }
  const [status, signal] = await closed
  if (status !== 0) report.push(`${args.join(' ')} ended with ${signal ?? status}`)
  console.log(report.join('\n'))
  return status === 0
}

function runShare(index) {
  const share = files.filter((_, i) => i % PROCESSES === index)
  // Thousands of short-lived apps are collected sooner in a larger young generation.
  return run(['--max-semi-space-size=64', 'scripts/test-files.js', ...share])
}

const shares = Array.from({ length: PROCESSES }, (_, index) => runShare(index))
const types = run([typeTester])
const results = await Promise.all([...shares, types])
process.exitCode = results.every(Boolean) ? 0 : 1
