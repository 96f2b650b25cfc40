import t from 'tap'
import { errorWith, raise } from '../kit.js'

const url = 'https://api.example/v1'
const headers = { 'set-cookie': 'canary' }
const classed = (name, members, message) =>
  Object.assign(new { [name]: class extends Error {} }[name](message), members)

// Each has the members of the package's real error.
const SDK_ERRORS = {
  'AWS SDK 2': errorWith({
    name: 'Denied',
    code: 'Denied',
    time: new Date(),
    statusCode: 401,
    retryable: false
  }),
  'AWS SDK 2, for S3': errorWith({
    name: '403',
    code: 403,
    time: new Date(),
    requestId: null,
    statusCode: 403,
    retryable: false
  }),
  Slack: errorWith({ code: 'slack_webapi_http_error', statusCode: 401, headers, body: {} }),
  Mailgun: errorWith({ type: 'MailgunAPIError', status: 401, details: 'canary' }),
  'Vercel AI': errorWith({ name: 'AI_APICallError', url, statusCode: 401, isRetryable: false }),
  'discord.js': errorWith({
    name: 'DiscordAPIError[0]',
    status: 401,
    method: 'GET',
    url,
    requestBody: {}
  }),
  'OpenAI 4.20': errorWith({
    status: 401,
    headers,
    error: {},
    code: 'bad_key',
    param: undefined,
    type: 'auth'
  }),
  'OpenAI 4.70': errorWith({ status: 401, headers, error: undefined, request_id: 'r1' }),
  OpenAI: errorWith({ status: 401, headers: new Headers(headers), error: {}, requestID: 'r1' }),
  Twilio: classed('RestException', { status: 401, code: 20003, moreInfo: url, details: undefined }),
  'Twilio, without JSON': classed(
    'RestException',
    { status: 403 },
    '[HTTP 403] Failed to execute request'
  ),
  Elasticsearch: errorWith({
    name: 'ResponseError',
    statusCode: 401,
    meta: { statusCode: 401, headers }
  }),
  'Supabase auth': errorWith({ __isAuthError: true, status: 401 }),
  'Supabase storage': errorWith({ __isStorageError: true, status: 403 }),
  Octokit: errorWith({ status: 401, request: { method: 'GET', url, headers: {} } }),
  superagent: errorWith({ status: 401, response: { status: 401 } })
}

for (const [sdk, error] of Object.entries(SDK_ERRORS)) {
  t.test(`an error of ${sdk} is a 500`, async t => {
    const response = await raise(() => error)
    t.equal(response.statusCode, 500)
    t.notMatch(response.body + JSON.stringify(response.headers), /canary/)
  })
}

t.test("an app's own 4xx stays", async t => {
  const members = [
    { request_id: 'r1' },
    { requestID: 'r1', headers: { 'retry-after': '1' } },
    { moreInfo: url },
    { status: 409, code: 40901, moreInfo: url },
    { meta: { status: 409 } },
    { raw: { status: 409 } },
    { retryable: true, code: 'busy', time: new Date() },
    { isRetryable: true, retryAfter: 3, url },
    { code: 'slack_not_connected' },
    { options: { headers: {} } },
    { expose: true, request: { url } }
  ]
  for (const more of members) {
    const response = await raise(() => errorWith({ statusCode: 409, ...more }))
    t.equal(response.statusCode, 409, JSON.stringify(more))
  }
})
