import { bestBy, type Fields } from '../../util/values.js'
import type { SchemaNode } from '../document.js'
import { Evidence, type Payer } from './evidence.js'
import { allValuesOf, branchesOf, type Form, formsOf } from './forms.js'
import { allows, tagAmong } from './tags.js'

/** No more tags than this are read, one within the other. */
const MOST_TAGS = 3

/** A tag that is missing, or that has a value which the evident forms don't allow. */
export interface BadTag {
  readonly key: string
  readonly allowed: readonly unknown[]
  /** The forms that the tag was to choose from. */
  readonly among: readonly Form[]
  /** It is a word like none of the allowed ones, so the sender may have meant no form at all. */
  readonly isForeign: boolean
}

/** The forms that an object is evidently meant for. */
export interface Meant {
  readonly forms: readonly Form[]
  readonly tag?: BadTag
}

/** Whether a form has nothing against a tag as it was sent, or left out. */
function tolerates(form: Form, key: string, sent: unknown): boolean {
  if (sent === undefined) return !form.required.has(key)
  return !form.tags.has(key) || allows(form, key, sent)
}

function narrowByTags(forms: readonly Form[], evidence: Evidence, read: readonly string[]): Meant {
  const key = read.length < MOST_TAGS ? tagAmong(forms, read) : undefined
  if (key === undefined) return { forms: evidence.likeliest(forms) }
  const narrowFurther = (rest: readonly Form[]): Meant =>
    narrowByTags(rest, evidence, [...read, key])
  const sent = evidence.sent(key)
  const isTolerant = (form: Form): boolean => tolerates(form, key, sent)

  // Senders write `null` for what they don't know, so it names no form.
  const isNamed = sent !== null && forms.some(form => allows(form, key, sent))
  if (isNamed) return narrowFurther(forms.filter(form => form.fields.has(key) && isTolerant(form)))

  const nearlyNamed = evidence.nearlyNamed(forms, key)
  const takesAnyValue = (form: Form): boolean => form.fields.has(key) && !form.tags.has(key)
  const candidates =
    nearlyNamed.length > 0 ? [...nearlyNamed, ...forms.filter(takesAnyValue)] : forms
  const likely = narrowFurther(candidates).forms

  // A wrong value is one thing to mend, as a missing field is.
  const toMend = (form: Form): number =>
    evidence.lacks(form) + (sent === undefined || isTolerant(form) ? 0 : 1)
  const closest = bestBy(likely, form => -toMend(form))
  if (closest.some(isTolerant)) {
    return narrowFurther(likely.filter(form => isTolerant(form) || closest.includes(form)))
  }
  const refusing = forms.filter(form => !allows(form, key, sent))
  const isForeign = typeof sent === 'string' && nearlyNamed.length === 0
  return {
    forms: likely,
    tag: { key, allowed: allValuesOf(refusing, key), among: forms, isForeign }
  }
}

/** Narrows forms to those that `object` is evidently meant for: by its tags, then by its fields. */
export const meantForms = (forms: readonly Form[], object: Fields, payer?: Payer): Meant =>
  narrowByTags(forms, new Evidence(object, forms, payer), [])

/** The branches that an object may be meant for. Where there are none, its tag is what is wrong. */
export interface Narrowed {
  readonly branches: readonly SchemaNode[]
  readonly tag?: BadTag
}

/** `meantForms` for a caller that has branches and no budget. */
export function narrow(branches: readonly SchemaNode[], object: Fields): Narrowed {
  const { forms, tag } = meantForms(branches.flatMap(formsOf), object)
  return tag === undefined ? { branches: branchesOf(forms) } : { branches: [], tag }
}
