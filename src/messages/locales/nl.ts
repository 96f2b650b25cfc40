import type { CompleteCatalog } from '../catalog.js'

/** Dutch (model-written). */
export const nl: CompleteCatalog = {
  locale: 'nl',
  messages: {
    required: 'verplicht veld ‘{name}’ ontbreekt',
    invalid: 'is niet geldig',
    invalid_type: 'moet {expected} zijn',
    invalid_choice: 'moet een van deze waarden zijn: {allowed}',
    not_allowed: 'is niet toegestaan',
    min_value: 'moet minimaal {limit} zijn',
    max_value: 'mag maximaal {limit} zijn',
    greater_than: 'moet groter zijn dan {limit}',
    less_than: 'moet kleiner zijn dan {limit}',
    multiple_of: 'moet een veelvoud van {factor} zijn',
    min_length: {
      one: 'moet minimaal {limit} teken lang zijn',
      other: 'moet minimaal {limit} tekens lang zijn'
    },
    max_length: {
      one: 'mag maximaal {limit} teken lang zijn',
      other: 'mag maximaal {limit} tekens lang zijn'
    },
    pattern_mismatch: 'moet overeenkomen met het patroon {pattern}',
    min_items: {
      one: 'moet minimaal {limit} item bevatten',
      other: 'moet minimaal {limit} items bevatten'
    },
    max_items: {
      one: 'mag maximaal {limit} item bevatten',
      other: 'mag maximaal {limit} items bevatten'
    },
    duplicate_item: 'is een duplicaat van item {first}',
    missing_item: 'moet een item van het vereiste soort bevatten',
    min_properties: {
      one: 'moet minimaal {limit} veld bevatten',
      other: 'moet minimaal {limit} velden bevatten'
    },
    max_properties: {
      one: 'mag maximaal {limit} veld bevatten',
      other: 'mag maximaal {limit} velden bevatten'
    },
    unknown_field: 'is geen bekend veld',
    invalid_field_name: 'is geen toegestane veldnaam',
    no_match: 'komt met geen van de toegestane vormen overeen',
    ambiguous_match:
      'komt met meerdere toegestane vormen overeen, maar moet met precies één overeenkomen',
    max_depth: 'is te diep genest',
    invalid_format: 'moet de notatie {format} hebben',
    invalid_email: 'moet een geldig e-mailadres zijn',
    invalid_date: 'moet een datum zijn, zoals 2026-12-31',
    invalid_time: 'moet een tijd zijn, zoals 14:30:00Z',
    invalid_date_time: 'moet een datum en tijd zijn, zoals 2026-12-31T14:30:00Z',
    invalid_duration: 'moet een tijdsduur zijn, zoals P3DT12H',
    invalid_uri: 'moet een URL zijn, zoals https://example.com',
    invalid_uuid: 'moet een UUID zijn, zoals 123e4567-e89b-42d3-a456-426614174000',
    invalid_hostname: 'moet een hostnaam zijn, zoals example.com',
    invalid_ipv4: 'moet een IPv4-adres zijn, zoals 192.0.2.1',
    invalid_ipv6: 'moet een IPv6-adres zijn, zoals 2001:db8::1'
  },
  phrases: {
    body_missing: 'de inhoud van het verzoek ontbreekt',
    did_you_mean: '{message}; bedoelde u {suggestion}?',
    needs_either: '{alternatives} is vereist',
    meet_one: 'moet aan een van deze voorwaarden voldoen: {alternatives}',
    same_as: 'moet gelijk zijn aan ‘{other}’',
    send_json: '{message}; verstuur het verzoek met Content-Type: application/json',
    summary: { one: 'Het verzoek bevat {count} fout.', other: 'Het verzoek bevat {count} fouten.' },
    truncated: 'Er zijn mogelijk meer fouten dan worden getoond.',
    unexpected: 'Er is een onverwachte fout opgetreden.'
  },
  types: {
    string: 'een tekenreeks',
    number: 'een getal',
    integer: 'een geheel getal',
    boolean: 'een booleaanse waarde',
    object: 'een object',
    array: 'een lijst',
    null: 'null'
  },
  titles: {
    validation_error: 'Validatie mislukt',
    400: 'Ongeldig verzoek',
    401: 'Authenticatie vereist',
    402: 'Betaling vereist',
    403: 'Geen toegang',
    404: 'Niet gevonden',
    405: 'Methode niet toegestaan',
    406: 'Niet aanvaardbaar',
    408: 'Time-out van het verzoek',
    409: 'Conflicterend verzoek',
    410: 'Niet meer beschikbaar',
    412: 'Niet aan voorwaarde voldaan',
    413: 'Inhoud te groot',
    414: 'URI te lang',
    415: 'Mediatype niet ondersteund',
    422: 'Inhoud kan niet worden verwerkt',
    429: 'Te veel verzoeken',
    431: 'Headervelden van het verzoek te groot',
    500: 'Interne serverfout',
    501: 'Niet geïmplementeerd',
    502: 'Ongeldige gateway',
    503: 'Dienst niet beschikbaar',
    504: 'Time-out van de gateway'
  }
}
