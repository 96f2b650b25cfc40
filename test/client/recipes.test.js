// Runs the recipes of docs/client.md, as they are written there, in mounted React forms.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { transformSync } from 'esbuild'
import { conflict, validationError } from 'fastify-postmortem'
import t from 'tap'
import { LAX, send, serve, T } from '../kit.js'

// The CommonJS builds load sooner.
const require = createRequire(import.meta.url)
const { createElement } = require('react')
const { act, create } = require('react-test-renderer')
const hookForm = require('react-hook-form')
const { useFormik } = require('formik')
const tanStack = require('@tanstack/react-form')

// Its search for browser devtools would keep the process alive for five seconds.
tanStack.formEventClient.emit = () => {}

const page = readFileSync(new URL('../../docs/client.md', import.meta.url), 'utf8')
const folder = new URL('../../.tap/recipes/', import.meta.url)
mkdirSync(folder, { recursive: true })

async function recipeUnder(heading) {
  const [, code] = /^```tsx\n(.*?)^```/ms.exec(page.split(`### ${heading}\n`)[1])
  const file = new URL(`${heading.replace(/\W/g, '-')}.js`, folder)
  writeFileSync(file, transformSync(code, { loader: 'tsx' }).code)
  return import(file)
}

const NAMES = ['2fa', 'items', 'items[0].name', 'items[1].name']
const initialValues = () => ({ '2fa': '', items: [{ name: 'ink' }, { name: '' }] })
const dotted = name => name.replace(/\[(\d)\]/, '.$1')

// Each is a hook that uses its recipe as the page says, and gives one way to drive the form.
const LIBRARIES = {
  'react-hook-form'({ submitTo }, save) {
    const form = hookForm.useForm({ defaultValues: initialValues() })
    const { errors } = form.formState
    hookForm.useFieldArray({ control: form.control, name: 'items' })
    for (const name of NAMES) if (name !== 'items') form.register(dotted(name))
    return {
      submit: submitTo(save, form),
      change: (name, value) => form.setValue(dotted(name), value),
      messageOf: name => hookForm.get(errors, dotted(name))?.message,
      summary: () => errors.root?.server.message
    }
  },
  Formik({ submitTo }, save) {
    const form = useFormik({ initialValues: initialValues(), onSubmit: submitTo(save) })
    return {
      submit: form.submitForm,
      change: form.setFieldValue,
      messageOf: name => form.getFieldMeta(name).error,
      summary: () => form.status
    }
  },
  'TanStack Form'({ submitTo, submit }, save) {
    const validators = { onSubmitAsync: submitTo(save) }
    const form = tanStack.useForm({ defaultValues: initialValues(), validators })
    const fields = new Map(NAMES.map(name => [name, tanStack.useField({ form, name })]))
    return {
      submit: () => submit(form),
      change: (name, value) => fields.get(name).handleChange(value),
      messageOf: name => form.getFieldMeta(name).errors[0],
      summary: () => form.state.errorMap.onSubmit
    }
  }
}

const Order = T.Object({
  '2fa': T.String({ minLength: 1, errorMessage: 'Enter the code' }),
  items: T.Array(T.Object({ name: T.String({ minLength: 1, errorMessage: 'Name it' }) }))
})

const fault = (field, message) => validationError([{ field, message }])
const ONE_ERROR = 'The request has 1 error.'

// [what the handler throws, the fields' messages, the form's message]
const REFUSALS = [
  [conflict('Sold out'), {}, 'Sold out'],
  [fault('', 'Does not add up'), {}, 'Does not add up'],
  [fault('items', 'Too heavy'), { items: 'Too heavy' }, ONE_ERROR],
  [fault('coupon', 'Has no control'), {}, ONE_ERROR],
  [fault('items[4000000000].name', 'Is far away'), {}, ONE_ERROR],
  [fault('__proto__.marked', 'Is inherited'), {}, ONE_ERROR]
]

for (const [library, useLibrary] of Object.entries(LIBRARIES)) {
  t.test(library, async t => {
    const recipe = await recipeUnder(library)
    let refusal
    let saved = 0
    const app = serve({
      server: LAX,
      schema: { body: Order },
      async handler() {
        if (refusal) throw refusal
        return { saved: ++saved }
      }
    })
    async function save(values) {
      const { body, statusCode, headers } = await send(app, { body: values })
      return new Response(body, { status: statusCode, headers })
    }

    let form
    let renderer
    function Form() {
      form = useLibrary(recipe, save)
      return null
    }
    await act(async () => (renderer = create(createElement(Form))))
    t.teardown(() => renderer.unmount())

    async function submit() {
      await act(async () => form.submit())
      const messages = NAMES.map(name => [name, form.messageOf(name)])
      const marked = messages.filter(([, message]) => typeof message === 'string')
      return [Object.fromEntries(marked), form.summary()]
    }

    t.strictSame(await submit(), [
      { '2fa': 'Enter the code', 'items[1].name': 'Name it' },
      'The request has 2 errors.'
    ])
    await act(async () => form.change('2fa', '123'))
    await act(async () => form.change('items[1].name', 'pen'))
    t.strictSame([await submit(), saved], [[{}, undefined], 1], 'once mended, it is saved')

    for (const [error, fields, summary] of REFUSALS) {
      refusal = error
      t.strictSame(await submit(), [fields, summary])
      refusal = undefined
      saved = 0
      t.strictSame([await submit(), saved], [[{}, undefined], 1], 'it can be sent again')
    }
    t.notOk('marked' in {})
  })
}
