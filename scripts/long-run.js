// Runs the property tests on many times as much input, from a new seed. FC_SEED repeats a run.
import { spawnSync } from 'node:child_process'

const FILES = 'test/properties/*.test.js test/disclose/canaries.test.js'

const env = { FC_RUNS: '30', FC_SEED: String(Date.now() % 1e9), TAP_TIMEOUT: '0', ...process.env }
console.log(`FC_SEED=${env.FC_SEED} FC_RUNS=${env.FC_RUNS}`)
const { status } = spawnSync(`npx tap --timeout=0 ${FILES}`, { env, shell: true, stdio: 'inherit' })
process.exit(status ?? 1)
