/** Why a fault probably came about, or why its rule holds. */
export type CauseName =
  | 'misspelt_key'
  | 'misspelt_choice'
  | 'wrapped'
  | 'sent_in_query'
  | 'sent_in_body'
  | 'sent_in_headers'
  | 'body_encoded_twice'
  | 'encoded_twice'
  | 'json_as_form'
  | 'json_as_text'
  | 'blank'
  | 'comma_list'
  | 'bracket_key'
  | 'flat_key'
  | 'unread_form'
  | 'plus_as_space'
  | 'boolean_word'
  | 'outer_space'
  | 'no_time_zone'
  | 'no_such_date'
  | 'required_when'
  | 'required_unless'
  | 'required_with'
  | 'only_one'
  | 'not_together'
  | 'forbidden_value'
  | 'wanted_item'
  | 'name_rule'
  | 'example'
  | 'also_allowed'
  | 'titled_choices'
  | 'tag_values'
  | 'decimal_comma'
  | 'digit_groups'
  | 'number_with_unit'
  | 'currency_sign'
  | 'date_spelling'
  | 'epoch_time'
  | 'date_with_time'
  | 'date_without_time'
  | 'no_scheme'
  | 'uuid_spelling'
  | 'null_for_optional'
  | 'repeated_key'
  | 'html_ampersand'
  | 'list_of_one'
  | 'lone_item'
  | 'needless_quotes'
  | 'missing_quotes'
  | 'forbidden_field'
/** Values that a schema holds for the field at `path`. */
export interface SchemaValues {
  readonly path: ReadonlyArray<string | number>
  readonly values: readonly unknown[]
  /** A title for each value. */
  readonly titles?: readonly string[]
}

/**
 * A cause, with what its sentence tells. The members are kept apart by where they come from, since
 * the gate has a rule for each.
 */
export interface Cause<Rule = unknown> {
  readonly name: CauseName
  /** A key of the sender's. */
  readonly sentKey?: string
  /** Names of fields, or of types, from the schema. */
  readonly fields?: readonly string[]
  readonly types?: readonly string[]
  readonly schemaValues?: SchemaValues
  /** Another rule of the same schema. */
  readonly rule?: Rule
  /** The sentence tells something of the value, and so is not for a secret. */
  readonly describesValue?: boolean
}
