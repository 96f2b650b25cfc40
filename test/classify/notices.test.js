import t from 'tap'
import { send, serve } from '../kit.js'

const detailIn = async (catalog, request) => {
  const options = { locales: [catalog], defaultLocale: catalog.locale, methodNotAllowed: true }
  return (await send(serve({ options }), request)).json().detail
}

const BROKEN = { raw: '[1,]' }
const UNKNOWN = { url: '/nowhere' }
const notices = {
  not_found: 'Nichts da.',
  method_not_allowed: '{allowed} statt {method}.',
  not_json_at: 'Zeile {line}, Spalte {column}.'
}
const translate = (key, { line }) => (key === 'notices.not_json_at' ? `Z${line}。` : undefined)

// [title, catalog, request, detail]
const TABLE = [
  ['a 404', { notices }, UNKNOWN, 'Nichts da.'],
  ['a 405', { notices }, { method: 'PUT' }, 'POST statt PUT.'],
  ['English fills a gap', { notices }, BROKEN, 'Zeile 1, Spalte 3. Remove the trailing comma.'],
  ['translate is asked first', { notices, translate }, BROKEN, 'Z1。Remove the trailing comma.'],
  ['a detail by code wins', { notices, details: { malformed_json: 'Kaputt' } }, BROKEN, 'Kaputt'],
  ['a 404 has no English detail', {}, UNKNOWN, undefined],
  ['but in English', { locale: 'en-GB' }, UNKNOWN, 'Nothing was found at this path.']
]

for (const [title, catalog, request, detail] of TABLE) {
  t.test(title, async t => t.equal(await detailIn({ locale: 'de', ...catalog }, request), detail))
}

for (const member of ['notices', 'causes']) {
  t.test(`a catalog's ${member} must be strings`, async t => {
    const app = serve({ options: { locales: [{ locale: 'de', [member]: { blank: 1 } }] } })
    await t.rejects(async () => app.ready(), /option 'locales' must be/)
  })
}
