// What an editor shows for the public API. It is read from the source, with the TypeScript API.
import { fileURLToPath } from 'node:url'
import t from 'tap'
import ts from 'typescript'

const inSource = path =>
  fileURLToPath(new URL(`../src/${path}`, import.meta.url)).replaceAll('\\', '/')
const ENTRY_POINTS = [
  'index.ts',
  'client/index.ts',
  'messages/locales/index.ts',
  'openapi/index.ts',
  'pages/index.ts'
].map(inSource)

const program = ts.createProgram(ENTRY_POINTS, {
  module: ts.ModuleKind.NodeNext,
  strict: true,
  types: []
})
const checker = program.getTypeChecker()

const isOurs = node => node.getSourceFile().fileName.startsWith(inSource(''))
const resolved = symbol =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol
const isDocumented = symbol => symbol.getDocumentationComment(checker).length > 0

/** Whether a member is written out by name in our source, and users may read it. */
function isPublicMember({ declarations: [node] = [] }) {
  if (node?.name === undefined || !isOurs(node) || !ts.isIdentifier(node.name)) return false
  return (ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier) === 0
}

/** The forms of a union, such as a JSON Patch's operations, are told of by the union's own comment. */
function membersOf(symbol) {
  const type = checker.getDeclaredTypeOfSymbol(symbol)
  return type.isUnion() ? [] : type.getProperties().filter(isPublicMember)
}

const exported = ENTRY_POINTS.flatMap(path =>
  checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(path)))
).map(resolved)

t.test('every export, and every member of an exported type, has a doc comment', async t => {
  const bare = exported.flatMap(symbol => [
    ...(isDocumented(symbol) ? [] : [symbol.name]),
    ...membersOf(symbol)
      .filter(member => !isDocumented(member))
      .map(member => `${symbol.name}.${member.name}`)
  ])
  t.ok(exported.length > 50)
  t.strictSame([...new Set(bare)], [])
})

t.test('every option that has a fixed default names it', async t => {
  const options = exported
    .filter(({ name }) => /^Postmortem\w*Options$/.test(name))
    .flatMap(membersOf)
  const untagged = options.filter(
    option => !option.getJsDocTags().some(tag => tag.name === 'default')
  )
  t.strictSame([...new Set(untagged.map(({ name }) => name))].sort(), [
    'locale',
    'mapError',
    'onProblem'
  ])
})
