import type { FastifyRequest } from 'fastify'
import { standardPropsOf } from '../adapters/standard-schema.js'
import { Dialect } from '../explain/dialect.js'
import { schemaKey } from '../explain/schema-key.js'
import type { Explanation } from '../problem/finding.js'
import { runValidator, type Validator } from '../problem/validator.js'
import { deepCopy, type Fields, isContainer, isPlain, setOwn } from '../problem/values.js'
import { taskFor } from './compile.js'
import { missingBody } from './explain-request.js'
import { Explainer, type Task } from './explainer.js'
import { Route } from './route.js'
import { nearestScope } from './scope.js'
import { EXPLAINED, validationError } from './validation-error.js'

/** Ajv never lets go of a schema that it has compiled, so a route has it compile no more distinct ones than this. */
const MOST_COMPILED = 64

interface Compiled {
  readonly validator: Validator
  readonly explainer: Explainer
}

interface Known {
  readonly byIdentity: WeakMap<object, Compiled>
  readonly byContent: Map<string, Compiled>
  dialect?: Dialect | undefined
}

const knownByRoute = new WeakMap<Route, Known>()

/** Makes `target` equal to `result`, which shares with it all that has not changed. */
function writeBack (target: unknown, result: unknown): unknown {
  if (target === result) return target
  if (!isContainer(target) || !isContainer(result) || Array.isArray(target) !== Array.isArray(result)) return deepCopy(result)
  for (const key of Object.keys(target)) if (!Object.hasOwn(result, key)) Reflect.deleteProperty(target, key)
  for (const key of Object.keys(result)) setOwn(target, key, writeBack(Object.hasOwn(target, key) ? target[key] : undefined, result[key]))
  return target
}

function refuse (explanation: Explanation, lacksBody: boolean): never {
  throw validationError({ [EXPLAINED]: lacksBody ? missingBody(explanation.findings[0]!.source) : explanation } as object)
}

function run ({ validator, explainer }: Compiled, data: unknown, task: Task, lacksBody: boolean): unknown {
  const holder = { body: data ?? null }
  const outcome = runValidator(validator, holder.body, { parentData: holder, parentDataProperty: 'body' })
  if (outcome.state === 'pending') throw new TypeError('request.validate needs a synchronous validator, and this schema has an async one')
  return outcome.state === 'accepted' ? outcome.value : refuse(explainer.refused(outcome.errors, holder.body, task), lacksBody)
}

/** The `request.validate` decorator. */
export function validate (this: FastifyRequest, schema: unknown, data: unknown): unknown {
  if (!isContainer(schema) && typeof schema !== 'function') throw new TypeError('request.validate takes a schema, and then the data')
  const { server } = this
  const route = Route.of(nearestScope(server), this)
  const task = taskFor(this, 'body', route.policy.settings.maxErrors)
  const lacksBody = data === undefined && this.body === undefined
  const known: Known = knownByRoute.get(route) ?? { byIdentity: new WeakMap(), byContent: new Map() }
  knownByRoute.set(route, known)
  let compiled = known.byIdentity.get(schema)
  if (compiled !== undefined) return run(compiled, data, task, lacksBody)

  const shared = server.getSchemas.bind(server)
  const key = isPlain(schema) && standardPropsOf(schema) === undefined ? schemaKey(schema) : undefined
  compiled = key === undefined ? undefined : known.byContent.get(key)
  const hasRoom = known.byContent.size < MOST_COMPILED
  if (compiled === undefined && key !== undefined && !hasRoom) {
    // From here on the walk gives the verdict, wherever it is sure of it.
    known.dialect ??= Dialect.probe(task.compile)
    const walked = known.dialect?.isAjv ? new Explainer('body', schema, undefined, shared, known.dialect).walk(data ?? null, task) : undefined
    if (walked !== undefined && walked.findings.length > 0) refuse(walked, lacksBody)
    if (walked?.certain === true) return writeBack(data, walked.value)
  }
  if (compiled === undefined) {
    const validator = task.compile(schema as Fields)
    compiled = { validator, explainer: new Explainer('body', schema, validator, shared, known.dialect) }
    if (key !== undefined && hasRoom) known.byContent.set(key, compiled)
  }
  known.byIdentity.set(schema, compiled)
  return run(compiled, data, task, lacksBody)
}
