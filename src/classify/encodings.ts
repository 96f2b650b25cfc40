// What the headers tell of why a body did not decode. They are named only where values may be
// repeated.
import type { FastifyRequest } from 'fastify'
import type { Notice } from '../core/notice.js'

const TOKEN = /^[\w.+/, -]{1,100}$/
const CHARSET = /;\s*charset\s*=\s*"?([^";\s]+)/i

export const mayName = (text: string, echo: boolean): boolean => echo && TOKEN.test(text)

export function declaredEncoding({ headers }: FastifyRequest, echo: boolean): Notice | undefined {
  const naming = (text: string): { named: string } => ({
    named: mayName(text, echo) ? ` (${text})` : ''
  })
  const encoding = headers['content-encoding']?.toString().trim().toLowerCase()
  if (encoding && encoding !== 'identity') {
    return { key: 'content_encoding', values: naming(encoding) }
  }
  const charset = CHARSET.exec(headers['content-type'] ?? '')?.[1]?.toLowerCase()
  if (charset === undefined || /^(?:utf-?8|us-ascii)$/.test(charset)) return undefined
  return { key: 'charset', values: naming(charset) }
}
