import type { CompleteCatalog } from '../catalog.js'
import { stock } from '../stock.js'

/** Romanian (model-written). */
export const ro: CompleteCatalog = /* @__PURE__ */ stock({
  locale: 'ro',
  messages: {
    required: 'lipsește câmpul obligatoriu „{name}”',
    invalid: 'valoarea nu este validă',
    invalid_type: 'trebuie să fie {expected}',
    invalid_choice: {
      only: 'trebuie să fie {allowed}',
      other: 'trebuie să fie una dintre valorile: {allowed}'
    },
    not_allowed: 'valoarea nu este permisă',
    min_value: 'trebuie să fie cel puțin {limit}',
    max_value: 'trebuie să fie cel mult {limit}',
    greater_than: 'valoarea trebuie să fie mai mare decât {limit}',
    less_than: 'valoarea trebuie să fie mai mică decât {limit}',
    multiple_of: 'trebuie să fie un multiplu de {factor}',
    min_length: {
      one: 'trebuie să aibă cel puțin {limit} caracter',
      few: 'trebuie să aibă cel puțin {limit} caractere',
      other: 'trebuie să aibă cel puțin {limit} de caractere'
    },
    max_length: {
      one: 'trebuie să aibă cel mult {limit} caracter',
      few: 'trebuie să aibă cel mult {limit} caractere',
      other: 'trebuie să aibă cel mult {limit} de caractere'
    },
    pattern_mismatch: 'trebuie să respecte modelul {pattern}',
    min_items: {
      one: 'trebuie să aibă cel puțin {limit} element',
      few: 'trebuie să aibă cel puțin {limit} elemente',
      other: 'trebuie să aibă cel puțin {limit} de elemente'
    },
    max_items: {
      one: 'trebuie să aibă cel mult {limit} element',
      few: 'trebuie să aibă cel mult {limit} elemente',
      other: 'trebuie să aibă cel mult {limit} de elemente'
    },
    duplicate_item: 'repetă elementul {first}',
    missing_item: 'trebuie să includă un element de tipul cerut',
    min_properties: {
      one: 'trebuie să aibă cel puțin {limit} câmp',
      few: 'trebuie să aibă cel puțin {limit} câmpuri',
      other: 'trebuie să aibă cel puțin {limit} de câmpuri'
    },
    max_properties: {
      one: 'trebuie să aibă cel mult {limit} câmp',
      few: 'trebuie să aibă cel mult {limit} câmpuri',
      other: 'trebuie să aibă cel mult {limit} de câmpuri'
    },
    unknown_field: 'nu este un câmp cunoscut',
    invalid_field_name: 'nu este un nume de câmp permis',
    no_match: 'nu corespunde niciuneia dintre formele permise',
    ambiguous_match: 'corespunde mai multor forme permise, dar trebuie să corespundă uneia singure',
    max_depth: 'are prea multe niveluri de imbricare',
    invalid_format: 'trebuie să fie în formatul {format}',
    invalid_email: 'trebuie să fie o adresă de e-mail validă',
    invalid_date: 'trebuie să fie o dată, de exemplu 2026-12-31',
    invalid_time: 'trebuie să fie o oră, de exemplu 14:30:00Z',
    invalid_date_time: 'trebuie să fie o dată cu oră, de exemplu 2026-12-31T14:30:00Z',
    invalid_duration: 'trebuie să fie o durată, de exemplu P3DT12H',
    invalid_uri: 'trebuie să fie o adresă URL, de exemplu https://example.com',
    invalid_uuid: 'trebuie să fie un UUID, de exemplu 123e4567-e89b-42d3-a456-426614174000',
    invalid_hostname: 'trebuie să fie un nume de gazdă, de exemplu example.com',
    invalid_ipv4: 'trebuie să fie o adresă IPv4, de exemplu 192.0.2.1',
    invalid_ipv6: 'trebuie să fie o adresă IPv6, de exemplu 2001:db8::1',
    starts_with: 'trebuie să înceapă cu {prefix}',
    ends_with: 'trebuie să se termine cu {suffix}',
    includes: 'trebuie să conțină {text}',
    lowercase: 'trebuie să fie cu litere mici',
    uppercase: 'trebuie să fie cu majuscule',
    min_date: 'trebuie să fie {limit} sau mai târziu',
    max_date: 'trebuie să fie {limit} sau mai devreme'
  },
  phrases: {
    body_missing: 'lipsește corpul cererii',
    did_you_mean: '{message}; ați vrut să scrieți {suggestion}?',
    needs_either: 'necesită {alternatives}',
    meet_one: 'trebuie să îndeplinească una dintre condițiile: {alternatives}',
    same_as: 'trebuie să coincidă cu „{other}”',
    send_json: '{message}; trimiteți cererea cu Content-Type: application/json',
    summary: {
      one: 'Cererea are {count} eroare.',
      few: 'Cererea are {count} erori.',
      other: 'Cererea are {count} de erori.'
    },
    summary_cut: {
      one: 'Cererea are cel puțin {count} eroare.',
      few: 'Cererea are cel puțin {count} erori.',
      other: 'Cererea are cel puțin {count} de erori.'
    },
    with_fields: '{message}; necesită {fields}',
    duplicate_of: 'coincide cu {other}',
    in_range: 'trebuie să fie un număr întreg de la {min} la {max}',
    truncated: 'Pot exista mai multe erori decât cele afișate.',
    unexpected: 'A apărut o eroare neașteptată.'
  },
  causes: {
    joined: '{message}; {cause}',
    misspelt_key: 'în locul lui s-a trimis „{key}”',
    wrapped: 'a fost găsit în „{key}”',
    sent_in_query: 'a fost trimis în parametrii de interogare',
    sent_in_body: 'a fost trimis în corpul cererii',
    sent_in_headers: 'a fost trimis ca antet',
    body_encoded_twice:
      'conținutul JSON a fost codificat de două ori: codificați-l o singură dată și trimiteți-l ca application/json',
    encoded_twice:
      'este JSON într-un șir: trimiteți direct valoarea, ca să nu fie codificată de două ori',
    json_as_form:
      'corpul este JSON, dar a fost trimis ca formular: trimiteți-l cu Content-Type: application/json',
    blank: 'valoarea este goală',
    comma_list: 'repetați cheia pentru fiecare valoare: {key}=…&{key}=…',
    bracket_key:
      's-a trimis „{sent}”: omiteți parantezele drepte și repetați cheia: {key}=…&{key}=…',
    flat_key:
      's-a trimis „{sent}”, dar aici parantezele drepte dintr-un nume nu creează o listă sau un obiect',
    unread_form: 'serverul nu a citit formularul',
    plus_as_space: 'aici semnul + ajunge ca spațiu: scrieți-l ca %2B',
    boolean_word: 'scrieți true sau false',
    outer_space: 'are un spațiu la început sau la sfârșit',
    no_time_zone: 'lipsește fusul orar: adăugați Z sau un decalaj, de exemplu +01:00',
    no_such_date: 'această dată nu există în calendar',
    required_when: 'este necesar când „{other}” este {values}',
    required_unless: 'este necesar, cu excepția cazului în care „{other}” este {values}',
    required_with: 'este necesar când se trimite „{other}”',
    only_one: 'trimiteți doar unul dintre câmpurile: {fields}',
    not_together: '{fields} nu pot fi trimise împreună',
    forbidden_value: 'nu trebuie să fie {values}',
    wanted_item: 'acel element este {values}',
    name_rule: 'regula pentru nume: {rule}',
    example: 'de exemplu {values}',
    also_allowed: 'poate fi și {values}',
    titled_choices: 'aceste valori înseamnă: {titles}',
    tag_values: 'trebuie să fie {values}',
    decimal_comma: 'folosiți punctul zecimal în locul virgulei, de exemplu 12.5',
    digit_groups: 'scrieți numărul fără separatori de mii și cu punct înaintea zecimalelor',
    number_with_unit: 'trimiteți doar numărul, fără unitatea de măsură',
    currency_sign: 'trimiteți doar numărul, fără simbolul monedei',
    date_spelling: 'scrieți data ca AAAA-LL-ZZ, începând cu anul',
    epoch_time: 'pare un marcaj de timp Unix: trimiteți data ca text',
    date_with_time: 'conține și ora: trimiteți doar data',
    date_without_time: 'este doar o dată: adăugați ora și fusul orar',
    no_scheme: 'lipsește schema: începeți cu https://',
    uuid_spelling: 'scrieți valoarea cu cratime și fără acolade',
    null_for_optional: 'omiteți câmpul în loc să trimiteți null',
    repeated_key: 'a fost trimis de mai multe ori: trimiteți-l o singură dată',
    html_ampersand: 'interogarea are &amp; între chei: scrieți doar &',
    list_of_one: 'trimiteți valoarea în sine, nu o listă cu un singur element',
    lone_item: 'puneți valoarea într-o listă, chiar dacă este singurul element',
    needless_quotes: 'trimiteți valoarea fără ghilimele',
    missing_quotes: 'trimiteți valoarea între ghilimele, ca șir de caractere',
    forbidden_field: 'omiteți {fields}'
  },
  patterns: {
    contain: 'trebuie să conțină {items}',
    contain_only: 'trebuie să conțină doar {kinds}',
    not_contain: 'nu trebuie să conțină {kinds}',
    consist_of: 'trebuie să fie format din {parts}',
    start_with: 'trebuie să înceapă cu {parts}',
    end_with: 'trebuie să se termine cu {parts}',
    not_start_with: 'nu trebuie să înceapă cu {parts}',
    not_end_with: 'nu trebuie să se termine cu {parts}',
    not_blank: 'nu trebuie să fie gol',
    length: 'trebuie să aibă {amount}',
    both: '{first} și {second}',
    followed_by: '{first}, apoi {second}',
    optional: '{part} (opțional)',
    repeated: '{part} de oricâte ori',
    times: '{part} (repetări: {count})',
    at_least: 'cel puțin {amount}',
    at_most: 'cel mult {amount}',
    range: '{min}–{max}',
    any_number: 'orice număr de {kinds}',
    detailed: '{noun} ({kinds})',
    except: '{noun} în afară de {kinds}',
    character: {
      only: 'un caracter',
      one: '{count} caracter',
      few: '{count} caractere',
      other: '{count} de caractere'
    },
    digit: {
      only: 'o cifră',
      one: '{count} cifră',
      few: '{count} cifre',
      other: '{count} de cifre'
    },
    hex_digit: {
      only: 'o cifră hexazecimală',
      one: '{count} cifră hexazecimală',
      few: '{count} cifre hexazecimale',
      other: '{count} de cifre hexazecimale'
    },
    letter: {
      only: 'o literă',
      one: '{count} literă',
      few: '{count} litere',
      other: '{count} de litere'
    },
    upper_letter: {
      only: 'o literă mare',
      one: '{count} literă mare',
      few: '{count} litere mari',
      other: '{count} de litere mari'
    },
    lower_letter: {
      only: 'o literă mică',
      one: '{count} literă mică',
      few: '{count} litere mici',
      other: '{count} de litere mici'
    },
    special_character: {
      only: 'un caracter special',
      one: '{count} caracter special',
      few: '{count} caractere speciale',
      other: '{count} de caractere speciale'
    },
    characters: 'caractere',
    digits: 'cifre',
    hex_digits: 'cifre hexazecimale',
    letters: 'litere',
    upper_letters: 'litere mari',
    lower_letters: 'litere mici',
    special_characters: 'caractere speciale',
    spaces: 'spații',
    line_breaks: 'sfârșituri de rând'
  },
  notices: {
    not_found: 'Nu s-a găsit nimic la această cale.',
    method_not_allowed: 'Această cale nu acceptă {method}. Acceptă {allowed}.',
    too_large: 'Corpul cererii este mai mare decât acceptă această rută.',
    over_limit: 'Corpul cererii depășește limita de {limit} B.',
    no_media_type: 'Cererea are corp, dar nu are Content-Type.',
    malformed_media_type:
      'Antetul Content-Type este incorect. Forma sa este tip/subtip, urmată de eventualii parametri ;nume=valoare.',
    unsupported_type: 'Tipul media {type} nu este acceptat.',
    unsupported_body: 'Tipul media al corpului cererii nu este acceptat.',
    send_json: 'Trimiteți JSON cu Content-Type: application/json.',
    send_type: 'Trimiteți corpul cu Content-Type: {types}.',
    length_mismatch: 'Dimensiunea corpului cererii nu corespunde cu Content-Length.',
    maybe_cut_short: 'Este posibil să fie trunchiat sau să nu fie în UTF-8.',
    content_encoding:
      'Are un Content-Encoding{named} pe care acest server s-ar putea să nu îl decodifice; trimiteți-l necomprimat.',
    charset: 'Setul său de caractere{named} nu este acceptat; trimiteți-l în UTF-8.',
    upload_no_boundary: 'Antetul Content-Type al corpului multipart nu are delimitator (boundary).',
    upload_long_boundary:
      'Numărul de caractere al delimitatorului (boundary) corpului multipart depășește {limit}.',
    upload_cut_short: 'Corpul multipart este trunchiat: se termină înaintea delimitatorului final.',
    file_too_large: 'Fișierul din câmpul „{field}” este prea mare.',
    bad_url: 'Adresa URL este incorectă. Verificați codificarea ei procentuală.',
    long_parameter: 'Un parametru din cale este prea lung.',
    timeout: 'Cererea nu a sosit la timp.',
    headers_too_large: 'Antetele cererii sunt prea mari.',
    not_http: 'Nu este o cerere HTTP validă.',
    empty_json: 'Corpul cererii este gol, deși Content-Type indică JSON.',
    not_json: 'Corpul cererii nu este JSON valid.',
    not_json_at: 'Corpul cererii nu este JSON valid la linia {line}, coloana {column}.',
    not_json_or_forbidden:
      'Corpul cererii nu este JSON valid în UTF-8 sau are o cheie interzisă, precum __proto__.',
    forbidden_key: 'Corpul cererii are cheia interzisă {key} la linia {line}, coloana {column}.',
    not_utf8:
      'Corpul cererii nu este UTF-8 valid. Poate fi în Latin-1 sau în altă codificare veche.',
    json_trailing_comma: 'Eliminați virgula finală.',
    json_missing_comma: 'Lipsește o virgulă.',
    json_missing_colon: 'Lipsesc cele două puncte după cheie.',
    json_single_quotes: 'JSON cere ghilimele duble, nu simple.',
    json_curly_quotes: 'JSON cere ghilimele duble drepte, nu tipografice.',
    json_missing_quotes: 'O cheie sau un text are nevoie de ghilimele duble.',
    json_comment: 'JSON nu permite comentarii.',
    json_line_break: 'Un sfârșit de linie dintr-un șir trebuie scris ca \\n.',
    json_control:
      'Un tabulator sau alt caracter de control dintr-un șir trebuie scris ca secvență escape.',
    json_bad_escape:
      'O bară oblică inversă dintr-un șir trebuie dublată sau să înceapă o secvență escape validă.',
    json_bad_number: 'Numărul are un format incorect.',
    json_foreign_literal:
      '{literal} nu este o valoare JSON; folosiți un număr, true, false sau null.',
    json_cut_short: 'Se termină prea devreme, deci poate fi trunchiat.',
    json_two_documents:
      'Acolo începe un al doilea document; trimiteți unul singur sau o listă de documente.',
    json_object_object: 'Un obiect a fost transformat în text fără JSON.stringify.',
    json_fence: 'Eliminați marcajele de bloc de cod Markdown din jurul lui.',
    json_utf16: 'Este în UTF-16; trimiteți-l în UTF-8.',
    json_form: 'Pare a fi un formular; trimiteți JSON sau indicați un Content-Type de formular.'
  },
  types: {
    string: 'un șir de caractere',
    number: 'un număr',
    integer: 'un număr întreg',
    boolean: 'o valoare booleană',
    object: 'un obiect',
    array: 'o listă',
    file: 'un fișier',
    null: 'null',
    date: 'o dată calendaristică'
  },
  titles: {
    validation_error: 'Validarea a eșuat',
    400: 'Cerere incorectă',
    401: 'Autentificare necesară',
    402: 'Plată necesară',
    403: 'Acces interzis',
    404: 'Nu a fost găsit',
    405: 'Metodă nepermisă',
    406: 'Inacceptabil',
    408: 'Cererea a expirat',
    409: 'Conflict de stare',
    410: 'Eliminat definitiv',
    412: 'Precondiție neîndeplinită',
    413: 'Conținut prea mare',
    414: 'URI prea lung',
    415: 'Tip media neacceptat',
    422: 'Conținut neprocesabil',
    429: 'Prea multe cereri',
    431: 'Antetele cererii sunt prea mari',
    500: 'Eroare internă a serverului',
    501: 'Neimplementat',
    502: 'Eroare de gateway',
    503: 'Serviciu indisponibil',
    504: 'Timp de așteptare depășit la gateway'
  }
})
