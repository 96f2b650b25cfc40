import type { CompleteCatalog } from '../catalog.js'

/** French (model-written). */
export const fr: CompleteCatalog = {
  locale: 'fr',
  messages: {
    required: 'le champ obligatoire «\u00a0{name}\u00a0» est manquant',
    invalid: 'la valeur n’est pas valide',
    invalid_type: 'doit être {expected}',
    invalid_choice: 'doit être l’une de ces valeurs\u00a0: {allowed}',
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
    invalid_ipv6: 'doit être une adresse IPv6, par exemple 2001:db8::1'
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
    truncated: 'Il peut y avoir d’autres erreurs que celles affichées.',
    unexpected: 'Une erreur inattendue s’est produite.'
  },
  types: {
    string: 'une chaîne de caractères',
    number: 'un nombre',
    integer: 'un nombre entier',
    boolean: 'un booléen',
    object: 'un objet',
    array: 'un tableau',
    null: 'null'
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
}
