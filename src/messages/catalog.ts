import type { CauseName } from '../core/cause.js'
import type { Params, Place } from '../core/fault.js'
import type {
  CommonFaultCode,
  FaultCode,
  OptionalFaultCode,
  StockFaultCode
} from '../core/fault-code.js'
import type { NoticeKey } from '../core/notice.js'
import type { Path } from '../util/path.js'

export type { NoticeKey } from '../core/notice.js'

/** The clauses that follow a fault's message, to name its cause or its rule's reason. */
export type CauseKey = Exclude<CauseName, 'misspelt_choice' | 'json_as_text'>

/**
 * What a message function is given: each of the fault's params by its name, and the fault itself.
 */
export interface MessageValues {
  readonly [param: string]: unknown
  /** The language tag that was negotiated. */
  readonly locale: string
  /** What is wrong, for a program to match on, such as `min_value`. */
  readonly code: FaultCode
  /** The part of the request that the fault is in. */
  readonly in: Place
  /** The path with dots and brackets: `items[0].name`. */
  readonly field: string
  /** The catalog's label for the field's key, else the schema's `title`, else the key. */
  readonly label?: string
  /** The keys and indices that lead to the value: `['items', 0, 'name']`. */
  readonly path: Path
  /** What the broken rule asks for, such as `{ limit: 18 }`. */
  readonly params: Params
  /** The name of the fault's cause, such as `misspelt_key`, where one was found. */
  readonly cause?: CauseName | undefined
  /** The value that was sent, where it may be repeated. */
  readonly received: string | number | boolean | null | undefined
}

/** One template per plural category of the language, chosen by the fault's `limit` or `count`. */
export type Plural = {
  /** The template for every count that has none of its own. */
  readonly other: string
  /** The template for just one choice of `invalid_choice`, or exactly one of a pattern's nouns. */
  readonly only?: string
} & {
  readonly [Category in Intl.LDMLPluralRule]?: string
}

/**
 * A `{param}` template, one per plural category, or a function. A function returns `undefined` to
 * pass.
 */
export type Message = string | Plural | ((values: MessageValues) => string | undefined)

/**
 * A message per fault code, the app's own included. The second form takes nothing that the first
 * does not: it is there so that an editor completes the stock codes.
 */
export type Messages =
  | Readonly<Record<string, Message>>
  | (Readonly<Record<string, Message>> & Readonly<Record<StockFaultCode, Message>>)

/** Phrases that a complete catalog may lack. The message is then a plainer one. */
export type OptionalPhraseKey = 'summary_cut' | 'with_fields' | 'duplicate_of' | 'in_range'

export type PhraseKey =
  | 'body_missing'
  | 'did_you_mean'
  | 'needs_either'
  | 'meet_one'
  | 'same_as'
  | 'send_json'
  | 'summary'
  | 'truncated'
  | 'unexpected'

export type TypeName = 'string' | 'number' | 'integer' | 'boolean' | 'object' | 'array' | 'null'

export type CommonStatus =
  | 400
  | 401
  | 402
  | 403
  | 404
  | 405
  | 406
  | 408
  | 409
  | 410
  | 412
  | 413
  | 414
  | 415
  | 422
  | 429
  | 431
  | 500
  | 501
  | 502
  | 503
  | 504

/**
 * The pieces from which a pattern is put in words. A noun has one form wherever it stands, so a
 * language with cases writes each sentence to take the nominative, after a colon if need be.
 */
export interface PatternWords {
  /** `{items}` are counted nouns: "an upper-case letter and at least 2 digits". */
  readonly contain: string
  /** `{kinds}` are uncounted nouns and quoted characters: "letters, digits, and '-'". */
  readonly contain_only: string
  /** `{kinds}` are joined with "or". */
  readonly not_contain: string
  /** `{parts}` are counted nouns and quoted texts, in order: "2 letters, then '-'". */
  readonly consist_of: string
  readonly start_with: string
  readonly end_with: string
  readonly not_start_with: string
  readonly not_end_with: string
  readonly not_blank: string
  /** `{amount}` is a count of `character`: "at least 8 characters". */
  readonly length: string
  /** Joins two of the sentences above. */
  readonly both: string

