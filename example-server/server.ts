import { buildApp } from './app.js'

const app = await buildApp({ logger: { level: 'warn' } })
const origin = await app.listen({ host: '127.0.0.1', port: Number(process.env.PORT || 3000) })

console.log(`Listening on ${origin}

  The form       ${origin}/
  OpenAPI        ${origin}/docs
  Problem pages  ${origin}/problems/

Try a bad user:

  curl ${origin}/users -H 'content-type: application/json' -d '{"email":"ada@example.com","age":16,"addresses":[{"city":"X"}],"payment":{"method":"bank"}}'
`)
