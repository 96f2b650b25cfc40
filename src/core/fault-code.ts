/** The codes that every built-in catalog words. */
export type CommonFaultCode =
  | 'required'
  | 'invalid'
  | 'invalid_type'
  | 'invalid_choice'
  | 'not_allowed'
  | 'min_value'
  | 'max_value'
  | 'greater_than'
  | 'less_than'
  | 'multiple_of'
  | 'min_length'
  | 'max_length'
  | 'pattern_mismatch'
  | 'min_items'
  | 'max_items'
  | 'duplicate_item'
  | 'missing_item'
  | 'min_properties'
  | 'max_properties'
  | 'unknown_field'
  | 'invalid_field_name'
  | 'no_match'
  | 'ambiguous_match'
  | 'max_depth'
  | 'invalid_format'
  | 'invalid_email'
  | 'invalid_date'
  | 'invalid_time'
  | 'invalid_date_time'
  | 'invalid_duration'
  | 'invalid_uri'
  | 'invalid_uuid'
  | 'invalid_hostname'
  | 'invalid_ipv4'
  | 'invalid_ipv6'

/** Codes that only other validators than Ajv give. The built-in catalogs word these too. */
export type OptionalFaultCode =
  'starts_with' | 'ends_with' | 'includes' | 'lowercase' | 'uppercase' | 'min_date' | 'max_date'

/** The codes that the built-in catalogs word. */
export type StockFaultCode = CommonFaultCode | OptionalFaultCode

/**
 * What is wrong with a value, for a program to match on. An editor completes the stock codes, and
 * any other string is taken too: a handler, a format or a schema's `x-error-code` may bring its own.
 */
export type FaultCode = StockFaultCode | (string & {})
