import type { CompleteCatalog } from '../catalog.js'
import { stock } from '../stock.js'

/** Greek (model-written). */
export const el: CompleteCatalog = /* @__PURE__ */ stock({
  locale: 'el',
  messages: {
    required: 'λείπει το υποχρεωτικό πεδίο «{name}»',
    invalid: 'η τιμή δεν είναι έγκυρη',
    invalid_type: 'πρέπει να είναι {expected}',
    invalid_choice: {
      only: 'πρέπει να είναι {allowed}',
      other: 'πρέπει να είναι ένα από τα εξής: {allowed}'
    },
    not_allowed: 'δεν επιτρέπεται',
    min_value: 'πρέπει να είναι τουλάχιστον {limit}',
    max_value: 'πρέπει να είναι το πολύ {limit}',
    greater_than: 'η τιμή πρέπει να είναι μεγαλύτερη από {limit}',
    less_than: 'η τιμή πρέπει να είναι μικρότερη από {limit}',
    multiple_of: 'πρέπει να είναι πολλαπλάσιο του {factor}',
    min_length: {
      one: 'πρέπει να έχει τουλάχιστον {limit} χαρακτήρα',
      other: 'πρέπει να έχει τουλάχιστον {limit} χαρακτήρες'
    },
    max_length: {
      one: 'πρέπει να έχει το πολύ {limit} χαρακτήρα',
      other: 'πρέπει να έχει το πολύ {limit} χαρακτήρες'
    },
    pattern_mismatch: 'πρέπει να ταιριάζει με το μοτίβο {pattern}',
    min_items: {
      one: 'πρέπει να έχει τουλάχιστον {limit} στοιχείο',
      other: 'πρέπει να έχει τουλάχιστον {limit} στοιχεία'
    },
    max_items: {
      one: 'πρέπει να έχει το πολύ {limit} στοιχείο',
      other: 'πρέπει να έχει το πολύ {limit} στοιχεία'
    },
    duplicate_item: 'επαναλαμβάνει το στοιχείο {first}',
    missing_item: 'πρέπει να περιέχει ένα στοιχείο του απαιτούμενου είδους',
    min_properties: {
      one: 'πρέπει να έχει τουλάχιστον {limit} πεδίο',
      other: 'πρέπει να έχει τουλάχιστον {limit} πεδία'
    },
    max_properties: {
      one: 'πρέπει να έχει το πολύ {limit} πεδίο',
      other: 'πρέπει να έχει το πολύ {limit} πεδία'
    },
    unknown_field: 'άγνωστο πεδίο',
    invalid_field_name: 'δεν είναι επιτρεπτό όνομα πεδίου',
    no_match: 'δεν ταιριάζει με καμία από τις επιτρεπτές μορφές',
    ambiguous_match: 'ταιριάζει με πολλές επιτρεπτές μορφές, ενώ πρέπει να ταιριάζει με μία μόνο',
    max_depth: 'έχει υπερβολικά πολλά επίπεδα ένθεσης',
    invalid_format: 'πρέπει να έχει τη μορφή {format}',
    invalid_email: 'πρέπει να είναι έγκυρη διεύθυνση email',
    invalid_date: 'πρέπει να είναι ημερομηνία, π.χ. 2026-12-31',
    invalid_time: 'πρέπει να είναι ώρα, π.χ. 14:30:00Z',
    invalid_date_time: 'πρέπει να είναι ημερομηνία και ώρα, π.χ. 2026-12-31T14:30:00Z',
    invalid_duration: 'πρέπει να είναι διάρκεια, π.χ. P3DT12H',
    invalid_uri: 'πρέπει να είναι διεύθυνση URL, π.χ. https://example.com',
    invalid_uuid: 'πρέπει να είναι UUID, π.χ. 123e4567-e89b-42d3-a456-426614174000',
    invalid_hostname: 'πρέπει να είναι όνομα κεντρικού υπολογιστή, π.χ. example.com',
    invalid_ipv4: 'πρέπει να είναι διεύθυνση IPv4, π.χ. 192.0.2.1',
    invalid_ipv6: 'πρέπει να είναι διεύθυνση IPv6, π.χ. 2001:db8::1',
    starts_with: 'πρέπει να αρχίζει με {prefix}',
    ends_with: 'πρέπει να τελειώνει σε {suffix}',
    includes: 'πρέπει να περιέχει {text}',
    lowercase: 'πρέπει να είναι με πεζά γράμματα',
    uppercase: 'πρέπει να είναι με κεφαλαία γράμματα',
    min_date: 'πρέπει να είναι {limit} ή αργότερα',
    max_date: 'πρέπει να είναι {limit} ή νωρίτερα'
  },
  phrases: {
    body_missing: 'λείπει το σώμα του αιτήματος',
    did_you_mean: '{message}· μήπως εννοείτε {suggestion};',
    needs_either: 'χρειάζεται {alternatives}',
    meet_one: 'πρέπει να πληροί μία από τις εξής προϋποθέσεις: {alternatives}',
    same_as: 'πρέπει να συμπίπτει με το «{other}»',
    send_json: '{message}· στείλτε το με Content-Type: application/json',
    summary: { one: 'Το αίτημα έχει {count} σφάλμα.', other: 'Το αίτημα έχει {count} σφάλματα.' },
    summary_cut: {
      one: 'Το αίτημα έχει τουλάχιστον {count} σφάλμα.',
      other: 'Το αίτημα έχει τουλάχιστον {count} σφάλματα.'
    },
    with_fields: '{message}· χρειάζεται {fields}',
    duplicate_of: 'συμπίπτει με το {other}',
    in_range: 'πρέπει να είναι ακέραιος από {min} έως {max}',
    truncated: 'Ίσως υπάρχουν περισσότερα σφάλματα από όσα εμφανίζονται.',
    unexpected: 'Παρουσιάστηκε απρόσμενο σφάλμα.'
  },
  causes: {
    joined: '{message}· {cause}',
    misspelt_key: 'στη θέση του στάλθηκε το «{key}»',
    wrapped: 'βρέθηκε μέσα στο «{key}»',
    sent_in_query: 'στάλθηκε στις παραμέτρους ερωτήματος',
    sent_in_body: 'στάλθηκε στο σώμα',
    sent_in_headers: 'στάλθηκε ως κεφαλίδα',
    body_encoded_twice:
      'το JSON κωδικοποιήθηκε δύο φορές: κωδικοποιήστε το μία φορά και στείλτε το ως application/json',
    encoded_twice:
      'είναι JSON μέσα σε συμβολοσειρά: στείλτε την ίδια την τιμή, ώστε να μην κωδικοποιείται δύο φορές',
    json_as_form:
      'το σώμα είναι JSON, αλλά στάλθηκε ως φόρμα: στείλτε το με Content-Type: application/json',
    blank: 'η τιμή είναι κενή',
    comma_list: 'επαναλάβετε το κλειδί για κάθε τιμή: {key}=…&{key}=…',
    bracket_key:
      'στάλθηκε το «{sent}»: παραλείψτε τις αγκύλες και επαναλάβετε το κλειδί: {key}=…&{key}=…',
    flat_key:
      'στάλθηκε το «{sent}», αλλά οι αγκύλες σε ένα όνομα δεν δημιουργούν εδώ λίστα ή αντικείμενο',
    unread_form: 'ο διακομιστής δεν διάβασε τη φόρμα',
    plus_as_space: 'εδώ το + διαβάζεται ως κενό: γράψτε το ως %2B',
    boolean_word: 'γράψτε true ή false',
    outer_space: 'έχει κενό στην αρχή ή στο τέλος',
    no_time_zone: 'λείπει η ζώνη ώρας: προσθέστε Z ή διαφορά ώρας, π.χ. +01:00',
    no_such_date: 'αυτή η ημερομηνία δεν υπάρχει στο ημερολόγιο',
    required_when: 'απαιτείται όταν το «{other}» είναι {values}',
    required_unless: 'απαιτείται, εκτός αν το «{other}» είναι {values}',
    required_with: 'απαιτείται όταν στέλνεται το «{other}»',
    only_one: 'στείλτε μόνο ένα από τα εξής: {fields}',
    not_together: 'τα {fields} δεν μπορούν να σταλούν μαζί',
    forbidden_value: 'δεν πρέπει να είναι {values}',
    wanted_item: 'το στοιχείο αυτό είναι {values}',
    name_rule: 'ο κανόνας για τα ονόματα: {rule}',
    example: 'για παράδειγμα {values}',
    also_allowed: 'μπορεί επίσης να είναι {values}',
    titled_choices: 'οι τιμές αυτές σημαίνουν: {titles}',
    tag_values: 'πρέπει να είναι {values}',
    decimal_comma: 'γράψτε τον αριθμό με τελεία αντί για κόμμα, π.χ. 12.5',
    digit_groups:
      'γράψτε τον αριθμό χωρίς διαχωριστικά χιλιάδων και με τελεία πριν από τα δεκαδικά',
    number_with_unit: 'στείλτε μόνο τον αριθμό, χωρίς τη μονάδα του',
    currency_sign: 'στείλτε μόνο τον αριθμό, χωρίς σύμβολο νομίσματος',
    date_spelling: 'γράψτε την ημερομηνία ως ΕΕΕΕ-ΜΜ-ΗΗ, με το έτος πρώτο',
    epoch_time: 'μοιάζει με χρονοσφραγίδα Unix: στείλτε την ημερομηνία ως κείμενο',
    date_with_time: 'περιέχει ώρα: στείλτε μόνο την ημερομηνία',
    date_without_time: 'είναι μόνο ημερομηνία: προσθέστε την ώρα και τη ζώνη ώρας',
    no_scheme: 'λείπει το πρωτόκολλο: ξεκινήστε με https://',
    uuid_spelling: 'γράψτε το με τις παύλες του και χωρίς άγκιστρα',
    null_for_optional: 'παραλείψτε το πεδίο αντί να στείλετε null',
    repeated_key: 'στάλθηκε περισσότερες από μία φορές: στείλτε το μόνο μία φορά',
    html_ampersand: 'το ερώτημα έχει &amp; ανάμεσα στα κλειδιά του: γράψτε απλό &',
    list_of_one: 'στείλτε την ίδια την τιμή, όχι λίστα με ένα στοιχείο',
    lone_item: 'βάλτε την τιμή σε λίστα, ακόμη κι αν είναι το μόνο στοιχείο',
    needless_quotes: 'στείλτε την τιμή χωρίς εισαγωγικά',
    missing_quotes: 'στείλτε την τιμή σε εισαγωγικά, ως συμβολοσειρά',
    forbidden_field: 'παραλείψτε {fields}'
  },
  patterns: {
    contain: 'πρέπει να περιέχει {items}',
    contain_only: 'πρέπει να περιέχει μόνο {kinds}',
    not_contain: 'δεν πρέπει να περιέχει {kinds}',
    consist_of: 'πρέπει να αποτελείται από {parts}',
    start_with: 'πρέπει να αρχίζει με {parts}',
    end_with: 'πρέπει να τελειώνει με {parts}',
    not_start_with: 'δεν πρέπει να αρχίζει με {parts}',
    not_end_with: 'δεν πρέπει να τελειώνει με {parts}',
    not_blank: 'δεν πρέπει να είναι κενό',
    length: 'πρέπει να έχει {amount}',
    both: '{first} και {second}',
    followed_by: '{first}, έπειτα {second}',
    optional: '{part} (προαιρετικά)',
    repeated: '{part} οσεσδήποτε φορές',
    times: { one: '{part} {count} φορά', other: '{part} {count} φορές' },
    at_least: 'τουλάχιστον {amount}',
    at_most: 'το πολύ {amount}',
    range: '{min} έως {max}',
    any_number: '{kinds} σε οποιοδήποτε πλήθος',
    detailed: '{noun} ({kinds})',
    except: '{noun} εκτός από {kinds}',
    // The nouns are in the accusative, and each sentence is written to take it.
    character: { only: 'έναν χαρακτήρα', one: '{count} χαρακτήρα', other: '{count} χαρακτήρες' },
    digit: { only: 'ένα ψηφίο', one: '{count} ψηφίο', other: '{count} ψηφία' },
    hex_digit: {
      only: 'ένα δεκαεξαδικό ψηφίο',
      one: '{count} δεκαεξαδικό ψηφίο',
      other: '{count} δεκαεξαδικά ψηφία'
    },
    letter: { only: 'ένα γράμμα', one: '{count} γράμμα', other: '{count} γράμματα' },
    upper_letter: {
      only: 'ένα κεφαλαίο γράμμα',
      one: '{count} κεφαλαίο γράμμα',
      other: '{count} κεφαλαία γράμματα'
    },
    lower_letter: {
      only: 'ένα πεζό γράμμα',
      one: '{count} πεζό γράμμα',
      other: '{count} πεζά γράμματα'
    },
    special_character: {
      only: 'έναν ειδικό χαρακτήρα',
      one: '{count} ειδικό χαρακτήρα',
      other: '{count} ειδικούς χαρακτήρες'
    },
    characters: 'χαρακτήρες',
    digits: 'ψηφία',
    hex_digits: 'δεκαεξαδικά ψηφία',
    letters: 'γράμματα',
    upper_letters: 'κεφαλαία γράμματα',
    lower_letters: 'πεζά γράμματα',
    special_characters: 'ειδικούς χαρακτήρες',
    spaces: 'κενά',
    line_breaks: 'αλλαγές γραμμής'
  },
  notices: {
    not_found: 'Δεν βρέθηκε τίποτα σε αυτή τη διαδρομή.',
    method_not_allowed: 'Αυτή η διαδρομή δεν δέχεται {method}. Δέχεται {allowed}.',
    too_large: 'Το σώμα του αιτήματος είναι μεγαλύτερο από όσο δέχεται αυτή η διαδρομή.',
    over_limit: 'Το σώμα του αιτήματος υπερβαίνει το όριο των {limit} byte.',
    no_media_type: 'Το αίτημα έχει σώμα, αλλά όχι Content-Type.',
    malformed_media_type:
      'Η κεφαλίδα Content-Type είναι εσφαλμένη. Η μορφή της είναι τύπος/υποτύπος και έπειτα τυχόν παράμετροι ;όνομα=τιμή.',
    unsupported_type: 'Ο τύπος μέσου {type} δεν υποστηρίζεται.',
    unsupported_body: 'Ο τύπος μέσου του σώματος του αιτήματος δεν υποστηρίζεται.',
    send_json: 'Στείλτε JSON με Content-Type: application/json.',
    send_type: 'Στείλτε το σώμα με Content-Type: {types}.',
    length_mismatch: 'Το μέγεθος του σώματος του αιτήματος δεν συμφωνεί με το Content-Length.',
    maybe_cut_short: 'Ίσως έχει κοπεί ή δεν είναι σε UTF-8.',
    content_encoding:
      'Έχει Content-Encoding{named} που ο διακομιστής ίσως δεν αποκωδικοποιεί· στείλτε το ασυμπίεστο.',
    charset: 'Το σύνολο χαρακτήρων του{named} δεν υποστηρίζεται· στείλτε το σε UTF-8.',
    upload_no_boundary: 'Το Content-Type του σώματος multipart δεν έχει διαχωριστικό (boundary).',
    upload_long_boundary:
      'Το διαχωριστικό (boundary) του σώματος multipart υπερβαίνει τους {limit} χαρακτήρες.',
    upload_cut_short: 'Το σώμα multipart έχει κοπεί: τελειώνει πριν από το τελικό διαχωριστικό.',
    file_too_large: 'Το αρχείο στο πεδίο «{field}» είναι πολύ μεγάλο.',
    bad_url: 'Η διεύθυνση URL είναι εσφαλμένη. Ελέγξτε την κωδικοποίησή της με %.',
    long_parameter: 'Μια παράμετρος της διαδρομής είναι πολύ μεγάλη.',
    timeout: 'Το αίτημα δεν έφτασε εγκαίρως.',
    headers_too_large: 'Οι κεφαλίδες του αιτήματος είναι πολύ μεγάλες.',
    not_http: 'Το αίτημα δεν είναι έγκυρο HTTP.',
    empty_json: 'Το σώμα του αιτήματος είναι κενό, αν και το Content-Type δηλώνει JSON.',
    not_json: 'Το σώμα του αιτήματος δεν είναι έγκυρο JSON.',
    not_json_at: 'Το σώμα του αιτήματος δεν είναι έγκυρο JSON στη γραμμή {line}, στήλη {column}.',
    not_json_or_forbidden:
      'Το σώμα του αιτήματος δεν είναι έγκυρο JSON σε UTF-8 ή έχει απαγορευμένο κλειδί, όπως το __proto__.',
    forbidden_key:
      'Το σώμα του αιτήματος έχει το απαγορευμένο κλειδί {key} στη γραμμή {line}, στήλη {column}.',
    not_utf8:
      'Το σώμα του αιτήματος δεν είναι έγκυρο UTF-8. Ίσως είναι σε Latin-1 ή άλλη παλαιότερη κωδικοποίηση.',
    json_trailing_comma: 'Αφαιρέστε το τελικό κόμμα.',
    json_missing_comma: 'Λείπει ένα κόμμα.',
    json_missing_colon: 'Λείπει η άνω και κάτω τελεία μετά το κλειδί.',
    json_single_quotes: 'Το JSON δέχεται διπλά εισαγωγικά, όχι μονά.',
    json_curly_quotes: 'Το JSON δέχεται ίσια διπλά εισαγωγικά, όχι τυπογραφικά.',
    json_missing_quotes: 'Ένα κλειδί ή κείμενο χρειάζεται διπλά εισαγωγικά.',
    json_comment: 'Το JSON δεν επιτρέπει σχόλια.',
    json_line_break: 'Η αλλαγή γραμμής σε συμβολοσειρά πρέπει να γράφεται ως \\n.',
    json_control:
      'Ο στηλοθέτης ή άλλος χαρακτήρας ελέγχου σε συμβολοσειρά χρειάζεται ακολουθία διαφυγής.',
    json_bad_escape:
      'Η ανάστροφη κάθετος σε συμβολοσειρά πρέπει να είναι διπλή ή να ξεκινά έγκυρη ακολουθία διαφυγής.',
    json_bad_number: 'Ο αριθμός έχει εσφαλμένη μορφή.',
    json_foreign_literal:
      'Το {literal} δεν είναι τιμή JSON· χρησιμοποιήστε αριθμό, true, false ή null.',
    json_cut_short: 'Τελειώνει πρόωρα, άρα ίσως έχει κοπεί.',
    json_two_documents: 'Εκεί αρχίζει δεύτερο έγγραφο· στείλτε ένα μόνο ή μια λίστα εγγράφων.',
    json_object_object: 'Ένα αντικείμενο μετατράπηκε σε κείμενο χωρίς JSON.stringify.',
    json_fence: 'Αφαιρέστε τη σήμανση κώδικα Markdown που το περιβάλλει.',
    json_utf16: 'Είναι σε UTF-16· στείλτε το σε UTF-8.',
    json_form: 'Μοιάζει με φόρμα· στείλτε JSON ή δηλώστε Content-Type φόρμας.'
  },
  types: {
    string: 'συμβολοσειρά',
    number: 'αριθμός',
    integer: 'ακέραιος',
    boolean: 'λογική τιμή',
    object: 'αντικείμενο',
    array: 'πίνακας',
    file: 'αρχείο',
    null: 'null',
    date: 'ημερομηνία'
  },
  titles: {
    validation_error: 'Η επικύρωση απέτυχε',
    400: 'Εσφαλμένο αίτημα',
    401: 'Απαιτείται ταυτοποίηση',
    402: 'Απαιτείται πληρωμή',
    403: 'Απαγορεύεται η πρόσβαση',
    404: 'Δεν βρέθηκε',
    405: 'Μη επιτρεπτή μέθοδος',
    406: 'Μη αποδεκτό',
    408: 'Λήξη χρονικού ορίου αιτήματος',
    409: 'Διένεξη',
    410: 'Καταργήθηκε οριστικά',
    412: 'Δεν πληρούται η προϋπόθεση',
    413: 'Πολύ μεγάλο περιεχόμενο',
    414: 'Πολύ μεγάλο URI',
    415: 'Μη υποστηριζόμενος τύπος μέσου',
    422: 'Μη επεξεργάσιμο περιεχόμενο',
    429: 'Πάρα πολλά αιτήματα',
    431: 'Πολύ μεγάλες κεφαλίδες αιτήματος',
    500: 'Εσωτερικό σφάλμα διακομιστή',
    501: 'Δεν έχει υλοποιηθεί',
    502: 'Σφάλμα πύλης',
    503: 'Μη διαθέσιμη υπηρεσία',
    504: 'Λήξη χρονικού ορίου πύλης'
  }
})
