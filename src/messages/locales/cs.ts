import type { CompleteCatalog } from '../catalog.js'
import { stock } from '../stock.js'

/** Czech (model-written). */
export const cs: CompleteCatalog = /* @__PURE__ */ stock({
  locale: 'cs',
  messages: {
    required: 'chybí povinné pole „{name}“',
    invalid: 'hodnota není platná',
    invalid_type: 'hodnota musí být {expected}',
    invalid_choice: {
      only: 'hodnota musí být {allowed}',
      other: 'musí být jedna z těchto hodnot: {allowed}'
    },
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
    invalid_ipv6: 'musí být adresa IPv6, například 2001:db8::1',
    starts_with: 'musí začínat na {prefix}',
    ends_with: 'musí končit na {suffix}',
    includes: 'musí obsahovat {text}',
    lowercase: 'hodnota musí být zapsána malými písmeny',
    uppercase: 'hodnota musí být zapsána velkými písmeny',
    min_date: 'datum musí být {limit} nebo pozdější',
    max_date: 'datum musí být {limit} nebo dřívější'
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
    summary_cut: {
      one: 'Požadavek obsahuje nejméně {count} chybu.',
      few: 'Požadavek obsahuje nejméně {count} chyby.',
      other: 'Požadavek obsahuje nejméně {count} chyb.'
    },
    with_fields: '{message}; je třeba uvést {fields}',
    duplicate_of: 'shoduje se s {other}',
    in_range: 'hodnota musí být celé číslo od {min} do {max}',
    truncated: 'Chyb může být více, než je zobrazeno.',
    unexpected: 'Došlo k neočekávané chybě.'
  },
  causes: {
    joined: '{message}; {cause}',
    misspelt_key: 'místo něj bylo odesláno „{key}“',
    wrapped: 'bylo nalezeno uvnitř „{key}“',
    sent_in_query: 'bylo odesláno v parametrech dotazu',
    sent_in_body: 'bylo odesláno v těle požadavku',
    sent_in_headers: 'bylo odesláno jako hlavička',
    body_encoded_twice:
      'JSON byl zakódován dvakrát: zakódujte ho jen jednou a odešlete jako application/json',
    encoded_twice:
      'jde o JSON uvnitř řetězce: odešlete přímo hodnotu, aby nebyla zakódována dvakrát',
    json_as_form:
      'tělo je JSON, ale bylo odesláno jako formulář: odešlete ho s hlavičkou Content-Type: application/json',
    blank: 'hodnota je prázdná',
    comma_list: 'zopakujte klíč pro každou hodnotu: {key}=…&{key}=…',
    bracket_key:
      'bylo odesláno „{sent}“: vynechte hranaté závorky a klíč zopakujte: {key}=…&{key}=…',
    flat_key:
      'bylo odesláno „{sent}“, ale hranaté závorky v názvu zde nevytvářejí seznam ani objekt',
    unread_form: 'server formulář nenačetl',
    plus_as_space: 'znak + se zde čte jako mezera: zapište ho jako %2B',
    boolean_word: 'napište true nebo false',
    outer_space: 'hodnota má na začátku nebo na konci mezeru',
    no_time_zone: 'chybí časové pásmo: přidejte Z nebo posun, například +01:00',
    no_such_date: 'takové datum v kalendáři neexistuje',
    required_when: 'je povinné, pokud je hodnota pole „{other}“ {values}',
    required_unless: 'je povinné, ledaže je hodnota pole „{other}“ {values}',
    required_with: 'je povinné, pokud je odesláno pole „{other}“',
    only_one: 'odešlete jen jedno z těchto polí: {fields}',
    not_together: 'pole {fields} nelze odeslat společně',
    forbidden_value: 'hodnota nesmí být {values}',
    wanted_item: 'tato položka musí být {values}',
    name_rule: 'pravidlo pro názvy: {rule}',
    example: 'například {values}',
    also_allowed: 'hodnota může být také {values}',
    titled_choices: 'tyto hodnoty znamenají: {titles}',
    tag_values: 'hodnota musí být {values}',
    decimal_comma: 'místo desetinné čárky použijte tečku, například 12.5',
    digit_groups: 'zapište číslo bez oddělovačů tisíců a s tečkou před desetinnou částí',
    number_with_unit: 'odešlete jen číslo, bez jednotky',
    currency_sign: 'odešlete jen číslo, bez symbolu měny',
    date_spelling: 'zapište datum jako RRRR-MM-DD, s rokem na začátku',
    epoch_time: 'vypadá to jako unixové časové razítko: odešlete datum jako text',
    date_with_time: 'hodnota obsahuje i čas: odešlete jen datum',
    date_without_time: 'je uvedeno jen datum: přidejte čas a časové pásmo',
    no_scheme: 'chybí schéma: začněte adresu na https://',
    uuid_spelling: 'zapište hodnotu se spojovníky a bez složených závorek',
    null_for_optional: 'místo odeslání null pole vynechte',
    repeated_key: 'bylo odesláno vícekrát: odešlete je jen jednou',
    html_ampersand: 'dotaz má mezi klíči &amp;: pište jen &',
    list_of_one: 'odešlete přímo hodnotu, ne seznam s jednou položkou',
    lone_item: 'vložte hodnotu do seznamu, i když je jedinou položkou',
    needless_quotes: 'odešlete hodnotu bez uvozovek',
    missing_quotes: 'odešlete hodnotu v uvozovkách, jako řetězec',
    forbidden_field: 'vynechte {fields}'
  },
  patterns: {
    contain: 'musí obsahovat {items}',
    contain_only: 'smí obsahovat jen {kinds}',
    not_contain: 'nesmí obsahovat {kinds}',
    consist_of: 'musí obsahovat pouze {parts}',
    start_with: 'musí mít na začátku {parts}',
    end_with: 'musí mít na konci {parts}',
    not_start_with: 'nesmí mít na začátku {parts}',
    not_end_with: 'nesmí mít na konci {parts}',
    not_blank: 'hodnota nesmí být prázdná',
    length: 'musí mít {amount}',
    both: '{first} a zároveň {second}',
    followed_by: '{first}, poté {second}',
    optional: '{part} (volitelně)',
    repeated: '{part} v libovolném počtu opakování',
    times: '{part} {count}krát',
    at_least: 'alespoň {amount}',
    at_most: 'nejvýše {amount}',
    range: '{min} až {max}',
    any_number: '{kinds} v libovolném počtu',
    detailed: '{noun} ({kinds})',
    except: '{noun} (ne však {kinds})',
    // The nouns are in the accusative, and each sentence is written to take it.
    character: {
      only: 'jeden znak',
      one: '{count} znak',
      few: '{count} znaky',
      other: '{count} znaků'
    },
    digit: {
      only: 'jednu číslici',
      one: '{count} číslici',
      few: '{count} číslice',
      other: '{count} číslic'
    },
    hex_digit: {
      only: 'jednu šestnáctkovou číslici',
      one: '{count} šestnáctkovou číslici',
      few: '{count} šestnáctkové číslice',
      other: '{count} šestnáctkových číslic'
    },
    letter: {
      only: 'jedno písmeno',
      one: '{count} písmeno',
      few: '{count} písmena',
      other: '{count} písmen'
    },
    upper_letter: {
      only: 'jedno velké písmeno',
      one: '{count} velké písmeno',
      few: '{count} velká písmena',
      other: '{count} velkých písmen'
    },
    lower_letter: {
      only: 'jedno malé písmeno',
      one: '{count} malé písmeno',
      few: '{count} malá písmena',
      other: '{count} malých písmen'
    },
    special_character: {
      only: 'jeden speciální znak',
      one: '{count} speciální znak',
      few: '{count} speciální znaky',
      other: '{count} speciálních znaků'
    },
    characters: 'znaky',
    digits: 'číslice',
    hex_digits: 'šestnáctkové číslice',
    letters: 'písmena',
    upper_letters: 'velká písmena',
    lower_letters: 'malá písmena',
    special_characters: 'speciální znaky',
    spaces: 'mezery',
    line_breaks: 'konce řádků'
  },
  notices: {
    not_found: 'Na této cestě nebylo nic nalezeno.',
    method_not_allowed: 'Tato cesta nepřijímá metodu {method}. Přijímá {allowed}.',
    too_large: 'Tělo požadavku je větší, než tato cesta přijímá.',
    over_limit: 'Tělo požadavku překračuje limit {limit} B.',
    no_media_type: 'Požadavek má tělo, ale chybí mu hlavička Content-Type.',
    malformed_media_type:
      'Hlavička Content-Type má chybný formát. Správný tvar je typ/podtyp a za ním případné parametry ;název=hodnota.',
    unsupported_type: 'Typ média {type} není podporován.',
    unsupported_body: 'Typ média těla požadavku není podporován.',
    send_json: 'Odešlete JSON s hlavičkou Content-Type: application/json.',
    send_type: 'Odešlete tělo požadavku s hlavičkou Content-Type: {types}.',
    length_mismatch: 'Velikost těla požadavku neodpovídá hlavičce Content-Length.',
    maybe_cut_short: 'Tělo je možná neúplné nebo není v UTF-8.',
    content_encoding:
      'Tělo má Content-Encoding{named}, který tento server možná nedekóduje; odešlete tělo bez komprese.',
    charset: 'Znaková sada těla{named} není podporována; odešlete ho v UTF-8.',
    upload_no_boundary: 'V hlavičce Content-Type těla multipart chybí oddělovač (boundary).',
    upload_long_boundary: 'Počet znaků oddělovače (boundary) těla multipart překračuje {limit}.',
    upload_cut_short: 'Tělo multipart je neúplné: končí před uzavíracím oddělovačem.',
    file_too_large: 'Soubor v poli „{field}“ je příliš velký.',
    bad_url: 'Adresa URL má chybný formát. Zkontrolujte její procentové kódování.',
    long_parameter: 'Parametr v cestě je příliš dlouhý.',
    timeout: 'Požadavek nedorazil včas.',
    headers_too_large: 'Hlavičky požadavku jsou příliš velké.',
    not_http: 'Nejde o platný požadavek HTTP.',
    empty_json: 'Tělo požadavku je prázdné, ačkoli hlavička Content-Type uvádí JSON.',
    not_json: 'Tělo požadavku není platný JSON.',
    not_json_at: 'Tělo požadavku není platný JSON: chyba na řádku {line}, ve sloupci {column}.',
    not_json_or_forbidden:
      'Tělo požadavku není platný JSON v UTF-8 nebo obsahuje zakázaný klíč, například __proto__.',
    forbidden_key:
      'Tělo požadavku obsahuje zakázaný klíč {key} na řádku {line}, ve sloupci {column}.',
    not_utf8:
      'Tělo požadavku není v platném UTF-8. Může být v Latin-1 nebo jiném starším kódování.',
    json_trailing_comma: 'Odstraňte koncovou čárku.',
    json_missing_comma: 'Chybí čárka.',
    json_missing_colon: 'Za klíčem chybí dvojtečka.',
    json_single_quotes: 'JSON vyžaduje dvojité uvozovky, nikoli jednoduché.',
    json_curly_quotes: 'JSON vyžaduje rovné dvojité uvozovky, nikoli typografické.',
    json_missing_quotes: 'Klíč nebo text musí být ve dvojitých uvozovkách.',
    json_comment: 'JSON nepovoluje komentáře.',
    json_line_break: 'Zalomení řádku v řetězci je třeba zapsat jako \\n.',
    json_control: 'Tabulátor nebo jiný řídicí znak v řetězci je třeba zapsat escape sekvencí.',
    json_bad_escape:
      'Zpětné lomítko v řetězci musí být zdvojené nebo zahajovat platnou escape sekvenci.',
    json_bad_number: 'Číslo má chybný formát.',
    json_foreign_literal: '{literal} není hodnota JSON; použijte číslo, true, false nebo null.',
    json_cut_short: 'Tělo končí předčasně, takže je možná neúplné.',
    json_two_documents:
      'Na tomto místě začíná druhý dokument; odešlete jen jeden, nebo jejich seznam.',
    json_object_object: 'Objekt byl převeden na text bez použití JSON.stringify.',
    json_fence: 'Odstraňte okolní značky bloku kódu Markdown.',
    json_utf16: 'Tělo je v UTF-16; odešlete ho v UTF-8.',
    json_form: 'Tělo vypadá jako formulář; odešlete JSON, nebo uveďte Content-Type formuláře.'
  },
  types: {
    string: 'řetězec',
    number: 'číslo',
    integer: 'celé číslo',
    boolean: 'logická hodnota',
    object: 'objekt',
    array: 'pole',
    file: 'soubor',
    null: 'null',
    date: 'datum'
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
})
