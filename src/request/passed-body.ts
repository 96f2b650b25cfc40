// A member of the request is cheaper than an entry in a WeakSet. The symbol is a registered one,
// since an app may load both the ESM and the CommonJS build.
const PASSED = Symbol.for('fastify-postmortem.passed')

interface Holder {
  [PASSED]?: true
}

/** Notes that Fastify has validated the request, and refused no part of it. */
export function markPassed(request: object): void {
  const holder: Holder = request
  holder[PASSED] = true
}

export const isMarkedPassed = (request: object): boolean => (request as Holder)[PASSED] === true
