import type { DisclosedFault } from '../core/disclosed-fault.js'
import type { Rule } from '../core/finding.js'
import type { LogOmission } from '../core/json.js'
import { statusCodeName, statusPhrase } from '../core/status.js'
import type { Shortfall } from '../schema/patterns/index.js'
import { type Fields, own } from '../util/values.js'
import { optionalPhraseIn, phraseIn, translated } from './app-text.js'
import type { Message, PhraseKey } from './catalog.js'
import { FaultMessage, type WordedMessage } from './fault-message.js'
import { display, fill, type Language } from './language.js'
import { en } from './locales/en.js'

const MOST_KEPT_SUMMARIES = 256

/** One rule may stand at two paths, and the gate may tell more of it at one of them. */
interface KeptMessage extends Pick<DisclosedFault, 'expectation'> {
  readonly worded: WordedMessage
}

/** Words faults and problems in one language, with one scope's or route's `messages`. */
export class Wording {
  // Keeping messages and summaries makes a small refusal about a fifth quicker.
  private readonly messagesByRule = new WeakMap<Rule | Shortfall, KeptMessage>()
  private readonly summaries = new Map<number, string>()

  constructor(
    readonly language: Language,
    private readonly messages: Readonly<Record<string, Message>>
  ) {}

  fault(fault: DisclosedFault, logOmission: LogOmission): WordedMessage {
    const { rule, words, ownCode, suggestion, cause } = fault
    const hasOwnWords = (words ?? ownCode ?? suggestion ?? cause) !== undefined
    const isReusable = rule.reusable === true && !hasOwnWords
    // The message of a pattern depends on what the text misses of it.
    const key = fault.shortfall ?? rule
    const known = isReusable ? this.messagesByRule.get(key) : undefined
    if (known !== undefined && known.expectation === fault.expectation) return known.worded
    const message = new FaultMessage(fault, this.language, this.messages, logOmission)
    const worded = message.write()
    if (isReusable && message.holdsForRule) {
      this.messagesByRule.set(key, { worded, expectation: fault.expectation })
    }
    return worded
  }

  phrase(key: PhraseKey, logOmission: LogOmission, values: Fields = {}): string {
    return phraseIn(this.language, key, values, logOmission)
  }

  summary(count: number, isCut: boolean, logOmission: LogOmission): string {
    if (isCut) return this.summaryOfCut(count, logOmission)
    const known = this.summaries.get(count)
    if (known !== undefined) return known
    const text = this.phrase('summary', logOmission, { count })
    const isFixed = this.language.catalog.translate === undefined
    if (isFixed && count < MOST_KEPT_SUMMARIES) this.summaries.set(count, text)
    return text
  }

  /** A cut answer's count is not the total. An app that has reworded only `summary` keeps its words. */
  private summaryOfCut(count: number, logOmission: LogOmission): string {
    const ask = (key: string): string | undefined =>
      translated(this.language, `phrases.${key}`, { count }, logOmission)
    const hasOwnSummary = ask('summary') !== undefined && ask('summary_cut') === undefined
    const text = hasOwnSummary
      ? undefined
      : optionalPhraseIn(this.language, 'summary_cut', { count }, logOmission)
    return (
      text ?? `${this.summary(count, false, logOmission)} ${this.phrase('truncated', logOmission)}`
    )
  }

  /** A title by code. A plain HTTP error's is also found by its status. */
  title(code: string, status: number, title: string, logOmission: LogOmission): string {
    const asked = translated(this.language, `titles.${code}`, { status }, logOmission)
    if (asked !== undefined) return asked
    const { titles } = this.language.catalog
    if (title === statusPhrase(status)) return own(titles, code) ?? titles?.[status] ?? title
    // A title that the app wrote is not replaced by that of its status's code.
    return code === statusCodeName(status) ? title : (own(titles, code) ?? title)
  }

  validationTitle(code: string, logOmission: LogOmission): string {
    const { titles, translate } = this.language.catalog
    const ask = (key: string): string | undefined =>
      translated(this.language, `titles.${key}`, {}, logOmission)
    const asked = translate && (ask(code) ?? ask('validation_error'))
    const general = titles?.validation_error ?? en.titles.validation_error
    return asked ?? own(titles, code) ?? general
  }

  detail(code: string, extensions: Fields, logOmission: LogOmission): string | undefined {
    const asked = translated(this.language, `details.${code}`, extensions, logOmission)
    const template = own(this.language.catalog.details, code)
    return asked ?? (template && fill(template, name => display(own(extensions, name))))
  }
}
