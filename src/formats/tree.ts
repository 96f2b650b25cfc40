import { Type } from '../schema/builder.js'
import type { TSchema } from '../schema/types/typebox-types.js'
import type { Path } from '../util/path.js'
import { type Fields, own, setOwn } from '../util/values.js'
import { builtIn } from './format.js'
import { problemDetails } from './problem-details.js'
import { recursiveSchema } from './recursive-schema.js'

/** Adds a message at `path`. A list that gains children moves under their key `""`. */
function plant(root: Fields, path: Path, message: string): void {
  let node = root
  for (let i = 0; ; i++) {
    const key = path[i] ?? ''
    let child = own(node, key)
    if (i >= path.length - 1) {
      if (child === undefined) return setOwn(node, key, [message])
      if (Array.isArray(child)) return void child.push(message)
    } else if (child === undefined || Array.isArray(child)) {
      child = child === undefined ? {} : { '': child }
      setOwn(node, key, child)
    }
    node = child as Fields
  }
}

let schema: TSchema | undefined

/** Built once, since the search for TypeBox is slow where there is none. */
function treeSchema(): TSchema {
  const messages = Type.Array(Type.String(), { minItems: 1 })
  schema ??= recursiveSchema('FaultTree', self =>
    Type.Object({}, { additionalProperties: Type.Union([messages, self]), minProperties: 1 })
  )
  return { ...schema }
}

/** A body that mirrors the request, with a list of messages for each faulty value. */
export const tree = builtIn({
  name: 'tree',
  validationStatus: 400,
  envelope: false,

  render(report) {
    if (report.kind !== 'validation') return problemDetails.render(report)
    const body = {}
    for (const { in: place, path, message } of report.faults) {
      plant(body, place === 'body' ? path : [`$${place}`, ...path], message)
    }
    if (report.truncated !== undefined) plant(body, [], report.truncated)
    return { body }
  },

  validationSchema: () => ({ schema: treeSchema() }),

  errorSchema: problemDetails.errorSchema
})
