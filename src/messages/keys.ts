import type { CauseName } from '../model/cause.js'

export type { NoticeKey } from '../model/notice.js'

/** The clauses that follow a fault's message, to name its cause or its rule's reason. */
export type CauseKey = Exclude<CauseName, 'misspelt_choice' | 'json_as_text'>
