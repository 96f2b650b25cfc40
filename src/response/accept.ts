import { mediaPreferences } from '../messages/preferences.js'
import { Memo } from '../util/memo.js'

const PROBLEM_JSON = 'application/problem+json'
const JSON_TYPES = [PROBLEM_JSON, 'application/json']

/** A header that neither names XML nor weighs anything cannot lead away from JSON. */
const MAY_MEAN_XML = /xml|q\s*=/i

/** The choices made so far, by the XML form's media type and then by the header. */
const choices = new Map<string, Memo<boolean>>()

function choosesXml(accept: string, xmlType: string): boolean {
  const { wanted, refused } = mediaPreferences(accept, JSON_TYPES)
  if (refused.includes(xmlType)) return false
  const isNamed = (range: string): boolean => wanted.includes(range) || refused.includes(range)
  const wildcard = isNamed('application/*') ? 'application/*' : '*/*'
  const isBrowser = wanted.includes('text/html')
  const forXml = isBrowser ? [xmlType] : [xmlType, 'application/xml']
  if (refused.includes(PROBLEM_JSON)) {
    return [...forXml, wildcard].some(range => wanted.includes(range))
  }
  const forJson = JSON_TYPES.some(isNamed) ? JSON_TYPES : [wildcard]
  const best = wanted.find(range => forXml.includes(range) || forJson.includes(range))
  return best !== undefined && forXml.includes(best)
}

/**
 * Whether an `Accept` header prefers XML to JSON. JSON wins a tie, and the `application/xml` that
 * browsers send beside HTML does not count. `q=0` on either problem type refuses that form,
 * whatever else is listed. If neither form is acceptable, JSON is sent.
 */
export function prefersXml(accept: string | undefined, xmlType: string): boolean {
  if (typeof accept !== 'string' || accept === '*/*' || accept === 'application/json') return false
  if (!MAY_MEAN_XML.test(accept)) return false
  let known = choices.get(xmlType)
  if (known === undefined) choices.set(xmlType, (known = new Memo(64)))
  return known.get(accept) ?? known.keep(accept, choosesXml(accept, xmlType))
}
