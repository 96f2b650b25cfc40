import createClient from 'openapi-fetch'
import { expect, test } from 'tstyche'
import type { paths } from './generated/shop.js'

function hasCode<Failure, Code extends string>(
  error: Failure,
  code: Code
): error is Extract<Failure, { code: Code }> {
  return typeof error === 'object' && error !== null && 'code' in error && error.code === code
}

const { error } = await createClient<paths>().POST('/orders', { body: { item: 'tea' } })

test("Extract finds a defined problem's extensions", () => {
  type OutOfCredit = Extract<typeof error, { code: 'out_of_credit' }>
  expect<OutOfCredit['type']>().type.toBe<'/problems/out-of-credit'>()
  expect<OutOfCredit['balance']>().type.toBe<number>()
  expect<OutOfCredit['since']>().type.toBe<string>()
  expect<OutOfCredit['account']>().type.toBe<string | null>()
})

test('the guard narrows to a problem that typebox 1 describes', () => {
  if (!hasCode(error, 'sold_out')) return
  expect(error.type).type.toBe<'https://example.com/sold-out'>()
  expect(error.alternatives).type.toBe<string[]>()
  expect(error.restock).type.toBe<number | null | undefined>()
})

test('the guard narrows to each problem in turn, and leaves the generic one', () => {
  if (hasCode(error, 'out_of_credit')) {
    expect(error.balance).type.toBe<number>()
  } else if (hasCode(error, 'validation_error')) {
    expect(error.errors[0].field).type.toBe<string>()
    expect(error.errors[0].in).type.toBe<'params' | 'query' | 'headers' | 'body'>()
  } else if (error !== undefined && 'code' in error) {
    expect(error.code).type.toBe<string>()
  }
})

test('a comparison alone does not narrow, since the generic problem may have any code', () => {
  if (error !== undefined && 'code' in error && error.code === 'out_of_credit') {
    expect(error.balance).type.toBe<unknown>()
  }
})
