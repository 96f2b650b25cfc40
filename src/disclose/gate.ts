import type { Cause } from '../model/cause.js'
import type { DisclosedFault } from '../model/disclosed-fault.js'
import { alternativesOf, type Finding, type PartData, type Rule } from '../model/finding.js'
import { MAX_PATH_LENGTH } from '../model/limits.js'
import { outlineAt } from '../model/outline.js'
import { actualType } from '../model/rules.js'
import { toldAlternatives } from './alternatives.js'
import type { GateContext, GateSettings } from './context.js'
import { isHarmless, toldWords } from './foreign-messages.js'
import { showsSecret, withoutNames } from './foreign-text.js'
import { toldPath } from './keys.js'
import type { SecretNames } from './names.js'
import { isSecretField, isSecretPath, secrecyOf } from './places.js'
import { repeatable, sizeOf } from './received.js'
import { RequestSecrets } from './request-secrets.js'
import { decoded, isEncodedFields } from './shapes.js'
import type { PathSpellings } from './spelling.js'
import { Suggestions } from './suggestions.js'
import { toldCause } from './told-cause.js'
import { toldRule } from './told-rule.js'

const MOST_FAULTS_IN_A_MESSAGE = 10

function isRequired({ part, path, rule }: Finding): boolean {
  if (rule.keyword === undefined || rule.code === 'invalid_type') return false
  return outlineAt(part.outline, path.slice(0, -1))?.requires(String(path.at(-1))) === true
}

/** A near miss says more than a rule's reason does, but less than a fix that was tried. */
function withSuggestion(cause: Cause<Rule> | undefined, { code }: Rule): Cause<Rule> {
  if (cause?.describesValue === true || cause?.name === 'comma_list') return cause
  return { name: code === 'unknown_field' ? 'misspelt_key' : 'misspelt_choice' }
}

/** A text in the place of an object or a list may be that value, encoded. */
function expectsContainer({ code, params }: Rule): boolean {
  if (code !== 'invalid_type' || !Array.isArray(params?.expected)) return false
  return params.expected.includes('object') || params.expected.includes('array')
}

/**
 * Decides what one response may tell. A finding goes in, and a fault comes out that holds nothing
 * withheld, so that no wording, format or log line after it can leak.
 */
export class Gate implements GateContext {
  readonly echo: boolean
  readonly names: SecretNames
  readonly secrets: RequestSecrets
  private readonly spellings: PathSpellings
  private readonly suggestions = new Suggestions()

  constructor(
    settings: GateSettings,
    readonly parts: () => readonly PartData[]
  ) {
    this.echo = settings.echo
    this.names = settings.names
    this.spellings = settings.spellings
    this.names.trim()
    this.secrets = new RequestSecrets(parts, this.names)
  }

  disclose(finding: Finding, found = finding.cause): DisclosedFault {
    const { part, path, value } = finding
    const { length, field, pointer } = this.spellings.spell(toldPath(finding, this))
    const isWhole = length === path.length
    const isNamedSecret = isSecretField(finding, this.names)
    const rule = toldRule(finding, secrecyOf(finding, isNamedSecret, this.names), this)
    const meantField = isWhole ? this.suggestions.forKey(finding) : undefined

    const short = repeatable(value)
    const isSecret = value !== undefined && (isNamedSecret || this.isSecretValue(finding, short))
    const mayEcho = this.echo && part.place !== 'headers'
    const isRepeatable = mayEcho && isWhole && !isSecret && short !== undefined
    const received = isRepeatable && part.hasUnknownSchema !== true ? short : undefined
    const branches = alternativesOf(rule)
    const suggestion = meantField ?? this.suggestions.forChoice(received, rule)
    const cause = found && toldCause(found, finding, isSecret, this)

    return {
      in: part.place,
      path: isWhole ? path : path.slice(0, length),
      field,
      pointer,
      isWhole,
      name: rule.code === 'required' ? path.at(-1) : path[length - 1],
      title: () => outlineAt(part.outline, path.slice(0, length))?.title,
      rule: meantField === undefined ? rule : { ...rule, params: { suggestion: meantField } },
      words: toldWords(finding, isWhole, isRepeatable, this),
      received,
      suggestion,
      alternatives: branches && toldAlternatives(branches, path, inner => this.disclose(inner)),
      cause: suggestion === undefined ? cause : withSuggestion(cause, rule),
      isSecret,
      valueType: actualType(value),
      size: isSecret ? undefined : sizeOf(value, rule),
      isBlank: value === '' && isRequired(finding)
    }
  }

  /** Whether the path that the client asked for may be repeated, as far as its text tells. */
  passesPath(path: string): boolean {
    return !this.holdsSecret(path, '/')
  }

  /** The same for a whole URL, query and all. */
  passesUrl(url: string): boolean {
    return this.echo && url.length <= MAX_PATH_LENGTH && !this.holdsSecret(url, /[/?&=]/)
  }

  /** Whether a message that is not the app's may be sent as it is. It may be about `findings`. */
  passesMessage(message: string, findings: readonly Finding[]): boolean {
    const told = findings.slice(0, MOST_FAULTS_IN_A_MESSAGE).map(finding => this.disclose(finding))
    if (told.some(fault => !fault.isWhole)) return false
    const keys = told.flatMap(fault => fault.path)
    const text = withoutNames(message, keys)
    if (this.secrets.occurIn(text) || showsSecret(text, this.names)) return false
    return told.every((fault, i) => {
      const finding = findings[i]!
      const lostItsWords = finding.words !== undefined && fault.words === undefined
      const isRepeatable = fault.received !== undefined
      return !lostItsWords && isHarmless(text, { ...finding, words: undefined }, isRepeatable, this)
    })
  }

  private holdsSecret(url: string, separator: string | RegExp): boolean {
    const isSecret = (piece: string): boolean => piece !== '' && this.secrets.areIn(decoded(piece))
    return this.secrets.areIn(url) || url.split(separator).some(isSecret)
  }

  /** Whether a value is a secret, though its field is none. */
  private isSecretValue(finding: Finding, short: DisclosedFault['received']): boolean {
    if (this.isSlipForSecret(finding)) return true
    if (typeof short === 'number') return this.secrets.areIn(String(short))
    if (typeof short !== 'string' || short === '') return false
    if (expectsContainer(finding.rule) && isEncodedFields(short)) return true
    return this.secrets.areIn(short)
  }

  /** Whether an unknown key is, or may be, a slip for a secret field of the schema. */
  private isSlipForSecret(finding: Finding): boolean {
    const { part, path, rule } = finding
    if (rule.detail?.kind !== 'unknown_key') return false
    const isSecret = (field: string): boolean =>
      isSecretPath([...path.slice(0, -1), field], part.outline, this.names)
    return this.suggestions.nearestFields(finding).some(isSecret) || this.suggestions.isExhausted
  }
}