  /** Joins two parts that follow each other. */
  readonly followed_by: string
  /** `{part}` is a counted noun, a quoted text, or several parts in parentheses. */
  readonly optional: string
  /** A part that may be absent, or come again and again. */
  readonly repeated: string
  /** A part that comes `{count}` times: "3", "2 to 5" or "at least 2". */
  readonly times: string | Plural
  /** `{amount}` is a number, with or without its noun: "2 digits". */
  readonly at_least: string
  readonly at_most: string
  /** Stands as the `{count}` of a noun, whose form goes with `{max}`. */
  readonly range: string
  /** `{kinds}` is an uncounted noun. None at all will do too. */
  readonly any_number: string
  /** A noun, and which characters it means: "2 letters (A–F)". */
  readonly detailed: string
  /** A noun, and which characters it does not mean. `{kinds}` are joined with "or". */
  readonly except: string

  /** The counted nouns. `only` is for exactly one, where `one` may follow "at least". */
  readonly character: string | Plural
  readonly digit: string | Plural
  readonly hex_digit: string | Plural
  readonly letter: string | Plural
  readonly upper_letter: string | Plural
  readonly lower_letter: string | Plural
  /** Neither a letter nor a digit, as in the rules for a password. */
  readonly special_character: string | Plural

  /** The uncounted nouns. */
  readonly characters: string
  readonly digits: string
  readonly hex_digits: string
  readonly letters: string
  readonly upper_letters: string
  readonly lower_letters: string
  readonly special_characters: string
  /** Any white space: tabs and line breaks too. */
  readonly spaces: string
  readonly line_breaks: string
}

/** The wording for one language. What it lacks is taken from English. */
export interface Catalog {
  /** A language tag, such as `de` or `pt-BR`. */
  readonly locale: string
  /** A message per fault code, the app's own included. */
  readonly messages?: Messages
  /** A title per problem code, or per status for plain HTTP errors. */
  readonly titles?: Readonly<Record<string, string>>
  /** A `detail` per problem code: a template over the problem's extensions. */
  readonly details?: Readonly<Record<string, string>>
  /** What a person calls a field, by its key. A message has it as `{label}`. */
  readonly labels?: Readonly<Record<string, string>>
  /** Sentences that do not belong to a fault code, such as the summary. */
  readonly phrases?: { readonly [Key in PhraseKey | OptionalPhraseKey]?: string | Plural }
  /** The plugin's own details, such as that of a 404 or of malformed JSON. */
  readonly notices?: { readonly [Key in NoticeKey]?: string }
  /** What follows a fault's message to name its cause. `joined` puts the two together. */
  readonly causes?: { readonly [Key in CauseKey | 'joined']?: string }
  /** Tells a common pattern in words. Without all of it, `pattern_mismatch` shows the pattern. */
  readonly patterns?: Partial<PatternWords>
  /** The JSON types, as they stand in the message of `invalid_type`. */
  readonly types?: { readonly [Name in TypeName | 'date' | 'file']?: string }
  /**
   * Plugs in an i18n library. It is asked first, with a key such as `messages.required`,
   * `titles.not_found`, `details.out_of_credit` or `phrases.summary`, and returns the finished
   * text, or `undefined` to pass.
   */
  readonly translate?: (
    key: string,
    values: Readonly<Record<string, unknown>>
  ) => string | undefined
}

/** A catalog with every built-in key, so that a missing one fails the type check. */
export interface CompleteCatalog extends Catalog {
  readonly messages: { readonly [Code in CommonFaultCode]: string | Plural } & {
    readonly [Code in OptionalFaultCode]?: string | Plural
  }
  readonly titles: { readonly [Key in CommonStatus | 'validation_error']: string }
  readonly phrases: { readonly [Key in PhraseKey]: string | Plural } & {
    readonly [Key in OptionalPhraseKey]?: string | Plural
  }
  readonly types: { readonly [Name in TypeName]: string } & {
    readonly date?: string
    readonly file?: string
  }
}

/**
 * A catalog with more, or other, wording.
 *
 * @example
 * extendCatalog(de, { messages: { taken: 'ist schon vergeben' }, titles: { out_of_credit: 'Guthaben reicht nicht' } })
 */
export function extendCatalog(base: Catalog, more: Partial<Catalog>): Catalog {
  return {
    ...base,
    ...more,
    messages: { ...base.messages, ...more.messages },
    titles: { ...base.titles, ...more.titles },
    details: { ...base.details, ...more.details },
    labels: { ...base.labels, ...more.labels },
    phrases: { ...base.phrases, ...more.phrases },
    notices: { ...base.notices, ...more.notices },
    causes: { ...base.causes, ...more.causes },
    patterns: { ...base.patterns, ...more.patterns },
    types: { ...base.types, ...more.types }
  }
}
