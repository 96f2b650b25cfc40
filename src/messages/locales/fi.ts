import type { CompleteCatalog } from '../catalog.js'

/** Finnish (model-written). */
export const fi: CompleteCatalog = {
  locale: 'fi',
  messages: {
    required: 'pakollinen kenttä ”{name}” puuttuu',
    invalid: 'arvo ei kelpaa',
    invalid_type: 'arvon on oltava {expected}',
    invalid_choice: 'arvon on oltava jokin seuraavista: {allowed}',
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
    invalid_ipv6: 'arvon on oltava IPv6-osoite, esimerkiksi 2001:db8::1'
  },
  phrases: {
    body_missing: 'pyynnön runko puuttuu',
    did_you_mean: '{message}; tarkoititko {suggestion}?',
    needs_either: 'vaaditaan joko {alternatives}',
    meet_one: 'jonkin näistä ehdoista on täytyttävä: {alternatives}',
    same_as: 'arvon on oltava sama kuin kentässä ”{other}”',
    send_json: '{message}; lähetä pyyntö otsakkeella Content-Type: application/json',
    summary: { one: 'Pyynnössä on {count} virhe.', other: 'Pyynnössä on {count} virhettä.' },
    truncated: 'Virheitä voi olla enemmän kuin tässä näytetään.',
    unexpected: 'Tapahtui odottamaton virhe.'
  },
  types: {
    string: 'merkkijono',
    number: 'luku',
    integer: 'kokonaisluku',
    boolean: 'totuusarvo',
    object: 'objekti',
    array: 'taulukko',
    null: 'null'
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
}
