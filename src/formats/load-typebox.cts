// Loading TypeBox takes longer than loading all of this package, and only schemas of responses need
// it. This file is CommonJS in both builds, so that it can wait until one is asked for.
export function loadTypeBox(): unknown {
  return require('@sinclair/typebox')
}
