// The properties are seeded. `npm run test:long` sets FC_RUNS and FC_SEED for a longer run on other input.
import fc from 'fast-check'

export const check = (property, runs) =>
  fc.assert(property, {
    seed: Number(process.env.FC_SEED ?? 2026),
    numRuns: runs * Number(process.env.FC_RUNS ?? 1),
    includeErrorInReport: true
  })

/** Keys with everything that a path, XML or a prototype could trip over. */
export const oddKey = fc.oneof(
  fc.constantFrom(
    '',
    '0',
    '01',
    '-1',
    'a.b',
    'a/b',
    '~0',
    'a[0]',
    '"',
    '\\',
    '#',
    '%41',
    ' ',
    'i',
    'größe',
    '__proto__',
    'constructor',
    'toJSON',
    '$query',
    '\u0000',
    '\n',
    '😀'
  ),
  fc.string({ unit: 'binary', maxLength: 6 }),
  fc.string({ maxLength: 6 })
)

export const anyText = fc.oneof(
  oddKey,
  fc.constantFrom('\ud800', 'a\udc00', '\uFFFE', ']]>', '<!--')
)
