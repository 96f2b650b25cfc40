import { bestBy } from '../../util/values.js'
import { type Form, valuesOf } from './forms.js'

const spellings = new WeakMap<readonly unknown[], string>()

/** Equal for two lists of the same values. */
function spellingOf(values: readonly unknown[]): string {
  if (!spellings.has(values)) spellings.set(values, values.map(String).sort().join())
  return spellings.get(values)!
}

/** Into how many kinds a field's fixed values divide the forms. */
export function kindsBy(forms: readonly Form[], key: string): number {
  const tagged = forms.filter(form => form.tags.has(key))
  return new Set(tagged.map(form => spellingOf(valuesOf(form, key)))).size
}

/** Of the fields that most forms fix, less `passedOver`: the one that tells them apart best. */
export function tagAmong(
  forms: readonly Form[],
  passedOver: readonly string[] = []
): string | undefined {
  const timesFixed = new Map<string, number>()
  for (const form of forms) {
    for (const key of form.tags.keys()) timesFixed.set(key, (timesFixed.get(key) ?? 0) + 1)
  }
  function isTag([key, times]: [string, number]): boolean {
    if (2 * times <= forms.length || passedOver.includes(key)) return false
    // A list of choices that only some forms have is an ordinary field.
    const namesForms =
      times === forms.length || forms.some(form => valuesOf(form, key).length === 1)
    return namesForms && kindsBy(forms, key) > 1
  }
  const keys = [...timesFixed].filter(isTag).map(([key]) => key)
  const mostTelling = bestBy(keys, key => kindsBy(forms, key))
  return bestBy(mostTelling, key => forms.filter(form => form.required.has(key)).length)[0]
}

// A tag from a query string, or in a body that Fastify coerces, may be "1" for 1.
function isSame(allowed: unknown, sent: unknown): boolean {
  if (allowed === sent) return true
  const areScalars = typeof allowed !== 'object' && typeof sent !== 'object'
  return areScalars && String(allowed) === String(sent)
}

/** Whether a form lists `sent` among the values of its tag. */
export const allows = (form: Form, key: string, sent: unknown): boolean =>
  sent !== undefined && valuesOf(form, key).some(allowed => isSame(allowed, sent))
