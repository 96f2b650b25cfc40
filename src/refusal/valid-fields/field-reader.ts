import type { FastifyRequest } from 'fastify'
import { isValidatorBug } from '../../classify/validator-bug.js'
import type { Path, Segment } from '../../model/path.js'
import { rawBodyOf } from '../../model/raw-body.js'
import { type Refusal, refusedPlace } from '../../model/refusal.js'
import { runValidator, type ValidatorOutcome } from '../../model/validator.js'
import { deepCopy } from '../../util/deep-copy.js'
import { type Fields, isContainer } from '../../util/values.js'
import { compileGiven, explainOptionsFor } from '../compile.js'
import { errorsOf } from '../explain-request.js'
import type { Explainer } from '../explainer.js'
import { FaultTree, isSound } from './fault-tree.js'
import { defaultKeptBy, memberSchemaOf } from './member-schemas.js'

/** Gives the sound fields of one body, and `undefined` for all others. */
export type FieldReader = (path: Path) => unknown

/** No field of a body with more faults is given, since the rest are not looked for. */
const MOST_FAULTS = 1000

const NO_FIELDS: FieldReader = () => undefined

/** A member of the data: nothing inherited, and not the `length` of a list. */
const memberOf = (value: unknown, key: Segment): unknown =>
  isContainer(value) && Object.prototype.propertyIsEnumerable.call(value, key)
    ? value[key]
    : undefined

export const fieldAt = (data: unknown, path: Path): unknown => path.reduce(memberOf, data)

/**
 * A Standard Schema gives no output for a body that it refuses. So the outermost faultless value on
 * the way to the field is validated again by its own schema, once.
 */
function readerByMembers(request: FastifyRequest, root: unknown, faults: FaultTree): FieldReader {
  const outputs = new Map<string, unknown>()

  function outputOf(schema: unknown, value: unknown, path: Path): unknown {
    const name = JSON.stringify(path)
    if (!outputs.has(name)) {
      const outcome = runValidator(compileGiven(request, schema as Fields, ''), deepCopy(value))
      outputs.set(name, outcome.state === 'accepted' ? outcome.value : undefined)
    }
    return outputs.get(name)
  }

  return path => {
    let schema = root
    let value = request.body
    let tree: FaultTree | undefined = faults
    let depth = 0
    for (; tree !== undefined; depth++) {
      const key = path[depth]
      if (key === undefined || tree.isAtFault || !isContainer(value)) return undefined
      const sent = memberOf(value, key)
      // A list has no item but those that were sent, even where its items have a default.
      if (Array.isArray(value) && sent === undefined) return undefined
      const memberSchema = memberSchemaOf(schema, key, value)
      if (memberSchema === undefined) return undefined
      value = sent === undefined ? defaultKeptBy(schema, key) : sent
      schema = memberSchema
      tree = tree.member(key)
    }
    return fieldAt(outputOf(schema, value, path.slice(0, depth)), path.slice(depth))
  }
}

/** Fastify never came to the body if it refused the parameters, so a copy is validated here. */
function outcomeFor(request: FastifyRequest, explainer: Explainer): ValidatorOutcome {
  const refusal = request.validationError as Refusal
  if (refusedPlace(refusal) === 'body') return { state: 'refused', errors: errorsOf(refusal) }
  return runValidator(explainer.validator!, deepCopy(request.body ?? null))
}

/** For a request whose body or parameters were refused. It throws where the validator does. */
export function fieldReaderFor(request: FastifyRequest, explainer: Explainer): FieldReader {
  const outcome = outcomeFor(request, explainer)
  if (outcome.state === 'accepted') return path => fieldAt(outcome.value, path)

  const errors = outcome.state === 'refused' ? outcome.errors : undefined
  const body = request.body ?? null
  const bytes = rawBodyOf(request)
  const options = explainOptionsFor(request, 'body', MOST_FAULTS, bytes !== undefined)
  const walked = explainer.walkedValue(errors, body, bytes, options)
  if (walked !== undefined) {
    const faults = FaultTree.of([...walked.findings.map(({ path }) => path), ...walked.undecided])
    // The copy keeps a handler from changing the schema's defaults, or the body.
    return path => (isSound(faults, path) ? deepCopy(fieldAt(walked.value, path)) : undefined)
  }

  if (errors === undefined || isValidatorBug(errors)) return NO_FIELDS
  const { findings, truncated } = explainer.refused(errors, body, options)
  if (truncated) return NO_FIELDS
  const faults = FaultTree.of(findings.map(({ path }) => path))!
  return readerByMembers(request, explainer.declared, faults)
}
