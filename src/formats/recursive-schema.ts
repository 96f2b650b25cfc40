// Versions of `@sinclair/typebox` mark a recursive schema differently, so such a schema is built by
// the version that is installed.
import { createRequire } from 'node:module'
import { Type } from '../schema/builder.js'
import type { TSchema } from '../schema/types/typebox-types.js'
import { loadTypeBox } from './load-typebox.cjs'

type Build = (self: TSchema) => TSchema

interface TypeBox {
  readonly Type: { Recursive?: (build: Build, options: { $id: string }) => TSchema }
}

/** Returns undefined if the app has no `@sinclair/typebox`. */
function findTypeBox(): unknown {
  try {
    // An app bundled as ESM has no `require` for the packages that were left out of the bundle.
    return loadTypeBox() ?? createRequire(import.meta.url)('@sinclair/typebox')
  } catch {
    return undefined
  }
}

/** A schema that refers to itself by `$id`. */
export function recursiveSchema($id: string, build: Build): TSchema {
  const typeBox = findTypeBox() as TypeBox | undefined
  return typeBox?.Type.Recursive?.(build, { $id }) ?? { $id, ...build(Type.This($id)) }
}
