import type { CompleteCatalog } from '../catalog.js'

/** Czech (model-written). */
export const cs: CompleteCatalog = {
  locale: 'cs',
  messages: {
    required: 'chybí povinné pole „{name}“',
    invalid: 'hodnota není platná',
    invalid_type: 'hodnota musí být {expected}',
    invalid_choice: 'musí být jedna z těchto hodnot: {allowed}',
    not_allowed: 'hodnota není povolena',
    min_value: 'musí být alespoň {limit}',
    max_value: 'může být nejvýše {limit}',
    greater_than: 'hodnota musí být větší než {limit}',
    less_than: 'hodnota musí být menší než {limit}',
    multiple_of: 'musí být násobkem čísla {factor}',
    min_length: {
      one: 'musí mít alespoň {limit} znak',
      few: 'musí mít alespoň {limit} znaky',
      other: 'musí mít alespoň {limit} znaků'
    },
    max_length: {
      one: 'může mít nejvýše {limit} znak',
      few: 'může mít nejvýše {limit} znaky',
      other: 'může mít nejvýše {limit} znaků'
    },
    pattern_mismatch: 'musí odpovídat vzoru {pattern}',
    min_items: {
      one: 'musí obsahovat alespoň {limit} položku',
      few: 'musí obsahovat alespoň {limit} položky',
      other: 'musí obsahovat alespoň {limit} položek'
    },
    max_items: {
      one: 'může obsahovat nejvýše {limit} položku',
      few: 'může obsahovat nejvýše {limit} položky',
      other: 'může obsahovat nejvýše {limit} položek'
    },
    duplicate_item: 'je duplikátem položky {first}',
    missing_item: 'musí obsahovat položku požadovaného druhu',
    min_properties: {
      one: 'musí obsahovat alespoň {limit} pole',
      few: 'musí obsahovat alespoň {limit} pole',
      other: 'musí obsahovat alespoň {limit} polí'
    },
    max_properties: {
      one: 'může obsahovat nejvýše {limit} pole',
      few: 'může obsahovat nejvýše {limit} pole',
      other: 'může obsahovat nejvýše {limit} polí'
    },
    unknown_field: 'neznámé pole',
    invalid_field_name: 'tento název pole není povolen',
    no_match: 'neodpovídá žádné z povolených variant',
    ambiguous_match: 'odpovídá více povoleným variantám, ale musí odpovídat právě jedné',
    max_depth: 'má příliš mnoho úrovní vnoření',
    invalid_format: 'musí být ve formátu {format}',
    invalid_email: 'musí být platná e-mailová adresa',
    invalid_date: 'musí být datum, například 2026-12-31',
    invalid_time: 'musí být čas, například 14:30:00Z',
    invalid_date_time: 'musí být datum a čas, například 2026-12-31T14:30:00Z',
    invalid_duration: 'musí být doba trvání, například P3DT12H',
    invalid_uri: 'musí být adresa URL, například https://example.com',
    invalid_uuid: 'musí být UUID, například 123e4567-e89b-42d3-a456-426614174000',
    invalid_hostname: 'musí být název hostitele, například example.com',
    invalid_ipv4: 'musí být adresa IPv4, například 192.0.2.1',
    invalid_ipv6: 'musí být adresa IPv6, například 2001:db8::1'
  },
  phrases: {
    body_missing: 'chybí tělo požadavku',
    did_you_mean: '{message}; měli jste na mysli {suggestion}?',
    needs_either: 'je třeba zadat {alternatives}',
    meet_one: 'musí splňovat jednu z těchto podmínek: {alternatives}',
    same_as: 'musí se shodovat s polem „{other}“',
    send_json: '{message}; odešlete požadavek s hlavičkou Content-Type: application/json',
    summary: {
      one: 'Požadavek obsahuje {count} chybu.',
      few: 'Požadavek obsahuje {count} chyby.',
      other: 'Požadavek obsahuje {count} chyb.'
    },
    truncated: 'Chyb může být více, než je zobrazeno.',
    unexpected: 'Došlo k neočekávané chybě.'
  },
  types: {
    string: 'řetězec',
    number: 'číslo',
    integer: 'celé číslo',
    boolean: 'logická hodnota',
    object: 'objekt',
    array: 'pole',
    null: 'null'
  },
  titles: {
    validation_error: 'Ověření dat se nezdařilo',
    400: 'Chybný požadavek',
    401: 'Vyžadováno přihlášení',
    402: 'Vyžadována platba',
    403: 'Přístup odepřen',
    404: 'Nenalezeno',
    405: 'Metoda není povolena',
    406: 'Nepřijatelné',
    408: 'Časový limit požadavku vypršel',
    409: 'Konflikt',
    410: 'Trvale odstraněno',
    412: 'Předběžná podmínka nesplněna',
    413: 'Obsah je příliš velký',
    414: 'Příliš dlouhé URI',
    415: 'Nepodporovaný typ média',
    422: 'Obsah nelze zpracovat',
    429: 'Příliš mnoho požadavků',
    431: 'Hlavičky požadavku jsou příliš velké',
    500: 'Vnitřní chyba serveru',
    501: 'Není implementováno',
    502: 'Chybná brána',
    503: 'Služba není dostupná',
    504: 'Časový limit brány vypršel'
  }
}
