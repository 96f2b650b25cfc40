// Reads one large body after another, and prints how many faults each gave. The test limits the heap.
import { fieldErrors, nestedErrors, parseProblem, readProblem } from 'fastify-postmortem/client'

const faulty = (fault, count = 1) =>
  JSON.stringify({ title: 'x', errors: Array(count).fill(fault) })
const keyed = (count, value) => `{${Array.from({ length: count }, (_, i) => `"k${i}":${value}`)}}`
const xml = (piece, count) => `<problem><a>${piece.repeat(count)}</a></problem>`

// The first are past a limit. The others come close to one.
const TEXTS = {
  objects: () => `[${'{},'.repeat(3.3e6)}{}]`,
  deep: () => `{"a":${'['.repeat(3.9e5)}${']'.repeat(3.9e5)}}`,
  'open elements': () => xml('<i>', 3.9e5),
  entities: () => xml('&lt;', 1.9e6),
  'a long field': () => faulty({ field: 'a.'.repeat(3.9e6) }),
  'long pointers': () => faulty({ pointer: '/'.repeat(1e6) }, 7),
  'a deep and wide tree': () => `${'{"a":'.repeat(250)}${keyed(1e5, '["x"]')}${'}'.repeat(250)}`,
  'a long code': () => faulty({ field: 'a', code: '_'.repeat(7.9e6) }),
  'many steps': () => faulty({ pointer: '/'.repeat(4e4) }, 11),
  escapes: () => faulty({ pointer: `/${'~1'.repeat(4.9e5)}` }, 4),
  'many faults': () => faulty({ field: 'a' }, 1.3e5),
  'many messages': () => JSON.stringify({ a: Array(3.9e5).fill('x') }),
  'a wide tree': () => keyed(1.3e5, '["x"]'),
  'sparse lists': () => keyed(5e4, '{"999":["x"]}'),
  'many members': () => keyed(1.3e5, '{}'),
  'many elements': () => xml('<b>€</b>', 1.9e5)
}
const VALUES = {
  'parsed faults': () => ({ title: 'x', errors: Array(1e6).fill({ field: 'a' }) }),
  'parsed members': () => JSON.parse(keyed(8e5, '1')),
  bytes: () => new Uint8Array(1e7)
}

function count(problem) {
  fieldErrors(problem)
  fieldErrors(problem, { names: 'dots' })
  nestedErrors(problem)
  return problem.errors.length
}

const counts = {}
for (const [name, make] of Object.entries(TEXTS)) {
  counts[name] = count(await readProblem(new Response(make())))
}
for (const [name, make] of Object.entries(VALUES)) counts[name] = count(parseProblem(make()))
console.log(JSON.stringify(counts))
