// Reads the examples out of the README and docs/.
import { readFileSync } from 'node:fs'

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
  const blocks = [...readFileSync(file, 'utf8').matchAll(/^```(\w*)\n(.*?)^```/gms)].map(
    ([, language, text]) => ({ language, text })
  )
  const examples = []
  blocks.forEach(({ language, text }, i) => {
    if (language === 'js' || language === 'ts') examples.push({ code: text, exchanges: [] })
    if (language === 'sh' && text.startsWith('curl')) {
      const member = /\| jq \.(\w+)$/m.exec(text)?.[1]
      examples.at(-1).exchanges.push({ request: requestOf(text), member, answer: blocks[i + 1] })
    }
  })
  return examples
}
