// Starts servers on loopback, and measures each one's own CPU time per request in short interleaved slices.
import { fork } from 'node:child_process'
import { once } from 'node:events'
import { connect } from 'node:net'

/** What a signed-in browser sends. The token and the cookie are secrets that a refusal must not repeat. */
export const HEADERS = {
  host: 'localhost',
  'user-agent': 'Mozilla/5.0 (Windows NT 10.0; Win64; x64; rv:128.0) Gecko/20100101 Firefox/128.0',
  accept: 'application/json, */*;q=0.8',
  'accept-encoding': 'gzip, deflate, br',
  'accept-language': 'de-CH,de;q=0.9,en;q=0.8',
  origin: 'http://localhost',
  authorization: 'Bearer q4Zt8mW1xv7LbN0cRj5HsYd2Ue9KaP3f',
  cookie: 'consent=yes; session=7fT2nQ9wLx4Vb8Mz1Rk6Hd3C',
  'content-type': 'application/json'
}

export const median = values => values.toSorted((a, b) => a - b)[values.length >> 1]

export async function start(name, connections) {
  const child = fork(new URL('server.js', import.meta.url), [name])
  const [port] = await once(child, 'message')
  const sockets = Array.from({ length: connections }, () =>
    connect({ host: '127.0.0.1', port, noDelay: true })
  )
  return {
    name,
    sockets,
    async usage() {
      child.send('usage')
      return (await once(child, 'message'))[0]
    },
    async stop() {
      for (const socket of sockets) socket.destroy()
      child.disconnect()
      await once(child, 'exit')
    }
  }
}

/** Sends `count` requests, one at a time on each connection, and checks the class of each status. */
function send({ name, sockets }, request, count, statusClass) {
  let left = count
  return Promise.all(
    sockets.map(
      socket =>
        new Promise((resolve, reject) => {
          let missing = 0
          const next = () => {
            if (left-- > 0) return socket.write(request)
            socket.off('data', onData).off('close', onClose)
            resolve()
          }
          const onClose = () => reject(new Error(`${name} closed a connection`))
          const onData = chunk => {
            if (missing === 0) {
              const end = chunk.indexOf('\r\n\r\n')
              const head = chunk.latin1Slice(0, end)
              if (head[9] !== statusClass) return reject(new Error(`${name} answered ${head}`))
              missing = end + 4 + Number(/content-length: (\d+)/i.exec(head)[1])
            }
            missing -= chunk.length
            if (missing === 0) next()
          }
          socket.on('data', onData).on('close', onClose)
          next()
        })
    )
  )
}

/** For each server, its microseconds of CPU per request in each round. */
export async function measure(servers, body, { statusClass, warmUp, slice, rounds }) {
  const headers = Object.entries({ ...HEADERS, 'content-length': Buffer.byteLength(body) })
  const head = headers.map(([name, value]) => `${name}: ${value}\r\n`).join('')
  const request = Buffer.from(`POST /orders HTTP/1.1\r\n${head}\r\n${body}`)
  for (const server of servers) await send(server, request, warmUp, statusClass)
  const costs = new Map(servers.map(({ name }) => [name, []]))
  for (let round = 0; round < rounds; round++) {
    for (const server of round % 2 === 0 ? servers : servers.toReversed()) {
      const before = await server.usage()
      await send(server, request, slice, statusClass)
      costs.get(server.name).push(((await server.usage()).cpu - before.cpu) / slice)
    }
  }
  return costs
}

/** The median over the rounds of one server's cost divided by another's. */
export const ratio = (costs, a, b) =>
  median(costs.get(a).map((cost, round) => cost / costs.get(b)[round]))
