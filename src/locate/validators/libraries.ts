import type { Finding, PartData } from '../../core/finding.js'
import { type Fields, isPlain } from '../../util/values.js'
import { adaptArkIssue } from './arktype/index.js'
import { arkMembers } from './arktype/members.js'
import { readArkType } from './arktype/sketch.js'
import { adaptJoiIssue } from './joi/index.js'
import { joiMembers } from './joi/members.js'
import { readJoi } from './joi/sketch.js'
import type { Members } from './members.js'
import { type SchemaReader, sketchWith, UNREAD } from './sketching.js'
import { standardPropsOf } from './standard-schema.js'
import { adaptTypeBoxError } from './typebox/index.js'
import { adaptValibotIssue } from './valibot/index.js'
import { valibotMembers } from './valibot/members.js'
import { readValibot } from './valibot/sketch.js'
import { adaptYupIssue } from './yup/index.js'
import { yupMembers } from './yup/members.js'
import { readYup } from './yup/sketch.js'
import { adaptZodIssue } from './zod/index.js'
import { zodMembers } from './zod/members.js'
import { readZod } from './zod/sketch.js'

/** What is known here of a validation library. */
interface Library {
  /** The name that its schemas give in `~standard.vendor`. */
  readonly vendor: string
  /** Reads one of its issues. Returns undefined for any other, and the next row is asked. */
  readonly adapt: (issue: unknown, partData: PartData) => readonly Finding[] | undefined
  /** Describes one of its schemas in JSON Schema. Without it, Standard JSON Schema is asked. */
  readonly read?: SchemaReader
  /** Without it, `validField` gives no field of a refused body. */
  readonly members?: Members
}

/**
 * A new library gets a folder and a row. Ajv has no row, since its errors are read in runs and its
 * schemas are walked.
 */
const LIBRARIES: readonly Library[] = [
  { vendor: 'zod', adapt: adaptZodIssue, read: readZod, members: zodMembers },
  { vendor: 'valibot', adapt: adaptValibotIssue, read: readValibot, members: valibotMembers },
  { vendor: 'typebox', adapt: adaptTypeBoxError },
  { vendor: 'arktype', adapt: adaptArkIssue, read: readArkType, members: arkMembers },
  { vendor: 'yup', adapt: adaptYupIssue, read: readYup, members: yupMembers },
  { vendor: 'joi', adapt: adaptJoiIssue, read: readJoi, members: joiMembers }
]

function libraryOf(schema: unknown): Library | undefined {
  const vendor = standardPropsOf(schema)?.vendor
  return LIBRARIES.find(library => library.vendor === vendor)
}

export const membersOf = (schema: unknown): Members | undefined => libraryOf(schema)?.members

/** Reads one issue of any of these libraries. Returns undefined if none knows it. */
export function adaptKnown(issue: unknown, partData: PartData): readonly Finding[] | undefined {
  for (const { adapt } of LIBRARIES) {
    const findings = adapt(issue, partData)
    if (findings !== undefined) return findings
  }
  return undefined
}

const readStandard: SchemaReader = schema => {
  const described = standardPropsOf(schema)?.jsonSchema?.input({ target: 'draft-07' })
  return isPlain(described) ? (described as Fields) : UNREAD
}

const isCode = (member: unknown): boolean =>
  typeof member === 'function' || standardPropsOf(member) !== undefined

/** A plain object that holds a function or a library's schema is some other compiler's input. */
export function isJsonSchema(schema: unknown): boolean {
  if (typeof schema === 'boolean') return true
  if (!isPlain(schema) || standardPropsOf(schema) !== undefined) return false
  // TypeBox takes functions as options, such as `default`.
  if (Symbol.for('TypeBox.Kind') in (schema as Fields) || '~kind' in (schema as Fields)) return true
  return !Object.values(schema as Fields).some(isCode)
}

/** Describes, in JSON Schema, the input of a schema of any other kind. */
export const sketchOf = (schema: unknown): Fields =>
  sketchWith(libraryOf(schema)?.read ?? readStandard, schema)
