import type { Detector } from '../clues.js'
import { mendFits, unlessRefused } from '../fixes/check.js'

const STARTS_WITH_HOST =
  /^(?:(?:[a-z\d-]{1,63}\.){1,8}[a-z]{2,24}|localhost)(?::\d{1,5})?(?:[/?#]\S*)?$/i
/** A file's name looks like a host. */
const FILE_NAME = /^[^/]*\.(?:png|jpe?g|gif|svg|webp|pdf|txt|csv|json|xml|html?|js|css)$/i
const UUID = /^\{?([\da-f]{8})-?([\da-f]{4})-?([\da-f]{4})-?([\da-f]{4})-?([\da-f]{12})\}?$/i

/** `www.example.com/a` was sent for a URL. It has no fix, since the scheme would be a guess. */
export const noScheme: Detector = clues => {
  const { text, finding } = clues
  if (text === undefined || !/^invalid_(?:ur[il]|iri)$/.test(finding.rule.code)) return undefined
  if (!STARTS_WITH_HOST.test(text) || FILE_NAME.test(text)) return undefined
  const fits = mendFits(clues.replacedBy(`https://${text}`), clues)
  return fits === false ? undefined : { name: 'no_scheme', describesValue: true }
}

/** A UUID without its dashes, or in braces. */
export const uuidSpelling: Detector = clues => {
  const { text = '', finding } = clues
  if (!/^invalid_[ug]uid/.test(finding.rule.code)) return undefined
  const uuid = UUID.exec(text)?.slice(1).join('-')
  if (uuid === undefined || uuid === text) return undefined
  const mend = clues.replacedBy(uuid)
  return unlessRefused({ name: 'uuid_spelling', describesValue: true, mend }, clues)
}
