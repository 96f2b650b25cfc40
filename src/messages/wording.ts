import type { DisclosedFault } from '../model/disclosed-fault.js'
import { detailOf, type Rule } from '../model/finding.js'
import type { LogOmission } from '../model/json.js'
import { statusCodeName, statusPhrase } from '../model/status.js'
import { clip } from '../util/text.js'
import { type Fields, own } from '../util/values.js'
import { alternativesPhrase } from './alternatives.js'
import type { Message, MessageValues, PhraseKey } from './catalog.js'
import { display, ENGLISH, fill, type Language } from './language.js'
import { en } from './locales/en.js'
import { fromAjvErrors, isConcealed, placeholder, WITHHELD } from './placeholders.js'

export interface WordedMessage {
  readonly message: string
  readonly authored: boolean
}

const MOST_KEPT_SUMMARIES = 256
const VARYING = /\{(?:field|received|suggestion|in)\}/

/** A function that counts on a rule's params may well fail where they are withheld. */
const ignore: LogOmission = () => {}

/** Formats that are worded as another is. */
const SIBLINGS: Readonly<Record<string, string>> = {
  invalid_url: 'invalid_uri',
  invalid_iri: 'invalid_uri',
  invalid_idn_email: 'invalid_email',
  invalid_idn_hostname: 'invalid_hostname',
  invalid_iso_time: 'invalid_time',
  invalid_iso_date_time: 'invalid_date_time'
}

/** Words faults and problems in one language, with one scope's or route's `messages`. */
export class Wording {
  private readonly kept = new WeakMap<Rule, WordedMessage>()
  private readonly summaries = new Map<number, string>()
  /** Turns false while a message is made from anything but its rule. */
  private isKeepable = true

  constructor(
    readonly language: Language,
    private readonly messages: Readonly<Record<string, Message>>
  ) {}

  fault(disclosed: DisclosedFault, logOmission: LogOmission): WordedMessage {
    const { rule, words, suggestion } = disclosed
    const hasOwnWords = (words ?? suggestion ?? disclosed.cause) !== undefined
    const isReusable = rule.reusable === true && !hasOwnWords
    let worded = isReusable ? this.kept.get(rule) : undefined
    if (worded !== undefined) return worded
    this.isKeepable = true
    worded = this.authored(disclosed, logOmission) ?? this.stock(disclosed, logOmission)
    if (isReusable && this.isKeepable) this.kept.set(rule, worded)
    return worded
  }

  phrase(key: PhraseKey, logOmission: LogOmission, values?: Fields): string {
    return (
      this.translate(`phrases.${key}`, values ?? {}, logOmission) ??
      this.language.phrase(key, values)
    )
  }

  summary(count: number, logOmission: LogOmission): string {
    let text = this.summaries.get(count)
    if (text !== undefined) return text
    text = this.phrase('summary', logOmission, { count })
    if (this.language.catalog.translate === undefined && count < MOST_KEPT_SUMMARIES) {
      this.summaries.set(count, text)
    }
    return text
  }

  /** A title by code. A plain HTTP error's is also found by its status. */
  title(code: string, status: number, title: string, logOmission: LogOmission): string {
    const { titles } = this.language.catalog
    const isPlain = title === statusPhrase(status)
    const byCode =
      this.translate(`titles.${code}`, { status }, logOmission) ??
      (isPlain || code !== statusCodeName(status) ? own(titles, code) : undefined)
    return byCode ?? (isPlain ? own(titles, status) : undefined) ?? title
  }

  validationTitle(code: string, logOmission: LogOmission): string {
    const { titles, translate } = this.language.catalog
    if (translate === undefined && code === 'validation_error') {
      return titles?.validation_error ?? en.titles.validation_error
    }
    const translated =
      translate &&
      (this.translate(`titles.${code}`, {}, logOmission) ??
        this.translate('titles.validation_error', {}, logOmission))
    return translated ?? own(titles, code) ?? titles?.validation_error ?? en.titles.validation_error
  }

  detail(code: string, extensions: Fields, logOmission: LogOmission): string | undefined {
    const template = own(this.language.catalog.details, code)
    return (
      this.translate(`details.${code}`, extensions, logOmission) ??
      (template && fill(template, name => display(own(extensions, name))))
    )
  }

  /** The app's own words: the fault's, then the `messages` option's. */
  private authored(disclosed: DisclosedFault, logOmission: LogOmission): WordedMessage | undefined {
    const { words, rule } = disclosed
    let message: string | undefined
    if (words?.kind === 'literal' || words?.kind === 'foreign' || words?.kind === 'unsigned') {
      message = words.text
    } else if (words?.kind === 'template') {
      message = this.render(
        fromAjvErrors(words.text, disclosed),
        disclosed,
        this.language,
        logOmission
      )
    } else {
      message = this.render(own(this.messages, rule.code), disclosed, this.language, logOmission)
    }
    return message === undefined ? undefined : { message, authored: true }
  }

