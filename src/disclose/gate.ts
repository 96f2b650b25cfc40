import type { DisclosedFault } from '../model/disclosed-fault.js'
import {
  alternativesOf,
  detailOf,
  type Finding,
  type GivenMessage,
  type PartData,
  type Rule
} from '../model/finding.js'
import { MAX_MESSAGE_LENGTH, MAX_PATH_LENGTH } from '../model/limits.js'
import { valueAt } from '../model/locate.js'
import { outlineAt } from '../model/outline.js'
import { type Path, toField } from '../model/path.js'
import { actualType } from '../model/rules.js'
import { clip } from '../util/text.js'
import { isContainer } from '../util/values.js'
import { printsLiteral, printsWithheld, showsSecret, withoutNames } from './foreign-text.js'
import type { SecretNames } from './names.js'
import { followTie, isSecretPath } from './places.js'
import { repeatable, sizeOf } from './received.js'
import { RequestSecrets } from './request-secrets.js'
import {
  concealed,
  givesAway,
  holdsKey,
  ruleSecrets,
  schemaSecrets,
  type Secrecy
} from './schema-values.js'
import { SecretSearch } from './search.js'
import { decoded, isEncodedFields, looksGenerated } from './shapes.js'
import type { PathSpellings } from './spelling.js'
import { Suggestions } from './suggestions.js'

const MOST_FAULTS_IN_A_MESSAGE = 10
const MOST_TIES = 8
const MOST_BRANCHES = 6
const MOST_FAULTS_OF_A_BRANCH = 5

/** The options that the gate goes by, and what is kept for them. */
export interface GateSettings {
  readonly echo: boolean
  readonly names: SecretNames
  readonly spellings: PathSpellings
}

/** A branch that is itself a union which nothing matched stands for its own branches. */
function unnested(branches: ReadonlyArray<readonly Finding[]>): Array<readonly Finding[]> {
  return branches
    .slice(0, MOST_BRANCHES)
    .flatMap(branch => {
      const inner = alternativesOf(branch[0]!.rule)
      return inner === undefined ? [branch] : unnested(inner)
    })
    .slice(0, MOST_BRANCHES)
}

/**
 * Decides what one answer may tell. A finding goes in, and a fault comes out that holds nothing
 * withheld, so that no wording, format or log line after it can leak.
 */
export class Gate {
  private readonly secrets: RequestSecrets
  private readonly suggestions = new Suggestions()

  /** `parts` gives the request's parts, and any other data that the findings are about. */
  constructor(
    private readonly settings: GateSettings,
    private readonly parts: () => readonly PartData[]
  ) {
    settings.names.trim()
    this.secrets = new RequestSecrets(parts, settings.names)
  }

  /** Whether the path that the client asked for may be repeated, as far as its text tells. */
  passesPath(path: string): boolean {
    return (
      !this.secrets.areIn(path) && !path.split('/').some(segment => this.isSecretSegment(segment))
    )
  }

  /** The same for a whole URL, query and all. */
  passesUrl(url: string): boolean {
    if (!this.settings.echo || url.length > MAX_PATH_LENGTH) return false
    return (
      !this.secrets.areIn(url) && !url.split(/[/?&=]/).some(piece => this.isSecretSegment(piece))
    )
  }

  /** Whether a message that is not the app's may be sent as it is. It may be about `findings`. */
  passesMessage(message: string, findings: readonly Finding[]): boolean {
    const told = findings.slice(0, MOST_FAULTS_IN_A_MESSAGE).map(finding => this.disclose(finding))
    if (told.some(disclosed => !disclosed.isWhole)) return false
    const text = withoutNames(
      message,
      told.flatMap(disclosed => disclosed.path)
    )
    if (this.secrets.occurIn(text) || showsSecret(text, this.settings.names)) return false
    return told.every((disclosed, i) => {
      const finding = findings[i]!
      if (finding.words !== undefined && disclosed.words === undefined) return false
      const secrecy = this.secrecyOf(finding, this.isSecretField(finding))
      if (this.tellsOfSchema(text, { ...finding, words: undefined }, secrecy)) return false
      return !this.tellsOfRequest(text, finding, disclosed.received !== undefined)
    })
  }

