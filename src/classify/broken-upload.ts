// `@fastify/multipart` passes on its parser's errors with neither a status nor a code. They are
// recognised by their exact message, and blamed on the request only if the error's stack or the
// request's headers confirm it.
import type { FastifyRequest } from 'fastify'
import type { Notice } from '../core/notice.js'
import { isMultipart } from '../request/headers.js'
import type { Fields } from '../util/values.js'
import { type Failure, noticeFailure } from './failure.js'

const NO_BOUNDARY = 'Multipart: Boundary not found'
const LONG_BOUNDARY = 'The needle cannot have a length bigger than 256.'
const CUT_SHORT = new Set<unknown>([
  'Unexpected end of multipart data',
  'Part terminated early due to unexpected end of multipart data'
])

const BOUNDARY = /;\s*boundary=("[^"]*"|[^;]*)/i
/** RFC 2046, section 5.1.1. */
const LONGEST_BOUNDARY = 70

const IN_THE_PARSER = /\n.*[\\/](?:busboy|dicer)[\\/]/
/** In a bundle the stack does not name the parser's file. It shows only a `nextTick` callback. */
const IN_A_BARE_TICK = /^.*\n +at [^(\n]+\n +at (?:process\.)?processTicksAndRejections /
/** A stack with an async frame is not from such a callback. */
const AWAITED = '    at async '

function isFromParser({ stack }: Fields): boolean {
  if (typeof stack !== 'string') return false
  return IN_THE_PARSER.test(stack) || (IN_A_BARE_TICK.test(stack) && !stack.includes(AWAITED))
}

function causeOf(error: Fields, request: FastifyRequest): Notice | undefined {
  const boundary = BOUNDARY.exec(request.headers['content-type'] ?? '')?.[1] ?? ''
  const hasBoundary = boundary !== '' && boundary !== '""'
  if (error.message === NO_BOUNDARY && !hasBoundary) {
    return { key: 'upload_no_boundary' }
  }
  if (error.message === LONG_BOUNDARY && boundary.length > LONGEST_BOUNDARY) {
    return { key: 'upload_long_boundary', values: { limit: LONGEST_BOUNDARY } }
  }
  if (CUT_SHORT.has(error.message) && isFromParser(error)) {
    return { key: 'upload_cut_short' }
  }
  return undefined
}

/** The failure for a multipart body that cannot be parsed. */
export function brokenUpload(error: Fields, request: FastifyRequest): Failure | undefined {
  const hasStatus = (error.statusCode ?? error.status) !== undefined
  if (hasStatus || !isMultipart(request)) return undefined
  const cause = causeOf(error, request)
  return cause === undefined ? undefined : noticeFailure(400, [cause])
}
