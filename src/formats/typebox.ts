import { createRequire } from 'node:module'
import type * as TypeBox from '@sinclair/typebox'
import { loadTypeBox } from './load-typebox.cjs'

let typeBox: typeof TypeBox | undefined

function load(): unknown {
  try {
    return loadTypeBox()
  } catch {
    // An app bundled as ESM has no `require` for the packages that were left out of the bundle.
    return createRequire(import.meta.url)('@sinclair/typebox')
  }
}

export function typeBuilder(): typeof TypeBox.Type {
  typeBox ??= load() as typeof TypeBox
  return typeBox.Type
}
