// Reads each English message back into a regular expression, and holds it against the pattern.
import assert from 'node:assert/strict'
import fc from 'fast-check'
import RandExp from 'randexp'
import t from 'tap'
import { z } from 'zod'
import { errorsOf, send, serve } from '../kit.js'
import { standard } from '../validators.js'
import { check } from './kit.js'

const MEMBERS = {
  'hexadecimal digit': '0-9a-fA-F',
  'upper-case letter': 'A-Z',
  'lower-case letter': 'a-z',
  letter: 'A-Za-z',
  digit: '0-9',
  space: '\\s',
  'line break': '\\n\\r'
}
const NOUN = `(?:special character|character|${Object.keys(MEMBERS).join('|')})s?`
const KIND = `(?:${NOUN}(?: \\([^()]*\\))?|'[^']+'|\\w–\\w)`
const KINDS = `${KIND}(?:(?:, ${KIND})*,? (?:or|and) ${KIND})?`
const AMOUNT = '(?:an?|any number of|(?:at least |at most |\\d+ to )?\\d+)'
const COUNTED = `\\b(${AMOUNT}) (${NOUN})(?: \\(((?:[^()]|\\([^()]*\\))*)\\)| other than (${KINDS}))?`

const escaped = text => text.replace(/[^\w]/gu, sign => `\\u{${sign.codePointAt(0).toString(16)}}`)

/** The inside of a character class, for "letters, '_', or a–f". */
function membersOf(kinds) {
  const kind = new RegExp(
    `(${NOUN})(?: \\(([^()]*)\\))?|'([^']+)'|(\\w)–(\\w)|\\b(?:or|and)\\b|([^\\s,])`,
    'gu'
  )
  const members = [...kinds.matchAll(kind)].map(([, noun, detail, quoted, from, to, lone]) => {
    if (noun) return detail ? membersOf(detail) : MEMBERS[noun.replace(/s$/, '')]
    return from ? `${from}-${to}` : escaped(quoted ?? lone ?? '')
  })
  return members.join('')
}

function quantifierOf(amount) {
  const [first = 1, second = first] = amount.match(/\d+/g) ?? []
  if (amount.startsWith('any')) return '*'
  if (amount.startsWith('at least')) return `{${first},}`
  return amount.startsWith('at most') ? `{0,${first}}` : `{${first},${second}}`
}

function classOf(plural, detail, excepted = '') {
  const noun = plural.replace(/s$/, '')
  if (detail) return `[${membersOf(detail)}]`
  if (noun in MEMBERS) return `[${MEMBERS[noun]}]`
  return `[^${noun === 'character' ? '' : 'A-Za-z0-9'}${membersOf(excepted)}]`
}

/** Replaces each piece of a sequence with its number in `pieces`, from the inside out. */
function sequenceOf(words) {
  const pieces = []
  const piece = source => `<${pieces.push(`(?:${source})`) - 1}>`
  const flat = text =>
    text
      .replace(
        /(<\d+>) (any number of|(?:at least |at most |\d+ to )?\d+) times?/g,
        (_, part, amount) => piece(part + quantifierOf(amount))
      )
      .replace(/(<\d+>) optional/g, (_, part) => piece(`${part}?`))
      .replace(/(<\d+>) optional/g, (_, part) => piece(`${part}?`))
      .replaceAll(', then ', '')
      .replace(/,? or |, /g, '|')
  let text = words
    .replaceAll(' (optional)', ' optional')
    .replace(
      new RegExp(`${COUNTED}|'([^']+)'`, 'gu'),
      (_, amount, noun, detail, excepted, quoted) =>
        piece(quoted ? escaped(quoted) : classOf(noun, detail, excepted) + quantifierOf(amount))
    )
  while (text.includes('(')) text = text.replace(/\(([^()]*)\)/g, (_, inner) => piece(flat(inner)))
  text = piece(flat(text))
  while (text.includes('<')) text = text.replace(/<(\d+)>/g, (_, i) => pieces[i])
  return text
}

