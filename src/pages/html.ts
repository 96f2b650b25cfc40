const ENTITIES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;'
}

/** Markup that is already safe. */
export class Html {
  constructor(readonly text: string) {}
}

function toText(value: unknown): string {
  if (value instanceof Html) return value.text
  return Array.isArray(value)
    ? value.map(toText).join('')
    : String(value ?? '').replace(/[&<>"']/g, character => ENTITIES[character]!)
}

/** A template in which every value is escaped, unless it is another such template. */
export const html = (strings: TemplateStringsArray, ...values: unknown[]): Html =>
  new Html(strings.reduce((text, string, i) => text + toText(values[i - 1]) + string))

// Prettier would lay out the markup in an `html` template, and so change the page that is sent.
// That is why the templates in this folder are marked to be ignored.

const headingCell = (heading: string): Html => html`<th scope="col">${heading}</th>`

const row = (cells: readonly unknown[]): Html =>
  html`<tr>${cells.map(cell => html`<td>${cell}</td>`)}</tr>\n`

export const table = (headings: readonly string[], rows: ReadonlyArray<readonly unknown[]>): Html =>
  html`
<table>
<thead><tr>${headings.map(headingCell)}</tr></thead>
<tbody>${rows.map(row)}</tbody>
</table>`

export const page = (title: string, content: Html): string =>
  html`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<style>
:root { color-scheme: light dark }
body { font: 1rem/1.5 system-ui, sans-serif; max-width: 48rem; margin: 2rem auto; padding: 0 1rem }
table { border-collapse: collapse; width: 100% }
th, td { text-align: left; vertical-align: top; padding: .4rem .8rem .4rem 0; \
border-bottom: 1px solid #8885; overflow-wrap: anywhere }
pre { background: #8882; padding: 1rem; border-radius: .4rem; overflow-x: auto }
code { font-size: .9em }
</style>
</head>
<body><main>
${content}
</main></body>
</html>
`.text
