import { conflict } from 'fastify-postmortem'
import t from 'tap'
import { assertXml, mediaType, raise } from '../kit.js'

const XML = 'application/problem+xml'
const JSON_TYPE = 'application/problem+json'

const ACCEPT = [
  [undefined, JSON_TYPE],
  ['*/*', JSON_TYPE],
  [XML, XML],
  ['Application/XML; charset=utf-8', XML],
  ['application/xml, */*', XML],
  ['application/xml;q=0.5, */*', JSON_TYPE],
  ['application/xml, application/json', JSON_TYPE],
  ['application/json;q=0.4, application/xml;q=0.5', XML],
  ['application/xml;q=0', JSON_TYPE],
  ['application/xml;q=high', JSON_TYPE],
  ['text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8', JSON_TYPE],
  [`text/html, ${XML}`, XML],
  ['text/html;q=0, application/xml', XML],
  [`${XML};q=0, application/xml, ${JSON_TYPE};q=0.5`, JSON_TYPE],
  [`${XML} ; Q=0.0, application/xml`, JSON_TYPE],
  [`application/xml;q=0, ${XML}`, XML],
  [`${JSON_TYPE};q=0, application/json, application/xml;q=0.1`, XML],
  [`${JSON_TYPE};q=0, */*`, XML],
  [`${JSON_TYPE};q=0, application/*;q=0, */*`, JSON_TYPE],
  [`${JSON_TYPE};q=0`, JSON_TYPE],
  ['application/json;q=0, */*', JSON_TYPE],
  ['*/*, application/xml', XML],
  ['application/*;q=0.1, application/xml;q=0.5, */*', XML],
  ['application/xml;q=0.5, application/json;charset=utf-8', JSON_TYPE],
  ['application/xml;q=7, application/json;q=0.1', JSON_TYPE],
  ['text/plain;note="a, application/xml, b"', JSON_TYPE],
  ['application/xml;note="a;q=0"', XML],
  [`application/xml, ${'x'.repeat(2000)}, application/json`, XML],
  [`application/xml;note=${'x'.repeat(2000)};q=0`, JSON_TYPE]
]
for (const [accept, expected] of ACCEPT) {
  t.test(`Accept: ${accept?.slice(0, 100)}`, async t => {
    const response = await raise(conflict, { headers: accept && { accept } })
    t.strictSame([mediaType(response), response.headers.vary], [expected, 'Accept'])
  })
}

t.test('the xml option, and the formats without XML, negotiate nothing', async t => {
  for (const [options, accept, expected] of [
    [{ xml: 'always' }, JSON_TYPE, XML],
    [{ xml: 'never' }, XML, JSON_TYPE],
    [{ format: 'tree', xml: 'always' }, XML, JSON_TYPE]
  ]) {
    const response = await raise(conflict, { options, headers: { accept } })
    t.strictSame([mediaType(response), response.headers.vary], [expected, undefined])
  }
})

t.test('null, empty lists, odd keys and odd characters', async t => {
  const extensions = {
    none: null,
    empty: [],
    list: [1, [true]],
    'a "b"': { i: 1 },
    xmlns: '\u0000\ud800]]>\r'
  }
  const { body } = await raise(() => conflict('<&>', extensions), { options: { xml: 'always' } })
  assertXml(body)
  t.equal(
    body,
    '<?xml version="1.0" encoding="UTF-8"?><problem xmlns="urn:ietf:rfc:7807"><type>about:blank</type><title>Conflict</title><status>409</status>' +
      '<detail>&lt;&amp;&gt;</detail><instance>/</instance><code>conflict</code><none nil="true"/><empty></empty><list><i>1</i><i><i>true</i></i></list>' +
      '<member name="a &quot;b&quot;"><member name="i">1</member></member><member name="xmlns">\uFFFD\uFFFD]]&gt;&#13;</member></problem>'
  )
})
