import type { CompleteCatalog } from '../catalog.js'

/** Catalan (model-written). */
export const ca: CompleteCatalog = {
  locale: 'ca',
  messages: {
    required: 'falta el camp obligatori «{name}»',
    invalid: 'el valor no és vàlid',
    invalid_type: 'ha de ser {expected}',
    invalid_choice: {
      only: 'ha de ser {allowed}',
      other: 'ha de ser un d’aquests valors: {allowed}'
    },
    not_allowed: 'no es permet',
    min_value: 'ha de ser com a mínim {limit}',
    max_value: 'ha de ser com a màxim {limit}',
    greater_than: 'ha de ser superior a {limit}',
    less_than: 'ha de ser inferior a {limit}',
    multiple_of: 'ha de ser múltiple de {factor}',
    min_length: {
      one: 'ha de tenir com a mínim {limit} caràcter',
      many: 'ha de tenir com a mínim {limit} de caràcters',
      other: 'ha de tenir com a mínim {limit} caràcters'
    },
    max_length: {
      one: 'ha de tenir com a màxim {limit} caràcter',
      many: 'ha de tenir com a màxim {limit} de caràcters',
      other: 'ha de tenir com a màxim {limit} caràcters'
    },
    pattern_mismatch: 'ha de seguir el patró {pattern}',
    min_items: {
      one: 'ha de tenir com a mínim {limit} element',
      many: 'ha de tenir com a mínim {limit} d’elements',
      other: 'ha de tenir com a mínim {limit} elements'
    },
    max_items: {
      one: 'ha de tenir com a màxim {limit} element',
      many: 'ha de tenir com a màxim {limit} d’elements',
      other: 'ha de tenir com a màxim {limit} elements'
    },
    duplicate_item: 'repeteix l’element {first}',
    missing_item: 'ha d’incloure un element del tipus requerit',
    min_properties: {
      one: 'ha de tenir com a mínim {limit} camp',
      many: 'ha de tenir com a mínim {limit} de camps',
      other: 'ha de tenir com a mínim {limit} camps'
    },
    max_properties: {
      one: 'ha de tenir com a màxim {limit} camp',
      many: 'ha de tenir com a màxim {limit} de camps',
      other: 'ha de tenir com a màxim {limit} camps'
    },
    unknown_field: 'no és un camp conegut',
    invalid_field_name: 'no és un nom de camp permès',
    no_match: 'no coincideix amb cap de les formes permeses',
    ambiguous_match: 'coincideix amb més d’una de les formes permeses, i només ho pot fer amb una',
    max_depth: 'té massa nivells d’imbricació',
    invalid_format: 'ha de tenir el format {format}',
    invalid_email: 'ha de ser una adreça electrònica vàlida',
    invalid_date: 'ha de ser una data, com ara 2026-12-31',
    invalid_time: 'ha de ser una hora, com ara 14:30:00Z',
    invalid_date_time: 'ha de ser una data i hora, com ara 2026-12-31T14:30:00Z',
    invalid_duration: 'ha de ser una durada, com ara P3DT12H',
    invalid_uri: 'ha de ser un URL, com ara https://example.com',
    invalid_uuid: 'ha de ser un UUID, com ara 123e4567-e89b-42d3-a456-426614174000',
    invalid_hostname: 'ha de ser un nom d’amfitrió, com ara example.com',
    invalid_ipv4: 'ha de ser una adreça IPv4, com ara 192.0.2.1',
    invalid_ipv6: 'ha de ser una adreça IPv6, com ara 2001:db8::1',
    starts_with: 'ha de començar per {prefix}',
    ends_with: 'ha d’acabar en {suffix}',
    includes: 'ha de contenir {text}',
    lowercase: 'ha d’estar en minúscules',
    uppercase: 'ha d’estar en majúscules',
    min_date: 'ha de ser {limit} o posterior',
    max_date: 'ha de ser {limit} o anterior'
  },
  phrases: {
    body_missing: 'falta el cos de la sol·licitud',
    did_you_mean: '{message}; volíeu dir {suggestion}?',
    needs_either: 'cal indicar {alternatives}',
    meet_one: 'ha de complir una d’aquestes condicions: {alternatives}',
    same_as: 'ha de coincidir amb «{other}»',
    send_json: '{message}; envieu la sol·licitud amb Content-Type: application/json',
    summary: {
      one: 'La sol·licitud té {count} error.',
      many: 'La sol·licitud té {count} d’errors.',
      other: 'La sol·licitud té {count} errors.'
    },
    summary_cut: {
      one: 'La sol·licitud té com a mínim {count} error.',
      many: 'La sol·licitud té com a mínim {count} d’errors.',
      other: 'La sol·licitud té com a mínim {count} errors.'
    },
    with_fields: '{message}; cal enviar {fields}',
    duplicate_of: 'és igual que {other}',
    in_range: 'ha de ser un nombre enter entre {min} i {max}',
    truncated: 'Hi pot haver més errors dels que es mostren.',
    unexpected: 'S’ha produït un error inesperat.'
  },
  causes: {
    joined: '{message}; {cause}',
    misspelt_key: 'en lloc seu s’ha enviat «{key}»',
    wrapped: 's’ha trobat dins de «{key}»',
    sent_in_query: 's’ha enviat als paràmetres de consulta',
    sent_in_body: 's’ha enviat al cos',
    sent_in_headers: 's’ha enviat com a capçalera',
    body_encoded_twice:
      'el JSON s’ha codificat dues vegades: codifiqueu-lo una sola vegada i envieu-lo com a application/json',
    encoded_twice:
      'és JSON dins d’una cadena: envieu el valor directament perquè no es codifiqui dues vegades',
    json_as_form:
      'el cos és JSON, però s’ha enviat com a formulari: envieu-lo amb Content-Type: application/json',
    blank: 'el valor és buit',
    comma_list: 'repetiu la clau per a cada valor: {key}=…&{key}=…',
    bracket_key: 's’ha enviat «{sent}»: traieu els claudàtors i repetiu la clau: {key}=…&{key}=…',
    flat_key:
      's’ha enviat «{sent}», però aquí els claudàtors d’un nom no creen cap llista ni cap objecte',
    unread_form: 'el servidor no ha llegit el formulari',
    plus_as_space: 'aquí un + arriba com un espai: escriviu-lo com a %2B',
    boolean_word: 'escriviu true o false',
    outer_space: 'té un espai al principi o al final',
    no_time_zone: 'falta el fus horari: afegiu-hi Z o una diferència horària, com ara +01:00',
    no_such_date: 'aquesta data no existeix al calendari',
    required_when: 'és necessari quan «{other}» és {values}',
    required_unless: 'és necessari llevat que «{other}» sigui {values}',
    required_with: 'és necessari quan s’envia «{other}»',
    only_one: 'envieu només un d’aquests camps: {fields}',
    not_together: '{fields} no es poden enviar alhora',
    forbidden_value: 'no pot ser {values}',
    wanted_item: 'aquest element és {values}',
    name_rule: 'la regla per als noms: {rule}',
    example: 'per exemple, {values}',
    also_allowed: 'també pot ser {values}',
    titled_choices: 'aquests valors signifiquen: {titles}',
    tag_values: 'ha de ser {values}',
    decimal_comma: 'escriviu-lo amb punt decimal en lloc de coma, com ara 12.5',
    digit_groups: 'escriviu-lo sense separadors de milers i amb un punt abans dels decimals',
    number_with_unit: 'envieu només el nombre, sense la unitat',
    currency_sign: 'envieu només el nombre, sense el símbol de moneda',
    date_spelling: 'escriviu la data com a AAAA-MM-DD, començant per l’any',
    epoch_time: 'sembla una marca de temps Unix: envieu la data com a text',
    date_with_time: 'inclou l’hora: envieu només la data',
    date_without_time: 'només és una data: afegiu-hi l’hora i el fus horari',
    no_scheme: 'falta l’esquema: comenceu per https://',
    uuid_spelling: 'escriviu-lo amb els guionets i sense claus',
    null_for_optional: 'ometeu el camp en lloc d’enviar null',
    repeated_key: 's’ha enviat més d’una vegada: envieu-lo només una vegada',
    html_ampersand: 'la consulta té &amp; entre les claus: escriviu només &',
    list_of_one: 'envieu el valor mateix, no una llista d’un sol element',
    lone_item: 'poseu-lo en una llista, encara que sigui l’únic element',
    needless_quotes: 'envieu-lo sense cometes',
    missing_quotes: 'envieu-lo entre cometes, com a cadena de text',
    forbidden_field: 'ometeu {fields}'
  },
  notices: {
    not_found: 'No s’ha trobat res en aquest camí.',
    method_not_allowed: 'Aquest camí no accepta {method}. Accepta {allowed}.',
    too_large: 'El cos de la sol·licitud supera la mida que accepta aquesta ruta.',
    over_limit: 'El cos de la sol·licitud supera el límit de {limit} bytes.',
    no_media_type: 'La sol·licitud té cos, però no té Content-Type.',
    malformed_media_type:
      'La capçalera Content-Type és incorrecta. La forma és tipus/subtipus, seguida dels paràmetres ;nom=valor que calguin.',
    unsupported_type: 'El tipus de contingut {type} no s’admet.',
    unsupported_body: 'El tipus de contingut del cos de la sol·licitud no s’admet.',
    send_json: 'Envieu JSON amb Content-Type: application/json.',
    send_type: 'Envieu el cos amb Content-Type: {types}.',
    length_mismatch: 'La mida del cos de la sol·licitud no coincideix amb el seu Content-Length.',
    maybe_cut_short: 'Pot ser que estigui truncat o que no sigui UTF-8.',
    content_encoding:
      'Té un Content-Encoding{named} que aquest servidor potser no descodifica; envieu-lo sense comprimir.',
    charset: 'El seu joc de caràcters{named} no s’admet; envieu-lo en UTF-8.',
    upload_no_boundary: 'El Content-Type del cos multipart no té delimitador (boundary).',
    upload_long_boundary:
      'El delimitador (boundary) del cos multipart té més de {limit} caràcters.',
    upload_cut_short: 'El cos multipart està truncat: s’acaba abans del delimitador final.',
    file_too_large: 'El fitxer del camp «{field}» és massa gran.',
    bad_url: 'L’URL és incorrecte. Comproveu-ne la codificació percentual.',
    long_parameter: 'Un paràmetre del camí és massa llarg.',
    timeout: 'La sol·licitud no ha arribat a temps.',
    headers_too_large: 'Les capçaleres de la sol·licitud són massa grans.',
    not_http: 'La sol·licitud no és HTTP vàlid.',
    empty_json: 'El cos de la sol·licitud és buit, tot i que el Content-Type indica JSON.',
    not_json: 'El cos de la sol·licitud no és JSON vàlid.',
    not_json_at: 'El cos de la sol·licitud no és JSON vàlid a la línia {line}, columna {column}.',
    not_json_or_forbidden:
      'El cos de la sol·licitud no és JSON vàlid en UTF-8, o té una clau prohibida, com ara __proto__.',
    forbidden_key:
      'El cos de la sol·licitud té la clau prohibida {key} a la línia {line}, columna {column}.',
    not_utf8:
      'El cos de la sol·licitud no és UTF-8 vàlid. Potser és en Latin-1 o en una altra codificació antiga.',
    json_trailing_comma: 'Traieu la coma final.',
    json_missing_comma: 'Falta una coma.',
    json_missing_colon: 'Falten els dos punts després de la clau.',
    json_single_quotes: 'El JSON requereix cometes dobles, no simples.',
    json_curly_quotes: 'El JSON requereix cometes dobles rectes, no tipogràfiques.',
    json_missing_quotes: 'Una clau o un text ha d’anar entre cometes dobles.',
    json_comment: 'El JSON no admet comentaris.',
    json_line_break: 'Un salt de línia dins d’una cadena s’ha d’escriure com a \\n.',
    json_control:
      'Un tabulador o un altre caràcter de control dins d’una cadena requereix una seqüència d’escapada.',
    json_bad_escape:
      'Una barra inversa dins d’una cadena s’ha de duplicar o ha d’iniciar una seqüència d’escapada vàlida.',
    json_bad_number: 'El format del nombre és incorrecte.',
    json_foreign_literal:
      '{literal} no és un valor JSON; feu servir un nombre, true, false o null.',
    json_cut_short: 'S’acaba massa aviat; pot ser que estigui truncat.',
    json_two_documents: 'Hi comença un segon document; envieu-ne un de sol o una llista.',
    json_object_object: 'S’ha convertit un objecte en text sense JSON.stringify.',
    json_fence: 'Traieu les marques de bloc de codi Markdown que l’envolten.',
    json_utf16: 'És en UTF-16; envieu-lo en UTF-8.',
    json_form: 'Sembla un formulari; envieu JSON o indiqueu el Content-Type d’un formulari.'
  },
  types: {
    string: 'una cadena de text',
    number: 'un nombre',
    integer: 'un nombre enter',
    boolean: 'un valor booleà',
    object: 'un objecte',
    array: 'una llista',
    file: 'un fitxer',
    null: 'null',
    date: 'una data'
  },
  titles: {
    validation_error: 'La validació ha fallat',
    400: 'Sol·licitud incorrecta',
    401: 'Cal autenticació',
    402: 'Cal fer un pagament',
    403: 'Accés prohibit',
    404: 'No s’ha trobat',
    405: 'Mètode no permès',
    406: 'No acceptable',
    408: 'Temps d’espera de la sol·licitud esgotat',
    409: 'Conflicte',
    410: 'Ja no està disponible',
    412: 'No es compleix la condició prèvia',
    413: 'Contingut massa gran',
    414: 'URI massa llarg',
    415: 'Tipus de contingut no admès',
    422: 'Contingut no processable',
    429: 'Massa sol·licituds',
    431: 'Capçaleres de la sol·licitud massa grans',
    500: 'Error intern del servidor',
    501: 'No implementat',
    502: 'Passarel·la incorrecta',
    503: 'Servei no disponible',
    504: 'Temps d’espera de la passarel·la esgotat'
  }
}