/** One regular expression for each demand of a sentence. */
function sourcesOf(sentence) {
  const [, not, verb, rest] = /^must (not )?(be|contain only|contain|\w+ (?:of|with)) (.*)$/.exec(
    sentence
  )
  if (rest === 'blank') return ['\\S']
  if (verb === 'be') return [`^[^]${quantifierOf(rest)}$`]
  if (verb === 'contain only') return [`^[${membersOf(rest)}]*$`]
  const isKinds = new RegExp(`^${KINDS}$`, 'u').test(rest) && !/'[^' ]{2,}'/.test(rest)
  if (verb === 'contain' && not && isKinds) return [`^[^${membersOf(rest)}]*$`]
  if (verb === 'contain' && !not && /^(an?|at least) /.test(rest) && !/, then| times/.test(rest)) {
    return [...rest.matchAll(new RegExp(COUNTED, 'gu'))].map(
      ([, amount, ...noun]) => `(?:${classOf(...noun)}[^]*)${quantifierOf(amount)}`
    )
  }
  const start = /^(consist|start)/.test(verb) ? '' : '[^]*'
  const end = /^(consist|end)/.test(verb) ? '$' : ''
  return [`^(?${not ? '!' : '='}${start}${sequenceOf(rest)}${end})`]
}

const among = text => fc.constantFrom(...text.split(' '))
const joined = (...pieces) => fc.tuple(...pieces).map(all => all.flat().join(''))
const set = among(
  String.raw`\d \w [a-z] [A-Z] [A-Za-z] [a-z\d_-] [1-9] [a-f\d] [^\d] [^a-z#] \S \W [\W_] [!#%&_] [-_]`
)
const count = fc.constantFrom('', '', '?', '*', '+', '{2}', '{1,3}', '{2,}', '{0,2}')
const run = joined(fc.oneof(set, among('- _ 7')), count)
const runs = fc.array(run, { minLength: 1, maxLength: 2 })
const group = joined(
  among('('),
  runs,
  fc.constantFrom('', '|#', '|\\d_'),
  among(')'),
  fc.constantFrom('', '?', '{2}')
)
const lookahead = fc.oneof(
  joined(among('(?=.* (?!.* (?= (?!'), fc.oneof(set, run), among(') ) $)')),
  joined(among('(?=(?:.*'), set, among('){2})')),
  among(String.raw`(?=.{3,}) (?=.{2,4}$) (?!\s*$) (?=\D*\d) (?!.*--)`)
)
const regex = fc
  .tuple(
    joined(
      fc.constantFrom('^', '^', '^', '', '^.*'),
      fc.array(lookahead, { maxLength: 2 }),
      fc.oneof(
        among('.* .+ .{2,4}'),
        run,
        fc.array(fc.oneof(run, group), { minLength: 1, maxLength: 3 })
      ),
      fc.constantFrom('$', '$', '$', '', '(?<!-)$')
    ),
    fc.constantFrom('u', 'u', '', 'i', 'su')
  )
  .map(([source, flags]) => new RegExp(source, flags))
const text = fc.string({ unit: fc.constantFrom(...'abzAZ0177--_#! \né😀'), maxLength: 5 })

/** Texts that match. Where a pattern would count an emoji twice, it is given none. */
function matching(pattern, others, random) {
  const maker = Object.assign(new RandExp(pattern.source.replace('(?<!-)', '')), {
    max: 2,
    randInt: (from, to) => from + (random.next().value % (to - from + 1))
  })
  const all = [...Array.from({ length: 30 }, () => maker.gen()), ...others]
  return all.filter(
    one => pattern.test(one) && !one.includes('\n') && (pattern.unicode || !one.includes('😀'))
  )
}

t.test('a refused text misses what it is told, and no accepted text does', async t => {
  const texts = fc.array(text, { minLength: 40, maxLength: 40 })
  let schema
  let inWords = 0
  const validatorCompiler = route => data => standard({ ...route, schema })(data)
  const app = serve({ validatorCompiler, schema: { body: z.any() } })

  async function holds(pattern, values, random) {
    schema = z.array(z.string().regex(pattern))
    const accepted = matching(pattern, values, random)
    for (const { pointer, detail } of errorsOf(await send(app, { body: values }))) {
      if (detail.startsWith('must match')) continue
      inWords++
      const value = values[pointer.slice(2)]
      const about = `${pattern} on ${JSON.stringify(value)}: ${detail}`
      const demands = detail
        .split('; ')[0]
        .split(/, and (?=must)/)
        .flatMap(sourcesOf)
        .map(source => new RegExp(source, 'u'))
      const met = demands.filter(demand => demand.test(value))
      // A sequence is told whole, even beside another demand that the text misses.
      const mayBeMet = /consist|start with|end with/.test(detail) ? demands.length - 1 : 0
      assert.ok(met.length <= mayBeMet, `${about} is met: ${met}`)
      for (const good of accepted) {
        assert.ok(
          demands.every(demand => demand.test(good)),
          `${about} refuses ${JSON.stringify(good)}`
        )
      }
    }
  }

  await check(fc.asyncProperty(regex, texts, fc.infiniteStream(fc.nat()), holds), 200)
  t.ok(inWords > 1500, `${inWords} messages were in words`)
})
