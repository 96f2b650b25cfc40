import type { FastifyRequest } from 'fastify'
import { isDeepStrictEqual } from 'node:util'
import { isValidatorBug } from '../../classify/validation.js'
import { MAX_DEPTH } from '../../core/limits.js'
import { rawBodyOf } from '../../request/raw-body.js'
import { type Refusal, refusedPlace } from '../../request/refusal.js'
import { followTie, type SchemaOutline } from '../../schema/outline.js'
import { deepCopy } from '../../util/deep-copy.js'
import type { Path, Segment } from '../../util/path.js'
import { isContainer } from '../../util/values.js'
import { explainOptionsFor } from '../compile.js'
import { errorsOf } from '../explain-request.js'
import type { Explainer } from '../explainer.js'
import { runValidator, type ValidatorOutcome } from '../validator.js'
import type { WalkedValue } from '../walker/value-walk.js'
import { readerByMembers } from './by-members.js'
import { fieldAt, type FieldReader, NO_FIELDS } from './field-at.js'
import { openArmTest } from './open-conditions.js'

/** The faults at and under one value. A value without any has no tree. */
export class FaultTree {
  /** The value is at fault as a whole. */
  isAtFault = false
  /** By text, since `scores.0` and `scores["0"]` name the same member. */
  private readonly members = new Map<string, FaultTree>()

  static of(paths: readonly Path[]): FaultTree | undefined {
    if (paths.length === 0) return undefined
    const root = new FaultTree()
    for (const path of paths) path.reduce((tree, key) => tree.grow(key), root).isAtFault = true
    return root
  }

  member(key: Segment): FaultTree | undefined {
    return this.members.get(String(key))
  }

  entries(): Array<[string, FaultTree]> {
    return [...this.members]
  }

  private grow(key: Segment): FaultTree {
    const member = this.member(key) ?? new FaultTree()
    this.members.set(String(key), member)
    return member
  }
}

/** Whether nothing is at fault at `path`, under it, or as a whole above it. */
function isSound(root: FaultTree | undefined, path: Path): boolean {
  let tree = root
  for (const key of path) {
    if (tree?.isAtFault === true) return false
    tree = tree?.member(key)
  }
  return tree === undefined
}

/** No field of a body with more faults is given, since the rest are not looked for. */
const MOST_FAULTS = 1000

/** A larger body is not parsed again for the sake of one field. */
const MOST_BYTES_PARSED_AGAIN = 256 * 1024

/** The values that `$data` compares with a faulty one. They have not passed until that is mended. */
function tiedToFaults(root: SchemaOutline, data: unknown, faults: FaultTree | undefined): Path[] {
  const tied: Path[] = []
  function visit(outline: SchemaOutline, value: unknown, path: Path): void {
    if (outline.ties.some(pointer => !isSound(faults, followTie(pointer, path)))) tied.push(path)
    if (!outline.holdsSecrets || !isContainer(value) || path.length >= MAX_DEPTH) return
    for (const [name, member] of Object.entries(value)) {
      const key = Array.isArray(value) ? Number(name) : name
      visit(outline.child(key), member, [...path, key])
    }
  }
  visit(root, data, [])
  return tied
}

function readerByWalk(walked: WalkedValue, { root, part }: Explainer): FieldReader {
  const paths = [...walked.findings.map(({ path }) => path), ...walked.undecided]
  const found = FaultTree.of(paths)
  // Arms that were skipped for a fault which then did not show leave their whole value unchecked.
  const faults = FaultTree.of([
    ...paths,
    ...walked.skippedArms.filter(path => isSound(found, path)),
    ...tiedToFaults(part.outline!, walked.value, found)
  ])
  const isInOpenArm = faults && openArmTest(root!, walked.value, faults)
  return path => {
    if (!isSound(faults, path) || isInOpenArm?.(path) === true) return undefined
    // The copy keeps a handler from changing the schema's defaults, or the body.
    return deepCopy(fieldAt(walked.value, path))
  }
}

function readerFor(
  outcome: ValidatorOutcome,
  request: FastifyRequest,
  explainer: Explainer
): FieldReader {
  if (outcome.state === 'accepted') return path => fieldAt(outcome.value, path)

  const errors = outcome.state === 'refused' ? outcome.errors : undefined
  const body = request.body ?? null
  const bytes = rawBodyOf(request)
  const options = explainOptionsFor(request, 'body', MOST_FAULTS, bytes !== undefined)
  const walked = explainer.walkedValue(errors, body, bytes, options)
  if (walked !== undefined) return readerByWalk(walked, explainer)

  if (errors === undefined || isValidatorBug(errors)) return NO_FIELDS
  const { findings, truncated } = explainer.refused(errors, body, options)
  if (truncated) return NO_FIELDS
  const faults = FaultTree.of(findings.map(({ path }) => path))!
  return readerByMembers(request, explainer.declared, faults)
}

const validateCopy = ({ body }: FastifyRequest, { validator }: Explainer): ValidatorOutcome =>
  runValidator(validator!, deepCopy(body ?? null))

/**
 * For a request whose body or parameters were refused. It throws where the validator does. Ajv may
 * strip or coerce an object's members in a union's branch that then fails; the reader gives the
 * object as the matching branch alone leaves it.
 */
export function readerAfterRefusal(request: FastifyRequest, explainer: Explainer): FieldReader {
  const refusal = request.validationError as Refusal
  // Fastify never came to the body if it refused the parameters.
  const outcome: ValidatorOutcome =
    refusedPlace(refusal) === 'body'
      ? { state: 'refused', errors: errorsOf(refusal) }
      : validateCopy(request, explainer)
  return readerFor(outcome, request, explainer)
}

/** Validates the body as it was sent, since a validator need not accept its own output. */
function validateSent(
  request: FastifyRequest,
  { validator }: Explainer
): ValidatorOutcome | undefined {
  const bytes = rawBodyOf(request)
  if (bytes === undefined || bytes.length > MOST_BYTES_PARSED_AGAIN) return undefined
  try {
    return runValidator(validator!, JSON.parse(bytes.toString()))
  } catch {
    return undefined
  }
}

/**
 * For a request of which no verdict is known, so that its body may be raw, refused or the
 * validator's output. A field is given if the validator, asked now, accepts the whole body and puts
 * out just what `request.body` has there. That is right in each of the three cases.
 */
export function readerWithoutVerdict(request: FastifyRequest, explainer: Explainer): FieldReader {
  const sent = validateSent(request, explainer)
  const outcome = sent?.state === 'accepted' ? sent : validateCopy(request, explainer)
  if (outcome.state === 'refused') return NO_FIELDS
  const readChecked = readerFor(outcome, request, explainer)
  return path => {
    const field = fieldAt(request.body, path)
    return isDeepStrictEqual(field, readChecked(path)) ? field : undefined
  }
}
