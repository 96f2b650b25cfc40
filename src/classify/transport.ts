import { type Failure, httpFailure, unexpectedFailure } from '../model/failure.js'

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
    return httpFailure(400, 'The URL is malformed. Check its percent-encoding.', more)
  }
  return code === 'FST_ERR_MAX_PARAM_LENGTH'
    ? httpFailure(414, 'A parameter in the path is too long.', more)
    : unexpectedFailure(error)
}

const bare = (message: string): Partial<Failure> => ({ original: { message } })

export function connectionFailure(code: string | undefined): Failure {
  switch (code) {
    case 'ERR_HTTP_REQUEST_TIMEOUT':
      return httpFailure(408, 'The request did not arrive in time.', bare('Client Timeout'))
    case 'HPE_HEADER_OVERFLOW':
      return httpFailure(
        431,
        "The request's headers are too large.",
        bare('Exceeded maximum allowed HTTP header size')
      )
    default:
      return httpFailure(400, 'The request is not valid HTTP.', bare('Client Error'))
  }
}
