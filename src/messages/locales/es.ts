import type { CompleteCatalog } from '../catalog.js'
import { stock } from '../stock.js'

/** Spanish (model-written). */
export const es: CompleteCatalog = /* @__PURE__ */ stock({
  locale: 'es',
  messages: {
    required: 'falta el campo obligatorio «{name}»',
    invalid: 'el valor no es válido',
    invalid_type: 'debe ser {expected}',
    invalid_choice: {
      only: 'debe ser {allowed}',
      other: 'debe ser uno de estos valores: {allowed}'
    },
    not_allowed: 'no se permite',
    min_value: 'debe ser como mínimo {limit}',
    max_value: 'debe ser como máximo {limit}',
    greater_than: 'debe ser mayor que {limit}',
    less_than: 'debe ser menor que {limit}',
    multiple_of: 'debe ser un múltiplo de {factor}',
    min_length: {
      one: 'debe tener al menos {limit} carácter',
      other: 'debe tener al menos {limit} caracteres'
    },
    max_length: {
      one: 'debe tener como máximo {limit} carácter',
      other: 'debe tener como máximo {limit} caracteres'
    },
    pattern_mismatch: 'debe coincidir con el patrón {pattern}',
    min_items: {
      one: 'debe tener al menos {limit} elemento',
      other: 'debe tener al menos {limit} elementos'
    },
    max_items: {
      one: 'debe tener como máximo {limit} elemento',
      other: 'debe tener como máximo {limit} elementos'
    },
    duplicate_item: 'es un duplicado del elemento {first}',
    missing_item: 'debe incluir un elemento del tipo requerido',
    min_properties: {
      one: 'debe tener al menos {limit} campo',
      other: 'debe tener al menos {limit} campos'
    },
    max_properties: {
      one: 'debe tener como máximo {limit} campo',
      other: 'debe tener como máximo {limit} campos'
    },
    unknown_field: 'no es un campo conocido',
    invalid_field_name: 'no es un nombre de campo permitido',
    no_match: 'no coincide con ninguna de las formas permitidas',
    ambiguous_match: 'coincide con varias de las formas permitidas y debe coincidir solo con una',
    max_depth: 'tiene demasiados niveles de anidamiento',
    invalid_format: 'debe tener el formato {format}',
    invalid_email: 'debe ser una dirección de correo electrónico válida',
    invalid_date: 'debe ser una fecha como 2026-12-31',
    invalid_time: 'debe ser una hora como 14:30:00Z',
    invalid_date_time: 'debe ser una fecha y hora como 2026-12-31T14:30:00Z',
    invalid_duration: 'debe ser una duración como P3DT12H',
    invalid_uri: 'debe ser una URL como https://example.com',
    invalid_uuid: 'debe ser un UUID como 123e4567-e89b-42d3-a456-426614174000',
    invalid_hostname: 'debe ser un nombre de host como example.com',
    invalid_ipv4: 'debe ser una dirección IPv4 como 192.0.2.1',
    invalid_ipv6: 'debe ser una dirección IPv6 como 2001:db8::1',
    starts_with: 'debe empezar por {prefix}',
    ends_with: 'debe terminar en {suffix}',
    includes: 'debe contener {text}',
    lowercase: 'debe estar en minúsculas',
    uppercase: 'debe estar en mayúsculas',
    min_date: 'debe ser {limit} o posterior',
    max_date: 'debe ser {limit} o anterior'
  },
  phrases: {
    body_missing: 'falta el cuerpo de la solicitud',
    did_you_mean: '{message}; ¿quiso decir {suggestion}?',
    needs_either: 'se requiere {alternatives}',
    meet_one: 'debe cumplir una de estas condiciones: {alternatives}',
    same_as: 'debe coincidir con «{other}»',
    send_json: '{message}; envíe la solicitud con Content-Type: application/json',
    summary: {
      one: 'La solicitud tiene {count} error.',
      other: 'La solicitud tiene {count} errores.'
    },
    summary_cut: {
      one: 'La solicitud tiene al menos {count} error.',
      other: 'La solicitud tiene al menos {count} errores.'
    },
    with_fields: '{message}; necesita {fields}',
    duplicate_of: 'es igual que {other}',
    in_range: 'debe ser un número entero entre {min} y {max}',
    truncated: 'Puede haber más errores de los que se muestran.',
    unexpected: 'Se produjo un error inesperado.'
  },
  causes: {
    joined: '{message}; {cause}',
    misspelt_key: 'se envió «{key}» en su lugar',
    wrapped: 'se encontró dentro de «{key}»',
    sent_in_query: 'se envió en la cadena de consulta',
    sent_in_body: 'se envió en el cuerpo',
    sent_in_headers: 'se envió como encabezado',
    body_encoded_twice:
      'el JSON se codificó dos veces: codifíquelo una sola vez y envíelo como application/json',
    encoded_twice:
      'es JSON dentro de una cadena de texto: envíe el valor directamente para que no se codifique dos veces',
    json_as_form:
      'el cuerpo es JSON, pero se envió como formulario: envíelo con Content-Type: application/json',
    blank: 'el valor está vacío',
    comma_list: 'repita la clave para cada valor: {key}=…&{key}=…',
    bracket_key: 'se envió «{sent}»: quite los corchetes y repita la clave: {key}=…&{key}=…',
    flat_key:
      'se envió «{sent}», pero aquí los corchetes de un nombre no crean una lista ni un objeto',
    unread_form: 'el servidor no leyó el formulario',
    plus_as_space: 'aquí un + llega como un espacio: escríbalo como %2B',
    boolean_word: 'escriba true o false',
    outer_space: 'tiene un espacio al principio o al final',
    no_time_zone: 'no tiene zona horaria: añada Z o un desfase como +01:00',
    no_such_date: 'esa fecha no existe en el calendario',
    required_when: 'es obligatorio cuando «{other}» es {values}',
    required_unless: 'es obligatorio salvo que «{other}» sea {values}',
    required_with: 'es obligatorio cuando se envía «{other}»',
    only_one: 'envíe solo uno de estos campos: {fields}',
    not_together: '{fields} no se pueden enviar juntos',
    forbidden_value: 'no debe ser {values}',
    wanted_item: 'ese elemento debe ser {values}',
    name_rule: 'la regla para los nombres: {rule}',
    example: 'por ejemplo, {values}',
    also_allowed: 'también puede ser {values}',
    titled_choices: 'estos valores significan: {titles}',
    tag_values: 'debe ser {values}',
    decimal_comma: 'escríbalo con punto decimal en lugar de coma, como en 12.5',
    digit_groups: 'escríbalo sin separadores de miles y con un punto antes de los decimales',
    number_with_unit: 'envíe solo el número, sin la unidad',
    currency_sign: 'envíe solo el número, sin el símbolo de moneda',
    date_spelling: 'escriba la fecha como AAAA-MM-DD, empezando por el año',
    epoch_time: 'parece una marca de tiempo Unix: envíe la fecha como texto',
    date_with_time: 'incluye la hora: envíe solo la fecha',
    date_without_time: 'es solo una fecha: añada la hora y la zona horaria',
    no_scheme: 'no tiene esquema: empiece por https://',
    uuid_spelling: 'escríbalo con sus guiones y sin llaves',
    null_for_optional: 'omita el campo en lugar de enviar null',
    repeated_key: 'se envió más de una vez: envíelo solo una vez',
    html_ampersand: 'la cadena de consulta tiene &amp; entre sus claves: escriba solo &',
    list_of_one: 'envíe el valor en sí, no una lista de un elemento',
    lone_item: 'póngalo en una lista, aunque sea el único elemento',
    needless_quotes: 'envíelo sin comillas',
    missing_quotes: 'envíelo entre comillas, como cadena de texto',
    forbidden_field: 'omita {fields}'
  },
  patterns: {
    contain: 'debe contener {items}',
    contain_only: 'solo puede contener {kinds}',
    not_contain: 'no debe contener {kinds}',
    consist_of: 'debe constar de {parts}',
    start_with: 'debe empezar por {parts}',
    end_with: 'debe terminar en {parts}',
    not_start_with: 'no debe empezar por {parts}',
    not_end_with: 'no debe terminar en {parts}',
    not_blank: 'no debe estar en blanco',
    length: 'debe tener {amount}',
    both: '{first}, y {second}',
    followed_by: '{first}, luego {second}',
    optional: '{part} (opcional)',
    repeated: '{part} cualquier número de veces',
    times: { one: '{part} {count} vez', other: '{part} {count} veces' },
    at_least: 'al menos {amount}',
    at_most: 'como máximo {amount}',
    range: 'entre {min} y {max}',
    any_number: 'cualquier número de {kinds}',
    detailed: '{noun} ({kinds})',
    except: '{noun} excepto {kinds}',
    character: { only: 'un carácter', one: '{count} carácter', other: '{count} caracteres' },
    digit: { only: 'un dígito', one: '{count} dígito', other: '{count} dígitos' },
    hex_digit: {
      only: 'un dígito hexadecimal',
      one: '{count} dígito hexadecimal',
      other: '{count} dígitos hexadecimales'
    },
    letter: { only: 'una letra', one: '{count} letra', other: '{count} letras' },
    upper_letter: {
      only: 'una letra mayúscula',
      one: '{count} letra mayúscula',
      other: '{count} letras mayúsculas'
    },
    lower_letter: {
      only: 'una letra minúscula',
      one: '{count} letra minúscula',
      other: '{count} letras minúsculas'
    },
    special_character: {
      only: 'un carácter especial',
      one: '{count} carácter especial',
      other: '{count} caracteres especiales'
    },
    characters: 'caracteres',
    digits: 'dígitos',
    hex_digits: 'dígitos hexadecimales',
    letters: 'letras',
    upper_letters: 'letras mayúsculas',
    lower_letters: 'letras minúsculas',
    special_characters: 'caracteres especiales',
    spaces: 'espacios',
    line_breaks: 'saltos de línea'
  },
  notices: {
    not_found: 'No se encontró nada en esta ruta.',
    method_not_allowed: 'Esta ruta no admite {method}. Admite {allowed}.',
    too_large: 'El cuerpo de la solicitud supera el tamaño que admite esta ruta.',
    over_limit: 'El cuerpo de la solicitud supera el límite de {limit} bytes.',
    no_media_type: 'La solicitud tiene cuerpo, pero no tiene Content-Type.',
    malformed_media_type:
      'El encabezado Content-Type está mal formado. Su forma es tipo/subtipo, seguido de los parámetros ;nombre=valor, si los hay.',
    unsupported_type: 'No se admite el tipo de contenido {type}.',
    unsupported_body: 'No se admite el tipo de contenido del cuerpo de la solicitud.',
    send_json: 'Envíe el JSON con Content-Type: application/json.',
    send_type: 'Envíe el cuerpo con Content-Type: {types}.',
    length_mismatch: 'El tamaño del cuerpo de la solicitud no coincide con su Content-Length.',
    maybe_cut_short: 'Puede que esté truncado o que no esté en UTF-8.',
    content_encoding:
      'Tiene un Content-Encoding{named} que este servidor quizá no decodifique; envíelo sin comprimir.',
    charset: 'Su juego de caracteres{named} no se admite; envíe el cuerpo en UTF-8.',
    upload_no_boundary: 'El Content-Type del cuerpo multipart no tiene delimitador (boundary).',
    upload_long_boundary:
      'El delimitador (boundary) del cuerpo multipart tiene más de {limit} caracteres.',
    upload_cut_short:
      'El cuerpo multipart está truncado: termina antes de su delimitador de cierre.',
    file_too_large: 'El archivo del campo «{field}» es demasiado grande.',
    bad_url: 'La URL está mal formada. Revise su codificación porcentual.',
    long_parameter: 'Un parámetro de la ruta es demasiado largo.',
    timeout: 'La solicitud no llegó a tiempo.',
    headers_too_large: 'Los encabezados de la solicitud son demasiado grandes.',
    not_http: 'La solicitud no es HTTP válido.',
    empty_json: 'El cuerpo de la solicitud está vacío, aunque su Content-Type indica JSON.',
    not_json: 'El cuerpo de la solicitud no es JSON válido.',
    not_json_at:
      'El cuerpo de la solicitud no es JSON válido en la línea {line}, columna {column}.',
    not_json_or_forbidden:
      'El cuerpo de la solicitud no es JSON válido en UTF-8 o contiene una clave prohibida, como __proto__.',
    forbidden_key:
      'El cuerpo de la solicitud contiene la clave prohibida {key} en la línea {line}, columna {column}.',
    not_utf8:
      'El cuerpo de la solicitud no es UTF-8 válido. Puede que esté en Latin-1 o en otra codificación antigua.',
    json_trailing_comma: 'Quite la coma final.',
    json_missing_comma: 'Falta una coma.',
    json_missing_colon: 'Faltan los dos puntos después de la clave.',
    json_single_quotes: 'JSON usa comillas dobles, no simples.',
    json_curly_quotes: 'JSON usa comillas dobles rectas, no tipográficas.',
    json_missing_quotes: 'Una clave o un texto debe ir entre comillas dobles.',
    json_comment: 'JSON no permite comentarios.',
    json_line_break: 'Un salto de línea dentro de una cadena debe escribirse como \\n.',
    json_control: 'Una tabulación u otro carácter de control dentro de una cadena debe escaparse.',
    json_bad_escape:
      'Una barra invertida dentro de una cadena debe duplicarse o iniciar una secuencia de escape válida.',
    json_bad_number: 'El número está mal formado.',
    json_foreign_literal: '{literal} no es un valor JSON; use un número, true, false o null.',
    json_cut_short: 'Termina antes de lo esperado, por lo que puede estar truncado.',
    json_two_documents:
      'Ahí empieza un segundo documento; envíe uno solo o una lista de documentos.',
    json_object_object: 'Un objeto se convirtió en texto sin JSON.stringify.',
    json_fence: 'Quite las marcas de bloque de código Markdown que lo rodean.',
    json_utf16: 'Está en UTF-16; envíelo en UTF-8.',
    json_form: 'Parece un formulario; envíe JSON o indique el Content-Type de un formulario.'
  },
  types: {
    string: 'una cadena de texto',
    number: 'un número',
    integer: 'un número entero',
    boolean: 'un valor booleano',
    object: 'un objeto',
    array: 'una lista',
    file: 'un archivo',
    null: 'null',
    date: 'una fecha'
  },
  titles: {
    validation_error: 'Error de validación',
    400: 'Solicitud incorrecta',
    401: 'Autenticación requerida',
    402: 'Pago requerido',
    403: 'Acceso prohibido',
    404: 'No encontrado',
    405: 'Método no permitido',
    406: 'No aceptable',
    408: 'Tiempo de espera de la solicitud agotado',
    409: 'Conflicto',
    410: 'Ya no está disponible',
    412: 'Condición previa no cumplida',
    413: 'Contenido demasiado grande',
    414: 'URI demasiado largo',
    415: 'Tipo de contenido no admitido',
    422: 'Contenido no procesable',
    429: 'Demasiadas solicitudes',
    431: 'Encabezados de la solicitud demasiado grandes',
    500: 'Error interno del servidor',
    501: 'No implementado',
    502: 'Puerta de enlace incorrecta',
    503: 'Servicio no disponible',
    504: 'Tiempo de espera de la puerta de enlace agotado'
  }
})
