import { admits, knownFields } from '../../schema/accepted.js'
import type { SchemaNode } from '../../schema/document.js'
import { allPeers, dependentsOf } from '../../schema/peers.js'
import { isFilledIn } from '../../schema/standalone/describe.js'
import type { Payer } from '../../schema/unions/evidence.js'
import { branchesOf, type Form, formsOf, valuesOf } from '../../schema/unions/forms.js'
import { meantForms } from '../../schema/unions/narrow.js'
import { allows } from '../../schema/unions/tags.js'
import { demandsOf } from '../../schema/vocabulary.js'
import type { Segment } from '../../util/path.js'
import { bestBy, type Fields, isContainer, isObject, own } from '../../util/values.js'
import { type Clues, LONGEST_TRIED } from '../clues.js'
import type { StepChoices } from './slot.js'

const PRICE_OF_A_SCHEMA = 20
/** No more forms are tried on an object that lacks its tag. */
const MOST_TRIED = 32

/** The keywords of a condition that reads only the fields which it names. */
const BY_NAME = 'type properties required $ref allOf anyOf oneOf'.split(' ')

/** The required fields, other than `key`, that an object lacks. */
const lacking = (form: Form, object: Fields, key: string): string[] =>
  [...form.required].filter(field => field !== key && own(object, field) === undefined)

/** Whether a form cannot accept an object, whatever is sent at `key`. */
function isRuledOut(form: Form, object: Fields, key: string): boolean {
  if (lacking(form, object, key).some(field => !isFilledIn(field, [form.branch]))) return true
  return [...form.tags.keys()].some(field => {
    const sent = own(object, field)
    return field !== key && sent !== undefined && !isContainer(sent) && !allows(form, field, sent)
  })
}

/** Whether a form would accept an object, with its tag's value at `key`, or else with any. */
function wouldAccept(form: Form, object: Fields, key: string, clues: Clues): boolean {
  const [value = null] = valuesOf(form, key)
  if (!clues.budget.spend(PRICE_OF_A_SCHEMA * clues.search.keysOf(object).length)) return false
  return clues.fits({ ...object, [key]: value }, form.branch) === true
}

/** The branches that the sender evidently meant, likeliest first, and those that may yet accept. */
function branchesFor(
  union: readonly SchemaNode[],
  object: Fields,
  key: string,
  clues: Clues
): readonly SchemaNode[] {
  const payer: Payer = {
    spend: steps => clues.budget.spend(steps),
    keysOf: fields => clues.search.keysOf(fields)
  }
  const forms = union.flatMap(formsOf)
  const size = forms.reduce((count, form) => count + 1 + form.fields.size, 0)
  if (forms.length < 2 || !payer.spend(PRICE_OF_A_SCHEMA * size)) return union
  const { forms: meant, tag } = meantForms(forms, object, payer)
  const open = forms.filter(form => !isRuledOut(form, object, key))
  // A form that takes any value there leaves the union nothing to ask of it.
  const free = open.find(form => !form.fields.has(key) && wouldAccept(form, object, key, clues))
  if (free !== undefined) return [free.branch.document.nodeForType('object')]
  if (tag?.key !== key) return branchesOf([...meant, ...open])

  const closest = bestBy(meant, form => -lacking(form, object, key).length)
  const tied = meant.length > 1 ? meant.filter(form => open.includes(form)) : []
  const fitting = tied.slice(0, MOST_TRIED).find(form => wouldAccept(form, object, key, clues))
  return branchesOf([...(fitting ? [fitting] : []), ...closest, ...meant, ...tag.among, ...open])
}

/** Whether a condition's verdict may change with the member at `segment`. */
function reads(condition: SchemaNode, segment: Segment): boolean {
  if (typeof segment === 'number' || knownFields(condition).has(segment)) return true
  return allPeers(condition).some(peer => {
    const negated = peer.one('not')
    const isOpaque = demandsOf(peer).some(name => name !== 'not' && !BY_NAME.includes(name))
    return isOpaque || (negated !== undefined && reads(negated, segment))
  })
}

/** What the request shows of the container at `depth` steps of a fault's path. */
export function choicesAt(clues: Clues, depth: number): StepChoices {
  const segment = clues.finding.path[depth]!
  const value = clues.valueAt(depth)
  const object = isObject(value) ? value : undefined

  return {
    pay: count => clues.budget.spend(PRICE_OF_A_SCHEMA * count),

    branches(union) {
      const isIndex = typeof segment === 'number'
      const fitting = union.filter(branch => admits(branch, isIndex ? [] : {}))
      return isIndex || !object ? fitting : branchesFor(fitting, object, segment, clues)
    },

    conditionals(node) {
      const dependents = dependentsOf(node)
        .filter(([key]) => key === segment || own(object, key) !== undefined)
        .map(([, schema]) => schema)
      const condition = node.one('if')
      if (condition === undefined || reads(condition, segment)) return dependents
      const arm = clues.armOf(node, value)
      const taken = arm && node.one(arm)
      return taken === undefined ? dependents : [...dependents, taken]
    },

    matches(pattern, node) {
      const key = String(segment)
      // `propertyNames` may guard a slow pattern.
      const guards = clues.peersAt(depth).flatMap(peer => peer.one('propertyNames') ?? [])
      if (key.length > LONGEST_TRIED || clues.fits(key, guards) === false) return undefined
      return clues.fits(key, node.document.nodeForPattern(pattern))
    }
  }
}
