import type { DisclosedFault } from '../core/disclosed-fault.js'
import { detailOf, patternOf, type Rule } from '../core/finding.js'
import type { LogOmission } from '../core/json.js'
import { STOCK_EXAMPLES } from '../core/rules.js'
import { clip } from '../util/text.js'
import { type Fields, own } from '../util/values.js'
import { alternativesPhrase } from './alternatives.js'
import { askApp, optionalPhraseIn, phraseIn, translated } from './app-text.js'
import type { CauseKey, Message, MessageValues, PhraseKey } from './catalog.js'
import { causeValues, fieldList } from './cause-clause.js'
import { display, ENGLISH, fill, type Language } from './language.js'
import { en } from './locales/en.js'
import { patternInWords } from './pattern-words.js'
import {
  canFill,
  fromAjvErrors,
  isConcealed,
  labelOf,
  placeholder,
  WITHHELD
} from './placeholders.js'
import { isStockMessage } from './stock.js'
import { closerPhrase, wantedBy } from './wanted.js'

export interface WordedMessage {
  readonly message: string
  readonly authored: boolean
}

/** Placeholders whose text differs between two faults of one rule. */
const VARYING = /\{(?:field|label|received|suggestion|in)\}/

/** Codes that use the message of another code. */
const SIBLINGS: Readonly<Record<string, string>> = {
  invalid_url: 'invalid_uri',
  invalid_iri: 'invalid_uri',
  invalid_idn_email: 'invalid_email',
  invalid_idn_hostname: 'invalid_hostname',
  invalid_iso_time: 'invalid_time',
  invalid_iso_date_time: 'invalid_date_time',
  value: 'invalid_choice',
  values: 'invalid_choice'
}

const ignore: LogOmission = () => {}

/** Finds the message of one fault: the app's own words first, then the catalogs'. */
export class FaultMessage {
  /** Whether the message holds for every fault of the same rule. It is known after `write`. */
  holdsForRule: boolean
  /** Whether the message for the fault's code has come from a catalog of the app's. */
  private hasOwnWords = false

  constructor(
    private readonly fault: DisclosedFault,
    private readonly language: Language,
    private readonly messages: Readonly<Record<string, Message>>,
    private readonly logOmission: LogOmission
  ) {
    this.holdsForRule = language.catalog.translate === undefined
  }

  write(): WordedMessage {
    const { isWhole, words, rule } = this.fault
    // A fault whose path is withheld is reported at an ancestor, where its rule's message would be
    // untrue. It gets the generic message, and `authored` stops a format from rewording it.
    const isMovedUp = !isWhole && rule.detail?.kind === 'concealed'
    if (isMovedUp && words === undefined) return { ...this.firstOf(['invalid'])!, authored: true }
    const message = this.authoredMessage()
    return message === undefined ? this.catalogMessage() : { message, authored: true }
  }

  /** The app's own words: the fault's, then the `messages` option's. */
  private authoredMessage(): string | undefined {
    const { words, rule, ownCode } = this.fault
    if (words === undefined || words.kind === 'fallback') {
      const ofOwnCode = ownCode === undefined ? undefined : own(this.messages, ownCode)
      return (
        this.render(ofOwnCode, this.language) ??
        this.render(own(this.messages, rule.code), this.language)
      )
    }
    if (words.kind !== 'template') return words.text
    return this.render(fromAjvErrors(words.text, this.fault), this.language)
  }

  private catalogMessage(): WordedMessage {
    const { rule, name, alternatives } = this.fault
    const ofOwnCode = this.messageByOwnCode()
    if (ofOwnCode !== undefined) return ofOwnCode
    const isAboutBody = name === undefined && this.fault.in === 'body'
    if (rule.code === 'required' && isAboutBody) return this.phrase('body_missing', {})
    const other = detailOf(rule, 'other_field')?.field
    if (rule.code === 'invalid_choice' && other !== undefined) {
      return this.phrase('same_as', { other: clip(other, 100) })
    }

    const worded = this.borrowedMessage() ?? this.withOwnExample(this.messageByCode())
    const { message, authored } = worded
    if (authored) return worded
    if (alternatives === undefined) {
      return { message: this.withWanted(this.withCause(this.closer() ?? message)), authored: false }
    }
    const write = (inner: DisclosedFault): string => this.messageOf(inner)
    const needs = this.phrase(...alternativesPhrase(alternatives, this.language, write))
    return { message: this.withCause(needs.message), authored: false }
  }

