import type { CompleteCatalog } from '../catalog.js'

/** English. It is always loaded; import it only to extend it. */
export const en: CompleteCatalog = {
  locale: 'en',
  messages: {
    required: "required field '{name}' is missing",
    invalid: 'is not valid',
    invalid_type: 'must be {expected}',
    invalid_choice: 'must be one of: {allowed}',
    not_allowed: 'is not allowed',
    min_value: 'must be at least {limit}',
    max_value: 'must be at most {limit}',
    greater_than: 'must be greater than {limit}',
    less_than: 'must be less than {limit}',
    multiple_of: 'must be a multiple of {factor}',
    min_length: {
      one: 'must be at least {limit} character long',
      other: 'must be at least {limit} characters long'
    },
    max_length: {
      one: 'must be at most {limit} character long',
      other: 'must be at most {limit} characters long'
    },
    pattern_mismatch: 'must match the pattern {pattern}',
    min_items: {
      one: 'must have at least {limit} item',
      other: 'must have at least {limit} items'
    },
    max_items: { one: 'must have at most {limit} item', other: 'must have at most {limit} items' },
    duplicate_item: 'duplicates item {first}',
    missing_item: 'must include an item of the required kind',
    min_properties: {
      one: 'must have at least {limit} field',
      other: 'must have at least {limit} fields'
    },
    max_properties: {
      one: 'must have at most {limit} field',
      other: 'must have at most {limit} fields'
    },
    unknown_field: 'is not a known field',
    invalid_field_name: 'is not an allowed field name',
    no_match: 'does not match any of the allowed forms',
    ambiguous_match: 'matches more than one of the allowed forms, and must match exactly one',
    max_depth: 'is nested too deeply',
    invalid_format: 'must be in the {format} format',
    invalid_email: 'must be a valid email address',
    invalid_date: 'must be a date such as 2026-12-31',
    invalid_time: 'must be a time such as 14:30:00Z',
    invalid_date_time: 'must be a date and time such as 2026-12-31T14:30:00Z',
    invalid_duration: 'must be a duration such as P3DT12H',
    invalid_uri: 'must be a URL such as https://example.com',
    invalid_uuid: 'must be a UUID such as 123e4567-e89b-42d3-a456-426614174000',
    invalid_hostname: 'must be a host name such as example.com',
    invalid_ipv4: 'must be an IPv4 address such as 192.0.2.1',
    invalid_ipv6: 'must be an IPv6 address such as 2001:db8::1'
  },
  phrases: {
    body_missing: 'request body is missing',
    did_you_mean: '{message}; did you mean {suggestion}?',
    needs_either: 'needs either {alternatives}',
    meet_one: 'must meet one of these conditions: {alternatives}',
    same_as: "must be the same as '{other}'",
    send_json: '{message}; send it with Content-Type: application/json',
    summary: { one: 'The request has {count} error.', other: 'The request has {count} errors.' },
    truncated: 'There may be more errors than are shown.',
    unexpected: 'An unexpected error occurred.'
  },
  types: {
    string: 'a string',
    number: 'a number',
    integer: 'an integer',
    boolean: 'a boolean',
    object: 'an object',
    array: 'an array',
    null: 'null'
  },
  titles: {
    validation_error: 'Validation failed',
    400: 'Bad Request',
    401: 'Unauthorized',
    402: 'Payment Required',
    403: 'Forbidden',
    404: 'Not Found',
    405: 'Method Not Allowed',
    406: 'Not Acceptable',
    408: 'Request Timeout',
    409: 'Conflict',
    410: 'Gone',
    412: 'Precondition Failed',
    413: 'Content Too Large',
    414: 'URI Too Long',
    415: 'Unsupported Media Type',
    422: 'Unprocessable Content',
    429: 'Too Many Requests',
    431: 'Request Header Fields Too Large',
    500: 'Internal Server Error',
    501: 'Not Implemented',
    502: 'Bad Gateway',
    503: 'Service Unavailable',
    504: 'Gateway Timeout'
  }
}
