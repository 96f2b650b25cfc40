import type { CompleteCatalog } from '../catalog.js'

/** Slovak (model-written). */
export const sk: CompleteCatalog = {
  locale: 'sk',
  messages: {
    required: 'chýba povinné pole „{name}“',
    invalid: 'hodnota nie je platná',
    invalid_type: 'hodnota musí byť {expected}',
    invalid_choice: {
      only: 'hodnota musí byť {allowed}',
      other: 'musí byť jedna z týchto hodnôt: {allowed}'
    },
    not_allowed: 'hodnota nie je povolená',
    min_value: 'musí byť aspoň {limit}',
    max_value: 'môže byť najviac {limit}',
    greater_than: 'hodnota musí byť väčšia ako {limit}',
    less_than: 'hodnota musí byť menšia ako {limit}',
    multiple_of: 'musí byť násobkom čísla {factor}',
    min_length: {
      one: 'musí mať aspoň {limit} znak',
      few: 'musí mať aspoň {limit} znaky',
      many: 'musí mať aspoň {limit} znaku',
      other: 'musí mať aspoň {limit} znakov'
    },
    max_length: {
      one: 'môže mať najviac {limit} znak',
      few: 'môže mať najviac {limit} znaky',
      many: 'môže mať najviac {limit} znaku',
      other: 'môže mať najviac {limit} znakov'
    },
    pattern_mismatch: 'musí zodpovedať vzoru {pattern}',
    min_items: {
      one: 'musí obsahovať aspoň {limit} položku',
      few: 'musí obsahovať aspoň {limit} položky',
      many: 'musí obsahovať aspoň {limit} položky',
      other: 'musí obsahovať aspoň {limit} položiek'
    },
    max_items: {
      one: 'môže obsahovať najviac {limit} položku',
      few: 'môže obsahovať najviac {limit} položky',
      many: 'môže obsahovať najviac {limit} položky',
      other: 'môže obsahovať najviac {limit} položiek'
    },
    duplicate_item: 'je duplikátom položky {first}',
    missing_item: 'musí obsahovať položku požadovaného druhu',
    min_properties: {
      one: 'musí obsahovať aspoň {limit} pole',
      few: 'musí obsahovať aspoň {limit} polia',
      many: 'musí obsahovať aspoň {limit} poľa',
      other: 'musí obsahovať aspoň {limit} polí'
    },
    max_properties: {
      one: 'môže obsahovať najviac {limit} pole',
      few: 'môže obsahovať najviac {limit} polia',
      many: 'môže obsahovať najviac {limit} poľa',
      other: 'môže obsahovať najviac {limit} polí'
    },
    unknown_field: 'neznáme pole',
    invalid_field_name: 'tento názov poľa nie je povolený',
    no_match: 'nezodpovedá žiadnemu z povolených variantov',
    ambiguous_match: 'zodpovedá viacerým povoleným variantom, ale musí zodpovedať práve jednému',
    max_depth: 'má priveľa úrovní vnorenia',
    invalid_format: 'musí byť vo formáte {format}',
    invalid_email: 'musí byť platná e-mailová adresa',
    invalid_date: 'musí byť dátum, napríklad 2026-12-31',
    invalid_time: 'musí byť čas, napríklad 14:30:00Z',
    invalid_date_time: 'musí byť dátum a čas, napríklad 2026-12-31T14:30:00Z',
    invalid_duration: 'musí byť dĺžka trvania, napríklad P3DT12H',
    invalid_uri: 'musí byť adresa URL, napríklad https://example.com',
    invalid_uuid: 'musí byť UUID, napríklad 123e4567-e89b-42d3-a456-426614174000',
    invalid_hostname: 'musí byť názov hostiteľa, napríklad example.com',
    invalid_ipv4: 'musí byť adresa IPv4, napríklad 192.0.2.1',
    invalid_ipv6: 'musí byť adresa IPv6, napríklad 2001:db8::1',
    starts_with: 'musí sa začínať na {prefix}',
    ends_with: 'musí sa končiť na {suffix}',
    includes: 'musí obsahovať {text}',
    lowercase: 'hodnota musí byť zapísaná malými písmenami',
    uppercase: 'hodnota musí byť zapísaná veľkými písmenami',
    min_date: 'dátum musí byť {limit} alebo neskorší',
    max_date: 'dátum musí byť {limit} alebo skorší'
  },
  phrases: {
    body_missing: 'chýba telo požiadavky',
    did_you_mean: '{message}; mali ste na mysli {suggestion}?',
    needs_either: 'treba zadať {alternatives}',
    meet_one: 'musí spĺňať jednu z týchto podmienok: {alternatives}',
    same_as: 'musí sa zhodovať s poľom „{other}“',
    send_json: '{message}; odošlite požiadavku s hlavičkou Content-Type: application/json',
    summary: {
      one: 'Požiadavka obsahuje {count} chybu.',
      few: 'Požiadavka obsahuje {count} chyby.',
      many: 'Požiadavka obsahuje {count} chyby.',
      other: 'Požiadavka obsahuje {count} chýb.'
    },
    truncated: 'Chýb môže byť viac, ako je zobrazených.',
    unexpected: 'Vyskytla sa neočakávaná chyba.'
  },
  causes: {
    joined: '{message}; {cause}',
    misspelt_key: 'namiesto neho bolo odoslané „{key}“',
    wrapped: 'našlo sa vnútri „{key}“',
    sent_in_query: 'bolo odoslané v parametroch dopytu',
    sent_in_body: 'bolo odoslané v tele požiadavky',
    sent_in_headers: 'bolo odoslané ako hlavička',
    body_encoded_twice:
      'JSON bol zakódovaný dvakrát: zakódujte ho len raz a odošlite ako application/json',
    encoded_twice:
      'ide o JSON vnútri reťazca: odošlite priamo hodnotu, aby nebola zakódovaná dvakrát',
    json_as_form:
      'telo je JSON, ale bolo odoslané ako formulár: odošlite ho s hlavičkou Content-Type: application/json',
    blank: 'hodnota je prázdna',
    comma_list: 'zopakujte kľúč pre každú hodnotu: {key}=…&{key}=…',
    bracket_key:
      'bolo odoslané „{sent}“: vynechajte hranaté zátvorky a kľúč zopakujte: {key}=…&{key}=…',
    flat_key:
      'bolo odoslané „{sent}“, ale hranaté zátvorky v názve tu nevytvárajú zoznam ani objekt',
    unread_form: 'server formulár nenačítal',
    plus_as_space: 'znak + sa tu číta ako medzera: zapíšte ho ako %2B',
    boolean_word: 'napíšte true alebo false',
    outer_space: 'hodnota má na začiatku alebo na konci medzeru',
    no_time_zone: 'chýba časové pásmo: pridajte Z alebo posun, napríklad +01:00',
    no_such_date: 'taký dátum v kalendári neexistuje',
    required_when: 'je povinné, ak má pole „{other}“ hodnotu {values}',
    required_unless: 'je povinné, ibaže má pole „{other}“ hodnotu {values}',
    required_with: 'je povinné, ak sa odosiela pole „{other}“',
    only_one: 'odošlite len jedno z týchto polí: {fields}',
    not_together: 'polia {fields} nemožno odoslať spolu',
    forbidden_value: 'hodnota nesmie byť {values}',
    wanted_item: 'táto položka musí byť {values}',
    name_rule: 'pravidlo pre názvy: {rule}',
    example: 'napríklad {values}',
    also_allowed: 'hodnota môže byť aj {values}',
    titled_choices: 'tieto hodnoty znamenajú: {titles}',
    tag_values: 'hodnota musí byť {values}'
  },
  notices: {
    not_found: 'Na tejto ceste sa nič nenašlo.',
    method_not_allowed: 'Táto cesta neprijíma metódu {method}. Prijíma {allowed}.',
    too_large: 'Telo požiadavky je väčšie, ako táto cesta prijíma.',
    over_limit: 'Telo požiadavky prekračuje limit {limit} B.',
    no_media_type: 'Požiadavka má telo, ale chýba jej hlavička Content-Type.',
    malformed_media_type:
      'Hlavička Content-Type má chybný formát. Správny tvar je typ/podtyp a za ním prípadné parametre ;názov=hodnota.',
    unsupported_type: 'Typ média {type} nie je podporovaný.',
    unsupported_body: 'Typ média tela požiadavky nie je podporovaný.',
    send_json: 'Odošlite JSON s hlavičkou Content-Type: application/json.',
    send_type: 'Odošlite telo požiadavky s hlavičkou Content-Type: {types}.',
    length_mismatch: 'Veľkosť tela požiadavky nezodpovedá hlavičke Content-Length.',
    maybe_cut_short: 'Telo je možno neúplné alebo nie je v UTF-8.',
    content_encoding:
      'Telo má Content-Encoding{named}, ktorý tento server možno nedekóduje; odošlite ho bez kompresie.',
    charset: 'Znaková sada tela{named} nie je podporovaná; odošlite ho v UTF-8.',
    upload_no_boundary: 'V hlavičke Content-Type tela multipart chýba oddeľovač (boundary).',
    upload_long_boundary: 'Počet znakov oddeľovača (boundary) tela multipart prekračuje {limit}.',
    upload_cut_short: 'Telo multipart je neúplné: končí sa pred záverečným oddeľovačom.',
    file_too_large: 'Súbor v poli „{field}“ je príliš veľký.',
    bad_url: 'Adresa URL má chybný formát. Skontrolujte jej percentové kódovanie.',
    long_parameter: 'Parameter v ceste je príliš dlhý.',
    timeout: 'Požiadavka neprišla včas.',
    headers_too_large: 'Hlavičky požiadavky sú príliš veľké.',
    not_http: 'Nejde o platnú požiadavku HTTP.',
    empty_json: 'Telo požiadavky je prázdne, hoci hlavička Content-Type uvádza JSON.',
    not_json: 'Telo požiadavky nie je platný JSON.',
    not_json_at: 'Telo požiadavky nie je platný JSON: chyba v riadku {line}, v stĺpci {column}.',
    not_json_or_forbidden:
      'Telo požiadavky nie je platný JSON v UTF-8 alebo obsahuje zakázaný kľúč, napríklad __proto__.',
    forbidden_key:
      'Telo požiadavky obsahuje zakázaný kľúč {key} v riadku {line}, v stĺpci {column}.',
    not_utf8:
      'Telo požiadavky nie je v platnom UTF-8. Môže byť v Latin-1 alebo inom staršom kódovaní.',
    json_trailing_comma: 'Odstráňte koncovú čiarku.',
    json_missing_comma: 'Chýba čiarka.',
    json_missing_colon: 'Za kľúčom chýba dvojbodka.',
    json_single_quotes: 'JSON vyžaduje dvojité úvodzovky, nie jednoduché.',
    json_curly_quotes: 'JSON vyžaduje rovné dvojité úvodzovky, nie typografické.',
    json_missing_quotes: 'Kľúč alebo text musí byť v dvojitých úvodzovkách.',
    json_comment: 'JSON nepovoľuje komentáre.',
    json_line_break: 'Zlom riadka v reťazci treba zapísať ako \\n.',
    json_control: 'Tabulátor alebo iný riadiaci znak v reťazci treba zapísať únikovou sekvenciou.',
    json_bad_escape:
      'Spätná lomka v reťazci musí byť zdvojená alebo začínať platnú únikovú sekvenciu.',
    json_bad_number: 'Číslo má chybný formát.',
    json_foreign_literal: '{literal} nie je hodnota JSON; použite číslo, true, false alebo null.',
    json_cut_short: 'Telo sa končí predčasne, takže je možno neúplné.',
    json_two_documents:
      'Na tomto mieste sa začína druhý dokument; odošlite len jeden alebo ich zoznam.',
    json_object_object: 'Objekt bol prevedený na text bez použitia JSON.stringify.',
    json_fence: 'Odstráňte okolité značky bloku kódu Markdown.',
    json_utf16: 'Telo je v UTF-16; odošlite ho v UTF-8.',
    json_form: 'Telo vyzerá ako formulár; odošlite JSON alebo uveďte Content-Type formulára.'
  },
  types: {
    string: 'reťazec',
    number: 'číslo',
    integer: 'celé číslo',
    boolean: 'logická hodnota',
    object: 'objekt',
    array: 'pole',
    file: 'súbor',
    null: 'null',
    date: 'dátum'
  },
  titles: {
    validation_error: 'Overenie údajov zlyhalo',
    400: 'Chybná požiadavka',
    401: 'Vyžaduje sa prihlásenie',
    402: 'Vyžaduje sa platba',
    403: 'Prístup zamietnutý',
    404: 'Nenájdené',
    405: 'Metóda nie je povolená',
    406: 'Neprijateľné',
    408: 'Časový limit požiadavky vypršal',
    409: 'Konflikt',
    410: 'Natrvalo odstránené',
    412: 'Nesplnená vstupná podmienka',
    413: 'Obsah je príliš veľký',
    414: 'Príliš dlhé URI',
    415: 'Nepodporovaný typ média',
    422: 'Obsah nemožno spracovať',
    429: 'Priveľa požiadaviek',
    431: 'Hlavičky požiadavky sú príliš veľké',
    500: 'Vnútorná chyba servera',
    501: 'Nie je implementované',
    502: 'Chybná brána',
    503: 'Služba nie je dostupná',
    504: 'Časový limit brány vypršal'
  }
}