  /** What the app's catalog has for the schema's `x-error-code`, unless that is a stock code. */
  private messageByOwnCode(): WordedMessage | undefined {
    const { ownCode } = this.fault
    if (ownCode === undefined || Object.hasOwn(en.messages, ownCode)) return undefined
    const worded = this.lookUp(ownCode, this.language)
    if (worded === undefined || worded.authored) return worded
    return { message: this.withCause(worded.message), authored: false }
  }

  /**
   * The message of a similar rule, if this one is worded as another. For a code that is not built
   * in, a message in the app's catalog comes first.
   */
  private borrowedMessage(): WordedMessage | undefined {
    const { rule } = this.fault
    const like = detailOf(rule, 'worded_as')?.like
    if (like === undefined) return undefined
    const ofApp = rule.code in en.messages ? undefined : this.lookUp(rule.code, this.language)
    return ofApp ?? this.messageFor(like)
  }

  /** Replaces the catalog's example with one that the validator accepts, or drops the example. */
  private withOwnExample(worded: WordedMessage): WordedMessage {
    const { rule } = this.fault
    const sample = detailOf(rule, 'own_format')?.sample
    const stock = STOCK_EXAMPLES[rule.code]!
    if (sample === undefined || !worded.message.includes(stock)) return worded
    const { example, name } = sample()
    if (example === undefined) {
      return this.messageFor({ code: 'invalid_format', params: { format: name } })
    }
    return { ...worded, message: worded.message.replace(stock, example) }
  }

  private messageFor(rule: Rule): WordedMessage {
    const fault = { ...this.fault, rule }
    return new FaultMessage(fault, this.language, this.messages, this.logOmission).messageByCode()
  }

  private messageOf(inner: DisclosedFault): string {
    return new FaultMessage(inner, this.language, this.messages, this.logOmission).write().message
  }

  /** A message that names the earlier item, or a range, in the place of the code's own. */
  private closer(): string | undefined {
    const phrase = closerPhrase(this.fault)
    if (phrase === undefined || this.hasOwnWords) return undefined
    this.holdsForRule = false
    return optionalPhraseIn(this.language, ...phrase, this.logOmission)
  }

  /** Adds the choices of a missing or mistyped field, or the fields that an object needs. */
  private withWanted(message: string): string {
    const wanted = wantedBy(this.fault)
    if (wanted === undefined || this.hasOwnWords) return message
    const { language } = this
    if ('fields' in wanted) {
      const values = { message, fields: fieldList(wanted.fields, language) }
      return optionalPhraseIn(language, 'with_fields', values, this.logOmission) ?? message
    }
    const schemaValues = { path: this.fault.path, values: wanted.choices }
    const values = causeValues({ name: 'tag_values', schemaValues }, language, undefined)
    return this.joined(message, this.clause('tag_values', values))
  }

  private joined(message: string, clause: string | undefined): string {
    if (clause === undefined) return message
    return this.clause('joined', { message, cause: clause }) ?? `${message}; ${clause}`
  }

  /** What another rule asks of any value. */
  private messageOfRule(rule: Rule): string {
    const everything = patternOf(rule)?.everything
    const shortfall = everything?.isComplete === true ? everything : undefined
    const plain = { words: undefined, ownCode: undefined, cause: undefined }
    return this.messageOf({ ...this.fault, ...plain, rule, shortfall })
  }

  /** A catalog that has no words for a cause leaves it out, rather than mix two languages. */
  private withCause(message: string): string {
    const { cause, suggestion, rule } = this.fault
    if (cause === undefined) return message
    if (cause.name === 'blank' && this.isAboutSpaces(message)) return message
    if (cause.name === 'json_as_text') return this.phrase('send_json', { message }).message
    const isNearMiss =
      cause.name === 'misspelt_choice' ||
      (cause.name === 'misspelt_key' && cause.sentKey === undefined)
    if (isNearMiss) {
      const quoted = rule.code === 'unknown_field' ? `'${suggestion}'` : JSON.stringify(suggestion)
      return this.phrase('did_you_mean', { message, suggestion: quoted }).message
    }
    const ruleMessage = cause.rule && this.messageOfRule(cause.rule)
    const clause = this.clause(
      cause.name as CauseKey,
      causeValues(cause, this.language, ruleMessage)
    )
    return this.joined(message, clause)
  }

