// Builds dist/esm and dist/cjs. The code is bundled, since loading it file by file would be most of
// the plugin's start-up time. `--for-tests` adds source maps for coverage, builds the example server
// too, and leaves the checking of types to `npm run typecheck`.
import { execFileSync } from 'node:child_process'
import { cpSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { basename } from 'node:path'
import { build } from 'esbuild'

const require = createRequire(import.meta.url)
const isForTests = process.argv.includes('--for-tests')
const server = {
  index: 'src/index.ts',
  locales: 'src/messages/locales/index.ts',
  openapi: 'src/openapi/index.ts',
  pages: 'src/pages/index.ts'
}
const client = { client: 'src/client/index.ts' }
const common = {
  bundle: true,
  packages: 'external',
  platform: 'node',
  target: 'node20',
  charset: 'utf8',
  sourcemap: isForTests,
  logLevel: 'warning',
  plugins: [
    {
      name: 'keep-loaders-lazy',
      setup: bundler =>
        bundler.onResolve({ filter: /\/load-\w+\.cjs$/ }, ({ path }) => ({
          path: `../${basename(path)}`,
          external: true
        }))
    }
  ]
}

rmSync('dist', { recursive: true, force: true })
await Promise.all([
  build({ ...common, entryPoints: server, format: 'esm', splitting: true, outdir: 'dist/esm' }),
  build({
    ...common,
    entryPoints: client,
    format: 'esm',
    platform: 'neutral',
    target: 'es2022',
    outdir: 'dist/esm'
  }),
  build({
    ...common,
    entryPoints: { ...server, ...client },
    format: 'cjs',
    outdir: 'dist/cjs',
    define: { 'import.meta.url': '__filename' }
  }),
  build({
    entryPoints: ['src/formats/load-typebox.cts', 'src/schema/patterns/load-regexpp.cts'],
    format: 'cjs',
    platform: 'node',
    outdir: 'dist',
    entryNames: '[name]',
    outExtension: { '.js': '.cjs' }
  })
])

if (isForTests) {
  await build({
    entryPoints: ['example-server/*.ts'],
    target: 'node20',
    outdir: 'example-server/dist',
    logLevel: 'warning'
  })
}

const tsc = [require.resolve('typescript/bin/tsc'), ...(isForTests ? ['--noCheck'] : [])]
execFileSync(process.execPath, tsc, { stdio: 'inherit' })
const { bundleDeclarations } = await import('./bundle-declarations.js')
await bundleDeclarations({ ...server, ...client }, 'dist/declarations', 'dist/esm')
rmSync('dist/declarations', { recursive: true })
cpSync('dist/esm', 'dist/cjs', { recursive: true, filter: path => !/\.(js|map)$/.test(path) })
writeFileSync('dist/cjs/package.json', '{ "type": "commonjs" }\n')
