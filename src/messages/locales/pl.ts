import type { CompleteCatalog } from '../catalog.js'

/** Polish (model-written). */
export const pl: CompleteCatalog = {
  locale: 'pl',
  messages: {
    required: 'brakuje wymaganego pola „{name}”',
    invalid: 'wartość jest nieprawidłowa',
    invalid_type: 'musi być {expected}',
    invalid_choice: 'musi być jedną z wartości: {allowed}',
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
    invalid_ipv6: 'musi być adresem IPv6, np. 2001:db8::1'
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
    truncated: 'Błędów może być więcej, niż pokazano.',
    unexpected: 'Wystąpił nieoczekiwany błąd.'
  },
  types: {
    string: 'ciągiem znaków',
    number: 'liczbą',
    integer: 'liczbą całkowitą',
    boolean: 'wartością logiczną',
    object: 'obiektem',
    array: 'tablicą',
    null: 'wartością null'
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
}
