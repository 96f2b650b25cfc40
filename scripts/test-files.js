// Runs the given test files in this one process, each after the tests of the one before have ended.
import { once } from 'node:events'
import { pathToFileURL } from 'node:url'
import t from 'tap'

for (const file of process.argv.slice(2)) {
  t.comment(`File: ${file}`)
  await import(pathToFileURL(file))
  while (!t.idle) await once(t, 'idle')
}
