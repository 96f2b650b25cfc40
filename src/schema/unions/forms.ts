import { admits, knownFields, ownFields, requiredFields, type Tags, tagsOf } from '../accepted.js'
import { perNode, type SchemaNode } from '../document.js'
import { plainPeers, surePeers, unionsOf } from '../peers.js'

/** Nested unions multiply. A branch with more forms than this counts as one. */
const MOST_FORMS = 200

/**
 * One shape of object that a branch accepts. A branch that holds a union has a form for each of
 * that union's branches, so that they compete with its siblings one by one.
 */
export interface Form {
  readonly branch: SchemaNode
  readonly fields: ReadonlySet<string>
  readonly required: ReadonlySet<string>
  readonly tags: Tags
}

export const formsOf: (branch: SchemaNode) => readonly Form[] = perNode<readonly Form[]>(branch => {
  const required = requiredFields(branch)
  const tags = tagsOf(branch)
  const [union = [], ...otherUnions] = surePeers(branch).flatMap(unionsOf)
  const inner = union.filter(node => admits(node, {})).flatMap(formsOf)
  if (inner.length === 0 || inner.length > MOST_FORMS) {
    return [{ branch, fields: knownFields(branch), required, tags }]
  }
  const outerFields = [
    ...plainPeers(branch).flatMap(ownFields),
    ...otherUnions.flat().flatMap(node => [...knownFields(node)])
  ]
  return inner.map(form => ({
    branch,
    fields: new Set([...outerFields, ...form.fields]),
    required: new Set([...required, ...form.required]),
    tags: new Map([...tags, ...form.tags])
  }))
}, [])

export const branchesOf = (forms: readonly Form[]): SchemaNode[] => [
  ...new Set(forms.map(form => form.branch))
]

export const valuesOf = (form: Form, key: string): readonly unknown[] => form.tags.get(key) ?? []

/** Every value that one of the forms allows for a tag. */
export const allValuesOf = (forms: readonly Form[], key: string): unknown[] => [
  ...new Set(forms.flatMap(form => valuesOf(form, key)))
]
