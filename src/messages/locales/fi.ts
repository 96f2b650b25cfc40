import type { CompleteCatalog } from '../catalog.js'
import { stock } from '../stock.js'

/** Finnish (model-written). */
export const fi: CompleteCatalog = /* @__PURE__ */ stock({
  locale: 'fi',
  messages: {
    required: 'pakollinen kenttä ”{name}” puuttuu',
    invalid: 'arvo ei kelpaa',
    invalid_type: 'arvon on oltava {expected}',
    invalid_choice: {
      only: 'arvon on oltava {allowed}',
      other: 'arvon on oltava jokin seuraavista: {allowed}'
    },
    not_allowed: 'ei ole sallittu',
    min_value: 'arvon on oltava vähintään {limit}',
    max_value: 'arvo saa olla enintään {limit}',
    greater_than: 'arvon on oltava suurempi kuin {limit}',
    less_than: 'arvon on oltava pienempi kuin {limit}',
    multiple_of: 'arvon on oltava luvun {factor} monikerta',
    min_length: {
      one: 'pituuden on oltava vähintään {limit} merkki',
      other: 'pituuden on oltava vähintään {limit} merkkiä'
    },
    max_length: {
      one: 'pituus saa olla enintään {limit} merkki',
      other: 'pituus saa olla enintään {limit} merkkiä'
    },
    pattern_mismatch: 'arvon on vastattava mallia {pattern}',
    min_items: {
      one: 'luettelossa on oltava vähintään {limit} kohde',
      other: 'luettelossa on oltava vähintään {limit} kohdetta'
    },
    max_items: {
      one: 'luettelossa saa olla enintään {limit} kohde',
      other: 'luettelossa saa olla enintään {limit} kohdetta'
    },
    duplicate_item: 'on sama kuin kohde {first}',
    missing_item: 'luettelossa on oltava vaaditun kaltainen kohde',
    min_properties: {
      one: 'arvossa on oltava vähintään {limit} kenttä',
      other: 'arvossa on oltava vähintään {limit} kenttää'
    },
    max_properties: {
      one: 'arvossa saa olla enintään {limit} kenttä',
      other: 'arvossa saa olla enintään {limit} kenttää'
    },
    unknown_field: 'tuntematon kenttä',
    invalid_field_name: 'kentän nimi ei ole sallittu',
    no_match: 'ei vastaa mitään sallituista muodoista',
    ambiguous_match: 'arvo vastaa useaa sallittua muotoa, mutta sen on vastattava täsmälleen yhtä',
    max_depth: 'sisäkkäisiä tasoja on liikaa',
    invalid_format: 'arvon on oltava muodossa {format}',
    invalid_email: 'arvon on oltava kelvollinen sähköpostiosoite',
    invalid_date: 'arvon on oltava päivämäärä, esimerkiksi 2026-12-31',
    invalid_time: 'arvon on oltava kellonaika, esimerkiksi 14:30:00Z',
    invalid_date_time: 'arvon on oltava päivämäärä ja kellonaika, esimerkiksi 2026-12-31T14:30:00Z',
    invalid_duration: 'arvon on oltava kesto, esimerkiksi P3DT12H',
    invalid_uri: 'arvon on oltava URL-osoite, esimerkiksi https://example.com',
    invalid_uuid: 'arvon on oltava UUID-tunniste, esimerkiksi 123e4567-e89b-42d3-a456-426614174000',
    invalid_hostname: 'arvon on oltava isäntänimi, esimerkiksi example.com',
    invalid_ipv4: 'arvon on oltava IPv4-osoite, esimerkiksi 192.0.2.1',
    invalid_ipv6: 'arvon on oltava IPv6-osoite, esimerkiksi 2001:db8::1',
    starts_with: 'arvon alussa on oltava {prefix}',
    ends_with: 'arvon lopussa on oltava {suffix}',
    includes: 'arvon on sisällettävä {text}',
    lowercase: 'arvo on kirjoitettava pienillä kirjaimilla',
    uppercase: 'arvo on kirjoitettava isoilla kirjaimilla',
    min_date: 'arvon on oltava {limit} tai myöhäisempi',
    max_date: 'arvon on oltava {limit} tai aikaisempi'
  },
  phrases: {
    body_missing: 'pyynnön runko puuttuu',
    did_you_mean: '{message}; tarkoititko {suggestion}?',
    needs_either: 'vaaditaan joko {alternatives}',
    meet_one: 'jonkin näistä ehdoista on täytyttävä: {alternatives}',
    same_as: 'arvon on oltava sama kuin kentässä ”{other}”',
    send_json: '{message}; lähetä pyyntö otsakkeella Content-Type: application/json',
    summary: { one: 'Pyynnössä on {count} virhe.', other: 'Pyynnössä on {count} virhettä.' },
    summary_cut: {
      one: 'Pyynnössä on ainakin {count} virhe.',
      other: 'Pyynnössä on ainakin {count} virhettä.'
    },
    with_fields: '{message}; siihen tarvitaan {fields}',
    duplicate_of: 'on sama kuin {other}',
    in_range: 'arvon on oltava kokonaisluku väliltä {min}–{max}',
    truncated: 'Virheitä voi olla enemmän kuin tässä näytetään.',
    unexpected: 'Tapahtui odottamaton virhe.'
  },
  causes: {
    joined: '{message}; {cause}',
    misspelt_key: 'sen sijaan lähetettiin ”{key}”',
    wrapped: 'se löytyi kentän ”{key}” sisältä',
    sent_in_query: 'se lähetettiin kyselymerkkijonossa',
    sent_in_body: 'se lähetettiin pyynnön rungossa',
    sent_in_headers: 'se lähetettiin otsakkeena',
    body_encoded_twice:
      'JSON on koodattu kahdesti: koodaa se kerran ja lähetä se muodossa application/json',
    encoded_twice:
      'arvo on merkkijonon sisällä olevaa JSONia: lähetä itse arvo, jotta sitä ei koodata kahdesti',
    json_as_form:
      'runko on JSONia, mutta se lähetettiin lomakkeena: lähetä se otsakkeella Content-Type: application/json',
    blank: 'arvo on tyhjä',
    comma_list: 'toista avain jokaiselle arvolle: {key}=…&{key}=…',
    bracket_key: 'lähetettiin ”{sent}”: jätä hakasulkeet pois ja toista avain: {key}=…&{key}=…',
    flat_key:
      'lähetettiin ”{sent}”, mutta nimen hakasulkeet eivät tässä muodosta luetteloa tai objektia',
    unread_form: 'palvelin ei lukenut lomaketta',
    plus_as_space: '+ tulkitaan tässä välilyönniksi: kirjoita se muodossa %2B',
    boolean_word: 'kirjoita true tai false',
    outer_space: 'arvon alussa tai lopussa on välilyönti',
    no_time_zone: 'aikavyöhyke puuttuu: lisää Z tai aikaero, esimerkiksi +01:00',
    no_such_date: 'tätä päivämäärää ei ole kalenterissa',
    required_when: 'se vaaditaan, kun ”{other}” on {values}',
    required_unless: 'se vaaditaan, paitsi jos ”{other}” on {values}',
    required_with: 'se vaaditaan, kun ”{other}” lähetetään',
    only_one: 'lähetä vain yksi näistä: {fields}',
    not_together: 'kenttiä {fields} ei voi lähettää yhdessä',
    forbidden_value: 'arvo ei saa olla {values}',
    wanted_item: 'kyseinen kohde on {values}',
    name_rule: 'nimiä koskeva sääntö: {rule}',
    example: 'esimerkiksi {values}',
    also_allowed: 'arvo voi olla myös {values}',
    titled_choices: 'arvojen merkitykset: {titles}',
    tag_values: 'arvon on oltava {values}',
    decimal_comma: 'käytä desimaalipistettä pilkun sijaan, esimerkiksi 12.5',
    digit_groups: 'kirjoita luku ilman tuhaterottimia ja erota desimaalit pisteellä',
    number_with_unit: 'lähetä pelkkä luku ilman yksikköä',
    currency_sign: 'lähetä pelkkä luku ilman valuuttamerkkiä',
    date_spelling: 'kirjoita päivämäärä muodossa VVVV-KK-PP, vuosi ensin',
    epoch_time: 'arvo näyttää Unix-aikaleimalta: lähetä päivämäärä tekstinä',
    date_with_time: 'arvossa on kellonaika: lähetä pelkkä päivämäärä',
    date_without_time: 'arvo on pelkkä päivämäärä: lisää kellonaika ja aikavyöhyke',
    no_scheme: 'protokolla puuttuu: lisää alkuun https://',
    uuid_spelling: 'kirjoita se yhdysmerkkeineen ja ilman aaltosulkeita',
    null_for_optional: 'jätä kenttä pois sen sijaan, että lähetät arvon null',
    repeated_key: 'se lähetettiin useammin kuin kerran: lähetä se vain kerran',
    html_ampersand: 'kyselymerkkijonon avainten välissä on &amp;: kirjoita pelkkä &',
    list_of_one: 'lähetä itse arvo, älä yhden kohteen luetteloa',
    lone_item: 'laita arvo luetteloon, vaikka se olisi ainoa kohde',
    needless_quotes: 'lähetä arvo ilman lainausmerkkejä',
    missing_quotes: 'lähetä arvo lainausmerkeissä, merkkijonona',
    forbidden_field: 'jätä pois {fields}'
  },
  patterns: {
    contain: 'arvossa on oltava {items}',
    contain_only: 'arvossa saa olla vain {kinds}',
    not_contain: 'arvossa ei saa olla {kinds}',
    consist_of: 'arvon on oltava muotoa {parts}',
    start_with: 'arvon alussa on oltava {parts}',
    end_with: 'arvon lopussa on oltava {parts}',
    not_start_with: 'arvon alku ei saa olla {parts}',
    not_end_with: 'arvon loppu ei saa olla {parts}',
    not_blank: 'arvo ei saa olla tyhjä',
    length: 'pituuden on oltava {amount}',
    both: '{first}, ja {second}',
    followed_by: '{first}, sitten {second}',
    optional: '{part} (valinnainen)',
    repeated: '{part} kuinka monta kertaa tahansa',
    times: { one: '{part} {count} kerran', other: '{part} {count} kertaa' },
    at_least: 'vähintään {amount}',
    at_most: 'enintään {amount}',
    range: '{min}–{max}',
    any_number: 'mikä tahansa määrä {kinds}',
    detailed: '{noun} ({kinds})',
    except: '{noun} (ei kuitenkaan {kinds})',
    character: { only: 'yksi merkki', one: '{count} merkki', other: '{count} merkkiä' },
    digit: { only: 'yksi numero', one: '{count} numero', other: '{count} numeroa' },
    hex_digit: {
      only: 'yksi heksadesimaalinumero',
      one: '{count} heksadesimaalinumero',
      other: '{count} heksadesimaalinumeroa'
    },
    letter: { only: 'yksi kirjain', one: '{count} kirjain', other: '{count} kirjainta' },
    upper_letter: {
      only: 'yksi iso kirjain',
      one: '{count} iso kirjain',
      other: '{count} isoa kirjainta'
    },
    lower_letter: {
      only: 'yksi pieni kirjain',
      one: '{count} pieni kirjain',
      other: '{count} pientä kirjainta'
    },
    special_character: {
      only: 'yksi erikoismerkki',
      one: '{count} erikoismerkki',
      other: '{count} erikoismerkkiä'
    },
    characters: 'merkkejä',
    digits: 'numeroita',
    hex_digits: 'heksadesimaalinumeroita',
    letters: 'kirjaimia',
    upper_letters: 'isoja kirjaimia',
    lower_letters: 'pieniä kirjaimia',
    special_characters: 'erikoismerkkejä',
    spaces: 'välilyöntejä',
    line_breaks: 'rivinvaihtoja'
  },
  notices: {
    not_found: 'Tästä polusta ei löytynyt mitään.',
    method_not_allowed: 'Tämä polku ei hyväksy metodia {method}. Se hyväksyy seuraavat: {allowed}.',
    too_large: 'Pyynnön runko on suurempi kuin tämä reitti sallii.',
    over_limit: 'Pyynnön runko ylittää {limit} tavun rajan.',
    no_media_type: 'Pyynnössä on runko mutta ei Content-Type-otsaketta.',
    malformed_media_type:
      'Content-Type-otsake on virheellinen. Sen muoto on tyyppi/alityyppi, jonka perässä voi olla parametreja muodossa ;nimi=arvo.',
    unsupported_type: 'Mediatyyppiä {type} ei tueta.',
    unsupported_body: 'Pyynnön rungon mediatyyppiä ei tueta.',
    send_json: 'Lähetä JSON otsakkeella Content-Type: application/json.',
    send_type: 'Lähetä sisältö otsakkeella Content-Type: {types}.',
    length_mismatch: 'Pyynnön rungon koko ei vastaa Content-Length-otsaketta.',
    maybe_cut_short: 'Runko on ehkä katkennut, tai se ei ole UTF-8-muodossa.',
    content_encoding:
      'Rungolla on Content-Encoding{named}, jota tämä palvelin ei ehkä pura; lähetä runko pakkaamattomana.',
    charset: 'Rungon merkistöä{named} ei tueta; lähetä runko UTF-8-muodossa.',
    upload_no_boundary: 'Multipart-rungon Content-Type-otsakkeesta puuttuu erotin (boundary).',
    upload_long_boundary: 'Multipart-rungon erotin (boundary) on pidempi kuin {limit} merkkiä.',
    upload_cut_short: 'Multipart-runko on katkennut: se päättyy ennen loppuerotinta (boundary).',
    file_too_large: 'Kentän ”{field}” tiedosto on liian suuri.',
    bad_url: 'URL-osoite on virheellinen. Tarkista sen prosenttikoodaus.',
    long_parameter: 'Jokin polun parametri on liian pitkä.',
    timeout: 'Pyyntö ei saapunut ajoissa.',
    headers_too_large: 'Pyynnön otsakkeet ovat liian suuria.',
    not_http: 'Pyyntö ei ole kelvollinen HTTP-pyyntö.',
    empty_json: 'Pyynnön runko on tyhjä, vaikka sen Content-Type on JSON.',
    not_json: 'Pyynnön runko ei ole kelvollista JSONia.',
    not_json_at: 'Pyynnön runko ei ole kelvollista JSONia rivillä {line}, sarakkeessa {column}.',
    not_json_or_forbidden:
      'Pyynnön runko ei ole kelvollista UTF-8-muotoista JSONia, tai siinä on kielletty avain, kuten __proto__.',
    forbidden_key:
      'Pyynnön rungossa on kielletty avain {key} rivillä {line}, sarakkeessa {column}.',
    not_utf8:
      'Pyynnön runko ei ole kelvollista UTF-8-tekstiä. Sen merkistö voi olla Latin-1 tai jokin muu vanha merkistö.',
    json_trailing_comma: 'Poista lopussa oleva pilkku.',
    json_missing_comma: 'Pilkku puuttuu.',
    json_missing_colon: 'Avaimen jäljestä puuttuu kaksoispiste.',
    json_single_quotes:
      'JSONissa käytetään kaksinkertaisia lainausmerkkejä, ei puolilainausmerkkejä.',
    json_curly_quotes: 'JSONissa käytetään suoria kaksinkertaisia lainausmerkkejä, ei kaarevia.',
    json_missing_quotes: 'Avaimen tai tekstin on oltava kaksinkertaisissa lainausmerkeissä.',
    json_comment: 'JSON ei salli kommentteja.',
    json_line_break: 'Merkkijonossa oleva rivinvaihto on kirjoitettava muodossa \\n.',
    json_control:
      'Merkkijonossa oleva sarkain tai muu ohjausmerkki on kirjoitettava koodinvaihtojaksona.',
    json_bad_escape:
      'Merkkijonossa oleva kenoviiva on kahdennettava, tai sen on aloitettava kelvollinen koodinvaihtojakso.',
    json_bad_number: 'Luku on virheellisessä muodossa.',
    json_foreign_literal: '{literal} ei ole JSON-arvo; käytä lukua tai arvoa true, false tai null.',
    json_cut_short: 'Runko päättyy liian aikaisin, joten se on ehkä katkennut.',
    json_two_documents:
      'Siitä kohdasta alkaa toinen dokumentti; lähetä yksi dokumentti tai dokumenttien luettelo.',
    json_object_object: 'Objekti on muunnettu tekstiksi ilman JSON.stringify-funktiota.',
    json_fence: 'Poista Markdown-koodilohkon merkit rungon ympäriltä.',
    json_utf16: 'Runko on UTF-16-muodossa; lähetä se UTF-8-muodossa.',
    json_form: 'Runko näyttää lomakkeelta; lähetä JSONia tai ilmoita lomakkeen Content-Type.'
  },
  types: {
    string: 'merkkijono',
    number: 'luku',
    integer: 'kokonaisluku',
    boolean: 'totuusarvo',
    object: 'objekti',
    array: 'taulukko',
    file: 'tiedosto',
    null: 'null',
    date: 'päivämäärä'
  },
  titles: {
    validation_error: 'Tietojen tarkistus epäonnistui',
    400: 'Virheellinen pyyntö',
    401: 'Tunnistautuminen vaaditaan',
    402: 'Maksu vaaditaan',
    403: 'Pääsy kielletty',
    404: 'Ei löytynyt',
    405: 'Metodi ei ole sallittu',
    406: 'Ei hyväksyttävissä',
    408: 'Pyynnön aikakatkaisu',
    409: 'Ristiriita',
    410: 'Poistettu pysyvästi',
    412: 'Ennakkoehto ei täyty',
    413: 'Sisältö on liian suuri',
    414: 'URI on liian pitkä',
    415: 'Mediatyyppiä ei tueta',
    422: 'Sisältöä ei voi käsitellä',
    429: 'Liian monta pyyntöä',
    431: 'Pyynnön otsakkeet ovat liian suuria',
    500: 'Sisäinen palvelinvirhe',
    501: 'Ei toteutettu',
    502: 'Virheellinen yhdyskäytävä',
    503: 'Palvelu ei ole käytettävissä',
    504: 'Yhdyskäytävän aikakatkaisu'
  }
})
