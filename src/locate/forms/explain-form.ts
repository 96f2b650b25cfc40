import type { FastifyRequest } from 'fastify'
import { createFinding, type Explanation } from '../../core/finding.js'
import { INVALID } from '../../core/rules.js'
import { declaredMediaTypes } from '../../request/headers.js'
import { isObject, isPlain } from '../../util/values.js'
import type { Explainer } from '../explainer.js'
import {
  slipInValues,
  slipInWrappers,
  slipSentence,
  UNREAD_FORM,
  warnOnce
} from './author-slips.js'
import { isInUnwrappedValue, unwrap } from './unwrap.js'
import { isWrapped } from './wrappers.js'

/** Whether the form still waits in the request's stream. An empty form that was read is missing. */
function isUnread({ body, headers, raw }: FastifyRequest): boolean {
  return !isObject(body) && !raw.readableDidRead && headers['content-length'] !== '0'
}

function unreadForm(request: FastifyRequest, explainer: Explainer): Explanation {
  // On a route that names only other media types, the form is the sender's slip.
  const declared = declaredMediaTypes(request)
  const takesForms = declared.length === 0 || declared.some(type => type.startsWith('multipart/'))
  if (takesForms) warnOnce([UNREAD_FORM], request, explainer)
  const finding = createFinding({ part: explainer.part, path: [], value: undefined }, INVALID)
  return { findings: [{ ...finding, cause: { name: 'unread_form' } }], truncated: false }
}

/**
 * The explanation of a multipart body, in its sender's terms. The author is warned of a schema that
 * no sender can satisfy. Returns undefined if the body was read, and is no form.
 */
export function explainForm(
  explanation: Explanation,
  request: FastifyRequest,
  explainer: Explainer
): Explanation | undefined {
  if (isUnread(request)) return unreadForm(request, explainer)
  const form = request.body
  if (!isPlain(form)) return undefined
  const hasWrappers = isWrapped(form, explainer)
  const slipOf = hasWrappers ? slipInWrappers : slipInValues
  const sentences = explanation.findings.flatMap(finding => {
    if (hasWrappers && isInUnwrappedValue(finding.path, form, explainer)) return []
    const slip = slipOf(finding, form, explainer)
    return slip === undefined ? [] : [slipSentence(slip, finding, explainer)]
  })
  warnOnce(sentences, request, explainer)
  return hasWrappers ? unwrap(explanation, form, explainer) : explanation
}
