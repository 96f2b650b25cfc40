import type { CompleteCatalog } from '../catalog.js'

/** Danish (model-written). */
export const da: CompleteCatalog = {
  locale: 'da',
  messages: {
    required: 'det obligatoriske felt »{name}« mangler',
    invalid: 'værdien er ugyldig',
    invalid_type: 'skal være {expected}',
    invalid_choice: 'skal være en af følgende: {allowed}',
    not_allowed: 'er ikke tilladt',
    min_value: 'skal være mindst {limit}',
    max_value: 'må højst være {limit}',
    greater_than: 'skal være større end {limit}',
    less_than: 'skal være mindre end {limit}',
    multiple_of: 'skal være et multiplum af {factor}',
    min_length: 'skal være på mindst {limit} tegn',
    max_length: 'må højst være på {limit} tegn',
    pattern_mismatch: 'skal matche mønsteret {pattern}',
    min_items: {
      one: 'skal indeholde mindst {limit} element',
      other: 'skal indeholde mindst {limit} elementer'
    },
    max_items: {
      one: 'må højst indeholde {limit} element',
      other: 'må højst indeholde {limit} elementer'
    },
    duplicate_item: 'er en dublet af element {first}',
    missing_item: 'skal indeholde et element af den krævede type',
    min_properties: {
      one: 'skal indeholde mindst {limit} felt',
      other: 'skal indeholde mindst {limit} felter'
    },
    max_properties: {
      one: 'må højst indeholde {limit} felt',
      other: 'må højst indeholde {limit} felter'
    },
    unknown_field: 'er ikke et kendt felt',
    invalid_field_name: 'er ikke et tilladt feltnavn',
    no_match: 'matcher ingen af de tilladte former',
    ambiguous_match: 'matcher flere af de tilladte former, men skal matche præcis én',
    max_depth: 'er indlejret for dybt',
    invalid_format: 'skal være i formatet {format}',
    invalid_email: 'skal være en gyldig e-mailadresse',
    invalid_date: 'skal være en dato, f.eks. 2026-12-31',
    invalid_time: 'skal være et klokkeslæt, f.eks. 14:30:00Z',
    invalid_date_time: 'skal være en dato og et klokkeslæt, f.eks. 2026-12-31T14:30:00Z',
    invalid_duration: 'skal være en varighed, f.eks. P3DT12H',
    invalid_uri: 'skal være en URL, f.eks. https://example.com',
    invalid_uuid: 'skal være et UUID, f.eks. 123e4567-e89b-42d3-a456-426614174000',
    invalid_hostname: 'skal være et værtsnavn, f.eks. example.com',
    invalid_ipv4: 'skal være en IPv4-adresse, f.eks. 192.0.2.1',
    invalid_ipv6: 'skal være en IPv6-adresse, f.eks. 2001:db8::1'
  },
  phrases: {
    body_missing: 'anmodningens indhold mangler',
    did_you_mean: '{message}; mente du {suggestion}?',
    needs_either: 'kræver enten {alternatives}',
    meet_one: 'skal opfylde en af disse betingelser: {alternatives}',
    same_as: 'skal være det samme som »{other}«',
    send_json: '{message}; send anmodningen med Content-Type: application/json',
    summary: 'Anmodningen indeholder {count} fejl.',
    truncated: 'Der kan være flere fejl end de viste.',
    unexpected: 'Der opstod en uventet fejl.'
  },
  types: {
    string: 'en streng',
    number: 'et tal',
    integer: 'et heltal',
    boolean: 'en boolesk værdi',
    object: 'et objekt',
    array: 'et array',
    null: 'null'
  },
  titles: {
    validation_error: 'Valideringen mislykkedes',
    400: 'Ugyldig anmodning',
    401: 'Godkendelse påkrævet',
    402: 'Betaling påkrævet',
    403: 'Adgang nægtet',
    404: 'Ikke fundet',
    405: 'Metoden er ikke tilladt',
    406: 'Ikke acceptabelt',
    408: 'Tidsfristen for anmodningen udløb',
    409: 'Konflikt',
    410: 'Fjernet permanent',
    412: 'Forudsætningen er ikke opfyldt',
    413: 'Indholdet er for stort',
    414: 'URI’en er for lang',
    415: 'Medietypen understøttes ikke',
    422: 'Indholdet kan ikke behandles',
    429: 'For mange anmodninger',
    431: 'Anmodningens headerfelter er for store',
    500: 'Intern serverfejl',
    501: 'Ikke implementeret',
    502: 'Ugyldigt gatewaysvar',
    503: 'Tjenesten er ikke tilgængelig',
    504: 'Tidsfristen for gatewayen udløb'
  }
}
