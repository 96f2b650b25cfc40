import { execFile } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import t from 'tap'

// Node 24 would let the young generation outgrow so small a heap, and then collect without pause.
const FLAGS = ['--max-old-space-size=128', '--max-semi-space-size=16', '--expose-gc']

async function run(scenario) {
  const script = fileURLToPath(new URL('scenarios.js', import.meta.url))
  const env = { ...process.env, NODE_OPTIONS: '', NODE_V8_COVERAGE: '' }
  return JSON.parse(
    (await promisify(execFile)(process.execPath, [...FLAGS, script, scenario], { env })).stdout
  )
}

t.test('in a heap of 128 MB, each hostile megabyte gets its small answer', async t => {
  const answers = Object.entries(await run('bodies'))
  t.equal(answers.length, 16)
  for (const [name, { status, faults, bytes }] of answers) {
    t.ok(
      status === 422 && faults > 0 && bytes <= 65536,
      `${name}: ${status}, ${faults} faults, ${bytes} bytes`
    )
  }
})

for (const [scenario, count, title] of [
  ['refusals', 100_000, 'failing requests'],
  ['validate', 10_000, 'calls of request.validate with schemas built anew']
]) {
  t.test(`${count} ${title} leave the heap flat`, async t => {
    const { bytes, refused } = await run(scenario)
    t.ok(refused > count)
    t.ok(bytes < 2_000_000, `it grew by ${bytes} bytes`)
  })
}
