import type { FastifyPluginAsyncTypebox } from '@fastify/type-provider-typebox'
import { Type } from '@sinclair/typebox'
import { defineProblem, validField } from 'fastify-postmortem'

const Card = Type.Object({
  method: Type.Literal('card'),
  cardNumber: Type.String({ minLength: 12, maxLength: 19 }),
  expires: Type.String({ format: 'date' })
})

const Bank = Type.Object({
  method: Type.Literal('bank'),
  iban: Type.String({ minLength: 15, maxLength: 34 })
})

const Address = Type.Object({
  city: Type.String({ minLength: 2 }),
  postcode: Type.String({ minLength: 3, maxLength: 10 })
})

// The rule needs no message of its own: a refusal says in words what the password lacks.
const Password = Type.String({ pattern: '^(?=.*[a-z])(?=.*[A-Z])(?=.*\\d).{8,}$' })

const NewUser = Type.Object({
  email: Type.String({ format: 'email' }),
  age: Type.Integer({ minimum: 18, maximum: 150 }),
  password: Type.Optional(Password),
  addresses: Type.Optional(Type.Array(Address, { minItems: 1, maxItems: 3 })),
  payment: Type.Optional(Type.Union([Card, Bank]))
})

const User = Type.Object({ id: Type.Integer(), email: Type.String() })

const UnknownUser = defineProblem({
  code: 'unknown_user',
  status: 404,
  title: 'Unknown user',
  description: 'No user has this id. Ids are given out by POST /users.',
  extensions: Type.Object({
    id: Type.Integer({ description: 'The id that was asked for.', examples: [42] })
  }),
  detail: ({ id }) => `There is no user ${id}.`
})

export const users: FastifyPluginAsyncTypebox<{ emails: string[] }> = async (app, { emails }) => {
  // With attachValidation the handler runs even for a bad body, so its own rule goes out with the schema's faults.
  app.post(
    '/users',
    { schema: { body: NewUser, response: { 201: User } }, attachValidation: true },
    async (request, reply) => {
      const email = validField(request, 'email')?.toLowerCase() ?? ''
      const taken = emails.includes(email) ? { field: 'email', code: 'taken' } : undefined
      if (request.validationError ?? taken) {
        return reply.validationError([request.validationError, taken])
      }

      return reply.code(201).send({ id: emails.push(email), email })
    }
  )

  app.get(
    '/users/:id',
    {
      schema: {
        params: Type.Object({ id: Type.Integer({ minimum: 1 }) }),
        response: { 200: User }
      },
      config: { postmortem: { problems: [UnknownUser] } }
    },
    async ({ params: { id } }) => {
      if (id > emails.length) throw new UnknownUser({ id })
      return { id, email: emails[id - 1] }
    }
  )
}
