import type { CompleteCatalog } from '../catalog.js'

/** Spanish (model-written). */
export const es: CompleteCatalog = {
  locale: 'es',
  messages: {
    required: 'falta el campo obligatorio «{name}»',
    invalid: 'el valor no es válido',
    invalid_type: 'debe ser {expected}',
    invalid_choice: 'debe ser uno de estos valores: {allowed}',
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
    invalid_ipv6: 'debe ser una dirección IPv6 como 2001:db8::1'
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
    truncated: 'Puede haber más errores de los que se muestran.',
    unexpected: 'Se produjo un error inesperado.'
  },
  types: {
    string: 'una cadena de texto',
    number: 'un número',
    integer: 'un número entero',
    boolean: 'un valor booleano',
    object: 'un objeto',
    array: 'una lista',
    null: 'null'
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
}
