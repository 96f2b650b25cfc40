/** Why a fault probably came about. It adds a sentence to the fault's message. */
export interface Cause {
  readonly name: 'json_as_text'
}
