import type { Members } from './faults.js'

interface Element {
  /** Returns undefined for an item of a list. */
  key: string | undefined
  isNull: boolean
  text: string
  children: Array<[string | undefined, unknown]>
}

const TOKEN = /<!\[CDATA\[(.*?)(?:\]\]>|$)|<!--.*?(?:-->|$)|<([^<>]*)>|([^<]+)/gs
const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }

const unescape = (text: string): string =>
  text.replace(
    /&(amp|lt|gt|quot|apos|#\d{1,7}|#x[\da-fA-F]{1,6});/g,
    (_, name: string) =>
      ENTITIES[name] ?? String.fromCodePoint(Math.min(Number(`0${name.slice(1)}`), 0x10ffff))
  )

function valueOf({ isNull, text, children }: Element): unknown {
  if (children.length === 0) return isNull ? null : text
  return children.every(([key]) => key === undefined)
    ? children.map(([, value]) => value)
    : Object.fromEntries(children.map(([key, value]) => [key ?? 'i', value]))
}

/** `<i>` is an item of a list, and `<member name="…">` holds a key that is no XML name. */
function keyOf(name: string | undefined, tag: string): string | undefined {
  if (name === 'i') return undefined
  const key = name === 'member' ? / name="([^"]*)"/.exec(tag)?.[1] : undefined
  return key === undefined ? name : unescape(key)
}

/**
 * Reads the XML form of RFC 9457. Returns undefined for any other document, such as a proxy's HTML
 * page.
 */
export function parseXml(xml: string): Members | undefined {
  const open: Element[] = []
  for (const [, raw, tag, text] of xml.matchAll(TOKEN)) {
    if (tag === undefined) {
      if (open.length > 0) open.at(-1)!.text += raw ?? unescape(text ?? '')
      continue
    }
    if (/^[?!]/.test(tag)) continue
    if (tag[0] !== '/') {
      const name = tag.split(/[\s/]/, 1)[0]!.split(':').pop()
      if (open.length === 0 && name !== 'problem') return undefined
      open.push({
        key: keyOf(name, tag),
        isNull: tag.includes('nil="true"'),
        text: '',
        children: []
      })
      if (!tag.endsWith('/')) continue
    }
    const element = open.pop()
    if (element === undefined) return undefined
    if (open.length === 0) {
      const members: Members = Object.fromEntries(element.children)
      return { ...members, status: Number(members.status) }
    }
    open.at(-1)!.children.push([element.key, valueOf(element)])
  }
  return undefined
}
