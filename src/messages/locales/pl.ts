import type { CompleteCatalog } from '../catalog.js'
import { stock } from '../stock.js'

/** Polish (model-written). */
export const pl: CompleteCatalog = /* @__PURE__ */ stock({
  locale: 'pl',
  messages: {
    required: 'brakuje wymaganego pola „{name}”',
    invalid: 'wartość jest nieprawidłowa',
    invalid_type: 'musi być {expected}',
    invalid_choice: {
      only: 'musi mieć wartość {allowed}',
      other: 'musi być jedną z wartości: {allowed}'
    },
    not_allowed: 'wartość jest niedozwolona',
    min_value: 'musi wynosić co najmniej {limit}',
    max_value: 'może wynosić co najwyżej {limit}',
    greater_than: 'wartość musi być większa niż {limit}',
    less_than: 'wartość musi być mniejsza niż {limit}',
    multiple_of: 'musi być wielokrotnością liczby {factor}',
    min_length: {
      one: 'musi mieć co najmniej {limit} znak',
      few: 'musi mieć co najmniej {limit} znaki',
      many: 'musi mieć co najmniej {limit} znaków',
      other: 'musi mieć co najmniej {limit} znaku'
    },
    max_length: {
      one: 'może mieć co najwyżej {limit} znak',
      few: 'może mieć co najwyżej {limit} znaki',
      many: 'może mieć co najwyżej {limit} znaków',
      other: 'może mieć co najwyżej {limit} znaku'
    },
    pattern_mismatch: 'musi pasować do wzorca {pattern}',
    min_items: {
      one: 'musi zawierać co najmniej {limit} element',
      few: 'musi zawierać co najmniej {limit} elementy',
      many: 'musi zawierać co najmniej {limit} elementów',
      other: 'musi zawierać co najmniej {limit} elementu'
    },
    max_items: {
      one: 'może zawierać co najwyżej {limit} element',
      few: 'może zawierać co najwyżej {limit} elementy',
      many: 'może zawierać co najwyżej {limit} elementów',
      other: 'może zawierać co najwyżej {limit} elementu'
    },
    duplicate_item: 'jest duplikatem elementu {first}',
    missing_item: 'musi zawierać element wymaganego rodzaju',
    min_properties: {
      one: 'musi zawierać co najmniej {limit} pole',
      few: 'musi zawierać co najmniej {limit} pola',
      many: 'musi zawierać co najmniej {limit} pól',
      other: 'musi zawierać co najmniej {limit} pola'
    },
    max_properties: {
      one: 'może zawierać co najwyżej {limit} pole',
      few: 'może zawierać co najwyżej {limit} pola',
      many: 'może zawierać co najwyżej {limit} pól',
      other: 'może zawierać co najwyżej {limit} pola'
    },
    unknown_field: 'nieznane pole',
    invalid_field_name: 'niedozwolona nazwa pola',
    no_match: 'nie pasuje do żadnego z dozwolonych wariantów',
    ambiguous_match:
      'pasuje do więcej niż jednego z dozwolonych wariantów, a musi pasować do dokładnie jednego',
    max_depth: 'ma zbyt wiele poziomów zagnieżdżenia',
    invalid_format: 'musi mieć format {format}',
    invalid_email: 'musi być prawidłowym adresem e-mail',
    invalid_date: 'musi być datą, np. 2026-12-31',
    invalid_time: 'musi być godziną, np. 14:30:00Z',
    invalid_date_time: 'musi być datą i godziną, np. 2026-12-31T14:30:00Z',
    invalid_duration: 'musi być czasem trwania, np. P3DT12H',
    invalid_uri: 'musi być adresem URL, np. https://example.com',
    invalid_uuid: 'musi być identyfikatorem UUID, np. 123e4567-e89b-42d3-a456-426614174000',
    invalid_hostname: 'musi być nazwą hosta, np. example.com',
    invalid_ipv4: 'musi być adresem IPv4, np. 192.0.2.1',
    invalid_ipv6: 'musi być adresem IPv6, np. 2001:db8::1',
    starts_with: 'musi zaczynać się od {prefix}',
    ends_with: 'musi kończyć się na {suffix}',
    includes: 'musi zawierać {text}',
    lowercase: 'wartość musi być zapisana małymi literami',
    uppercase: 'wartość musi być zapisana wielkimi literami',
    min_date: 'data nie może być wcześniejsza niż {limit}',
    max_date: 'data nie może być późniejsza niż {limit}'
  },
  phrases: {
    body_missing: 'brakuje treści żądania',
    did_you_mean: '{message}; czy chodziło o {suggestion}?',
    needs_either: 'należy podać {alternatives}',
    meet_one: 'musi spełniać jeden z tych warunków: {alternatives}',
    same_as: 'wartość musi być taka sama jak w polu „{other}”',
    send_json: '{message}; wyślij żądanie z nagłówkiem Content-Type: application/json',
    summary: {
      one: 'Żądanie zawiera {count} błąd.',
      few: 'Żądanie zawiera {count} błędy.',
      many: 'Żądanie zawiera {count} błędów.',
      other: 'Żądanie zawiera {count} błędu.'
    },
    summary_cut: {
      one: 'Żądanie zawiera co najmniej {count} błąd.',
      few: 'Żądanie zawiera co najmniej {count} błędy.',
      many: 'Żądanie zawiera co najmniej {count} błędów.',
      other: 'Żądanie zawiera co najmniej {count} błędu.'
    },
    with_fields: '{message}; należy podać {fields}',
    duplicate_of: 'wartość jest taka sama jak {other}',
    in_range: 'musi być liczbą całkowitą od {min} do {max}',
    truncated: 'Błędów może być więcej, niż pokazano.',
    unexpected: 'Wystąpił nieoczekiwany błąd.'
  },
  causes: {
    joined: '{message}; {cause}',
    misspelt_key: 'zamiast niego wysłano „{key}”',
    wrapped: 'znaleziono je wewnątrz „{key}”',
    sent_in_query: 'wysłano je w parametrach zapytania',
    sent_in_body: 'wysłano je w treści żądania',
    sent_in_headers: 'wysłano je jako nagłówek',
    body_encoded_twice: 'JSON zakodowano dwukrotnie: zakoduj go raz i wyślij jako application/json',
    encoded_twice:
      'to JSON wewnątrz ciągu znaków: wyślij samą wartość, aby nie była kodowana dwukrotnie',
    json_as_form:
      'treść to JSON, ale wysłano ją jako formularz: wyślij ją z nagłówkiem Content-Type: application/json',
    blank: 'wartość jest pusta',
    comma_list: 'powtórz klucz dla każdej wartości: {key}=…&{key}=…',
    bracket_key: 'wysłano „{sent}”: pomiń nawiasy kwadratowe i powtórz klucz: {key}=…&{key}=…',
    flat_key: 'wysłano „{sent}”, ale nawiasy kwadratowe w nazwie nie tworzą tu listy ani obiektu',
    unread_form: 'serwer nie odczytał formularza',
    plus_as_space: 'znak + jest tu odczytywany jako spacja: zapisz go jako %2B',
    boolean_word: 'wpisz true lub false',
    outer_space: 'wartość ma spację na początku lub na końcu',
    no_time_zone: 'brakuje strefy czasowej: dodaj Z lub przesunięcie, np. +01:00',
    no_such_date: 'takiej daty nie ma w kalendarzu',
    required_when: 'jest ono wymagane, gdy wartość pola „{other}” jest {values}',
    required_unless: 'jest ono wymagane, chyba że wartość pola „{other}” jest {values}',
    required_with: 'jest ono wymagane, gdy wysłano pole „{other}”',
    only_one: 'wyślij tylko jedno z tych pól: {fields}',
    not_together: 'pól {fields} nie można wysłać razem',
    forbidden_value: 'wartość nie może być {values}',
    wanted_item: 'ten element musi być {values}',
    name_rule: 'reguła dla nazw: {rule}',
    example: 'np. {values}',
    also_allowed: 'może też być {values}',
    titled_choices: 'te wartości oznaczają: {titles}',
    tag_values: 'musi mieć wartość {values}',
    decimal_comma: 'użyj kropki dziesiętnej zamiast przecinka, np. 12.5',
    digit_groups: 'zapisz liczbę bez separatorów tysięcy, z kropką przed częścią dziesiętną',
    number_with_unit: 'wyślij samą liczbę, bez jednostki',
    currency_sign: 'wyślij samą liczbę, bez symbolu waluty',
    date_spelling: 'zapisz datę jako RRRR-MM-DD, zaczynając od roku',
    epoch_time: 'wartość wygląda na uniksowy znacznik czasu: wyślij datę jako tekst',
    date_with_time: 'wartość zawiera godzinę: wyślij samą datę',
    date_without_time: 'podano tylko datę: dodaj godzinę i strefę czasową',
    no_scheme: 'brakuje schematu: zacznij od https://',
    uuid_spelling: 'zapisz wartość z łącznikami i bez nawiasów klamrowych',
    null_for_optional: 'pomiń pole, zamiast wysyłać null',
    repeated_key: 'wysłano je więcej niż raz: wyślij je tylko raz',
    html_ampersand: 'między kluczami zapytania jest &amp;: wpisz zwykły znak &',
    list_of_one: 'wyślij samą wartość, a nie listę z jednym elementem',
    lone_item: 'umieść wartość na liście, nawet jeśli jest jedynym elementem',
    needless_quotes: 'wyślij wartość bez cudzysłowu',
    missing_quotes: 'wyślij wartość w cudzysłowie, jako ciąg znaków',
    forbidden_field: 'pomiń {fields}'
  },
  patterns: {
    contain: 'musi zawierać {items}',
    contain_only: 'może zawierać tylko {kinds}',
    not_contain: 'wartość jest niedozwolona, gdy zawiera {kinds}',
    consist_of: 'musi zawierać wyłącznie {parts}',
    start_with: 'musi mieć na początku {parts}',
    end_with: 'musi mieć na końcu {parts}',
    not_start_with: 'wartość jest niedozwolona, gdy ma na początku {parts}',
    not_end_with: 'wartość jest niedozwolona, gdy ma na końcu {parts}',
    not_blank: 'wartość nie może być pusta',
    length: 'musi mieć {amount}',
    both: '{first}, a ponadto {second}',
    followed_by: '{first}, następnie {second}',
    optional: '{part} (opcjonalnie)',
    repeated: '{part} dowolną liczbę razy',
    times: {
      one: '{part} {count} raz',
      few: '{part} {count} razy',
      many: '{part} {count} razy',
      other: '{part} {count} razy'
    },
    at_least: 'co najmniej {amount}',
    at_most: 'co najwyżej {amount}',
    range: '{min}–{max}',
    any_number: '{kinds} w dowolnej liczbie',
    detailed: '{noun} ({kinds})',
    except: '{noun} (pomijając {kinds})',
    // The nouns are in the accusative, and each sentence is written to take it.
    character: {
      only: 'jeden znak',
      one: '{count} znak',
      few: '{count} znaki',
      many: '{count} znaków',
      other: '{count} znaku'
    },
    digit: {
      only: 'jedną cyfrę',
      one: '{count} cyfrę',
      few: '{count} cyfry',
      many: '{count} cyfr',
      other: '{count} cyfry'
    },
    hex_digit: {
      only: 'jedną cyfrę szesnastkową',
      one: '{count} cyfrę szesnastkową',
      few: '{count} cyfry szesnastkowe',
      many: '{count} cyfr szesnastkowych',
      other: '{count} cyfry szesnastkowej'
    },
    letter: {
      only: 'jedną literę',
      one: '{count} literę',
      few: '{count} litery',
      many: '{count} liter',
      other: '{count} litery'
    },
    upper_letter: {
      only: 'jedną wielką literę',
      one: '{count} wielką literę',
      few: '{count} wielkie litery',
      many: '{count} wielkich liter',
      other: '{count} wielkiej litery'
    },
    lower_letter: {
      only: 'jedną małą literę',
      one: '{count} małą literę',
      few: '{count} małe litery',
      many: '{count} małych liter',
      other: '{count} małej litery'
    },
    special_character: {
      only: 'jeden znak specjalny',
      one: '{count} znak specjalny',
      few: '{count} znaki specjalne',
      many: '{count} znaków specjalnych',
      other: '{count} znaku specjalnego'
    },
    characters: 'znaki',
    digits: 'cyfry',
    hex_digits: 'cyfry szesnastkowe',
    letters: 'litery',
    upper_letters: 'wielkie litery',
    lower_letters: 'małe litery',
    special_characters: 'znaki specjalne',
    spaces: 'spacje',
    line_breaks: 'znaki nowego wiersza'
  },
  notices: {
    not_found: 'Pod tą ścieżką niczego nie znaleziono.',
    method_not_allowed: 'Ta ścieżka nie obsługuje metody {method}. Obsługuje {allowed}.',
    too_large: 'Treść żądania przekracza rozmiar dozwolony dla tej trasy.',
    over_limit: 'Treść żądania przekracza limit {limit} B.',
    no_media_type: 'Żądanie ma treść, ale nie ma nagłówka Content-Type.',
    malformed_media_type:
      'Nagłówek Content-Type jest nieprawidłowy. Powinien mieć postać typ/podtyp, z ewentualnymi parametrami ;nazwa=wartość na końcu.',
    unsupported_type: 'Typ treści {type} nie jest obsługiwany.',
    unsupported_body: 'Typ treści żądania nie jest obsługiwany.',
    send_json: 'Wyślij JSON z nagłówkiem Content-Type: application/json.',
    send_type: 'Wyślij treść z nagłówkiem Content-Type: {types}.',
    length_mismatch: 'Rozmiar treści żądania nie zgadza się z nagłówkiem Content-Length.',
    maybe_cut_short: 'Treść może być ucięta lub mieć kodowanie inne niż UTF-8.',
    content_encoding:
      'Treść ma kodowanie Content-Encoding{named}, którego ten serwer może nie dekodować; wyślij ją bez kompresji.',
    charset: 'Zestaw znaków treści{named} nie jest obsługiwany; wyślij ją w UTF-8.',
    upload_no_boundary: 'Nagłówek Content-Type treści multipart nie zawiera separatora (boundary).',
    upload_long_boundary:
      'Liczba znaków separatora (boundary) treści multipart przekracza {limit}.',
    upload_cut_short: 'Treść multipart jest ucięta: kończy się przed separatorem zamykającym.',
    file_too_large: 'Plik w polu „{field}” jest za duży.',
    bad_url: 'Adres URL jest nieprawidłowy. Sprawdź jego kodowanie procentowe.',
    long_parameter: 'Parametr w ścieżce jest zbyt długi.',
    timeout: 'Żądanie nie dotarło na czas.',
    headers_too_large: 'Nagłówki żądania są zbyt duże.',
    not_http: 'Żądanie nie jest prawidłowym żądaniem HTTP.',
    empty_json: 'Treść żądania jest pusta, choć nagłówek Content-Type wskazuje na JSON.',
    not_json: 'Treść żądania nie jest prawidłowym dokumentem JSON.',
    not_json_at:
      'Treść żądania nie jest prawidłowym dokumentem JSON: błąd w wierszu {line}, w kolumnie {column}.',
    not_json_or_forbidden:
      'Treść żądania nie jest prawidłowym dokumentem JSON w UTF-8 lub zawiera zabroniony klucz, np. __proto__.',
    forbidden_key:
      'Treść żądania zawiera zabroniony klucz {key} w wierszu {line}, w kolumnie {column}.',
    not_utf8:
      'Treść żądania nie jest prawidłowo zakodowana w UTF-8. Może być zapisana w Latin-1 lub innym starszym kodowaniu.',
    json_trailing_comma: 'Usuń końcowy przecinek.',
    json_missing_comma: 'Brakuje przecinka.',
    json_missing_colon: 'Brakuje dwukropka po kluczu.',
    json_single_quotes: 'JSON wymaga cudzysłowów podwójnych, a nie pojedynczych.',
    json_curly_quotes: 'JSON wymaga prostych cudzysłowów podwójnych, a nie drukarskich.',
    json_missing_quotes: 'Klucz lub tekst należy ująć w podwójny cudzysłów.',
    json_comment: 'JSON nie dopuszcza komentarzy.',
    json_line_break: 'Znak nowego wiersza w ciągu znaków należy zapisać jako \\n.',
    json_control:
      'Tabulator lub inny znak sterujący w ciągu znaków należy zapisać jako sekwencję ucieczki.',
    json_bad_escape:
      'Ukośnik wsteczny w ciągu znaków musi być podwojony lub rozpoczynać prawidłową sekwencję ucieczki.',
    json_bad_number: 'Zapis liczby jest nieprawidłowy.',
    json_foreign_literal: '{literal} nie jest wartością JSON; użyj liczby, true, false lub null.',
    json_cut_short: 'Treść kończy się zbyt wcześnie, więc może być ucięta.',
    json_two_documents:
      'W tym miejscu zaczyna się drugi dokument; wyślij jeden dokument lub tablicę dokumentów.',
    json_object_object: 'Obiekt zamieniono na tekst bez użycia JSON.stringify.',
    json_fence: 'Usuń otaczające treść znaczniki bloku kodu Markdown.',
    json_utf16: 'Treść jest zakodowana w UTF-16; wyślij ją w UTF-8.',
    json_form: 'Treść wygląda na formularz; wyślij JSON lub podaj Content-Type formularza.'
  },
  types: {
    string: 'ciągiem znaków',
    number: 'liczbą',
    integer: 'liczbą całkowitą',
    boolean: 'wartością logiczną',
    object: 'obiektem',
    array: 'tablicą',
    file: 'plikiem',
    null: 'wartością null',
    date: 'datą'
  },
  titles: {
    validation_error: 'Walidacja nie powiodła się',
    400: 'Nieprawidłowe żądanie',
    401: 'Wymagane uwierzytelnienie',
    402: 'Wymagana płatność',
    403: 'Dostęp zabroniony',
    404: 'Nie znaleziono',
    405: 'Niedozwolona metoda',
    406: 'Nie do przyjęcia',
    408: 'Przekroczono limit czasu żądania',
    409: 'Konflikt',
    410: 'Trwale usunięto',
    412: 'Warunek wstępny niespełniony',
    413: 'Zbyt duża treść',
    414: 'Zbyt długi identyfikator URI',
    415: 'Nieobsługiwany typ treści',
    422: 'Nie można przetworzyć treści',
    429: 'Zbyt wiele żądań',
    431: 'Zbyt duże nagłówki żądania',
    500: 'Wewnętrzny błąd serwera',
    501: 'Nie zaimplementowano',
    502: 'Błąd bramy',
    503: 'Usługa niedostępna',
    504: 'Przekroczono limit czasu bramy'
  }
})
