import { type Failure, noticeFailure, unexpectedFailure } from './failure.js'

export function routerFailure(error: Error & { code?: string }, url: string): Failure {
  const { code, message } = error
  // Fastify's router says "Bad Request" for both.
  const members = {
    error: 'Bad Request',
    code,
    message,
    statusCode: code === 'FST_ERR_BAD_URL' ? 400 : 414
  }
  const more = { original: { code, members, url } }
  if (code === 'FST_ERR_BAD_URL') {
    return noticeFailure(400, [{ key: 'bad_url' }], more)
  }
  return code === 'FST_ERR_MAX_PARAM_LENGTH'
    ? noticeFailure(414, [{ key: 'long_parameter' }], more)
    : unexpectedFailure(error)
}

const bare = (message: string): Partial<Failure> => ({ original: { message } })

export function connectionFailure(code: string | undefined): Failure {
  switch (code) {
    case 'ERR_HTTP_REQUEST_TIMEOUT':
      return noticeFailure(408, [{ key: 'timeout' }], bare('Client Timeout'))
    case 'HPE_HEADER_OVERFLOW':
      return noticeFailure(
        431,
        [{ key: 'headers_too_large' }],
        bare('Exceeded maximum allowed HTTP header size')
      )
    default:
      return noticeFailure(400, [{ key: 'not_http' }], bare('Client Error'))
  }
}
