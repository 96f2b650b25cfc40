import { preferences } from '../problem/header-list.js'

/** Whether an `Accept` header prefers XML to JSON. The `application/xml` that browsers send beside HTML does not count. */
export function prefersXml (accept: string | undefined, xmlType: string): boolean {
  if (typeof accept !== 'string' || accept === '*/*' || accept === 'application/json' || !/xml/i.test(accept)) return false
  const entries = preferences(accept)
  const weightOf = (...types: string[]): number | undefined => {
    const weights = entries.filter(({ value }) => types.includes(value)).map(({ q }) => q)
    return weights.length === 0 ? undefined : Math.max(...weights)
  }
  const xml = (weightOf('text/html') === undefined ? weightOf(xmlType, 'application/xml') : weightOf(xmlType)) ?? 0
  const json = weightOf('application/problem+json', 'application/json')
  // A type that is named beats a wildcard of the same weight.
  return xml > 0 && (json === undefined ? xml >= (weightOf('application/*') ?? weightOf('*/*') ?? 0) : xml > json)
}
