import type { Path, Segment } from '../util/path.js'
import type { ParsedFault } from './faults.js'
import { MAX_DEPTH, MAX_HOLES, MAX_NESTED_FIELDS } from './limits.js'

/** As much of a problem as a form needs. */
interface WithFaults {
  errors: ParsedFault[]
}

/** The options of `fieldErrors`. */
export interface FieldErrorsOptions {
  /**
   * `brackets` spells `items[0].name`. `dots` spells `items.0.name`, unquoted.
   * @default 'brackets'
   */
  names?: 'brackets' | 'dots' | undefined
}

/**
 * The messages by field, for a form. The root's stand under `""`. A problem without faults gives
 * none.
 */
export function fieldErrors(
  problem: WithFaults,
  { names = 'brackets' }: FieldErrorsOptions = {}
): Record<string, string[]> {
  if (names !== 'brackets' && names !== 'dots') {
    throw new TypeError("fieldErrors: names must be 'brackets' or 'dots'")
  }
  const fields = new Map<string, string[]>()
  let lastPath: Path | undefined
  let name = ''
  for (const { field, path, message } of problem.errors) {
    // Many messages may share one long path, which is then spelled once.
    if (names === 'brackets') name = field
    else if (path !== lastPath) name = path.join('.')
    lastPath = path
    if (!fields.has(name)) fields.set(name, [])
    fields.get(name)!.push(message)
  }
  return Object.fromEntries(fields)
}

/** Messages in the shape of a form's values. A list has holes where its items are right. */
export interface NestedErrors {
  [key: string]: NestedError | undefined
}

type NestedError = string | NestedErrors | Array<NestedError | undefined>

/** A field that is at fault, or holds one that is. */
interface Field {
  message?: string
  children?: Map<string, Field>
  /** Whether a child is reached by a key rather than by an index. */
  hasKeys?: boolean
}

const LARGEST_INDEX = 2 ** 32 - 2

const isIndex = (step: Segment): boolean => Number.isInteger(step) && (step as number) >= 0

/**
 * Gathers the faults in maps, where `__proto__` is an ordinary key and a large index takes no extra
 * memory.
 */
function gather(faults: ParsedFault[]): Field {
  const root: Field = {}
  let count = 0
  let lastPath: Path | undefined
  for (const { path, message } of faults) {
    const fits = path.length <= MAX_DEPTH && count + path.length <= MAX_NESTED_FIELDS
    if (!fits || path === lastPath) continue
    lastPath = path
    let field = root
    for (const step of path) {
      const key = String(step)
      const children = (field.children ??= new Map<string, Field>())
      if (!isIndex(step)) field.hasKeys = true
      if (!children.has(key)) {
        children.set(key, {})
        count++
      }
      field = children.get(key)!
    }
    field.message ??= message
  }
  return root
}

/** An object that takes no room for the indices it lacks. */
function sparseObject(): object {
  // V8 reserves a slot for each index below a small one, unless the object has held a huge one.
  const object: Record<number, unknown> = { [LARGEST_INDEX]: 0 }
  Reflect.deleteProperty(object, LARGEST_INDEX)
  return object
}

/** Unlike an assignment, this makes `__proto__` a key like any other. */
function define(target: object, key: string, value: unknown): void {
  Object.defineProperty(target, key, {
    value,
    enumerable: true,
    writable: true,
    configurable: true
  })
}

/**
 * The first message of each field, in the shape of the form's values. The root, and a field with
 * faults inside it, keep their own message under `""`. `Errors` is taken on trust.
 *
 * @example
 * formik.setErrors(nestedErrors(problem)) // { items: [{ name: 'is taken' }] }
 */
export function nestedErrors<Errors extends object = NestedErrors>(problem: WithFaults): Errors {
  let holesLeft = MAX_HOLES

  function containerFor({ children, hasKeys }: Field): object {
    if (children === undefined || hasKeys) return sparseObject()
    let length = 0
    for (const key of children.keys()) length = Math.max(length, Number(key) + 1)
    const holes = length - children.size
    // A list with many holes is slow to copy or print, so an object with the same indices is used.
    if (holes > holesLeft) return sparseObject()
    holesLeft -= holes
    return []
  }

  function shape(field: Field): object {
    const container = containerFor(field)
    if (field.message !== undefined) define(container, '', field.message)
    for (const [key, child] of field.children ?? []) {
      define(container, key, child.children ? shape(child) : child.message)
    }
    return container
  }

  return shape(gather(problem.errors)) as Errors
}
