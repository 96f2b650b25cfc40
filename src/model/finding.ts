import type { Bounds, Params, Place } from './fault.js'
import { MAX_PATH_LENGTH } from './limits.js'
import { isSamePath, isWithin, type Path, type Segment } from './path.js'
import { valueAt } from '../util/values.js'

/** The values and patterns that a schema spells out. */
export interface Literals {
  readonly values: readonly unknown[]
  readonly patterns: readonly string[]
}

/** What a schema says about one value, whichever validator ran it. */
export interface Outline {
  /** Whether the schema marks the value as a secret. */
  readonly isSecret: boolean
  /** Whether it marks or ties this value or any under it. */
  readonly holdsSecrets: boolean
  /** The `$data` pointers to the fields that the value is compared with. */
  readonly ties: readonly string[]
  readonly fields: readonly string[]
  readonly types: readonly string[] | undefined
  child: (segment: Segment) => Outline
  declares: (key: string) => boolean
  requires: (key: string) => boolean
  literals: () => Literals
  /** The indices of the branches that `value` is evidently meant for, in a union of `size` branches. */
  branchesFor: (size: number, value: unknown) => readonly number[] | undefined
}

export function outlineAt<Root extends Outline | undefined>(
  root: Root,
  path: Path
): Root | Outline {
  return root && path.reduce<Outline>((outline, segment) => outline.child(segment), root)
}

/** The request part that findings are about. */
export interface Source {
  readonly place: Place
  readonly outline?: Outline | undefined
  /** Set where the schema that judged the values is unknown, and with it which of them are secret. */
  readonly opaque?: boolean
}

/** A demand that a value can break. One rule serves every value that breaks it. */
export interface Rule {
  readonly code: string
  readonly keyword?: string | undefined
  readonly params?: Params | undefined
  readonly bounds?: Bounds | undefined
  /** The rule is the container's, though its fault is located at a key or an index. */
  readonly atKey?: boolean
  /** The rule lives as long as its schema, so that its wording is worth keeping. */
  readonly lasting?: boolean
  readonly namedFields?: boolean
  /** What a validator's own message for the rule may print. It is only searched for, never sent. */
  readonly quoted?: Literals
  /** What the rule asks for is withheld. */
  readonly isConcealed?: boolean
  readonly expected?: string | undefined
  /** Every allowed value, where `params.allowed` may be cut. */
  readonly choices?: readonly unknown[]
  /** For `unknown_field`: the fields that the schema names, and the object that was sent. */
  readonly siblings?: { readonly known: readonly string[]; readonly parent: unknown }
  /** For `no_match`: what each branch found wrong. */
  readonly alternatives?: ReadonlyArray<readonly Finding[]>
  /** The other field that a `dependencies` or `$data` rule refers to. */
  readonly other?: string
  /** The body was read as text, though its schema asks for JSON. */
  readonly sentAsText?: boolean
}

/**
 * Words that came with a finding. A `template` is a schema's and a `literal` a handler's. A `foreign` text is an
 * author's, passed through a validator, a `fallback` is the validator's own, and an `unsigned` text may be either.
 * These three may quote a value.
 */
export interface Words {
  readonly kind: 'template' | 'literal' | 'foreign' | 'fallback' | 'unsigned'
  readonly text: string
}

/** A value at a place, not yet judged. */
export interface Spot {
  readonly source: Source
  readonly path: Path
  readonly value: unknown
}

/** A fault before it is worded and before its secrets are withheld. */
export interface Finding extends Spot {
  readonly rule: Rule
  readonly words: Words | undefined
}

export interface Explanation {
  readonly findings: readonly Finding[]
  readonly truncated: boolean
  /** The data that the findings are about, where that is no part of the request. */
  readonly subjects?: readonly Subject[]
}

export const found = ({ source, path, value }: Spot, rule: Rule, words?: Words): Finding => ({
  source,
  path,
  value,
  rule,
  words
})

/** Past the length of a path that can be reported, a long key counts by its ends and its length. */
function shortened(path: Path): Path {
  let length = 0
  return path.map(step => {
    if (typeof step !== 'string') return step
    length += step.length
    const isKept = length <= MAX_PATH_LENGTH || step.length <= 40
    return isKept ? step : `${step.slice(0, 16)}${step.length}${step.slice(-16)}`
  })
}

/** Equal for two findings in one part that say the same. */
export function identityOf({ path, rule }: Finding): string {
  const steps = shortened(path)
  const alternatives = rule.alternatives?.map(branch =>
    branch.map(part => [part.path.length, String(part.path.at(-1)).slice(0, 100), part.rule.code])
  )
  return JSON.stringify([steps, rule.code, rule.params, alternatives])
}

/** A value of the wrong type gets that one fault, and a string that is too long none of pattern or format. */
export function essential(findings: readonly Finding[]): readonly Finding[] {
  const mistyped = findings.filter(({ rule }) => rule.code === 'invalid_type')
  const tooLong = findings.filter(({ rule }) => rule.code === 'max_length')
  if (mistyped.length + tooLong.length === 0) return findings
  return findings.filter(finding => {
    const {
      path,
      rule: { keyword }
    } = finding
    if (
      (keyword === 'pattern' || keyword === 'format') &&
      tooLong.some(other => isSamePath(other.path, path))
    )
      return false
    return mistyped.every(
      (other, i) =>
        other === finding ||
        !isWithin(path, other.path) ||
        (isSamePath(path, other.path) && mistyped.lastIndexOf(finding, i) !== -1)
    )
  })
}

/** The app's or a validator's data, as a guide to what a list of errors is about. */
export interface Subject {
  readonly source: Source
  readonly data: unknown
  /** The Standard Schema that judged the data, where it is known. */
  readonly schema?: unknown
}

export const spotAt = ({ source, data }: Subject, path: Path): Spot => ({
  source,
  path,
  value: valueAt(data, path)
})
