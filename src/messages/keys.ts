import type { CauseName } from '../core/cause.js'

export type { NoticeKey } from '../core/notice.js'

/** The clauses that follow a fault's message, to name its cause or its rule's reason. */
export type CauseKey = Exclude<CauseName, 'misspelt_choice' | 'json_as_text'>