  /** Whether a pattern has refused a blank text, where "it is empty" would only repeat or confuse. */
  private isAboutSpaces(message: string): boolean {
    const { rule, received } = this.fault
    if (rule.code !== 'pattern_mismatch') return false
    const notBlank = this.language.catalog.patterns?.not_blank
    const hasSpaces = typeof received === 'string' && received !== ''
    return hasSpaces || (notBlank !== undefined && message.includes(notBlank))
  }

  private clause(key: CauseKey | 'joined', values: Fields): string | undefined {
    const { language } = this
    const asked = translated(language, `causes.${key}`, values, this.logOmission)
    const english = language.isEnglish ? en.causes?.[key] : undefined
    const template = language.catalog.causes?.[key] ?? english
    return asked ?? (template && fill(template, name => display(own(values, name))))
  }

  /**
   * Tries the message for the fault's code, then for a similar code, then the validator's own, then
   * the generic one.
   */
  private messageByCode(): WordedMessage {
    const { rule, words } = this.fault
    const anyFormat = rule.params?.format === undefined ? undefined : 'invalid_format'
    const codes = [rule.code, own(SIBLINGS, rule.code), anyFormat].filter(
      code => code !== undefined
    )
    const worded = this.firstOf(codes)
    if (worded !== undefined) return worded
    return words === undefined
      ? this.firstOf(['invalid'])!
      : { message: words.text, authored: false }
  }

  /** English stands in where the language has words for none of the codes. */
  private firstOf(codes: readonly string[]): WordedMessage | undefined {
    for (const language of new Set([this.language, ENGLISH])) {
      for (const code of codes) {
        const worded = this.lookUp(code, language)
        if (worded !== undefined) return worded
      }
    }
    return undefined
  }

  private lookUp(code: string, language: Language): WordedMessage | undefined {
    const { messages, translate } = language.catalog
    const { isEnglish } = language
    const asked =
      translate && translated(language, `messages.${code}`, this.values(), this.logOmission)
    this.hasOwnWords = asked !== undefined || !isStockMessage(language.catalog, code)
    if (asked !== undefined) return { message: asked, authored: isEnglish }
    const { shortfall } = this.fault
    const hasShortfall = shortfall !== undefined && code === 'pattern_mismatch'
    const inWords =
      hasShortfall && language === this.language && patternInWords(shortfall, language)
    if (inWords) return { message: inWords, authored: false }
    const template = own(messages, code)
    // Skip a template that needs params which the fault lacks. A more general one is used instead.
    if (template === undefined || !canFill(template, this.fault)) return undefined
    const message = this.render(template, language)
    const authored = isEnglish && template !== own<Message>(en.messages, code)
    return message === undefined ? undefined : { message, authored }
  }

  private render(message: Message | undefined, language: Language): string | undefined {
    if (message === undefined) return undefined
    const { fault } = this
    const { code, params, detail } = fault.rule
    if (typeof message === 'function') {
      this.holdsForRule = false
      // A function that counts on a rule's params may well fail where they are withheld.
      const logOmission = detail?.kind === 'concealed' ? ignore : this.logOmission
      return askApp(() => message(this.values()), logOmission)
    }
    const hasOneChoice = Array.isArray(params?.allowed) && params.allowed.length === 1
    const only = hasOneChoice && typeof message !== 'string' ? message.only : undefined
    const template = only ?? language.inflect(message, params?.limit ?? params?.count)
    // A `required` rule is about one field, so its `{name}` never varies.
    const variesByName = code !== 'required' && template.includes('{name}')
    if (variesByName || VARYING.test(template)) this.holdsForRule = false
    return fill(template, name =>
      isConcealed(name, fault) ? WITHHELD : placeholder(name, fault, language)
    )
  }

  private phrase(key: PhraseKey, values: Fields): WordedMessage {
    return { message: phraseIn(this.language, key, values, this.logOmission), authored: false }
  }

  private values(): MessageValues {
    const { rule, suggestion, field, path, received } = this.fault
    const { params = {} } = rule
    const name = String(this.fault.name ?? '')
    const { locale } = this.language
    return {
      name,
      label: labelOf(this.fault, this.language),
      suggestion,
      cause: this.fault.cause?.name,
      ...params,
      locale,
      code: this.fault.ownCode ?? rule.code,
      in: this.fault.in,
      field,
      path,
      params,
      received
    }
  }
}