  disclose(finding: Finding): DisclosedFault {
    const { part, value } = finding
    const { length, field, pointer } = this.settings.spellings.spell(this.toldPath(finding))
    const isWhole = length === finding.path.length
    const isSecretField = this.isSecretField(finding)
    const secrecy = this.secrecyOf(finding, isSecretField)
    const rule = this.toldRule(finding, secrecy)

    const meant = isWhole ? this.suggestions.forKey(finding) : undefined
    const short = repeatable(value)
    const isSecret =
      value !== undefined &&
      (isSecretField || this.meansSecret(finding) || this.holdsSecret(short, rule))
    const mayRepeat = this.settings.echo && isWhole && !isSecret && part.place !== 'headers'
    const received = mayRepeat && part.hasUnknownSchema !== true ? short : undefined

    return {
      in: part.place,
      path: isWhole ? finding.path : finding.path.slice(0, length),
      field,
      pointer,
      isWhole,
      name: isWhole || rule.code === 'required' ? finding.path.at(-1) : finding.path[length - 1],
      rule: meant === undefined ? rule : { ...rule, params: { suggestion: meant } },
      words: this.toldWords(finding, secrecy, isWhole, mayRepeat && short !== undefined),
      received,
      suggestion: meant ?? this.suggestions.forChoice(received, rule),
      alternatives: this.alternatives(rule, finding.path),
      cause: finding.cause,
      isSecret,
      valueType: actualType(value),
      size: isSecret ? undefined : sizeOf(value, rule),
      isBlank: value === '' && isRequired(finding)
    }
  }

  private isSecretSegment(segment: string): boolean {
    return segment !== '' && this.secrets.areIn(decoded(segment))
  }

  /** The path up to the first key of the sender's that holds a secret. A handler's path is its own. */
  private toldPath({ part, path, rule }: Finding): Path {
    if (rule.keyword === undefined && part.hasUnknownSchema === false) return path
    const sentKeys = rule.code === 'required' ? path.length - 1 : path.length
    let { outline } = part
    let characters = 0
    for (let i = 0; i < sentKeys; i++) {
      const key = path[i]!
      if (typeof key === 'string' && outline?.declares(key) !== true) {
        characters += key.length
        if (characters > MAX_PATH_LENGTH) return path.slice(0, i)
        if (this.secrets.areInKey(key, outline !== undefined)) return path.slice(0, i)
        const isTokenAsKey =
          looksGenerated(key) &&
          isSecretPath(path.slice(0, i), part.outline, this.settings.names, false)
        if (isTokenAsKey) return path.slice(0, i)
      }
      outline = outline?.child(key)
    }
    return path
  }

  /** Whether the field is a secret's, or is compared with one. */
  private isSecretField({ part: { outline }, path }: Finding): boolean {
    const { names } = this.settings
    if (outline?.holdsSecrets !== true) return isSecretPath(path, outline, names)
    const tied = [path]
    for (const other of tied) {
      if (isSecretPath(other, outline, names)) return true
      if (tied.length < MOST_TIES) {
        tied.push(...outlineAt(outline, other).ties.map(pointer => followTie(pointer, other)))
      }
    }
    return false
  }

  private secrecyOf({ part, path }: Finding, isSecretField: boolean): Secrecy {
    if (!isSecretField) return part.place === 'headers' ? 'guarded' : 'open'
    // A name such as `auth` is as often that of a choice.
    return isSecretPath(path, part.outline, this.settings.names, false) ? 'secret' : 'guarded'
  }

  /** Whether an unknown key is, or may be, a slip for a secret field of the schema. */
  private meansSecret(finding: Finding): boolean {
    if (detailOf(finding.rule, 'unknown_key') === undefined) return false
    const { part, path } = finding
    const nearest = this.suggestions.nearestField(finding)
    if (nearest === undefined) return this.suggestions.isExhausted
    return isSecretPath([...path.slice(0, -1), nearest], part.outline, this.settings.names)
  }

  private holdsSecret(value: DisclosedFault['received'], { code, params }: Rule): boolean {
    if (typeof value === 'number') return this.secrets.areIn(String(value))
    if (typeof value !== 'string' || value === '') return false
    const expected = code === 'invalid_type' ? params?.expected : undefined
    const standsForFields =
      Array.isArray(expected) && (expected.includes('object') || expected.includes('array'))
    return (standsForFields && isEncodedFields(value)) || this.secrets.areIn(value)
  }

  private toldRule(finding: Finding, secrecy: Secrecy): Rule {
    const { rule } = finding
    const isHandWritten = rule.keyword === undefined
    if (isHandWritten) return rule
    if (finding.part.hasUnknownSchema === true && holdsKey(rule)) return concealed(rule)
    const isTelling =
      givesAway(rule, secrecy) || this.listsSecretFields(finding) || this.quotesRequest(rule)
    return isTelling ? concealed(rule) : rule
  }

  /** Whether a choice is an object with a secret in it, such as a whole login. */
  private listsSecretFields({ part, path, rule }: Finding): boolean {
    const allowed = rule.params?.allowed
    if (!Array.isArray(allowed) || !allowed.some(isContainer)) return false
    const search = new SecretSearch(this.settings.names)
    const outline = part.outline && outlineAt(part.outline, path)
    for (const data of allowed) search.search({ part: { place: part.place, outline }, data })
    return search.secrets.size > 0 || !search.isComplete
  }

