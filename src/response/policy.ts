import type { GateSettings } from '../disclose/context.js'
import { ToldExpectations } from '../disclose/expectation.js'
import { SecretNames } from '../disclose/names.js'
import { PathSpellings } from '../disclose/spelling.js'
import { ENGLISH, Language } from '../messages/language.js'
import { closestTag, negotiateLanguage } from '../messages/negotiate.js'
import { Wording } from '../messages/wording.js'
import { DEFAULT_SETTINGS, type Settings } from '../options/settings.js'
import { slugOf } from '../problems/problem.js'
import { Memo } from '../util/memo.js'

/** One scope's or route's settings, with all that can be worked out from them once. */
export class ResponsePolicy {
  readonly gate: GateSettings
  /** Whether the wording depends on `Accept-Language`. */
  readonly negotiatesLanguage: boolean
  private readonly wordings: ReadonlyMap<string, Wording>
  private readonly validationType: string
  private readonly fallback: Wording
  private readonly negotiated = new Memo<Wording>(64)

  constructor(readonly settings: Settings) {
    const names = new SecretNames(settings.secretFields)
    this.gate = {
      echo: settings.echo,
      names,
      expectations: new ToldExpectations(names, settings.expectedSchema),
      spellings: new PathSpellings()
    }
    this.validationType = settings.typeBase + slugOf(settings.validationCode)
    const languages = [ENGLISH, ...settings.locales.map(catalog => new Language(catalog))]
    this.wordings = new Map(
      languages.map(language => [
        language.locale.toLowerCase(),
        new Wording(language, settings.messages)
      ])
    )
    this.fallback = this.wordings.get(settings.defaultLocale.toLowerCase())!
    this.negotiatesLanguage = this.wordings.size > 1
  }

  /** The `type` URI of a validation failure or a defined problem. */
  typeOf(code: string): string {
    return code === this.settings.validationCode
      ? this.validationType
      : this.settings.typeBase + slugOf(code)
  }

  /** Returns undefined if no offered language is close to the tag. */
  wordingIn(locale: string | undefined): Wording | undefined {
    if (locale === undefined) return undefined
    const tag = closestTag(locale.trim().toLowerCase(), [...this.wordings.keys()])
    return tag === undefined ? undefined : this.wordings.get(tag)
  }

  wordingFor(acceptLanguage: string | undefined): Wording {
    if (!this.negotiatesLanguage || typeof acceptLanguage !== 'string') return this.fallback
    const { negotiated, wordings, settings } = this
    const known = negotiated.get(acceptLanguage)
    if (known !== undefined) return known
    const fallback = settings.defaultLocale.toLowerCase()
    const tag = negotiateLanguage(acceptLanguage, [...wordings.keys()], fallback)
    return negotiated.keep(acceptLanguage, wordings.get(tag)!)
  }
}

let defaults: ResponsePolicy | undefined

export const defaultPolicy = (): ResponsePolicy =>
  (defaults ??= new ResponsePolicy(DEFAULT_SETTINGS))
