import type { PartData } from '../core/finding.js'
import type { ToldExpectations } from './expectation.js'
import type { SecretNames } from './names.js'
import type { RequestSecrets } from './request-secrets.js'
import type { PathSpellings } from './spelling.js'

/** The options that the gate goes by, and what is kept for them. */
export interface GateSettings {
  readonly echo: boolean
  readonly names: SecretNames
  readonly spellings: PathSpellings
  readonly expectations: ToldExpectations
}

/** What the gate's decisions about one response share. */
export interface GateContext {
  readonly echo: boolean
  readonly names: SecretNames
  readonly secrets: RequestSecrets
  /** The request's parts, and any other data that the findings are about. */
  readonly parts: () => readonly PartData[]
}