  /** The catalog's words, or English ones where it has none. */
  private stock(disclosed: DisclosedFault, logOmission: LogOmission): WordedMessage {
    const { rule, words, suggestion } = disclosed
    const { language } = this
    const phrase = (key: PhraseKey, values?: Fields): WordedMessage => ({
      message: this.phrase(key, logOmission, values),
      authored: false
    })
    if (rule.code === 'required' && disclosed.name === undefined && disclosed.in === 'body') {
      return phrase('body_missing')
    }
    const other = detailOf(rule, 'other_field')?.field
    if (rule.code === 'invalid_choice' && other !== undefined) {
      return phrase('same_as', { other: clip(other, 100) })
    }

    const inAny = (...codes: Array<string | undefined>): WordedMessage | undefined => {
      for (const source of language === ENGLISH ? [language] : [language, ENGLISH]) {
        for (const code of codes) {
          const worded =
            code === undefined ? undefined : this.lookUp(code, disclosed, source, logOmission)
          if (worded !== undefined) return worded
        }
      }
      return undefined
    }
    const generic = rule.params?.format === undefined ? undefined : 'invalid_format'
    const worded =
      inAny(rule.code, own(SIBLINGS, rule.code), generic) ??
      (words === undefined ? inAny('invalid')! : { message: words.text, authored: false })
    if (worded.authored) return worded
    if (disclosed.alternatives !== undefined) {
      return phrase(
        ...alternativesPhrase(
          disclosed.alternatives,
          language,
          part => this.fault(part, logOmission).message
        )
      )
    }
    if (disclosed.cause?.name === 'json_as_text') {
      return phrase('send_json', { message: worded.message })
    }
    if (suggestion === undefined) return worded
    return phrase('did_you_mean', {
      message: worded.message,
      suggestion: rule.code === 'unknown_field' ? `'${suggestion}'` : JSON.stringify(suggestion)
    })
  }

  private lookUp(
    code: string,
    disclosed: DisclosedFault,
    source: Language,
    logOmission: LogOmission
  ): WordedMessage | undefined {
    const { messages, translate } = source.catalog
    const text = own(messages, code)
    const translated =
      translate && this.translate(`messages.${code}`, this.valuesOf(disclosed), logOmission)
    const message = translated ?? this.render(text, disclosed, source, logOmission)
    // A fault without the params that its code's template needs has to do with plainer words.
    if (message === undefined || (translated === undefined && !this.canFill(text!, disclosed))) {
      return undefined
    }
    return {
      message,
      authored:
        source.isEnglish && (translated !== undefined || text !== own(en.messages as Fields, code))
    }
  }

  private render(
    message: Message | undefined,
    disclosed: DisclosedFault,
    language: Language,
    logOmission: LogOmission
  ): string | undefined {
    if (message === undefined) return undefined
    if (typeof message === 'function') {
      return this.call(
        () => message(this.valuesOf(disclosed)),
        disclosed.rule.detail?.kind === 'concealed' ? ignore : logOmission
      )
    }
    const { params } = disclosed.rule
    const template = language.inflect(message, params?.limit ?? params?.count)
    if (
      VARYING.test(template) ||
      (disclosed.rule.code !== 'required' && template.includes('{name}'))
    ) {
      this.isKeepable = false
    }
    return fill(template, name =>
      isConcealed(name, disclosed) ? WITHHELD : placeholder(name, disclosed, language)
    )
  }

  private canFill(message: Message, disclosed: DisclosedFault): boolean {
    const template =
      typeof message === 'function' ? '' : typeof message === 'string' ? message : message.other
    return [...template.matchAll(/\{(\w+)\}/g)].every(
      ([, name]) => placeholder(name!, disclosed, ENGLISH) !== undefined
    )
  }

  private valuesOf({
    rule: { code, params = {} },
    suggestion,
    in: place,
    field,
    path,
    name,
    received
  }: DisclosedFault): MessageValues {
    return {
      name: String(name ?? ''),
      suggestion,
      ...params,
      locale: this.language.locale,
      code,
      in: place,
      field,
      path,
      params,
      received
    }
  }

  private translate(
    key: string,
    values: Readonly<Fields>,
    logOmission: LogOmission
  ): string | undefined {
    const { translate } = this.language.catalog
    return (
      translate &&
      this.call(() => translate(key, { ...values, locale: this.language.locale }), logOmission)
    )
  }

  /** Runs the app's function. If it fails, the next source of words is used. */
  private call(write: () => unknown, logOmission: LogOmission): string | undefined {
    this.isKeepable = false
    try {
      const text = write()
      if (typeof text === 'string' || text === undefined) return text
      if (text instanceof Promise) text.catch(() => {})
      throw new TypeError('A message function must return a string or undefined')
    } catch (cause) {
      logOmission(cause)
      return undefined
    }
  }
}
