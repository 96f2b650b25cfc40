// Reads the examples out of the README and docs/.
import { readFileSync } from 'node:fs'

/** The request that a curl line makes. */
function requestOf(command) {
  const payload = /-d '([^']*)'/.exec(command)?.[1]
  return {
    method: payload === undefined ? 'GET' : 'POST',
    url: /localhost:3000([^\s']*)/.exec(command)[1],
    headers: Object.fromEntries(
      [...command.matchAll(/-H '([^:]+): ([^']*)'/g)].map(([, name, value]) => [name, value])
    ),
    payload
  }
}

/** Each `js` block, with the curl lines that follow it and the block that answers each. */
export function examplesIn(file) {
  const blocks = [...readFileSync(file, 'utf8').matchAll(/^```(\w*)\n(.*?)^```/gms)].map(
    ([, language, text]) => ({ language, text })
  )
  const examples = []
  blocks.forEach(({ language, text }, i) => {
    if (language === 'js' || language === 'ts') examples.push({ code: text, exchanges: [] })
    if (language === 'sh' && text.startsWith('curl')) {
      examples.at(-1).exchanges.push({ request: requestOf(text), answer: blocks[i + 1] })
    }
  })
  return examples
}
