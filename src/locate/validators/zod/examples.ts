import type { Rule } from '../../../core/finding.js'
import { type FormatSample, STOCK_EXAMPLES } from '../../../core/rules.js'
import type { Path } from '../../../util/path.js'
import { own } from '../../../util/values.js'
import { textFieldAt } from './schema.js'

// Zod's formats take options, so a catalog's example may not pass. Others are tried in its place.
// All of them are listed here, so an example cannot give away a part of the schema.

const FRACTIONS = Array.from({ length: 9 }, (_, i) => `14:30:00.${'0'.repeat(i + 1)}`)
const TIMES = ['14:30:00', '14:30', ...FRACTIONS]
const SCHEMES = 'https http wss ws ftp sftp ssh git s3 postgres postgresql mysql redis mongodb amqp'

const CANDIDATES: Readonly<Record<string, readonly string[]>> = {
  invalid_time: TIMES,
  invalid_date_time: TIMES.map(time => `2026-12-31T${time}Z`),
  invalid_uuid: [...'41235678'].map(version => `123e4567-e89b-${version}2d3-a456-426614174000`),
  invalid_uri: SCHEMES.split(' ').map(scheme => `${scheme}://example.com`)
}

const NAMES: Readonly<Record<string, string>> = {
  invalid_uri: 'URL',
  invalid_uuid: 'UUID',
  invalid_ipv4: 'IPv4',
  invalid_ipv6: 'IPv6',
  invalid_duration: 'ISO 8601'
}

/** Where an issue about a format arose. */
export interface FormatOrigin {
  /** The part's whole schema, where it is known. */
  readonly schema: unknown
  readonly path: Path
  /** Zod's name for the format. */
  readonly format: string
  readonly pattern: unknown
}

interface Judge {
  readonly fits: (text: string) => boolean
  /** A text that fits is known to pass. */
  readonly isSure: boolean
}

const UNSURE: Judge = { fits: () => true, isSure: false }

/**
 * An example is tried on the field's own checks, but never on a refinement. A `ZodError` that a
 * handler passes on has no schema, so only the format's pattern judges, and a URL gets no example.
 */
function judgeOf(code: string, { schema, path, format, pattern }: FormatOrigin): Judge {
  // A URL's pattern is that of its host or its protocol alone.
  const ownPattern = format === 'url' ? undefined : pattern
  const [, source, flags] = /^\/(.*)\/([a-z]*)$/s.exec(String(ownPattern)) ?? []
  const matches = (text: string): boolean =>
    source === undefined || new RegExp(source, flags).test(text)
  const field = textFieldAt(schema, path, format, ownPattern)
  if (field !== undefined) {
    return { fits: text => matches(text) && field.fits(text), isSure: !field.isRefined }
  }
  const hasOptions = own(CANDIDATES, code) !== undefined
  return { fits: matches, isSure: source !== undefined || !hasOptions }
}

/** A date or a time with letters for its digits, such as `hh:mm`. */
const shapeOf = (example: string): string =>
  example
    .replace('2026-12-31', 'YYYY-MM-DD')
    .replace('14:30', 'hh:mm')
    .replace(/:00[.0]*/, seconds => seconds.replaceAll('0', 's'))

function sampleOf({ code }: Rule, format: string, { fits, isSure }: Judge): FormatSample {
  const candidates = own(CANDIDATES, code) ?? [STOCK_EXAMPLES[code]!]
  const fitting = candidates.find(fits)
  const isDateOrTime = /date|time/.test(format)
  const otherName = isDateOrTime ? shapeOf(fitting ?? candidates[0]!) : format
  return { example: isSure ? fitting : undefined, name: own(NAMES, code) ?? otherName }
}

/** A format's rule that can find an example for this very field, if its fault is sent. */
export function withOwnExample(rule: Rule, origin: FormatOrigin): Rule {
  function ask<Answer>(question: (judge: Judge) => Answer): Answer {
    try {
      return question(judgeOf(rule.code, origin))
    } catch {
      // A function of the author's, such as a lazy schema's getter, has thrown.
      return question(UNSURE)
    }
  }
  return {
    ...rule,
    detail: {
      kind: 'own_format',
      sample: () => ask(judge => sampleOf(rule, origin.format, judge)),
      accepts: text => ask(({ fits, isSure }) => isSure && fits(text))
    }
  }
}
