import type { CompleteCatalog } from '../catalog.js'

/** Portuguese, leaning Brazilian (model-written). */
export const pt: CompleteCatalog = {
  locale: 'pt',
  messages: {
    required: 'falta o campo obrigatório “{name}”',
    invalid: 'o valor não é válido',
    invalid_type: 'deve ser {expected}',
    invalid_choice: 'deve ser um destes valores: {allowed}',
    not_allowed: 'o valor não é permitido',
    min_value: 'deve ser no mínimo {limit}',
    max_value: 'deve ser no máximo {limit}',
    greater_than: 'deve ser maior que {limit}',
    less_than: 'deve ser menor que {limit}',
    multiple_of: 'deve ser um múltiplo de {factor}',
    min_length: {
      one: 'deve ter pelo menos {limit} caractere',
      other: 'deve ter pelo menos {limit} caracteres'
    },
    max_length: {
      one: 'deve ter no máximo {limit} caractere',
      other: 'deve ter no máximo {limit} caracteres'
    },
    pattern_mismatch: 'deve corresponder ao padrão {pattern}',
    min_items: {
      one: 'deve ter pelo menos {limit} item',
      other: 'deve ter pelo menos {limit} itens'
    },
    max_items: {
      one: 'deve ter no máximo {limit} item',
      other: 'deve ter no máximo {limit} itens'
    },
    duplicate_item: 'repete o item {first}',
    missing_item: 'deve incluir um item do tipo exigido',
    min_properties: {
      one: 'deve ter pelo menos {limit} campo',
      other: 'deve ter pelo menos {limit} campos'
    },
    max_properties: {
      one: 'deve ter no máximo {limit} campo',
      other: 'deve ter no máximo {limit} campos'
    },
    unknown_field: 'não é um campo conhecido',
    invalid_field_name: 'não é um nome de campo permitido',
    no_match: 'não corresponde a nenhuma das formas permitidas',
    ambiguous_match:
      'corresponde a mais de uma das formas permitidas, mas deve corresponder a apenas uma',
    max_depth: 'tem níveis de aninhamento demais',
    invalid_format: 'deve estar no formato {format}',
    invalid_email: 'deve ser um endereço de e-mail válido',
    invalid_date: 'deve ser uma data como 2026-12-31',
    invalid_time: 'deve ser um horário como 14:30:00Z',
    invalid_date_time: 'deve ser uma data e hora como 2026-12-31T14:30:00Z',
    invalid_duration: 'deve ser uma duração como P3DT12H',
    invalid_uri: 'deve ser uma URL como https://example.com',
    invalid_uuid: 'deve ser um UUID como 123e4567-e89b-42d3-a456-426614174000',
    invalid_hostname: 'deve ser um nome de host como example.com',
    invalid_ipv4: 'deve ser um endereço IPv4 como 192.0.2.1',
    invalid_ipv6: 'deve ser um endereço IPv6 como 2001:db8::1'
  },
  phrases: {
    body_missing: 'falta o corpo da solicitação',
    did_you_mean: '{message}; você quis dizer {suggestion}?',
    needs_either: 'é necessário informar {alternatives}',
    meet_one: 'deve atender a uma destas condições: {alternatives}',
    same_as: 'deve ser igual a “{other}”',
    send_json: '{message}; envie a solicitação com Content-Type: application/json',
    summary: {
      one: 'A solicitação contém {count} erro.',
      other: 'A solicitação contém {count} erros.'
    },
    truncated: 'Pode haver mais erros além dos exibidos.',
    unexpected: 'Ocorreu um erro inesperado.'
  },
  types: {
    string: 'um texto',
    number: 'um número',
    integer: 'um número inteiro',
    boolean: 'um valor booleano',
    object: 'um objeto',
    array: 'uma lista',
    null: 'null'
  },
  titles: {
    validation_error: 'Falha na validação',
    400: 'Solicitação inválida',
    401: 'Autenticação necessária',
    402: 'Pagamento necessário',
    403: 'Acesso proibido',
    404: 'Não encontrado',
    405: 'Método não permitido',
    406: 'Não aceitável',
    408: 'Tempo limite da solicitação esgotado',
    409: 'Conflito',
    410: 'Não está mais disponível',
    412: 'Pré-condição não atendida',
    413: 'Conteúdo grande demais',
    414: 'URI longa demais',
    415: 'Tipo de mídia não suportado',
    422: 'Conteúdo não processável',
    429: 'Excesso de solicitações',
    431: 'Cabeçalhos da solicitação grandes demais',
    500: 'Erro interno do servidor',
    501: 'Não implementado',
    502: 'Gateway inválido',
    503: 'Serviço indisponível',
    504: 'Tempo limite do gateway esgotado'
  }
}
