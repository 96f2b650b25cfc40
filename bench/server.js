// One contender in a process of its own. It tells its parent its port, and its usage whenever asked.
import { contenders } from './contenders.js'
import { Order } from './workloads.js'

const app = await contenders[process.argv[2]]()
app.post('/orders', { schema: { body: Order } }, async () => ({ ok: true }))
await app.listen({ host: '127.0.0.1', port: 0 })

process.on('message', () => {
  const { user, system } = process.cpuUsage()
  process.send({ cpu: user + system, peakKb: process.resourceUsage().maxRSS })
})
process.on('disconnect', () => process.exit())
process.send(app.server.address().port)
