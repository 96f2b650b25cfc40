import type { CompleteCatalog } from '../catalog.js'

/** German (model-written). */
export const de: CompleteCatalog = {
  locale: 'de',
  messages: {
    required: 'Pflichtfeld „{name}“ fehlt',
    invalid: 'ist ungültig',
    invalid_type: 'muss {expected} sein',
    invalid_choice: {
      only: 'muss {allowed} sein',
      other: 'muss einer dieser Werte sein: {allowed}'
    },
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
    invalid_ipv6: 'muss eine IPv6-Adresse wie 2001:db8::1 sein',
    starts_with: 'muss mit {prefix} beginnen',
    ends_with: 'muss auf {suffix} enden',
    includes: 'muss {text} enthalten',
    lowercase: 'muss in Kleinbuchstaben geschrieben sein',
    uppercase: 'muss in Großbuchstaben geschrieben sein',
    min_date: 'darf nicht vor {limit} liegen',
    max_date: 'darf nicht nach {limit} liegen'
  },
  phrases: {
    body_missing: 'Inhalt der Anfrage fehlt',
    did_you_mean: '{message}; meinten Sie {suggestion}?',
    needs_either: 'benötigt entweder {alternatives}',
    meet_one: 'muss eine dieser Bedingungen erfüllen: {alternatives}',
    same_as: 'muss mit „{other}“ übereinstimmen',
    send_json: '{message}; senden Sie die Anfrage mit Content-Type: application/json',
    summary: 'Die Anfrage enthält {count} Fehler.',
    summary_cut: 'Die Anfrage enthält mindestens {count} Fehler.',
    with_fields: '{message}; geben Sie {fields} an',
    duplicate_of: 'ist identisch mit {other}',
    in_range: 'muss eine ganze Zahl von {min} bis {max} sein',
    truncated: 'Möglicherweise gibt es mehr Fehler als angezeigt.',
    unexpected: 'Ein unerwarteter Fehler ist aufgetreten.'
  },
  causes: {
    joined: '{message}; {cause}',
    misspelt_key: 'stattdessen wurde „{key}“ gesendet',
    wrapped: 'das Feld wurde innerhalb von „{key}“ gefunden',
    sent_in_query: 'das Feld wurde im Query-String gesendet',
    sent_in_body: 'das Feld wurde im Inhalt der Anfrage gesendet',
    sent_in_headers: 'das Feld wurde als Header gesendet',
    body_encoded_twice:
      'das JSON wurde doppelt kodiert: Kodieren Sie es nur einmal und senden Sie es als application/json',
    encoded_twice:
      'der Wert ist JSON in einer Zeichenkette: Senden Sie den Wert selbst, damit er nicht doppelt kodiert wird',
    json_as_form:
      'der Inhalt ist JSON, wurde aber als Formular gesendet: Senden Sie ihn mit Content-Type: application/json',
    blank: 'der Wert ist leer',
    comma_list: 'wiederholen Sie den Schlüssel für jeden Wert: {key}=…&{key}=…',
    bracket_key:
      '„{sent}“ wurde gesendet: Lassen Sie die Klammern weg und wiederholen Sie den Schlüssel: {key}=…&{key}=…',
    flat_key:
      '„{sent}“ wurde gesendet, aber Klammern in einem Namen ergeben hier weder eine Liste noch ein Objekt',
    unread_form: 'der Server hat das Formular nicht gelesen',
    plus_as_space: 'ein + kommt hier als Leerzeichen an: Schreiben Sie es als %2B',
    boolean_word: 'schreiben Sie true oder false',
    outer_space: 'der Wert hat am Anfang oder am Ende ein Leerzeichen',
    no_time_zone: 'die Zeitzone fehlt: Ergänzen Sie Z oder einen Versatz wie +01:00',
    no_such_date: 'dieses Datum gibt es im Kalender nicht',
    required_when: 'das Feld ist erforderlich, wenn „{other}“ {values} ist',
    required_unless: 'das Feld ist erforderlich, außer wenn „{other}“ {values} ist',
    required_with: 'das Feld ist erforderlich, wenn „{other}“ gesendet wird',
    only_one: 'senden Sie nur eines dieser Felder: {fields}',
    not_together: '{fields} dürfen nicht zusammen gesendet werden',
    forbidden_value: 'der Wert darf nicht {values} sein',
    wanted_item: 'dieser Eintrag ist {values}',
    name_rule: 'die Regel für Namen: {rule}',
    example: 'zum Beispiel {values}',
    also_allowed: 'der Wert darf auch {values} sein',
    titled_choices: 'die Werte bedeuten: {titles}',
    tag_values: 'der Wert muss {values} sein',
    decimal_comma: 'schreiben Sie die Zahl mit Dezimalpunkt statt Komma, etwa 12.5',
    digit_groups:
      'schreiben Sie die Zahl ohne Trennzeichen zwischen Zifferngruppen und mit einem Punkt vor den Nachkommastellen',
    number_with_unit: 'senden Sie nur die Zahl, ohne Einheit',
    currency_sign: 'senden Sie nur die Zahl, ohne Währungszeichen',
    date_spelling: 'schreiben Sie das Datum als JJJJ-MM-TT, mit dem Jahr zuerst',
    epoch_time: 'der Wert sieht wie ein Unix-Zeitstempel aus: Senden Sie das Datum als Text',
    date_with_time: 'der Wert enthält eine Uhrzeit: Senden Sie nur das Datum',
    date_without_time: 'der Wert ist nur ein Datum: Ergänzen Sie Uhrzeit und Zeitzone',
    no_scheme: 'das Schema fehlt: Beginnen Sie mit https://',
    uuid_spelling: 'schreiben Sie den Wert mit Bindestrichen und ohne geschweifte Klammern',
    null_for_optional: 'lassen Sie das Feld weg, statt null zu senden',
    repeated_key: 'das Feld wurde mehrfach gesendet: Senden Sie es nur einmal',
    html_ampersand:
      'der Query-String enthält &amp; zwischen den Schlüsseln: Schreiben Sie ein einfaches &',
    list_of_one: 'senden Sie den Wert selbst, keine Liste mit einem Eintrag',
    lone_item: 'setzen Sie den Wert in eine Liste, auch wenn er der einzige Eintrag ist',
    needless_quotes: 'senden Sie den Wert ohne Anführungszeichen',
    missing_quotes: 'senden Sie den Wert in Anführungszeichen, als Zeichenkette',
    forbidden_field: 'lassen Sie {fields} weg'
  },
  notices: {
    not_found: 'Unter diesem Pfad wurde nichts gefunden.',
    method_not_allowed: 'Dieser Pfad akzeptiert {method} nicht. Er akzeptiert {allowed}.',
    too_large: 'Der Inhalt der Anfrage ist größer, als diese Route zulässt.',
    over_limit: 'Der Inhalt der Anfrage überschreitet die Grenze von {limit} Byte.',
    no_media_type: 'Die Anfrage hat einen Inhalt, aber keinen Content-Type.',
    malformed_media_type:
      'Der Content-Type-Header ist fehlerhaft. Er hat die Form Typ/Untertyp, gegebenenfalls gefolgt von Parametern der Form ;Name=Wert.',
    unsupported_type: 'Der Medientyp {type} wird nicht unterstützt.',
    unsupported_body: 'Der Medientyp des Inhalts der Anfrage wird nicht unterstützt.',
    send_json: 'Senden Sie JSON mit Content-Type: application/json.',
    send_type: 'Senden Sie den Inhalt mit Content-Type: {types}.',
    length_mismatch: 'Die Größe des Inhalts der Anfrage stimmt nicht mit Content-Length überein.',
    maybe_cut_short: 'Möglicherweise ist der Inhalt abgeschnitten oder nicht in UTF-8 kodiert.',
    content_encoding:
      'Der Inhalt hat ein Content-Encoding{named}, das dieser Server möglicherweise nicht dekodiert; senden Sie ihn unkomprimiert.',
    charset: 'Der Zeichensatz{named} wird nicht unterstützt; senden Sie den Inhalt in UTF-8.',
    upload_no_boundary: 'Im Content-Type des Multipart-Inhalts fehlt die Begrenzung (boundary).',
    upload_long_boundary:
      'Die Begrenzung (boundary) des Multipart-Inhalts ist länger als {limit} Zeichen.',
    upload_cut_short:
      'Der Multipart-Inhalt ist abgeschnitten: Er endet vor der abschließenden Begrenzung (boundary).',
    file_too_large: 'Die Datei im Feld „{field}“ ist zu groß.',
    bad_url: 'Die URL ist fehlerhaft. Prüfen Sie die Prozentkodierung.',
    long_parameter: 'Ein Parameter im Pfad ist zu lang.',
    timeout: 'Die Anfrage ist nicht rechtzeitig eingetroffen.',
    headers_too_large: 'Die Header der Anfrage sind zu groß.',
    not_http: 'Die Anfrage ist kein gültiges HTTP.',
    empty_json: 'Der Inhalt der Anfrage ist leer, obwohl der Content-Type JSON angibt.',
    not_json: 'Der Inhalt der Anfrage ist kein gültiges JSON.',
    not_json_at: 'Der Inhalt der Anfrage ist in Zeile {line}, Spalte {column} kein gültiges JSON.',
    not_json_or_forbidden:
      'Der Inhalt der Anfrage ist kein gültiges JSON in UTF-8 oder enthält einen verbotenen Schlüssel wie __proto__.',
    forbidden_key:
      'Der Inhalt der Anfrage enthält in Zeile {line}, Spalte {column} den verbotenen Schlüssel {key}.',
    not_utf8:
      'Der Inhalt der Anfrage ist kein gültiges UTF-8. Möglicherweise liegt er in Latin-1 oder einer anderen älteren Kodierung vor.',
    json_trailing_comma: 'Entfernen Sie das Komma am Ende.',
    json_missing_comma: 'Ein Komma fehlt.',
    json_missing_colon: 'Nach dem Schlüssel fehlt ein Doppelpunkt.',
    json_single_quotes: 'JSON verlangt doppelte statt einfacher Anführungszeichen.',
    json_curly_quotes: 'JSON verlangt gerade doppelte Anführungszeichen, keine typografischen.',
    json_missing_quotes: 'Ein Schlüssel oder ein Text muss in doppelten Anführungszeichen stehen.',
    json_comment: 'JSON erlaubt keine Kommentare.',
    json_line_break: 'Ein Zeilenumbruch in einer Zeichenkette muss als \\n geschrieben werden.',
    json_control:
      'Ein Tabulator oder ein anderes Steuerzeichen in einer Zeichenkette muss maskiert werden.',
    json_bad_escape:
      'Ein Backslash in einer Zeichenkette muss verdoppelt werden oder eine gültige Escape-Sequenz einleiten.',
    json_bad_number: 'Die Zahl ist fehlerhaft geschrieben.',
    json_foreign_literal:
      '{literal} ist kein JSON-Wert; verwenden Sie eine Zahl, true, false oder null.',
    json_cut_short: 'Der Inhalt endet zu früh und wurde möglicherweise abgeschnitten.',
    json_two_documents:
      'Dort beginnt ein zweites Dokument; senden Sie nur eines oder eine Liste von Dokumenten.',
    json_object_object: 'Ein Objekt wurde ohne JSON.stringify in Text umgewandelt.',
    json_fence: 'Entfernen Sie die Markdown-Codeblock-Markierungen um den Inhalt.',
    json_utf16: 'Der Inhalt ist in UTF-16 kodiert; senden Sie ihn in UTF-8.',
    json_form:
      'Der Inhalt sieht wie ein Formular aus; senden Sie JSON oder geben Sie den Content-Type eines Formulars an.'
  },
  types: {
    string: 'eine Zeichenkette',
    number: 'eine Zahl',
    integer: 'eine ganze Zahl',
    boolean: 'ein Wahrheitswert',
    object: 'ein Objekt',
    array: 'ein Array',
    file: 'eine Datei',
    null: 'null',
    date: 'ein Datum'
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
