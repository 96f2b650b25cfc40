import type { CompleteCatalog } from '../catalog.js'
import { stock } from '../stock.js'

/** Portuguese, leaning Brazilian (model-written). */
export const pt: CompleteCatalog = /* @__PURE__ */ stock({
  locale: 'pt',
  messages: {
    required: 'falta o campo obrigatório “{name}”',
    invalid: 'o valor não é válido',
    invalid_type: 'deve ser {expected}',
    invalid_choice: { only: 'deve ser {allowed}', other: 'deve ser um destes valores: {allowed}' },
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
    invalid_ipv6: 'deve ser um endereço IPv6 como 2001:db8::1',
    starts_with: 'deve começar com {prefix}',
    ends_with: 'deve terminar com {suffix}',
    includes: 'deve conter {text}',
    lowercase: 'deve estar em letras minúsculas',
    uppercase: 'deve estar em letras maiúsculas',
    min_date: 'deve ser {limit} ou posterior',
    max_date: 'deve ser {limit} ou anterior'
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
    summary_cut: {
      one: 'A solicitação contém pelo menos {count} erro.',
      other: 'A solicitação contém pelo menos {count} erros.'
    },
    with_fields: '{message}; é preciso enviar {fields}',
    duplicate_of: 'é igual a {other}',
    in_range: 'deve ser um número inteiro de {min} a {max}',
    truncated: 'Pode haver mais erros além dos exibidos.',
    unexpected: 'Ocorreu um erro inesperado.'
  },
  causes: {
    joined: '{message}; {cause}',
    misspelt_key: '“{key}” foi enviado no lugar',
    wrapped: 'foi encontrado dentro de “{key}”',
    sent_in_query: 'foi enviado nos parâmetros de consulta',
    sent_in_body: 'foi enviado no corpo',
    sent_in_headers: 'foi enviado como cabeçalho',
    body_encoded_twice:
      'o JSON foi codificado duas vezes: codifique-o uma só vez e envie-o como application/json',
    encoded_twice:
      'é JSON dentro de um texto: envie o próprio valor, para que não seja codificado duas vezes',
    json_as_form:
      'o corpo é JSON, mas foi enviado como formulário: envie-o com Content-Type: application/json',
    blank: 'o valor está vazio',
    comma_list: 'repita a chave para cada valor: {key}=…&{key}=…',
    bracket_key: 'foi enviado “{sent}”: remova os colchetes e repita a chave: {key}=…&{key}=…',
    flat_key:
      'foi enviado “{sent}”, mas aqui os colchetes em um nome não criam uma lista nem um objeto',
    unread_form: 'o servidor não leu o formulário',
    plus_as_space: 'aqui um + chega como espaço: escreva-o como %2B',
    boolean_word: 'escreva true ou false',
    outer_space: 'há um espaço no início ou no fim',
    no_time_zone: 'falta o fuso horário: adicione Z ou um deslocamento como +01:00',
    no_such_date: 'essa data não existe no calendário',
    required_when: 'é obrigatório quando “{other}” é {values}',
    required_unless: 'é obrigatório, a menos que “{other}” seja {values}',
    required_with: 'é obrigatório quando “{other}” é enviado',
    only_one: 'envie apenas um destes campos: {fields}',
    not_together: '{fields} não podem ser enviados juntos',
    forbidden_value: 'não pode ser {values}',
    wanted_item: 'esse item deve ser {values}',
    name_rule: 'a regra para os nomes: {rule}',
    example: 'por exemplo, {values}',
    also_allowed: 'também pode ser {values}',
    titled_choices: 'esses valores significam: {titles}',
    tag_values: 'deve ser {values}',
    decimal_comma: 'escreva com ponto decimal em vez de vírgula, como em 12.5',
    digit_groups: 'escreva sem separadores de milhar e com um ponto antes das casas decimais',
    number_with_unit: 'envie apenas o número, sem a unidade',
    currency_sign: 'envie apenas o número, sem o símbolo da moeda',
    date_spelling: 'escreva a data como AAAA-MM-DD, começando pelo ano',
    epoch_time: 'parece um timestamp Unix: envie a data como texto',
    date_with_time: 'inclui um horário: envie apenas a data',
    date_without_time: 'é apenas uma data: adicione o horário e o fuso',
    no_scheme: 'falta o esquema: comece com https://',
    uuid_spelling: 'escreva com os hifens e sem chaves',
    null_for_optional: 'omita o campo em vez de enviar null',
    repeated_key: 'foi enviado mais de uma vez: envie apenas uma vez',
    html_ampersand: 'a consulta tem &amp; entre os parâmetros: escreva apenas &',
    list_of_one: 'envie o próprio valor, não uma lista de um item',
    lone_item: 'coloque-o em uma lista, mesmo que seja o único item',
    needless_quotes: 'envie sem aspas',
    missing_quotes: 'envie entre aspas, como texto',
    forbidden_field: 'omita {fields}'
  },
  patterns: {
    contain: 'deve conter {items}',
    contain_only: 'deve conter apenas {kinds}',
    not_contain: 'não deve conter {kinds}',
    consist_of: 'deve consistir em {parts}',
    start_with: 'deve começar com {parts}',
    end_with: 'deve terminar com {parts}',
    not_start_with: 'não deve começar com {parts}',
    not_end_with: 'não deve terminar com {parts}',
    not_blank: 'não deve estar em branco',
    length: 'deve ter {amount}',
    both: '{first} e {second}',
    followed_by: '{first}, depois {second}',
    optional: '{part} (opcional)',
    repeated: '{part} qualquer número de vezes',
    times: { one: '{part} {count} vez', other: '{part} {count} vezes' },
    at_least: 'pelo menos {amount}',
    at_most: 'no máximo {amount}',
    range: '{min} a {max}',
    any_number: 'qualquer número de {kinds}',
    detailed: '{noun} ({kinds})',
    except: '{noun} exceto {kinds}',
    character: { only: 'um caractere', one: '{count} caractere', other: '{count} caracteres' },
    digit: { only: 'um dígito', one: '{count} dígito', other: '{count} dígitos' },
    hex_digit: {
      only: 'um dígito hexadecimal',
      one: '{count} dígito hexadecimal',
      other: '{count} dígitos hexadecimais'
    },
    letter: { only: 'uma letra', one: '{count} letra', other: '{count} letras' },
    upper_letter: {
      only: 'uma letra maiúscula',
      one: '{count} letra maiúscula',
      other: '{count} letras maiúsculas'
    },
    lower_letter: {
      only: 'uma letra minúscula',
      one: '{count} letra minúscula',
      other: '{count} letras minúsculas'
    },
    special_character: {
      only: 'um caractere especial',
      one: '{count} caractere especial',
      other: '{count} caracteres especiais'
    },
    characters: 'caracteres',
    digits: 'dígitos',
    hex_digits: 'dígitos hexadecimais',
    letters: 'letras',
    upper_letters: 'letras maiúsculas',
    lower_letters: 'letras minúsculas',
    special_characters: 'caracteres especiais',
    spaces: 'espaços',
    line_breaks: 'quebras de linha'
  },
  notices: {
    not_found: 'Nada foi encontrado neste caminho.',
    method_not_allowed: 'Este caminho não aceita {method}. Ele aceita {allowed}.',
    too_large: 'O corpo da solicitação excede o tamanho aceito por esta rota.',
    over_limit: 'O corpo da solicitação excede o limite de {limit} bytes.',
    no_media_type: 'A solicitação tem corpo, mas não tem Content-Type.',
    malformed_media_type:
      'O cabeçalho Content-Type está malformado. Sua forma é tipo/subtipo, seguido de eventuais parâmetros ;nome=valor.',
    unsupported_type: 'O tipo de mídia {type} não é suportado.',
    unsupported_body: 'O tipo de mídia do corpo da solicitação não é suportado.',
    send_json: 'Envie o JSON com Content-Type: application/json.',
    send_type: 'Envie o corpo com Content-Type: {types}.',
    length_mismatch: 'O tamanho do corpo da solicitação não corresponde ao seu Content-Length.',
    maybe_cut_short: 'Ele pode estar truncado ou não estar em UTF-8.',
    content_encoding:
      'O corpo tem um Content-Encoding{named} que este servidor talvez não decodifique; envie-o sem compressão.',
    charset: 'Seu conjunto de caracteres{named} não é suportado; envie o corpo em UTF-8.',
    upload_no_boundary: 'O Content-Type do corpo multipart não tem delimitador (boundary).',
    upload_long_boundary:
      'O delimitador (boundary) do corpo multipart tem mais de {limit} caracteres.',
    upload_cut_short:
      'O corpo multipart está truncado: termina antes do delimitador de fechamento.',
    file_too_large: 'O arquivo do campo “{field}” é grande demais.',
    bad_url: 'A URL está malformada. Verifique a codificação percentual.',
    long_parameter: 'Um parâmetro do caminho é longo demais.',
    timeout: 'A solicitação não chegou a tempo.',
    headers_too_large: 'Os cabeçalhos da solicitação são grandes demais.',
    not_http: 'A solicitação não é HTTP válido.',
    empty_json: 'O corpo da solicitação está vazio, embora seu Content-Type indique JSON.',
    not_json: 'O corpo da solicitação não é um JSON válido.',
    not_json_at: 'O corpo da solicitação não é um JSON válido na linha {line}, coluna {column}.',
    not_json_or_forbidden:
      'O corpo da solicitação não é um JSON válido em UTF-8 ou contém uma chave proibida, como __proto__.',
    forbidden_key:
      'O corpo da solicitação contém a chave proibida {key} na linha {line}, coluna {column}.',
    not_utf8:
      'O corpo da solicitação não é UTF-8 válido. Ele pode estar em Latin-1 ou em outra codificação antiga.',
    json_trailing_comma: 'Remova a vírgula final.',
    json_missing_comma: 'Falta uma vírgula.',
    json_missing_colon: 'Faltam os dois-pontos depois da chave.',
    json_single_quotes: 'JSON usa aspas duplas, não simples.',
    json_curly_quotes: 'JSON usa aspas duplas retas, não curvas.',
    json_missing_quotes: 'Uma chave ou um texto precisa de aspas duplas.',
    json_comment: 'JSON não permite comentários.',
    json_line_break: 'Uma quebra de linha em um texto deve ser escrita como \\n.',
    json_control:
      'Uma tabulação ou outro caractere de controle em um texto precisa de uma sequência de escape.',
    json_bad_escape:
      'Uma barra invertida em um texto deve ser duplicada ou iniciar uma sequência de escape válida.',
    json_bad_number: 'O número está malformado.',
    json_foreign_literal: '{literal} não é um valor JSON; use um número, true, false ou null.',
    json_cut_short: 'Ele termina antes do esperado, então pode estar truncado.',
    json_two_documents:
      'Um segundo documento começa nesse ponto; envie apenas um ou uma lista de documentos.',
    json_object_object: 'Um objeto foi convertido em texto sem JSON.stringify.',
    json_fence: 'Remova as marcas de bloco de código Markdown ao redor dele.',
    json_utf16: 'Ele está em UTF-16; envie-o em UTF-8.',
    json_form: 'Parece um formulário; envie JSON ou informe o Content-Type de um formulário.'
  },
  types: {
    string: 'um texto',
    number: 'um número',
    integer: 'um número inteiro',
    boolean: 'um valor booleano',
    object: 'um objeto',
    array: 'uma lista',
    file: 'um arquivo',
    null: 'null',
    date: 'uma data'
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
})
