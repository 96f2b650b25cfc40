// Fastify gives an error handler neither the payload that its serializer threw on, nor that
// payload's content type. So a hook notes both.
import type {
  FastifyInstance,
  FastifyReply,
  preSerializationHookHandler,
  RouteOptions
} from 'fastify'
import type { UnsentResponse } from '../locate/response/index.js'

const NOTE = Symbol('fastify-postmortem.payload')

type NotedReply = FastifyReply & { [NOTE]?: UnsentResponse | undefined }

/** A hook that notes the payload. `isLast` tells whether no other hook can have replaced it since. */
function payloadHook(isLast: UnsentResponse['isFinal']): preSerializationHookHandler {
  return function postmortemPayload(_request, reply: NotedReply, payload, done) {
    const contentType = reply.getHeader('content-type')
    reply[NOTE] = { reply, payload, status: reply.statusCode, contentType, isFinal: isLast }
    done(null, payload)
    // A slow client must not keep the payload alive.
    if (reply.sent) reply[NOTE] = undefined
  }
}

/** Whether no route of the app has a `preSerialization` hook after the one of this name. */
function isLastOnAllRoutes(fastify: FastifyInstance, name: string): boolean {
  const lines = fastify.printRoutes({ includeHooks: true }).split('\n')
  const lists = lines.filter(line => line.includes('(preSerialization)'))
  return lists.length > 0 && lists.every(list => list.endsWith(`${name}()"]`))
}

/** Puts a hook after all of the route's own, so that it sees what the serializer gets. */
export function addRoutePayloadHook(route: RouteOptions): void {
  if (route.schema?.response === undefined) return
  const hooksOf = (): preSerializationHookHandler[] => [route.preSerialization ?? []].flat()
  const earlier = hooksOf()
  // Another plugin's `onRoute` may yet add to the list.
  const isLast = (): boolean => hooksOf().length === earlier.length + 1
  route.preSerialization = [...earlier, payloadHook(isLast)]
}

/** Covers the routes that `onRoute` misses: those declared right after a `register` not awaited. */
export function addPayloadHook(fastify: FastifyInstance): void {
  let isLast: boolean | undefined
  const hook = payloadHook(() => (isLast ??= isLastOnAllRoutes(fastify, hook.name)))
  fastify.addHook('preSerialization', hook)
}

/** What the reply was about to serialize. Returns undefined if it has not come that far. */
export const unsentResponseOf = (reply: NotedReply): UnsentResponse | undefined => reply[NOTE]
