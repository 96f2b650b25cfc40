import type { CompleteCatalog } from '../catalog.js'
import { stock } from '../stock.js'

/** Dutch (model-written). */
export const nl: CompleteCatalog = /* @__PURE__ */ stock({
  locale: 'nl',
  messages: {
    required: 'verplicht veld ‘{name}’ ontbreekt',
    invalid: 'is niet geldig',
    invalid_type: 'moet {expected} zijn',
    invalid_choice: {
      only: 'moet {allowed} zijn',
      other: 'moet een van deze waarden zijn: {allowed}'
    },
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
    invalid_ipv6: 'moet een IPv6-adres zijn, zoals 2001:db8::1',
    starts_with: 'moet beginnen met {prefix}',
    ends_with: 'moet eindigen op {suffix}',
    includes: 'moet {text} bevatten',
    lowercase: 'moet in kleine letters staan',
    uppercase: 'moet in hoofdletters staan',
    min_date: 'moet {limit} of later zijn',
    max_date: 'moet {limit} of eerder zijn'
  },
  phrases: {
    body_missing: 'de inhoud van het verzoek ontbreekt',
    did_you_mean: '{message}; bedoelde u {suggestion}?',
    needs_either: '{alternatives} is vereist',
    meet_one: 'moet aan een van deze voorwaarden voldoen: {alternatives}',
    same_as: 'moet gelijk zijn aan ‘{other}’',
    send_json: '{message}; verstuur het verzoek met Content-Type: application/json',
    summary: { one: 'Het verzoek bevat {count} fout.', other: 'Het verzoek bevat {count} fouten.' },
    summary_cut: {
      one: 'Het verzoek bevat minstens {count} fout.',
      other: 'Het verzoek bevat minstens {count} fouten.'
    },
    with_fields: '{message}; geef {fields} op',
    duplicate_of: 'is gelijk aan {other}',
    in_range: 'moet een geheel getal van {min} tot en met {max} zijn',
    truncated: 'Er zijn mogelijk meer fouten dan worden getoond.',
    unexpected: 'Er is een onverwachte fout opgetreden.'
  },
  causes: {
    joined: '{message}; {cause}',
    misspelt_key: 'in plaats daarvan is ‘{key}’ verstuurd',
    wrapped: 'het is gevonden binnen ‘{key}’',
    sent_in_query: 'het is in de querystring verstuurd',
    sent_in_body: 'het is in de inhoud van het verzoek verstuurd',
    sent_in_headers: 'het is als header verstuurd',
    body_encoded_twice:
      'de JSON is dubbel gecodeerd: codeer deze één keer en verstuur deze als application/json',
    encoded_twice:
      'het is JSON in een tekenreeks: verstuur de waarde zelf, zodat die niet dubbel wordt gecodeerd',
    json_as_form:
      'de inhoud is JSON, maar is als formulier verstuurd: verstuur deze met Content-Type: application/json',
    blank: 'de waarde is leeg',
    comma_list: 'herhaal de sleutel voor elke waarde: {key}=…&{key}=…',
    bracket_key: '‘{sent}’ is verstuurd: laat de haken weg en herhaal de sleutel: {key}=…&{key}=…',
    flat_key: '‘{sent}’ is verstuurd, maar haken in een naam vormen hier geen lijst of object',
    unread_form: 'de server heeft het formulier niet gelezen',
    plus_as_space: 'een + komt hier aan als spatie: schrijf het als %2B',
    boolean_word: 'schrijf true of false',
    outer_space: 'de waarde begint of eindigt met een spatie',
    no_time_zone: 'de tijdzone ontbreekt: voeg Z toe, of een tijdverschil zoals +01:00',
    no_such_date: 'die datum bestaat niet in de kalender',
    required_when: 'het is vereist als ‘{other}’ {values} is',
    required_unless: 'het is vereist, tenzij ‘{other}’ {values} is',
    required_with: 'het is vereist als ‘{other}’ wordt verstuurd',
    only_one: 'verstuur slechts één van deze velden: {fields}',
    not_together: '{fields} mogen niet samen worden verstuurd',
    forbidden_value: 'de waarde mag niet {values} zijn',
    wanted_item: 'dat item is {values}',
    name_rule: 'de regel voor namen: {rule}',
    example: 'bijvoorbeeld {values}',
    also_allowed: 'de waarde mag ook {values} zijn',
    titled_choices: 'deze staan voor: {titles}',
    tag_values: 'de waarde moet {values} zijn',
    decimal_comma: 'schrijf het met een decimale punt in plaats van een komma, zoals 12.5',
    digit_groups:
      'schrijf het zonder scheidingstekens voor duizendtallen en met een punt voor de decimalen',
    number_with_unit: 'verstuur alleen het getal, zonder eenheid',
    currency_sign: 'verstuur alleen het getal, zonder valutateken',
    date_spelling: 'schrijf de datum als JJJJ-MM-DD, met het jaar voorop',
    epoch_time: 'het lijkt een Unix-tijdstempel: verstuur de datum als tekst',
    date_with_time: 'het bevat een tijdstip: verstuur alleen de datum',
    date_without_time: 'het is alleen een datum: voeg het tijdstip en de tijdzone toe',
    no_scheme: 'het schema ontbreekt: begin met https://',
    uuid_spelling: 'schrijf het met koppeltekens en zonder accolades',
    null_for_optional: 'laat het veld weg in plaats van null te versturen',
    repeated_key: 'het is meer dan eens verstuurd: verstuur het slechts één keer',
    html_ampersand: 'de querystring heeft &amp; tussen de sleutels: schrijf een gewone &',
    list_of_one: 'verstuur de waarde zelf, geen lijst met één item',
    lone_item: 'zet het in een lijst, ook als het het enige item is',
    needless_quotes: 'verstuur het zonder aanhalingstekens',
    missing_quotes: 'verstuur het tussen aanhalingstekens, als tekenreeks',
    forbidden_field: 'laat {fields} weg'
  },
  patterns: {
    contain: 'moet {items} bevatten',
    contain_only: 'mag alleen {kinds} bevatten',
    not_contain: 'mag het volgende niet bevatten: {kinds}',
    consist_of: 'moet bestaan uit {parts}',
    start_with: 'moet beginnen met {parts}',
    end_with: 'moet eindigen op {parts}',
    not_start_with: 'mag niet beginnen met {parts}',
    not_end_with: 'mag niet eindigen op {parts}',
    not_blank: 'mag niet leeg zijn',
    length: 'moet {amount} lang zijn',
    both: '{first} en {second}',
    followed_by: '{first}, dan {second}',
    optional: '{part} (optioneel)',
    repeated: 'een willekeurig aantal keer {part}',
    times: '{count} keer {part}',
    at_least: 'minimaal {amount}',
    at_most: 'maximaal {amount}',
    range: '{min} tot en met {max}',
    any_number: 'een willekeurig aantal {kinds}',
    detailed: '{noun} ({kinds})',
    except: '{noun} behalve {kinds}',
    character: { only: 'een teken', one: '{count} teken', other: '{count} tekens' },
    digit: { only: 'een cijfer', one: '{count} cijfer', other: '{count} cijfers' },
    hex_digit: {
      only: 'een hexadecimaal cijfer',
      one: '{count} hexadecimaal cijfer',
      other: '{count} hexadecimale cijfers'
    },
    letter: { only: 'een letter', one: '{count} letter', other: '{count} letters' },
    upper_letter: {
      only: 'een hoofdletter',
      one: '{count} hoofdletter',
      other: '{count} hoofdletters'
    },
    lower_letter: {
      only: 'een kleine letter',
      one: '{count} kleine letter',
      other: '{count} kleine letters'
    },
    special_character: {
      only: 'een speciaal teken',
      one: '{count} speciaal teken',
      other: '{count} speciale tekens'
    },
    characters: 'tekens',
    digits: 'cijfers',
    hex_digits: 'hexadecimale cijfers',
    letters: 'letters',
    upper_letters: 'hoofdletters',
    lower_letters: 'kleine letters',
    special_characters: 'speciale tekens',
    spaces: 'spaties',
    line_breaks: 'regeleinden'
  },
  notices: {
    not_found: 'Op dit pad is niets gevonden.',
    method_not_allowed: 'Dit pad accepteert geen {method}. Het accepteert {allowed}.',
    too_large: 'De inhoud van het verzoek is groter dan deze route toestaat.',
    over_limit: 'De inhoud van het verzoek is groter dan de limiet van {limit} bytes.',
    no_media_type: 'Het verzoek heeft inhoud, maar geen Content-Type.',
    malformed_media_type:
      'De Content-Type-header is ongeldig. De vorm is type/subtype, eventueel gevolgd door parameters als ;naam=waarde.',
    unsupported_type: 'Het mediatype {type} wordt niet ondersteund.',
    unsupported_body: 'Het mediatype van de inhoud van het verzoek wordt niet ondersteund.',
    send_json: 'Verstuur JSON met Content-Type: application/json.',
    send_type: 'Verstuur de inhoud met Content-Type: {types}.',
    length_mismatch:
      'De grootte van de inhoud van het verzoek komt niet overeen met de Content-Length.',
    maybe_cut_short: 'De inhoud is mogelijk afgebroken of geen UTF-8.',
    content_encoding:
      'De inhoud heeft een Content-Encoding{named} die deze server mogelijk niet decodeert; verstuur de inhoud ongecomprimeerd.',
    charset: 'De tekenset{named} wordt niet ondersteund; verstuur de inhoud als UTF-8.',
    upload_no_boundary:
      'In het Content-Type van de multipart-inhoud ontbreekt de scheiding (boundary).',
    upload_long_boundary:
      'De scheiding (boundary) van de multipart-inhoud is langer dan {limit} tekens.',
    upload_cut_short:
      'De multipart-inhoud is afgebroken: deze eindigt vóór de afsluitende scheiding (boundary).',
    file_too_large: 'Het bestand in het veld ‘{field}’ is te groot.',
    bad_url: 'De URL is ongeldig. Controleer de procentcodering.',
    long_parameter: 'Een parameter in het pad is te lang.',
    timeout: 'Het verzoek is niet op tijd aangekomen.',
    headers_too_large: 'De headers van het verzoek zijn te groot.',
    not_http: 'Het verzoek is geen geldige HTTP.',
    empty_json: 'De inhoud van het verzoek is leeg, hoewel het Content-Type JSON aangeeft.',
    not_json: 'De inhoud van het verzoek is geen geldige JSON.',
    not_json_at: 'De inhoud van het verzoek is geen geldige JSON op regel {line}, kolom {column}.',
    not_json_or_forbidden:
      'De inhoud van het verzoek is geen geldige JSON in UTF-8, of bevat een verboden sleutel zoals __proto__.',
    forbidden_key:
      'De inhoud van het verzoek bevat de verboden sleutel {key} op regel {line}, kolom {column}.',
    not_utf8:
      'De inhoud van het verzoek is geen geldige UTF-8. Mogelijk is Latin-1 of een andere verouderde codering gebruikt.',
    json_trailing_comma: 'Verwijder de komma aan het einde.',
    json_missing_comma: 'Er ontbreekt een komma.',
    json_missing_colon: 'Er ontbreekt een dubbele punt na de sleutel.',
    json_single_quotes: 'JSON vereist dubbele aanhalingstekens in plaats van enkele.',
    json_curly_quotes: 'JSON vereist rechte dubbele aanhalingstekens, geen gekrulde.',
    json_missing_quotes: 'Een sleutel of een tekst moet tussen dubbele aanhalingstekens staan.',
    json_comment: 'JSON staat geen commentaar toe.',
    json_line_break: 'Een regeleinde in een tekenreeks moet als \\n worden geschreven.',
    json_control:
      'Een tab of een ander stuurteken in een tekenreeks moet als escapereeks worden geschreven.',
    json_bad_escape:
      'Een backslash in een tekenreeks moet worden verdubbeld of het begin zijn van een geldige escapereeks.',
    json_bad_number: 'Het getal is onjuist genoteerd.',
    json_foreign_literal: '{literal} is geen JSON-waarde; gebruik een getal, true, false of null.',
    json_cut_short: 'De inhoud eindigt te vroeg en is dus mogelijk afgebroken.',
    json_two_documents:
      'Daar begint een tweede document; verstuur er één, of een lijst met documenten.',
    json_object_object: 'Een object is zonder JSON.stringify in tekst omgezet.',
    json_fence: 'Verwijder de Markdown-codeblokmarkeringen rond de inhoud.',
    json_utf16: 'De inhoud is in UTF-16 gecodeerd; verstuur deze als UTF-8.',
    json_form:
      'De inhoud lijkt op een formulier; verstuur JSON of geef het Content-Type van een formulier op.'
  },
  types: {
    string: 'een tekenreeks',
    number: 'een getal',
    integer: 'een geheel getal',
    boolean: 'een booleaanse waarde',
    object: 'een object',
    array: 'een lijst',
    file: 'een bestand',
    null: 'null',
    date: 'een datum'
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
})
