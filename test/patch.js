// A strict JSON Patch: it throws wherever RFC 6902 has an error.
import assert from 'node:assert/strict'

const keysOf = pointer =>
  pointer
    .split('/')
    .slice(1)
    .map(key => key.replaceAll('~1', '/').replaceAll('~0', '~'))

/** A copy of `data` with the operations applied. */
export function applyPatch(data, operations) {
  const document = { '': structuredClone(data) }

  function placeOf(pointer) {
    assert.match(pointer, /^(?:\/(?:[^~]|~[01])*)?$/)
    const keys = ['', ...keysOf(pointer)]
    const key = keys.pop()
    const parent = keys.reduce((value, step) => value[step], document)
    assert.equal(typeof parent, 'object', `${pointer} has no parent`)
    return { parent, key }
  }

  function remove(pointer) {
    const { parent, key } = placeOf(pointer)
    assert.ok(Object.hasOwn(parent, key), `${pointer} does not exist`)
    if (Array.isArray(parent)) return parent.splice(Number(key), 1)[0]
    const value = parent[key]
    delete parent[key]
    return value
  }

  function add(pointer, value) {
    const { parent, key } = placeOf(pointer)
    if (Array.isArray(parent)) {
      assert.ok(Number(key) <= parent.length, `${pointer} is past the end`)
      parent.splice(Number(key), 0, value)
    } else parent[key] = value
  }

  for (const { op, path, from, value } of operations) {
    if (op === 'move') {
      assert.ok(!path.startsWith(`${from}/`), 'a move into its own child')
      add(path, remove(from))
      continue
    }
    if (op !== 'add') remove(path)
    if (op !== 'remove') add(path, structuredClone(value))
  }
  return document['']
}

/** The data with all fixes of an answer applied. */
export const applyFixes = (data, faults) =>
  applyPatch(
    data,
    faults.flatMap(({ fix }) => fix ?? [])
  )
