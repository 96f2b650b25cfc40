import type { CompleteCatalog } from '../catalog.js'

/** German (model-written). */
export const de: CompleteCatalog = {
  locale: 'de',
  messages: {
    required: 'Pflichtfeld „{name}“ fehlt',
    invalid: 'ist ungültig',
    invalid_type: 'muss {expected} sein',
    invalid_choice: 'muss einer dieser Werte sein: {allowed}',
    not_allowed: 'ist nicht erlaubt',
    min_value: 'muss mindestens {limit} sein',
    max_value: 'darf höchstens {limit} sein',
    greater_than: 'muss größer als {limit} sein',
    less_than: 'muss kleiner als {limit} sein',
    multiple_of: 'muss ein Vielfaches von {factor} sein',
    min_length: 'muss mindestens {limit} Zeichen lang sein',
    max_length: 'darf höchstens {limit} Zeichen lang sein',
    pattern_mismatch: 'muss dem Muster {pattern} entsprechen',
    min_items: {
      one: 'muss mindestens {limit} Eintrag enthalten',
      other: 'muss mindestens {limit} Einträge enthalten'
    },
    max_items: {
      one: 'darf höchstens {limit} Eintrag enthalten',
      other: 'darf höchstens {limit} Einträge enthalten'
    },
    duplicate_item: 'ist ein Duplikat von Eintrag {first}',
    missing_item: 'muss einen Eintrag der geforderten Art enthalten',
    min_properties: {
      one: 'muss mindestens {limit} Feld enthalten',
      other: 'muss mindestens {limit} Felder enthalten'
    },
    max_properties: {
      one: 'darf höchstens {limit} Feld enthalten',
      other: 'darf höchstens {limit} Felder enthalten'
    },
    unknown_field: 'ist kein bekanntes Feld',
    invalid_field_name: 'ist kein erlaubter Feldname',
    no_match: 'entspricht keiner der erlaubten Formen',
    ambiguous_match: 'entspricht mehreren der erlaubten Formen, muss aber genau einer entsprechen',
    max_depth: 'ist zu tief verschachtelt',
    invalid_format: 'muss das Format {format} haben',
    invalid_email: 'muss eine gültige E-Mail-Adresse sein',
    invalid_date: 'muss ein Datum wie 2026-12-31 sein',
    invalid_time: 'muss eine Uhrzeit wie 14:30:00Z sein',
    invalid_date_time: 'muss ein Datum mit Uhrzeit wie 2026-12-31T14:30:00Z sein',
    invalid_duration: 'muss eine Dauer wie P3DT12H sein',
    invalid_uri: 'muss eine URL wie https://example.com sein',
    invalid_uuid: 'muss eine UUID wie 123e4567-e89b-42d3-a456-426614174000 sein',
    invalid_hostname: 'muss ein Hostname wie example.com sein',
    invalid_ipv4: 'muss eine IPv4-Adresse wie 192.0.2.1 sein',
    invalid_ipv6: 'muss eine IPv6-Adresse wie 2001:db8::1 sein'
  },
  phrases: {
    body_missing: 'Inhalt der Anfrage fehlt',
    did_you_mean: '{message}; meinten Sie {suggestion}?',
    needs_either: 'benötigt entweder {alternatives}',
    meet_one: 'muss eine dieser Bedingungen erfüllen: {alternatives}',
    same_as: 'muss mit „{other}“ übereinstimmen',
    send_json: '{message}; senden Sie die Anfrage mit Content-Type: application/json',
    summary: 'Die Anfrage enthält {count} Fehler.',
    truncated: 'Möglicherweise gibt es mehr Fehler als angezeigt.',
    unexpected: 'Ein unerwarteter Fehler ist aufgetreten.'
  },
  types: {
    string: 'eine Zeichenkette',
    number: 'eine Zahl',
    integer: 'eine ganze Zahl',
    boolean: 'ein Wahrheitswert',
    object: 'ein Objekt',
    array: 'ein Array',
    null: 'null'
  },
  titles: {
    validation_error: 'Validierung fehlgeschlagen',
    400: 'Ungültige Anfrage',
    401: 'Nicht authentifiziert',
    402: 'Zahlung erforderlich',
    403: 'Zugriff verweigert',
    404: 'Nicht gefunden',
    405: 'Methode nicht erlaubt',
    406: 'Nicht akzeptabel',
    408: 'Zeitüberschreitung der Anfrage',
    409: 'Konflikt',
    410: 'Nicht mehr verfügbar',
    412: 'Vorbedingung nicht erfüllt',
    413: 'Inhalt zu groß',
    414: 'URI zu lang',
    415: 'Medientyp nicht unterstützt',
    422: 'Inhalt nicht verarbeitbar',
    429: 'Zu viele Anfragen',
    431: 'Header-Felder der Anfrage zu groß',
    500: 'Interner Serverfehler',
    501: 'Nicht implementiert',
    502: 'Fehlerhaftes Gateway',
    503: 'Dienst nicht verfügbar',
    504: 'Gateway-Zeitüberschreitung'
  }
}
