// The schemas and request bodies that are measured.
import { Type } from '@sinclair/typebox'

const Row = Type.Object({
  sku: Type.String({ minLength: 3 }),
  qty: Type.Integer({ minimum: 1 }),
  price: Type.Number({ minimum: 0 })
})

export const Order = Type.Object({
  email: Type.String({ format: 'email' }),
  name: Type.String({ minLength: 1 }),
  age: Type.Integer({ minimum: 18 }),
  currency: Type.Union(['EUR', 'USD', 'GBP'].map(code => Type.Literal(code))),
  items: Type.Array(Row, { minItems: 1 })
})

const row = i => ({ sku: `SKU-${i}`, qty: 1 + (i % 9), price: 9.5 })
const order = items => ({ email: 'ada@example.com', name: 'Ada', age: 36, currency: 'EUR', items })

export const validOrder = JSON.stringify(order([row(0), row(1), row(2)]))
export const badOrder = JSON.stringify({
  ...order([row(0), { ...row(1), qty: 0 }, row(2)]),
  email: 'not-an-address',
  age: 16
})

/** An order of about `bytes`, in which `isBad(index, count)` picks the rows with a fault. */
export function rows(bytes, isBad) {
  const count = Math.floor(bytes / (JSON.stringify(row(bytes / 50)).length + 1))
  return JSON.stringify(
    order(
      Array.from({ length: count }, (_, i) => (isBad(i, count) ? { ...row(i), qty: 0 } : row(i)))
    )
  )
}

/** 200 properties of five kinds. Each pattern is another, so that none is compiled for two. */
export function wideSchema() {
  const kinds = [
    i => [Type.String({ minLength: 2, maxLength: 20 + i }), 'ok', ''],
    i => [Type.Integer({ minimum: 0, maximum: 100 + i }), 1, -1],
    () => [Type.String({ format: 'email' }), 'a@example.com', 'x'],
    i => [Type.String({ pattern: `^[a-z]{2,${i}}$` }), 'ok', '1'],
    () => [Type.Union([Type.Literal('a'), Type.Literal('b')]), 'a', 'c']
  ]
  const fields = Array.from({ length: 200 }, (_, i) => [`field${i}`, ...kinds[i % kinds.length](i)])
  return {
    schema: Type.Object(Object.fromEntries(fields.map(([key, schema]) => [key, schema]))),
    valid: Object.fromEntries(fields.map(([key, , good]) => [key, good])),
    bad: Object.fromEntries(fields.map(([key, , good, bad], i) => [key, i % 3 === 0 ? bad : good]))
  }
}
