// Turns tsc's declarations, one for each source file, into one file for each entry point.
import { rollup } from 'rollup'
import { dts } from 'rollup-plugin-dts'

const MAY_BE_ABSENT = '/** @ts-ignore The package may be absent. */\n'

/** Rollup moves imports away from their comments. This puts the directive back on TypeBox's. */
const keepTypeBoxOptional = {
  name: 'keep-typebox-optional',
  renderChunk: code =>
    code
      .replaceAll(MAY_BE_ABSENT, '')
      .replace(/^import .* from ['"]@sinclair\/typebox['"]/gm, `${MAY_BE_ABSENT}$&`)
}

/** Fails the build on a warning, except that on the helper types which no entry point exports. */
function onwarn({ message }) {
  if (!message.includes('private shared type exports')) throw new Error(message)
}

/**
 * Reads the declarations in the folder `from`, and writes the bundles to the folder `to`.
 * What several entry points use goes into a shared file, so that it stays one type for users.
 */
export async function bundleDeclarations(entryPoints, from, to) {
  const input = Object.entries(entryPoints).map(([name, source]) => [
    name,
    source.replace(/^src(.*)\.ts$/, `${from}$1.d.ts`)
  ])
  const bundle = await rollup({
    input: Object.fromEntries(input),
    external: /^node:/,
    plugins: [dts(), keepTypeBoxOptional],
    onwarn,
    treeshake: { moduleSideEffects: 'no-external' }
  })
  await bundle.write({
    dir: to,
    entryFileNames: '[name].d.ts',
    chunkFileNames: 'shared-[hash].d.ts',
    hoistTransitiveImports: false,
    minifyInternalExports: false
  })
  await bundle.close()
}
