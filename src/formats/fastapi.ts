import { type Fault, withStockCode } from '../core/fault.js'
import { Type } from '../schema/builder.js'
import type { Fields } from '../util/values.js'
import { bodySchema, builtIn, messageOf, reasonMember, withExtras } from './format.js'
import { toPydantic } from './pydantic.js'

const LOCATIONS = { body: 'body', query: 'query', params: 'path', headers: 'header' } as const

function toDetail(fault: Fault, isTranslated: boolean): Fields {
  const [type, msg, ctx] = toPydantic(fault) ?? [
    fault.code === 'invalid' ? 'value_error' : fault.code,
    // Only a withheld pattern comes here. Its words are left out, like those of any other pattern.
    fault.code === 'pattern_mismatch' && fault.keyword !== undefined
      ? 'is not valid'
      : fault.message,
    fault.params
  ]
  return {
    type,
    loc: [LOCATIONS[fault.in], ...fault.path],
    msg: fault.authored || isTranslated ? fault.message : msg,
    input: fault.code === 'required' ? null : fault.received,
    ctx
  }
}

/** FastAPI's `{ detail }`, with Pydantic 2's errors. */
export const fastapi = builtIn({
  name: 'fastapi',
  validationStatus: 422,

  render(report) {
    if (report.kind === 'validation') {
      return {
        body: withExtras(
          { detail: report.faults.map(fault => toDetail(withStockCode(fault), report.translated)) },
          report
        )
      }
    }
    if (report.kind !== 'malformed_json') {
      return { body: withExtras({ detail: messageOf(report) }, report) }
    }
    const detail = [
      {
        type: 'json_invalid',
        loc: ['body'],
        msg: 'JSON decode error',
        input: {},
        ctx: { error: messageOf(report) }
      }
    ]
    return { status: 422, body: withExtras({ detail }, report) }
  },

  validationSchema() {
    const detail = Type.Object({
      type: Type.String(),
      loc: Type.Array(Type.Union([Type.String(), Type.Integer()]), { minItems: 1 }),
      msg: Type.String(),
      input: Type.Optional(Type.Unknown()),
      ctx: Type.Optional(Type.Object({}, { additionalProperties: true }))
    })
    return { schema: bodySchema({ detail: Type.Array(detail, { minItems: 1 }) }) }
  },

  errorSchema: () => ({ schema: bodySchema({ detail: Type.String(), ...reasonMember() }) })
})
