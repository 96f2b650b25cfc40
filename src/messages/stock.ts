import type { Catalog, CompleteCatalog } from './catalog.js'

/** A registered symbol, since the catalogs are a bundle of their own. It survives a spread. */
const STOCK_MESSAGES = Symbol.for('fastify-postmortem.stockMessages')

/** Marks a built-in catalog, so that its messages can be told from those of one that extends it. */
export const stock = (catalog: CompleteCatalog): CompleteCatalog =>
  Object.assign(catalog, { [STOCK_MESSAGES]: { ...catalog.messages } })

/** Whether a catalog's message for a code is the built-in one, and not the app's own. */
export function isStockMessage(catalog: Catalog, code: string): boolean {
  const messages: Catalog['messages'] = Reflect.get(catalog, STOCK_MESSAGES)
  return messages !== undefined && messages[code] === catalog.messages?.[code]
}
