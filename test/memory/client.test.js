import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import t from 'tap'

t.test('large bodies are survived in a heap of 128 MB', async t => {
  const script = fileURLToPath(new URL('large-bodies.js', import.meta.url))
  const env = { ...process.env, NODE_OPTIONS: '', NODE_V8_COVERAGE: '' }
  const counts = JSON.parse(
    execFileSync(process.execPath, ['--max-old-space-size=128', script], { env })
  )
  t.strictSame(Object.fromEntries(Object.entries(counts).filter(([, count]) => count > 0)), {
    'a long code': 1,
    'many steps': 11,
    escapes: 4,
    'many faults': 130_000,
    'many messages': 390_000,
    'a wide tree': 130_000,
    'sparse lists': 50_000
  })
})
