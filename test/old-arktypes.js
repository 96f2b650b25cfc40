// Older versions of ArkType. Each copy after the first warns, as it loads, that there are several.
import 'arktype'

const { warn } = console
console.warn = () => {}
export const { type: ark20 } = await import('arktype-2.0')
export const { type: ark22 } = await import('arktype-2.2')
console.warn = warn
