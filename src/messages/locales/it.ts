import type { CompleteCatalog } from '../catalog.js'

/** Italian (model-written). */
export const it: CompleteCatalog = {
  locale: 'it',
  messages: {
    required: 'manca il campo obbligatorio «{name}»',
    invalid: 'il valore non è valido',
    invalid_type: 'deve essere {expected}',
    invalid_choice: 'deve essere uno di questi valori: {allowed}',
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
    invalid_ipv6: 'deve essere un indirizzo IPv6, ad esempio 2001:db8::1'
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
    truncated: 'Potrebbero esserci altri errori oltre a quelli mostrati.',
    unexpected: 'Si è verificato un errore imprevisto.'
  },
  types: {
    string: 'una stringa',
    number: 'un numero',
    integer: 'un numero intero',
    boolean: 'un valore booleano',
    object: 'un oggetto',
    array: 'un array',
    null: 'null'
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
}
