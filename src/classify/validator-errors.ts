import { type Fields, isContainer, isObject, take } from '../util/values.js'

/** Returns the list of issues if the error is this validator's, and some other value if not. */
type IssueReader = (error: Fields) => unknown

const hasMessage = (issue: unknown): issue is Fields => isObject(issue) && 'message' in issue

/** Members that tell a validator's issue from any other object with a message. */
const ISSUE_SHAPES = [
  ['kind', 'input', 'received'], // Valibot
  ['code', 'path', 'input'], // Zod, with `reportInput`
  ['type', 'path', 'context'], // Joi
  ['schema', 'path', 'value'], // TypeBox
  ['keyword', 'schemaPath', 'data'], // Ajv, with `verbose`
  [' arkKind'] // ArkType
]

const isIssue = (value: unknown): boolean =>
  hasMessage(value) && ISSUE_SHAPES.some(members => members.every(member => member in value))

function yupIssues(error: Fields): unknown {
  if (error.name !== 'ValidationError' || !Array.isArray(error.inner)) return undefined
  return error.inner.length > 0 ? error.inner : [error]
}

const READERS: readonly IssueReader[] = [
  // Zod, Valibot and any other Standard Schema
  error => Array.isArray(error.issues) && hasMessage(error.issues[0]) && error.issues,
  yupIssues,
  // Joi
  error => '_original' in error && error.details,
  // ArkType, thrown and returned
  error => error.arkErrors,
  error => error[' arkKind'] === 'errors' && error,
  // TypeBox
  error => error instanceof Error && isIssue(error.error) && [error.error],
  // One issue, taken out of its error
  error => isIssue(error) && [error]
]

/**
 * The issues of a validator's error, which hold the values that it saw. Returns undefined for
 * others.
 */
export function validatorIssues(error: Fields): readonly unknown[] | undefined {
  for (const read of READERS) {
    const issues = read(error)
    if (Array.isArray(issues)) return issues
  }
  return undefined
}

/** Where the errors of Zod, Valibot, Standard Schema, Ajv, Joi and Yup keep their list. */
const LIST_MEMBERS = ['issues', 'validation', 'errors', 'details', 'inner']

/** A plain object with one of these is a single fault, even if it also holds a list. */
const FAULT_MEMBERS = ['path', 'field', 'pointer', 'instancePath', 'kind']

/** The list of errors that a value is or holds, if any. A lazy list is read up to `most`. */
export function listIn(errors: unknown, most: number): readonly unknown[] | undefined {
  if (Array.isArray(errors)) return errors
  if (!isContainer(errors)) return undefined
  if (Symbol.iterator in errors) return take(errors as Fields & Iterable<unknown>, most)
  // What ArkType's `assert` throws holds what its call returns.
  if (isContainer(errors.arkErrors)) return listIn(errors.arkErrors, most)
  // Under `disableStackTrace`, Yup's errors are errors by name only.
  const isError = errors instanceof Error || errors.name === 'ValidationError'
  const isSingleFault = !isError && FAULT_MEMBERS.some(member => member in errors)
  if (isSingleFault) return undefined
  return LIST_MEMBERS.map(member => errors[member]).find(
    (list): list is unknown[] => Array.isArray(list) && isContainer(list[0])
  )
}
