// npm run bench [-- valid small formats rows shapes start first]. STARTS sets how often the processes are started afresh.
import { execFileSync } from 'node:child_process'
import { cpus } from 'node:os'
import { fileURLToPath } from 'node:url'
import { contenders } from './contenders.js'
import { measure, median, ratio, start } from './drive.js'
import * as shapes from './shapes.js'
import { badOrder, rows, validOrder } from './workloads.js'

const STARTS = Number(process.env.STARTS ?? 8)
const SMALL = { connections: 16, warmUp: 30_000, slice: 500, rounds: 90 }
const times = value => `${value.toFixed(2)}x`
const spread = values =>
  `${times(median(values))} (${times(Math.min(...values))} to ${times(Math.max(...values))})`
const cold = (...args) =>
  JSON.parse(
    execFileSync(process.execPath, [fileURLToPath(new URL('cold.js', import.meta.url)), ...args])
  )

/** One result per fresh start of the named servers. */
async function afresh(names, body, plan, starts = STARTS) {
  const results = []
  for (let i = 0; i < starts; i++) {
    const servers = await Promise.all(names.map(name => start(name, plan.connections)))
    try {
      const costs = await measure(servers, body, plan)
      const peaks = new Map(
        await Promise.all(servers.map(async server => [server.name, (await server.usage()).peakKb]))
      )
      results.push({ costs, peaks })
    } finally {
      await Promise.all(servers.map(server => server.stop()))
    }
  }
  return results
}

async function throughput(title, names, body, statusClass) {
  console.log(
    `\n${title}: requests per CPU second against '${names[0]}'; median (range) of ${STARTS} starts`
  )
  const results = await afresh(names, body, { ...SMALL, statusClass })
  for (const name of names) {
    const cost = median(results.map(({ costs }) => median(costs.get(name))))
    console.log(
      `  ${name.padEnd(32)} ${cost.toFixed(1).padStart(6)} µs  ${spread(results.map(({ costs }) => ratio(costs, names[0], name)))}`
    )
  }
}

/** Measures each shape of a kind at both sizes, in a process with a small heap. */
function measureShapes(kind) {
  const script = fileURLToPath(new URL('shape.js', import.meta.url))
  return Object.keys(shapes[kind]).flatMap(name =>
    [1e5, 1e6].map(bytes => {
      const output = execFileSync(process.execPath, [
        '--max-old-space-size=256',
        script,
        kind,
        name,
        bytes
      ])
      const { bare, ours, isComplete } = JSON.parse(output)
      const label = `${name}, ${bytes / 1000} kB`
      const figures = `${ours.toFixed(1)} ms against ${bare.toFixed(1)} ms, ${times(ours / bare)}`
      console.log(`  ${label.padEnd(42)} ${figures}${isComplete ? '' : ', truncated'}`)
      return { label, figures, ratio: ours / bare, excess: ours - 3 * bare }
    })
  )
}

const highest = (results, key) => results.reduce((a, b) => (b[key] > a[key] ? b : a))

const sections = {
  valid: () => throughput('A valid order', ['bare', 'bare again', 'postmortem'], validOrder, '2'),

  small: () =>
    throughput(
      'An order with 3 faults',
      [
        'bare',
        'bare again',
        'postmortem',
        'ready-made error and body',
        'allErrors + better-ajv-errors',
        'fastify-http-errors-enhanced'
      ],
      badOrder,
      '4'
    ),

  formats: () =>
    throughput(
      'The same, in other formats',
      ['postmortem', ...Object.keys(contenders).filter(name => /^(format|in) /.test(name))],
      badOrder,
      '4'
    ),

  async rows() {
    const starts = Math.min(STARTS, 3)
    console.log(`\nRows: CPU time and peak memory against bare; median (range) of ${starts} starts`)
    const kinds = {
      'all bad': () => true,
      'first bad': i => i === 0,
      'last bad': (i, count) => i === count - 1
    }
    for (const [size, bytes, slice] of [
      ['100 kB', 1e5, 60],
      ['1 MB', 1e6, 8]
    ]) {
      for (const [kind, isBad] of Object.entries(kinds)) {
        const results = await afresh(
          ['bare', 'postmortem'],
          rows(bytes, isBad),
          { connections: 1, warmUp: 5 * slice, slice, rounds: 15, statusClass: '4' },
          starts
        )
        const time = spread(results.map(({ costs }) => ratio(costs, 'postmortem', 'bare')))
        console.log(
          `  ${`${size}, ${kind}`.padEnd(20)} time ${time}  memory ${spread(results.map(({ peaks }) => peaks.get('postmortem') / peaks.get('bare')))}`
        )
      }
    }
  },

  shapes() {
    console.log('\nOrdinary rows, the first and the last bad: CPU time of one refusal against bare')
    const ordinary = measureShapes('ordinary')
    console.log('\nBodies that are made to be costly')
    const worst = highest(measureShapes('hostile'), 'excess')
    const slowest = highest(ordinary, 'ratio')
    console.log(
      `\nOrdinary: ${spread(ordinary.map(({ ratio }) => ratio))}, at most for ${slowest.label}`
    )
    console.log(`Worst: 3x + ${worst.excess.toFixed(1)} ms, for ${worst.label}: ${worst.figures}`)
  },

  start() {
    const names = ['bare', 'postmortem', 'bare again']
    const runs = Array.from({ length: 3 * STARTS }, () => names.map(name => cold('start', name)))
    console.log(
      `\nStart-up with 500 routes, the plugin's import included: time against bare; median (range) of ${runs.length} starts`
    )
    names.forEach((name, i) =>
      console.log(
        `  ${name.padEnd(12)} ${median(runs.map(run => run[i])).toFixed(0)} ms  ${spread(runs.map(run => run[i] / run[0]))}`
      )
    )
  },

  first() {
    const runs = Array.from({ length: STARTS }, () => cold('first-failure'))
    const [failure, compile] = ['failure', 'compile'].map(key =>
      median(runs.map(run => run[key])).toFixed(0)
    )
    console.log(
      `\nA process's first failure, on 200 properties: ${failure} ms against ${compile} ms to compile, ${spread(runs.map(run => run.failure / run.compile))}`
    )
  }
}

const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(sections)
const unknown = wanted.find(name => !Object.hasOwn(sections, name))
if (unknown) {
  throw new Error(`No section '${unknown}'. The sections are: ${Object.keys(sections).join(', ')}`)
}
console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}`)
for (const name of wanted) await sections[name]()
