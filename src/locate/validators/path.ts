import type { Path } from '../../core/path.js'
import { isObject } from '../../util/values.js'

/** Reads a Standard Schema path, whose steps are keys or objects that hold one. */
export const toPath = (steps: readonly unknown[]): Path =>
  steps.map(step => {
    const key = isObject(step) ? step.key : step
    return Number.isSafeInteger(key) && (key as number) >= 0 ? (key as number) : String(key)
  })
