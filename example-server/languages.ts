import { extendCatalog } from 'fastify-postmortem'
import { ar, de, en, es, fr, ja, pl, zh } from 'fastify-postmortem/locales'

/** Each catalog, with the app's own fault code added. The translations are model-written. */
export const locales = [
  extendCatalog(en, {
    messages: { taken: '{label} is already registered' },
    labels: { email: 'This email address' }
  }),
  extendCatalog(de, {
    messages: { taken: '{label} ist bereits registriert' },
    labels: { email: 'Diese E-Mail-Adresse' }
  }),
  extendCatalog(es, { messages: { taken: 'ya está registrado' } }),
  extendCatalog(fr, { messages: { taken: 'est déjà enregistré' } }),
  extendCatalog(pl, { messages: { taken: 'jest już zarejestrowany' } }),
  extendCatalog(ar, { messages: { taken: 'مسجَّل بالفعل' } }),
  extendCatalog(ja, { messages: { taken: 'すでに登録されています' } }),
  extendCatalog(zh, { messages: { taken: '已被注册' } })
]
