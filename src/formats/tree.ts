import type { Path } from '../model/path.js'
import { type Fields, own, setOwn } from '../util/values.js'
import { builtIn } from './format.js'
import { problemDetails } from './problem-details.js'
import { typeBuilder } from './typebox.js'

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

  validationSchema() {
    const Type = typeBuilder()
    const schema = Type.Recursive(
      Tree =>
        Type.Object(
          {},
          {
            additionalProperties: Type.Union([Type.Array(Type.String(), { minItems: 1 }), Tree]),
            minProperties: 1
          }
        ),
      { $id: 'FaultTree' }
    )
    return { schema }
  },

  errorSchema: problemDetails.errorSchema
})
