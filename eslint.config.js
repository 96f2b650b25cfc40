import js from '@eslint/js'
import { defineConfig } from 'eslint/config'
import globals from 'globals'
import typescript from 'typescript-eslint'

/** The folders of src/, from the bottom up. Each may import only those before it. */
const FOLDERS = [
  'util',
  'schema',
  'core',
  'request',
  'problems',
  'messages',
  'formats',
  'options',
  'classify',
  'locate',
  'select',
  'diagnose',
  'disclose',
  'response',
  'plugin',
  'openapi',
  'pages'
]

const forbidImports = (files, regex, message) => ({
  files: [files],
  rules: { 'no-restricted-imports': ['error', { patterns: [{ regex, message }] }] }
})

const importDirection = [
  ...FOLDERS.map((folder, i) => {
    const above = [...FOLDERS.slice(i + 1), 'client'].join('|')
    const message = `${folder}/ may import only from the folders before it in FOLDERS.`
    return forbidImports(`src/${folder}/**`, `^(\\.\\./)+((${above})/|index\\.js)`, message)
  }),
  forbidImports(
    'src/client/**',
    '^(?!\\./|\\.\\./util/path\\.js$)',
    'The client runs in browsers, and may import only util/path.ts.'
  )
]

export default defineConfig(
  { ignores: ['**/dist', 'coverage', '.tap'] },
  js.configs.recommended,
  importDirection,
  {
    languageOptions: { globals: globals.node },
    rules: {
      curly: ['error', 'multi-line'],
      eqeqeq: 'error',
      'prefer-const': 'error'
    }
  },
  {
    files: ['**/*.ts', '**/*.cts'],
    extends: [typescript.configs.recommended],
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' }
  },
  { files: ['**/*.cts'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  {
    files: ['example-server/public/**', 'test/browser/**'],
    languageOptions: { globals: globals.browser }
  }
)
