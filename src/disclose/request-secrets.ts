import { Budget } from '../core/budget.js'
import type { PartData } from '../core/finding.js'
import type { SecretNames } from './names.js'
import { SecretSearch } from './search.js'
import { holdsSecret, isEncodedFields, priceOfReading, startsAsJson } from './shapes.js'

/** The steps that one answer may spend on reading texts. Past them, a text counts as a secret. */
const STEPS = 100_000
/** A secret shorter than this is known again only where it stands alone. */
const SHORTEST_INSIDE = 3
const PLAIN_NAME = /^[\p{L}\p{M}_$. -]{0,40}\d{0,2}$/u

/** What one request holds that must not come back. The request is searched when first needed. */
export class RequestSecrets {
  readonly budget = new Budget(STEPS)
  private searched: SecretSearch | undefined
  private keys: Map<string, boolean> | undefined

  constructor(
    private readonly parts: () => readonly PartData[],
    private readonly names: SecretNames
  ) {}

  /** Whether a value is one of the request's secrets. */
  has(text: string): boolean {
    return this.search().secrets.has(text)
  }

  /** False if no secret of the request, however short, stands in a plain text. */
  mayStandIn(text: string): boolean {
    const { secrets, isComplete } = this.search()
    return !isComplete || (secrets.size > 0 && secrets.hasStartIn(text))
  }

  /** Whether one of the request's secrets stands in a text, or may. */
  occurIn(text: string): boolean {
    const { secrets, isComplete } = this.search()
    if (!isComplete) return true
    if (secrets.size === 0) return false
    return (
      !this.budget.spend(secrets.priceOfSearch(text)) || secrets.occursIn(text, SHORTEST_INSIDE)
    )
  }

  /** Whether a value of the sender's is a secret or holds one, wherever it stands. */
  areIn(text: string): boolean {
    return this.has(text) || this.occurIn(text) || this.showsOne(text)
  }

  /** The same for a key that the schema does not declare. */
  areInKey(key: string, hasSchema: boolean): boolean {
    const isName = PLAIN_NAME.test(key)
    // With no schema to declare it, the key `password` is kept even where that is the password.
    if (!hasSchema && isName && this.names.isSecret(key)) return false
    this.keys ??= new Map()
    if (!this.keys.has(key)) this.keys.set(key, this.readKey(key, isName))
    return this.keys.get(key)!
  }

  private readKey(key: string, isName: boolean): boolean {
    const { secrets, hasJsonAsKeys } = this.search()
    if (hasJsonAsKeys || secrets.has(key)) return true
    // A fault is of little use without its key, so only the secrets that were found count here.
    const isAffordable = secrets.size > 0 && this.budget.spend(secrets.priceOfSearch(key))
    if (isAffordable && secrets.occursIn(key, SHORTEST_INSIDE)) return true
    if (isName) return false
    const isDocument = startsAsJson(key) || (key.includes('"') && isEncodedFields(key))
    return isDocument || this.showsOne(key)
  }

  private showsOne(text: string): boolean {
    const price = priceOfReading(text)
    return price > 0 && (!this.budget.spend(price) || holdsSecret(text, this.names))
  }

  private search(): SecretSearch {
    this.searched ??= new SecretSearch(this.parts(), this.names)
    return this.searched
  }
}
