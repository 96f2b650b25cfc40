import type { Cause } from '../core/cause.js'
import type { DisclosedFault } from '../core/disclosed-fault.js'
import {
  alternativesOf,
  choicesOf,
  type Finding,
  type PartData,
  type Rule
} from '../core/finding.js'
import { MAX_PATH_LENGTH, MAX_RECEIVED_LENGTH } from '../core/limits.js'
import { actualType, choiceRule, TOO_DEEP } from '../core/rules.js'
import { outlineAt } from '../schema/outline.js'
import { toldAlternatives } from './alternatives.js'
import type { GateContext, GateSettings } from './context.js'
import type { ToldExpectations } from './expectation.js'
import { passesMessage, toldWords } from './foreign-messages.js'
import type { SecretNames } from './names.js'
import { isLoneMarkedItem, isMarkedPath, isSecretField } from './places.js'
import { hidesKey, repeatable, sizeOf, toldPath } from './received.js'
import { RequestSecrets } from './request-secrets.js'
import { decoded, isEncodedFields, isPlainText, priceOfReading } from './shapes.js'
import type { PathSpellings } from './spelling.js'
import { toldFix } from './told-fix.js'
import { concealed, givesAway, secrecyOf, toldRule } from './told-rule.js'
import { toldShortfall } from './told-shortfall.js'

function isRequired({ part, path, rule }: Finding): boolean {
  if (rule.keyword === undefined || rule.code === 'invalid_type') return false
  return outlineAt(part.outline, path.slice(0, -1))?.requires(String(path.at(-1))) === true
}

/** A near choice tells of the value and of the rule. A handler may bring a suggestion of its own. */
function toldSuggestion(finding: Finding, told: Rule, received: unknown): string | undefined {
  const given = told.code === 'unknown_field' ? told.params?.suggestion : undefined
  if (typeof given === 'string') return given
  return received !== undefined && choicesOf(told) !== undefined ? finding.suggestion : undefined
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
  private readonly expectations: ToldExpectations
  constructor(
    settings: GateSettings,
    readonly parts: () => readonly PartData[]
  ) {
    this.echo = settings.echo
    this.names = settings.names
    this.spellings = settings.spellings
    this.expectations = settings.expectations
    this.names.trim()
    this.secrets = new RequestSecrets(parts, this.names)
  }

  disclose(finding: Finding): DisclosedFault {
    const { part, path, value, cause: found } = finding
    const { length, field, pointer } = this.spellings.spell(toldPath(finding, this))
    const isWhole = length === path.length
    // A fault that is moved up to an ancestor asks for nothing, since its rule is not the ancestor's.
    const isTrueOfPath = isWhole || finding.rule.code === TOO_DEEP.code
    const rule = isTrueOfPath ? toldRule(finding, this) : concealed(finding.rule)
    const meantField = isWhole && rule.code === 'unknown_field' ? finding.suggestion : undefined

    const short = repeatable(value)
    const isSecret = value !== undefined && this.isSecretValue(finding, short)
    const mayEcho = this.echo && part.place !== 'headers'
    const isRepeatable = mayEcho && isWhole && !isSecret && short !== undefined
    const received = isRepeatable && part.hasUnknownSchema !== true ? short : undefined
    const branches = alternativesOf(rule)
    const suggestion = meantField ?? toldSuggestion(finding, rule, received)
    const cause = found && isWhole && this.passesCause(found, finding, isSecret) ? found : undefined
    const { fix } = finding
    const hasReason = (fix?.followsSuggestion === true ? suggestion : cause) !== undefined
    const isReceived = received !== undefined && rule.detail?.kind !== 'concealed'
    const expectation = isWhole ? this.expectations.of(finding, field) : undefined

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
      ownCode: finding.ownCode,
      received,
      suggestion,
      alternatives: branches && toldAlternatives(branches, path, inner => this.disclose(inner)),
      cause: suggestion === undefined ? cause : withSuggestion(cause, rule),
      fix: fix && hasReason ? toldFix(fix.edits, finding, isReceived, this) : undefined,
      expectation,
      expectedSchema: this.expectations.sendsSchemas ? expectation?.schema : undefined,
      shortfall: isWhole ? toldShortfall(finding, rule, isSecret) : undefined,
      isSecret,
      valueType: actualType(value),
      size: isSecret || !isWhole ? undefined : sizeOf(value, rule),
      isBlank: isWhole && value === '' && isRequired(finding)
    }
  }

  /** Whether the path that the client asked for may be repeated, as far as its text tells. */
  passesPath(path: string, separator: string | RegExp = '/'): boolean {
    const { secrets } = this
    const isPlain = isPlainText(path) && priceOfReading(path) === 0
    if (isPlain && !secrets.mayStandIn(path)) return true
    if (secrets.areIn(path)) return false
    // A piece may equal a secret that is too short to be sought in the whole.
    return !path.split(separator).some(piece => piece !== '' && secrets.areIn(decoded(piece)))
  }

  /** The same for a whole URL, query and all. */
  passesUrl(url: string): boolean {
    return this.echo && url.length <= MAX_PATH_LENGTH && this.passesPath(url, /[/?&=]/)
  }

  /** Whether a message that is not the app's may be sent as it is. It may be about `findings`. */
  passesMessage(message: string, findings: readonly Finding[]): boolean {
    const faults = findings.map(finding => this.disclose(finding))
    return passesMessage(message, findings, faults, this)
  }

  /** Whether a cause's sentence tells nothing that is withheld. */
  private passesCause(cause: Cause<Rule>, finding: Finding, isSecret: boolean): boolean {
    const { name, sentKey, schemaValues, rule, describesValue } = cause
    const { names } = this
    if (describesValue === true && isSecret) return false
    const above = finding.path.slice(0, -1)
    if (sentKey !== undefined) {
      const isOfField = ['required', 'unknown_field'].includes(finding.rule.code)
      const object = isOfField ? above : finding.path
      if (sentKey.length > MAX_RECEIVED_LENGTH) return false
      if (name === 'wrapped' && isMarkedPath(object, finding.part.outline, names)) return false
      if (hidesKey(sentKey, object, finding, this)) return false
    }
    if (rule !== undefined && givesAway({ ...finding, path: above, rule }, names)) return false
    if (schemaValues === undefined) return true
    // The example of an id looks generated, though nothing is compared with it.
    const isOpenExample = name === 'example' && secrecyOf(finding, names) === 'open'
    if (isOpenExample) return !givesAway(finding, names)
    const { path, values } = schemaValues
    return !givesAway({ ...finding, path, rule: choiceRule('enum', values) }, names)
  }

  private isSecretValue(finding: Finding, short: DisclosedFault['received']): boolean {
    if (isSecretField(finding, this.names) || isLoneMarkedItem(finding)) return true
    if (typeof short === 'number') return this.secrets.areIn(String(short))
    if (typeof short !== 'string' || short === '') return false
    if (expectsContainer(finding.rule) && isEncodedFields(short)) return true
    return this.secrets.areIn(short)
  }
}
