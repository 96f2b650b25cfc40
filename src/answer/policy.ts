import { ENGLISH, Language } from '../messages/language.js'
import { negotiateLanguage } from '../messages/negotiate.js'
import { Wording } from '../messages/wording.js'
import type { Path } from '../problem/path.js'
import { slugOf } from '../problem/problem.js'
import { secretNames } from './secrets.js'
import type { Settings } from './settings.js'

const MOST_KEPT_HEADERS = 64
const LONGEST_KEPT_HEADER = 200

/** One scope's or route's settings, with all that can be worked out from them once. */
export class Policy {
  readonly isSecretName: (path: Path) => boolean
  /** Whether the wording depends on `Accept-Language`. */
  readonly negotiatesLanguage: boolean
  private readonly wordings: ReadonlyMap<string, Wording>
  private readonly validationType: string
  private readonly fallback: Wording
  private readonly negotiated = new Map<string, Wording>()

  constructor (readonly settings: Settings) {
    this.isSecretName = secretNames(settings.secretFields)
    this.validationType = settings.typeBase + slugOf(settings.validationCode)
    const languages = [ENGLISH, ...settings.locales.map(catalog => new Language(catalog))]
    this.wordings = new Map(languages.map(language => [language.locale.toLowerCase(), new Wording(language, settings.messages)]))
    this.fallback = this.wordings.get(settings.defaultLocale.toLowerCase())!
    this.negotiatesLanguage = this.wordings.size > 1
  }

  /** The `type` URI of a validation failure or a defined problem. */
  typeOf (code: string): string {
    return code === this.settings.validationCode ? this.validationType : this.settings.typeBase + slugOf(code)
  }

  wordingFor (acceptLanguage: string | undefined): Wording {
    if (!this.negotiatesLanguage || typeof acceptLanguage !== 'string') return this.fallback
    let wording = this.negotiated.get(acceptLanguage)
    if (wording === undefined) {
      wording = this.wordings.get(negotiateLanguage(acceptLanguage, [...this.wordings.keys()], this.settings.defaultLocale.toLowerCase()))!
      if (this.negotiated.size >= MOST_KEPT_HEADERS) this.negotiated.clear()
      if (acceptLanguage.length <= LONGEST_KEPT_HEADER) this.negotiated.set(acceptLanguage, wording)
    }
    return wording
  }
}
