// Reads the examples out of the README and docs/.
import { readFileSync } from 'node:fs'

/** The languages of the blocks that docs.test.js runs. */
const RUN = ['js', 'ts']
/** The languages of commands, answers and diagrams. */
const NOT_CODE = ['sh', 'json', 'xml', 'text']

/** Each fenced block, indented ones too, with the paragraphs just before and after it. */
function blocksIn(markdown) {
  return [...markdown.matchAll(/^ *```(.*)\n([^]*?)^ *```/gm)].map(match => {
    const [whole, language, text] = match
    const before = markdown.slice(0, match.index).trimEnd().split('\n\n').at(-1)
    const after = markdown
      .slice(match.index + whole.length)
      .trimStart()
      .split('\n\n')[0]
    return { language, text, beside: [before, after] }
  })
}

/** The blocks of code that are no examples, and have no "no test runs" beside them. */
export function untestedBlocksIn(markdown) {
  return blocksIn(markdown)
    .filter(({ language }) => !RUN.includes(language) && !NOT_CODE.includes(language))
    .filter(({ beside }) => !beside.some(paragraph => /no test runs/i.test(paragraph)))
}

/** The form of a curl line's `-F` arguments, or undefined if it has none. A file holds its own name. */
function formOf(command) {
  const parts = [...command.matchAll(/-F '([^=]+)=([^']*)'/g)]
  if (parts.length === 0) return undefined
  const form = new FormData()
  for (const [, name, value] of parts) {
    const [, filename, type] = /^@([^;]+)(?:;type=(.+))?$/.exec(value) ?? []
    if (filename === undefined) form.append(name, value)
    else form.append(name, new Blob([filename], { type }), filename)
  }
  return form
}

/** The request that a curl line makes. */
function requestOf(command) {
  const payload = /-d '([^']*)'/.exec(command)?.[1] ?? formOf(command)
  return {
    method: payload === undefined ? 'GET' : 'POST',
    url: /localhost:3000([^\s']*)/.exec(command)[1],
    headers: Object.fromEntries(
      [...command.matchAll(/-H '([^:]+): ([^']*)'/g)].map(([, name, value]) => [name, value])
    ),
    payload
  }
}

/**
 * Each `js` or `ts` block, with the curl lines that follow it and the block that answers each. After
 * `| jq .member`, the answer is that member of the body.
 */
export function examplesIn(file) {
  const blocks = blocksIn(readFileSync(file, 'utf8'))
  const examples = []
  blocks.forEach(({ language, text }, i) => {
    if (RUN.includes(language)) examples.push({ code: text, exchanges: [] })
    if (language === 'sh' && text.startsWith('curl')) {
      const member = /\| jq \.(\w+)$/m.exec(text)?.[1]
      examples.at(-1).exchanges.push({ request: requestOf(text), member, answer: blocks[i + 1] })
    }
  })
  return examples
}

/** The anchor that GitHub gives each heading. */
export function anchorsIn(markdown) {
  return [...markdown.matchAll(/^#+ (.+)$/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-')
  )
}
