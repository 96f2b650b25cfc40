// What may be told of an expected schema. Each rule in it is judged as a fault at its own path is.
import type { Finding, Rule } from '../core/finding.js'
import { choiceRule, limitRule, patternRule } from '../core/rules.js'
import type { Expectation } from '../schema/standalone/index.js'
import {
  deepFrozen,
  isAnything,
  type Loosen,
  loosened,
  valuesIn,
  without
} from '../schema/standalone/plain.js'
import { Memo } from '../util/memo.js'
import type { Path } from '../util/path.js'
import type { SecretNames } from './names.js'
import { givesAway } from './told-rule.js'

const MOST_FIELDS = 128

function gated(expectation: Expectation, finding: Finding, names: SecretNames): Expectation {
  const { part, path, isMarked = false } = finding
  let isChanged = false

  function hides(rule: Rule, within: Path): boolean {
    const located = { part, path: [...path, ...within], value: undefined }
    const mark = isMarked && { isMarked }
    const isHidden = givesAway({ ...located, ...mark, rule, words: undefined }, names)
    isChanged ||= isHidden
    return isHidden
  }

  const withhold: Loosen = (schema, within) => {
    const { pattern, minimum: min, maximum: max } = schema
    const values = valuesIn(schema)
    const hidden: string[] = []
    if (values && hides(choiceRule('enum', values), within)) hidden.push('enum', 'const')
    if (typeof pattern === 'string' && hides(patternRule(pattern), within)) hidden.push('pattern')
    const isOneNumber = typeof min === 'number' && min === max
    if (isOneNumber && hides(limitRule('minimum', min, { min, max }), within)) {
      hidden.push('minimum', 'maximum')
    }
    return without(schema, ...hidden)
  }

  const { schema, choices, fields } = expectation
  const told = schema && loosened(schema, withhold)
  // The choices may be those of several alternatives, of which one is withheld.
  const hidesChoices = choices && (isChanged || hides(choiceRule('enum', choices), []))
  if (!isChanged) return expectation
  return deepFrozen({
    schema: told && !isAnything(told) ? told : undefined,
    choices: hidesChoices ? undefined : choices,
    fields
  })
}

/** Gates expectations under one set of options, and keeps the results. */
export class ToldExpectations {
  private readonly known = new WeakMap<Expectation, Memo<Expectation>>()

  /** `sendsSchemas` is the option `expectedSchema`. Without it, only messages tell of them. */
  constructor(
    private readonly names: SecretNames,
    readonly sendsSchemas: boolean
  ) {}

  /** What may be told of a finding's expectation. `field` spells its whole path. */
  of(finding: Finding, field: string): Expectation | undefined {
    const { expectation, isMarked } = finding
    if (expectation === undefined) return undefined
    if (isMarked === true) return gated(expectation, finding, this.names)
    let byField = this.known.get(expectation)
    if (byField === undefined) {
      byField = new Memo(MOST_FIELDS)
      this.known.set(expectation, byField)
    }
    return byField.get(field) ?? byField.keep(field, gated(expectation, finding, this.names))
  }
}
