// Loading TypeBox takes longer than loading all of this package, so it waits until it is needed. This
// file is CommonJS in both builds, as bundlers follow a plain `require`. The `try` tells them that
// the package may be absent.

/** Returns undefined if `@sinclair/typebox` cannot be loaded. */
export function loadTypeBox(): unknown {
  try {
    return require('@sinclair/typebox')
  } catch {
    return undefined
  }
}
