import type { CompleteCatalog } from '../catalog.js'
import { stock } from '../stock.js'

/** Italian (model-written). */
export const it: CompleteCatalog = /* @__PURE__ */ stock({
  locale: 'it',
  messages: {
    required: 'manca il campo obbligatorio «{name}»',
    invalid: 'il valore non è valido',
    invalid_type: 'deve essere {expected}',
    invalid_choice: {
      only: 'deve essere {allowed}',
      other: 'deve essere uno di questi valori: {allowed}'
    },
    not_allowed: 'il valore non è consentito',
    min_value: 'deve essere almeno {limit}',
    max_value: 'deve essere al massimo {limit}',
    greater_than: 'deve essere maggiore di {limit}',
    less_than: 'deve essere minore di {limit}',
    multiple_of: 'deve essere un multiplo di {factor}',
    min_length: {
      one: 'deve contenere almeno {limit} carattere',
      other: 'deve contenere almeno {limit} caratteri'
    },
    max_length: {
      one: 'può contenere al massimo {limit} carattere',
      other: 'può contenere al massimo {limit} caratteri'
    },
    pattern_mismatch: 'deve corrispondere al modello {pattern}',
    min_items: {
      one: 'deve contenere almeno {limit} elemento',
      other: 'deve contenere almeno {limit} elementi'
    },
    max_items: {
      one: 'può contenere al massimo {limit} elemento',
      other: 'può contenere al massimo {limit} elementi'
    },
    duplicate_item: 'è un duplicato dell’elemento {first}',
    missing_item: 'deve includere un elemento del tipo richiesto',
    min_properties: {
      one: 'deve contenere almeno {limit} campo',
      other: 'deve contenere almeno {limit} campi'
    },
    max_properties: {
      one: 'può contenere al massimo {limit} campo',
      other: 'può contenere al massimo {limit} campi'
    },
    unknown_field: 'non è un campo riconosciuto',
    invalid_field_name: 'non è un nome di campo consentito',
    no_match: 'non corrisponde a nessuna delle forme consentite',
    ambiguous_match:
      'corrisponde a più di una delle forme consentite, ma deve corrispondere a una sola',
    max_depth: 'ha troppi livelli di annidamento',
    invalid_format: 'deve essere nel formato {format}',
    invalid_email: 'deve essere un indirizzo email valido',
    invalid_date: 'deve essere una data, ad esempio 2026-12-31',
    invalid_time: 'deve essere un orario, ad esempio 14:30:00Z',
    invalid_date_time: 'deve essere una data con orario, ad esempio 2026-12-31T14:30:00Z',
    invalid_duration: 'deve essere una durata, ad esempio P3DT12H',
    invalid_uri: 'deve essere un URL, ad esempio https://example.com',
    invalid_uuid: 'deve essere un UUID, ad esempio 123e4567-e89b-42d3-a456-426614174000',
    invalid_hostname: 'deve essere un nome host, ad esempio example.com',
    invalid_ipv4: 'deve essere un indirizzo IPv4, ad esempio 192.0.2.1',
    invalid_ipv6: 'deve essere un indirizzo IPv6, ad esempio 2001:db8::1',
    starts_with: 'deve iniziare con {prefix}',
    ends_with: 'deve terminare con {suffix}',
    includes: 'deve contenere {text}',
    lowercase: 'deve essere in minuscolo',
    uppercase: 'deve essere in maiuscolo',
    min_date: 'deve essere {limit} o una data successiva',
    max_date: 'deve essere {limit} o una data precedente'
  },
  phrases: {
    body_missing: 'manca il corpo della richiesta',
    did_you_mean: '{message}; forse intendevi {suggestion}?',
    needs_either: 'è necessario indicare {alternatives}',
    meet_one: 'deve soddisfare una di queste condizioni: {alternatives}',
    same_as: 'deve essere uguale a «{other}»',
    send_json: '{message}; invia la richiesta con Content-Type: application/json',
    summary: {
      one: 'La richiesta contiene {count} errore.',
      other: 'La richiesta contiene {count} errori.'
    },
    summary_cut: {
      one: 'La richiesta contiene almeno {count} errore.',
      other: 'La richiesta contiene almeno {count} errori.'
    },
    with_fields: '{message}; richiede {fields}',
    duplicate_of: 'è uguale a {other}',
    in_range: 'deve essere un numero intero da {min} a {max}',
    truncated: 'Potrebbero esserci altri errori oltre a quelli mostrati.',
    unexpected: 'Si è verificato un errore imprevisto.'
  },
  causes: {
    joined: '{message}; {cause}',
    misspelt_key: 'al suo posto è stato inviato «{key}»',
    wrapped: 'è stato trovato all’interno di «{key}»',
    sent_in_query: 'è stato inviato nella stringa di query',
    sent_in_body: 'è stato inviato nel corpo',
    sent_in_headers: 'è stato inviato come intestazione',
    body_encoded_twice:
      'il JSON è stato codificato due volte: codificalo una sola volta e invialo come application/json',
    encoded_twice:
      'è JSON all’interno di una stringa: invia direttamente il valore, in modo che non sia codificato due volte',
    json_as_form:
      'il corpo è JSON, ma è stato inviato come modulo: invialo con Content-Type: application/json',
    blank: 'il valore è vuoto',
    comma_list: 'ripeti la chiave per ogni valore: {key}=…&{key}=…',
    bracket_key:
      'è stato inviato «{sent}»: togli le parentesi quadre e ripeti la chiave: {key}=…&{key}=…',
    flat_key:
      'è stato inviato «{sent}», ma qui le parentesi quadre in un nome non creano un elenco né un oggetto',
    unread_form: 'il server non ha letto il modulo',
    plus_as_space: 'qui un + arriva come spazio: scrivilo come %2B',
    boolean_word: 'scrivi true o false',
    outer_space: 'ha uno spazio all’inizio o alla fine',
    no_time_zone: 'manca il fuso orario: aggiungi Z o uno scostamento come +01:00',
    no_such_date: 'questa data non esiste nel calendario',
    required_when: 'è obbligatorio quando «{other}» è {values}',
    required_unless: 'è obbligatorio a meno che «{other}» non sia {values}',
    required_with: 'è obbligatorio quando viene inviato «{other}»',
    only_one: 'invia solo uno di questi campi: {fields}',
    not_together: '{fields} non possono essere inviati insieme',
    forbidden_value: 'non deve essere {values}',
    wanted_item: 'tale elemento deve essere {values}',
    name_rule: 'la regola per i nomi: {rule}',
    example: 'ad esempio {values}',
    also_allowed: 'può anche essere {values}',
    titled_choices: 'questi valori significano: {titles}',
    tag_values: 'deve essere {values}',
    decimal_comma: 'scrivilo con il punto decimale invece della virgola, ad esempio 12.5',
    digit_groups: 'scrivilo senza separatori delle migliaia e con un punto prima dei decimali',
    number_with_unit: 'invia solo il numero, senza unità di misura',
    currency_sign: 'invia solo il numero, senza simbolo di valuta',
    date_spelling: 'scrivi la data come AAAA-MM-GG, iniziando dall’anno',
    epoch_time: 'sembra un timestamp Unix: invia la data come testo',
    date_with_time: 'contiene un orario: invia solo la data',
    date_without_time: 'è solo una data: aggiungi l’ora e il fuso orario',
    no_scheme: 'manca lo schema: inizia con https://',
    uuid_spelling: 'scrivilo con i trattini e senza parentesi graffe',
    null_for_optional: 'ometti il campo invece di inviare null',
    repeated_key: 'è stato inviato più volte: invialo una sola volta',
    html_ampersand: 'la stringa di query ha &amp; tra le chiavi: scrivi solo &',
    list_of_one: 'invia il valore stesso, non un elenco di un solo elemento',
    lone_item: 'inseriscilo in un elenco, anche se è l’unico elemento',
    needless_quotes: 'invialo senza virgolette',
    missing_quotes: 'invialo tra virgolette, come stringa',
    forbidden_field: 'ometti {fields}'
  },
  patterns: {
    contain: 'deve contenere {items}',
    contain_only: 'può contenere solo {kinds}',
    not_contain: 'non deve contenere {kinds}',
    consist_of: 'deve essere composto da {parts}',
    start_with: 'deve iniziare con {parts}',
    end_with: 'deve terminare con {parts}',
    not_start_with: 'non deve iniziare con {parts}',
    not_end_with: 'non deve terminare con {parts}',
    not_blank: 'non deve essere vuoto',
    length: 'deve contenere {amount}',
    both: '{first} e {second}',
    followed_by: '{first}, poi {second}',
    optional: '{part} (facoltativo)',
    repeated: '{part} un numero qualsiasi di volte',
    times: { one: '{part} {count} volta', other: '{part} {count} volte' },
    at_least: 'almeno {amount}',
    at_most: 'al massimo {amount}',
    range: '{min}–{max}',
    any_number: 'un numero qualsiasi di {kinds}',
    detailed: '{noun} ({kinds})',
    except: '{noun} tranne {kinds}',
    character: { only: 'un carattere', one: '{count} carattere', other: '{count} caratteri' },
    digit: { only: 'una cifra', one: '{count} cifra', other: '{count} cifre' },
    hex_digit: {
      only: 'una cifra esadecimale',
      one: '{count} cifra esadecimale',
      other: '{count} cifre esadecimali'
    },
    letter: { only: 'una lettera', one: '{count} lettera', other: '{count} lettere' },
    upper_letter: {
      only: 'una lettera maiuscola',
      one: '{count} lettera maiuscola',
      other: '{count} lettere maiuscole'
    },
    lower_letter: {
      only: 'una lettera minuscola',
      one: '{count} lettera minuscola',
      other: '{count} lettere minuscole'
    },
    special_character: {
      only: 'un carattere speciale',
      one: '{count} carattere speciale',
      other: '{count} caratteri speciali'
    },
    characters: 'caratteri',
    digits: 'cifre',
    hex_digits: 'cifre esadecimali',
    letters: 'lettere',
    upper_letters: 'lettere maiuscole',
    lower_letters: 'lettere minuscole',
    special_characters: 'caratteri speciali',
    spaces: 'spazi',
    line_breaks: 'interruzioni di riga'
  },
  notices: {
    not_found: 'Non è stato trovato nulla in questo percorso.',
    method_not_allowed: 'Questo percorso non accetta {method}. Accetta {allowed}.',
    too_large: 'Il corpo della richiesta supera la dimensione accettata da questa route.',
    over_limit: 'Il corpo della richiesta supera il limite di {limit} byte.',
    no_media_type: 'La richiesta ha un corpo, ma non ha un Content-Type.',
    malformed_media_type:
      'L’intestazione Content-Type non è ben formata. La sua forma è tipo/sottotipo, seguito da eventuali parametri ;nome=valore.',
    unsupported_type: 'Il tipo di contenuto {type} non è supportato.',
    unsupported_body: 'Il tipo di contenuto del corpo della richiesta non è supportato.',
    send_json: 'Invia il JSON con Content-Type: application/json.',
    send_type: 'Invia il corpo con Content-Type: {types}.',
    length_mismatch:
      'La dimensione del corpo della richiesta non corrisponde al suo Content-Length.',
    maybe_cut_short: 'Potrebbe essere troncato o non essere in UTF-8.',
    content_encoding:
      'Il corpo ha un Content-Encoding{named} che questo server potrebbe non decodificare; invialo non compresso.',
    charset: 'Il suo set di caratteri{named} non è supportato; invia il corpo in UTF-8.',
    upload_no_boundary: 'Il Content-Type del corpo multipart non ha un delimitatore (boundary).',
    upload_long_boundary:
      'Il delimitatore (boundary) del corpo multipart supera i {limit} caratteri.',
    upload_cut_short: 'Il corpo multipart è troncato: termina prima del delimitatore di chiusura.',
    file_too_large: 'Il file nel campo «{field}» è troppo grande.',
    bad_url: 'L’URL non è ben formato. Controlla la codifica percentuale.',
    long_parameter: 'Un parametro del percorso è troppo lungo.',
    timeout: 'La richiesta non è arrivata in tempo.',
    headers_too_large: 'Le intestazioni della richiesta sono troppo grandi.',
    not_http: 'La richiesta non è una richiesta HTTP valida.',
    empty_json: 'Il corpo della richiesta è vuoto, anche se il suo Content-Type indica JSON.',
    not_json: 'Il corpo della richiesta non è JSON valido.',
    not_json_at: 'Il corpo della richiesta non è JSON valido alla riga {line}, colonna {column}.',
    not_json_or_forbidden:
      'Il corpo della richiesta non è JSON valido in UTF-8 oppure contiene una chiave vietata, come __proto__.',
    forbidden_key:
      'Il corpo della richiesta contiene la chiave vietata {key} alla riga {line}, colonna {column}.',
    not_utf8:
      'Il corpo della richiesta non è UTF-8 valido. Potrebbe essere in Latin-1 o in un’altra codifica obsoleta.',
    json_trailing_comma: 'Rimuovi la virgola finale.',
    json_missing_comma: 'Manca una virgola.',
    json_missing_colon: 'Mancano i due punti dopo la chiave.',
    json_single_quotes: 'JSON richiede virgolette doppie, non singole.',
    json_curly_quotes: 'JSON richiede virgolette doppie dritte, non tipografiche.',
    json_missing_quotes: 'Una chiave o un testo richiede le virgolette doppie.',
    json_comment: 'JSON non consente commenti.',
    json_line_break: 'Un’interruzione di riga in una stringa va scritta come \\n.',
    json_control:
      'Una tabulazione o un altro carattere di controllo in una stringa richiede una sequenza di escape.',
    json_bad_escape:
      'Una barra rovesciata in una stringa deve essere raddoppiata o iniziare una sequenza di escape valida.',
    json_bad_number: 'Il numero non è ben formato.',
    json_foreign_literal: '{literal} non è un valore JSON; usa un numero, true, false o null.',
    json_cut_short: 'Termina troppo presto, quindi potrebbe essere troncato.',
    json_two_documents:
      'In quel punto inizia un secondo documento; inviane uno solo oppure un array di documenti.',
    json_object_object: 'Un oggetto è stato convertito in testo senza JSON.stringify.',
    json_fence: 'Rimuovi i delimitatori del blocco di codice Markdown che lo racchiudono.',
    json_utf16: 'È in UTF-16; invialo in UTF-8.',
    json_form: 'Sembra un modulo; invia JSON oppure indica il Content-Type di un modulo.'
  },
  types: {
    string: 'una stringa',
    number: 'un numero',
    integer: 'un numero intero',
    boolean: 'un valore booleano',
    object: 'un oggetto',
    array: 'un array',
    file: 'un file',
    null: 'null',
    date: 'una data'
  },
  titles: {
    validation_error: 'Convalida non riuscita',
    400: 'Richiesta non valida',
    401: 'Autenticazione richiesta',
    402: 'Pagamento richiesto',
    403: 'Accesso negato',
    404: 'Non trovato',
    405: 'Metodo non consentito',
    406: 'Non accettabile',
    408: 'Richiesta scaduta',
    409: 'Conflitto',
    410: 'Non più disponibile',
    412: 'Precondizione non soddisfatta',
    413: 'Contenuto troppo grande',
    414: 'URI troppo lungo',
    415: 'Tipo di contenuto non supportato',
    422: 'Contenuto non elaborabile',
    429: 'Troppe richieste',
    431: 'Intestazioni della richiesta troppo grandi',
    500: 'Errore interno del server',
    501: 'Non implementato',
    502: 'Gateway non valido',
    503: 'Servizio non disponibile',
    504: 'Timeout del gateway'
  }
})
