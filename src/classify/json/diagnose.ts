import { isUtf8 } from 'node:buffer'
import type { Notice } from '../../core/notice.js'
import { hasAt, positionOf, skipSpace } from './bytes.js'
import { causeOf } from './causes.js'
import { ForbiddenKeys, type PoisoningOptions } from './forbidden-keys.js'
import { scanJson } from './scan.js'

const BYTE_ORDER_MARK = Buffer.from('\uFEFF')
const FIRST_NON_ASCII = 0x80

// The first four bytes in hex: a byte-order mark, or ASCII characters padded with zeros.
const UTF_32 = /^(?:fffe0000|0000feff|(?!00)..000000|000000(?!00)..)/
const UTF_16 = /^(?:fffe|feff|(?:(?!00)..00)+$|(?:00(?!00)..)+$)/

/** Names an encoding with more than one byte for each character. */
export function wideEncoding(bytes: Buffer): Notice | undefined {
  const start = bytes.toString('hex', 0, 4)
  if (UTF_32.test(start)) return { key: 'charset', values: { named: ' (utf-32)' } }
  return UTF_16.test(start) ? { key: 'json_utf16' } : undefined
}

/** Says where and why Fastify's parser refuses a body. Returns undefined if it has no reason to. */
export function diagnoseJson(body: Buffer, options: PoisoningOptions): Notice[] | undefined {
  const encoding = wideEncoding(body)
  if (encoding !== undefined) return [{ key: 'not_json' }, encoding]
  const bytes = hasAt(body, 0, BYTE_ORDER_MARK) ? body.subarray(BYTE_ORDER_MARK.length) : body
  if (skipSpace(bytes, 0) === bytes.length) return [{ key: 'empty_json' }]

  const forbidden = new ForbiddenKeys(bytes, options)
  const mismatch = scanJson(bytes, forbidden)
  if (mismatch === undefined) {
    if (forbidden.first === undefined) return undefined
    const { key, offset } = forbidden.first
    return [{ key: 'forbidden_key', values: { key, ...positionOf(bytes, offset) } }]
  }

  const cause = causeOf(bytes, mismatch)
  const values = positionOf(bytes, cause?.offset ?? mismatch.offset)
  const place: Notice = { key: 'not_json_at', values }
  if (cause !== undefined) return [place, cause]
  const isLegacyByte = bytes[mismatch.offset]! >= FIRST_NON_ASCII && !isUtf8(bytes)
  return isLegacyByte ? [place, { key: 'not_utf8' }] : [place]
}