  /** A validator fills in a rule that refers to another field, and a refinement may add anything. */
  private quotesRequest({ reusable, keyword, params }: Rule): boolean {
    if (reusable === true || params === undefined) return false
    if (keyword === 'custom') {
      return this.secrets.areIn(clip(JSON.stringify(params), MAX_MESSAGE_LENGTH))
    }
    const asked = [params.allowed, params.limit, params.factor, params.pattern].flat()
    return asked.some(
      value => String(value).length > 2 && value !== undefined && this.secrets.has(String(value))
    )
  }

  /** An author's own words pass. A validator's pass only if they hold nothing withheld. */
  private toldWords(
    finding: Finding,
    secrecy: Secrecy,
    isWhole: boolean,
    isRepeatable: boolean
  ): GivenMessage | undefined {
    const { words } = finding
    if (words === undefined || words.kind === 'literal' || words.kind === 'template') return words
    if (!isWhole || !this.secrets.spend(words.text.length >> 2)) return undefined
    const text = clip(words.text, MAX_MESSAGE_LENGTH)
    const isHarmless =
      !this.tellsOfSchema(text, finding, secrecy) &&
      !this.tellsOfRequest(text, finding, isRepeatable)
    return isHarmless ? words : undefined
  }

  private tellsOfSchema(text: string, finding: Finding, secrecy: Secrecy): boolean {
    const { part, rule, words } = finding
    const { names } = this.settings
    const isNearSecret = secrecy !== 'open' || (isContainer(finding.value) && names.isSecret(text))
    if (ruleSecrets(rule, secrecy).occursIn(text, 1)) return true
    // Where the schema is unknown, so is what the validator's own words may print of it.
    const isUnknown = part.outline === undefined || part.hasUnknownSchema === true
    const mayBeStock = words?.kind === 'fallback' || (words?.kind === 'unsigned' && isUnknown)
    const lacksValue =
      part.hasUnknownSchema === true && finding.value === undefined && rule.code !== 'required'
    if (isNearSecret && (mayBeStock || lacksValue) && printsLiteral(text, finding)) return true
    if (part.outline === undefined) return false
    const ofSchema = schemaSecrets(
      part.outline,
      part.place === 'headers' ? 'guarded' : 'open',
      names
    )
    return ofSchema.occursIn(text, secrecy === 'open' ? 4 : 1)
  }

  private tellsOfRequest(text: string, finding: Finding, isRepeatable: boolean): boolean {
    const { part, path, value } = finding
    const { secrets } = this
    if (secrets.occurIn(text) || showsSecret(text, this.settings.names)) return true
    const hidesAll = !this.settings.echo || part.place === 'headers'
    const hidesOwn = isContainer(value) ? hidesAll || this.isSecretField(finding) : !isRepeatable
    const isWithheld =
      (all: boolean) =>
      (leaf: string): boolean =>
        all || secrets.areIn(leaf)
    const key = (name: string): boolean =>
      outlineAt(part.outline, path)?.declares(name) !== true &&
      secrets.areInKey(name, part.outline !== undefined)
    if (printsWithheld(text, value, { value: isWithheld(hidesOwn), key }, 1, secrets)) return true
    if (!hidesAll || path.length === 0) return false
    // A rule about two fields may print the other.
    const data = this.parts().find(partData => partData.part.place === part.place)?.data
    return printsWithheld(
      text,
      valueAt(data, path.slice(0, -1)),
      { value: () => true, key: () => false },
      4,
      secrets
    )
  }

  /** What each branch of a union needs, as far as a message has room for it. */
  private alternatives(rule: Rule, union: Path): DisclosedFault['alternatives'] {
    const branches = alternativesOf(rule)
    if (branches === undefined) return undefined
    const tell = ({ words, ...finding }: Finding): DisclosedFault & { within: string } => {
      const disclosed = this.disclose({
        ...finding,
        value: undefined,
        words: words?.kind === 'template' ? words : undefined
      })
      return {
        ...disclosed,
        suggestion: undefined,
        within: toField(disclosed.path.slice(union.length))
      }
    }
    return unnested(branches).map(branch => {
      const missing = branch
        .filter(({ rule }) => rule.code === 'required')
        .slice(0, MOST_FAULTS_OF_A_BRANCH)
      return {
        first: tell(branch[0]!),
        missing: missing.map(finding => tell(finding).within)
      }
    })
  }
}

function isRequired({ part, path, rule }: Finding): boolean {
  if (rule.keyword === undefined || rule.code === 'invalid_type') return false
  return outlineAt(part.outline, path.slice(0, -1))?.requires(String(path.at(-1))) === true
}
