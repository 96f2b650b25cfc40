import type { CompleteCatalog } from '../catalog.js'
import { stock } from '../stock.js'

/** French (model-written). */
export const fr: CompleteCatalog = /* @__PURE__ */ stock({
  locale: 'fr',
  messages: {
    required: 'le champ obligatoire «\u00a0{name}\u00a0» est manquant',
    invalid: 'la valeur n’est pas valide',
    invalid_type: 'doit être {expected}',
    invalid_choice: {
      only: 'doit être {allowed}',
      other: 'doit être l’une de ces valeurs\u00a0: {allowed}'
    },
    not_allowed: 'la valeur n’est pas autorisée',
    min_value: 'la valeur doit être supérieure ou égale à {limit}',
    max_value: 'la valeur doit être inférieure ou égale à {limit}',
    greater_than: 'la valeur doit être supérieure à {limit}',
    less_than: 'la valeur doit être inférieure à {limit}',
    multiple_of: 'doit être un multiple de {factor}',
    min_length: {
      one: 'doit contenir au moins {limit} caractère',
      other: 'doit contenir au moins {limit} caractères'
    },
    max_length: {
      one: 'doit contenir au plus {limit} caractère',
      other: 'doit contenir au plus {limit} caractères'
    },
    pattern_mismatch: 'doit correspondre au motif {pattern}',
    min_items: {
      one: 'doit contenir au moins {limit} élément',
      other: 'doit contenir au moins {limit} éléments'
    },
    max_items: {
      one: 'doit contenir au plus {limit} élément',
      other: 'doit contenir au plus {limit} éléments'
    },
    duplicate_item: 'est un doublon de l’élément {first}',
    missing_item: 'doit contenir un élément du type requis',
    min_properties: {
      one: 'doit contenir au moins {limit} champ',
      other: 'doit contenir au moins {limit} champs'
    },
    max_properties: {
      one: 'doit contenir au plus {limit} champ',
      other: 'doit contenir au plus {limit} champs'
    },
    unknown_field: 'n’est pas un champ connu',
    invalid_field_name: 'n’est pas un nom de champ autorisé',
    no_match: 'ne correspond à aucune des formes autorisées',
    ambiguous_match:
      'correspond à plusieurs des formes autorisées, mais doit correspondre à une seule',
    max_depth: 'comporte trop de niveaux d’imbrication',
    invalid_format: 'doit être au format {format}',
    invalid_email: 'doit être une adresse e-mail valide',
    invalid_date: 'doit être une date, par exemple 2026-12-31',
    invalid_time: 'doit être une heure, par exemple 14:30:00Z',
    invalid_date_time: 'doit être une date et une heure, par exemple 2026-12-31T14:30:00Z',
    invalid_duration: 'doit être une durée, par exemple P3DT12H',
    invalid_uri: 'doit être une URL, par exemple https://example.com',
    invalid_uuid: 'doit être un UUID, par exemple 123e4567-e89b-42d3-a456-426614174000',
    invalid_hostname: 'doit être un nom d’hôte, par exemple example.com',
    invalid_ipv4: 'doit être une adresse IPv4, par exemple 192.0.2.1',
    invalid_ipv6: 'doit être une adresse IPv6, par exemple 2001:db8::1',
    starts_with: 'doit commencer par {prefix}',
    ends_with: 'doit se terminer par {suffix}',
    includes: 'doit contenir {text}',
    lowercase: 'doit être en minuscules',
    uppercase: 'doit être en majuscules',
    min_date: 'la date doit être égale ou postérieure à {limit}',
    max_date: 'la date doit être égale ou antérieure à {limit}'
  },
  phrases: {
    body_missing: 'le corps de la requête est manquant',
    did_you_mean: '{message}\u00a0; vouliez-vous dire {suggestion}\u00a0?',
    needs_either: 'il faut renseigner {alternatives}',
    meet_one: 'doit remplir l’une de ces conditions\u00a0: {alternatives}',
    same_as: 'doit être identique à «\u00a0{other}\u00a0»',
    send_json: '{message}\u00a0; envoyez la requête avec Content-Type: application/json',
    summary: {
      one: 'La requête contient {count} erreur.',
      other: 'La requête contient {count} erreurs.'
    },
    summary_cut: {
      one: 'La requête contient au moins {count} erreur.',
      other: 'La requête contient au moins {count} erreurs.'
    },
    with_fields: '{message}\u00a0; il faut fournir {fields}',
    duplicate_of: 'est identique à {other}',
    in_range: 'doit être un nombre entier compris entre {min} et {max}',
    truncated: 'Il peut y avoir d’autres erreurs que celles affichées.',
    unexpected: 'Une erreur inattendue s’est produite.'
  },
  causes: {
    joined: '{message}\u00a0; {cause}',
    misspelt_key: '«\u00a0{key}\u00a0» a été envoyé à la place',
    wrapped: 'ce champ a été trouvé dans «\u00a0{key}\u00a0»',
    sent_in_query: 'ce champ a été envoyé dans les paramètres de l’URL',
    sent_in_body: 'ce champ a été envoyé dans le corps',
    sent_in_headers: 'ce champ a été envoyé comme en-tête',
    body_encoded_twice:
      'le JSON a été encodé deux fois\u00a0: encodez-le une seule fois et envoyez-le en application/json',
    encoded_twice:
      'c’est du JSON dans une chaîne\u00a0: envoyez la valeur elle-même pour qu’elle ne soit pas encodée deux fois',
    json_as_form:
      'le corps est du JSON, mais a été envoyé comme formulaire\u00a0: envoyez-le avec Content-Type: application/json',
    blank: 'la valeur est vide',
    comma_list: 'répétez la clé pour chaque valeur\u00a0: {key}=…&{key}=…',
    bracket_key:
      '«\u00a0{sent}\u00a0» a été envoyé\u00a0: retirez les crochets et répétez la clé\u00a0: {key}=…&{key}=…',
    flat_key:
      '«\u00a0{sent}\u00a0» a été envoyé, mais ici les crochets d’un nom ne créent ni liste ni objet',
    unread_form: 'le serveur n’a pas lu le formulaire',
    plus_as_space: 'ici, un + est reçu comme une espace\u00a0: écrivez-le %2B',
    boolean_word: 'écrivez true ou false',
    outer_space: 'la valeur commence ou se termine par une espace',
    no_time_zone: 'le fuseau horaire est manquant\u00a0: ajoutez Z ou un décalage tel que +01:00',
    no_such_date: 'cette date n’existe pas dans le calendrier',
    required_when: 'ce champ est requis lorsque «\u00a0{other}\u00a0» est {values}',
    required_unless: 'ce champ est requis sauf si «\u00a0{other}\u00a0» est {values}',
    required_with: 'ce champ est requis lorsque «\u00a0{other}\u00a0» est envoyé',
    only_one: 'n’envoyez qu’un seul de ces champs\u00a0: {fields}',
    not_together: '{fields} ne peuvent pas être envoyés ensemble',
    forbidden_value: 'la valeur ne doit pas être {values}',
    wanted_item: 'cet élément doit être {values}',
    name_rule: 'règle pour les noms\u00a0: {rule}',
    example: 'par exemple {values}',
    also_allowed: 'la valeur peut aussi être {values}',
    titled_choices: 'ces valeurs signifient\u00a0: {titles}',
    tag_values: 'la valeur doit être {values}',
    decimal_comma: 'utilisez un point décimal au lieu d’une virgule, comme dans 12.5',
    digit_groups:
      'écrivez le nombre sans séparateur de milliers, avec un point avant les décimales',
    number_with_unit: 'envoyez le nombre seul, sans son unité',
    currency_sign: 'envoyez le nombre seul, sans symbole monétaire',
    date_spelling: 'écrivez la date au format AAAA-MM-JJ, en commençant par l’année',
    epoch_time:
      'la valeur ressemble à un horodatage Unix\u00a0: envoyez la date sous forme de texte',
    date_with_time: 'la valeur contient une heure\u00a0: envoyez la date seule',
    date_without_time: 'la valeur n’est qu’une date\u00a0: ajoutez l’heure et le fuseau horaire',
    no_scheme: 'le protocole est manquant\u00a0: commencez par https://',
    uuid_spelling: 'écrivez la valeur avec ses tirets et sans accolades',
    null_for_optional: 'omettez le champ au lieu d’envoyer null',
    repeated_key: 'ce champ a été envoyé plusieurs fois\u00a0: ne l’envoyez qu’une fois',
    html_ampersand: 'les paramètres de l’URL sont séparés par &amp;\u00a0: écrivez un simple &',
    list_of_one: 'envoyez la valeur elle-même, et non une liste d’un seul élément',
    lone_item: 'placez la valeur dans une liste, même si elle en est le seul élément',
    needless_quotes: 'envoyez la valeur sans guillemets',
    missing_quotes: 'envoyez la valeur entre guillemets, comme chaîne de caractères',
    forbidden_field: 'omettez {fields}'
  },
  patterns: {
    contain: 'doit contenir {items}',
    contain_only: 'doit se composer uniquement de {kinds}',
    not_contain: 'ne doit pas contenir ceci\u00a0: {kinds}',
    consist_of: 'doit avoir la forme suivante\u00a0: {parts}',
    start_with: 'doit commencer par {parts}',
    end_with: 'doit se terminer par {parts}',
    not_start_with: 'ne doit pas commencer par {parts}',
    not_end_with: 'ne doit pas se terminer par {parts}',
    not_blank: 'ne doit pas être vide',
    length: 'doit compter {amount}',
    both: '{first}, et {second}',
    followed_by: '{first}, puis {second}',
    optional: '{part} (facultatif)',
    repeated: '{part} un nombre quelconque de fois',
    times: '{count} fois {part}',
    at_least: 'au moins {amount}',
    at_most: 'au plus {amount}',
    range: '{min} à {max}',
    any_number: 'des {kinds} en nombre quelconque',
    detailed: '{noun} ({kinds})',
    except: '{noun} hors {kinds}',
    character: { only: 'un caractère', one: '{count} caractère', other: '{count} caractères' },
    digit: { only: 'un chiffre', one: '{count} chiffre', other: '{count} chiffres' },
    hex_digit: {
      only: 'un chiffre hexadécimal',
      one: '{count} chiffre hexadécimal',
      other: '{count} chiffres hexadécimaux'
    },
    letter: { only: 'une lettre', one: '{count} lettre', other: '{count} lettres' },
    upper_letter: {
      only: 'une lettre majuscule',
      one: '{count} lettre majuscule',
      other: '{count} lettres majuscules'
    },
    lower_letter: {
      only: 'une lettre minuscule',
      one: '{count} lettre minuscule',
      other: '{count} lettres minuscules'
    },
    special_character: {
      only: 'un caractère spécial',
      one: '{count} caractère spécial',
      other: '{count} caractères spéciaux'
    },
    characters: 'caractères',
    digits: 'chiffres',
    hex_digits: 'chiffres hexadécimaux',
    letters: 'lettres',
    upper_letters: 'lettres majuscules',
    lower_letters: 'lettres minuscules',
    special_characters: 'caractères spéciaux',
    spaces: 'espaces',
    line_breaks: 'sauts de ligne'
  },
  notices: {
    not_found: 'Rien n’a été trouvé à ce chemin.',
    method_not_allowed: 'Ce chemin n’accepte pas {method}. Il accepte {allowed}.',
    too_large: 'Le corps de la requête dépasse la taille acceptée par cette route.',
    over_limit: 'Le corps de la requête dépasse la limite de {limit} octets.',
    no_media_type: 'La requête a un corps, mais pas de Content-Type.',
    malformed_media_type:
      'L’en-tête Content-Type est mal formé. Sa forme est type/sous-type, suivi d’éventuels paramètres ;nom=valeur.',
    unsupported_type: 'Le type de média {type} n’est pas pris en charge.',
    unsupported_body: 'Le type de média du corps de la requête n’est pas pris en charge.',
    send_json: 'Envoyez le JSON avec Content-Type: application/json.',
    send_type: 'Envoyez le corps avec Content-Type: {types}.',
    length_mismatch: 'La taille du corps de la requête ne correspond pas à son Content-Length.',
    maybe_cut_short: 'Il est peut-être tronqué, ou n’est pas en UTF-8.',
    content_encoding:
      'Le corps a un Content-Encoding{named} que ce serveur ne décode peut-être pas\u00a0; envoyez-le sans compression.',
    charset:
      'Le jeu de caractères{named} du corps n’est pas pris en charge\u00a0; envoyez le corps en UTF-8.',
    upload_no_boundary: 'Le Content-Type du corps multipart n’a pas de délimiteur (boundary).',
    upload_long_boundary: 'Le délimiteur (boundary) du corps multipart dépasse {limit} caractères.',
    upload_cut_short:
      'Le corps multipart est tronqué\u00a0: il se termine avant son délimiteur de fin.',
    file_too_large: 'Le fichier du champ «\u00a0{field}\u00a0» est trop volumineux.',
    bad_url: 'L’URL est mal formée. Vérifiez son encodage-pourcent.',
    long_parameter: 'Un paramètre du chemin est trop long.',
    timeout: 'La requête n’est pas arrivée à temps.',
    headers_too_large: 'Les en-têtes de la requête sont trop volumineux.',
    not_http: 'La requête n’est pas une requête HTTP valide.',
    empty_json: 'Le corps de la requête est vide, alors que son Content-Type annonce du JSON.',
    not_json: 'Le corps de la requête n’est pas du JSON valide.',
    not_json_at:
      'Le corps de la requête n’est pas du JSON valide à la ligne {line}, colonne {column}.',
    not_json_or_forbidden:
      'Le corps de la requête n’est pas du JSON valide en UTF-8, ou contient une clé interdite telle que __proto__.',
    forbidden_key:
      'Le corps de la requête contient la clé interdite {key} à la ligne {line}, colonne {column}.',
    not_utf8:
      'Le corps de la requête n’est pas de l’UTF-8 valide. Il est peut-être en Latin-1 ou dans un autre encodage ancien.',
    json_trailing_comma: 'Supprimez la virgule finale.',
    json_missing_comma: 'Il manque une virgule.',
    json_missing_colon: 'Il manque un deux-points après la clé.',
    json_single_quotes: 'JSON exige des guillemets doubles, et non simples.',
    json_curly_quotes: 'JSON exige des guillemets doubles droits, et non typographiques.',
    json_missing_quotes: 'Une clé ou un texte doit être entre guillemets doubles.',
    json_comment: 'JSON n’autorise pas les commentaires.',
    json_line_break: 'Un saut de ligne dans une chaîne doit s’écrire \\n.',
    json_control:
      'Une tabulation ou tout autre caractère de contrôle dans une chaîne doit être échappé.',
    json_bad_escape:
      'Une barre oblique inverse dans une chaîne doit être doublée ou commencer une séquence d’échappement valide.',
    json_bad_number: 'Le nombre est mal formé.',
    json_foreign_literal:
      '{literal} n’est pas une valeur JSON\u00a0; utilisez un nombre, true, false ou null.',
    json_cut_short: 'Il se termine trop tôt et est donc peut-être tronqué.',
    json_two_documents:
      'Un second document commence à cet endroit\u00a0; envoyez-en un seul, ou un tableau de documents.',
    json_object_object: 'Un objet a été converti en texte sans JSON.stringify.',
    json_fence: 'Retirez les délimiteurs de bloc de code Markdown qui l’entourent.',
    json_utf16: 'Il est en UTF-16\u00a0; envoyez-le en UTF-8.',
    json_form:
      'Il ressemble à un formulaire\u00a0; envoyez du JSON ou indiquez le Content-Type d’un formulaire.'
  },
  types: {
    string: 'une chaîne de caractères',
    number: 'un nombre',
    integer: 'un nombre entier',
    boolean: 'un booléen',
    object: 'un objet',
    array: 'un tableau',
    file: 'un fichier',
    null: 'null',
    date: 'une date'
  },
  titles: {
    validation_error: 'Échec de la validation',
    400: 'Requête incorrecte',
    401: 'Authentification requise',
    402: 'Paiement requis',
    403: 'Accès interdit',
    404: 'Introuvable',
    405: 'Méthode non autorisée',
    406: 'Non acceptable',
    408: 'Délai de la requête dépassé',
    409: 'Conflit',
    410: 'Ressource supprimée',
    412: 'Condition préalable non remplie',
    413: 'Contenu trop volumineux',
    414: 'URI trop long',
    415: 'Type de média non pris en charge',
    422: 'Contenu impossible à traiter',
    429: 'Trop de requêtes',
    431: 'En-têtes de la requête trop volumineux',
    500: 'Erreur interne du serveur',
    501: 'Non implémenté',
    502: 'Passerelle incorrecte',
    503: 'Service indisponible',
    504: 'Délai de la passerelle dépassé'
  }
})
