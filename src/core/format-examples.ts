/** The example that every catalog shows in its message for a format, by the message's key. */
export const STOCK_EXAMPLES: Readonly<Record<string, string>> = {
  invalid_date: '2026-12-31',
  invalid_time: '14:30:00Z',
  invalid_date_time: '2026-12-31T14:30:00Z',
  invalid_duration: 'P3DT12H',
  invalid_uri: 'https://example.com',
  invalid_uuid: '123e4567-e89b-42d3-a456-426614174000',
  invalid_hostname: 'example.com',
  invalid_ipv4: '192.0.2.1',
  invalid_ipv6: '2001:db8::1'
}

/** What to show of a format that a validator reads in a way of its own. */
export interface FormatSample {
  /** A text that passes, if one is known. */
  readonly example: string | undefined
  /** What to call the format in a message without an example. */
  readonly name: string
}
