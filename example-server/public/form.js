import { fieldErrors, readProblem } from '/client.js'

const $ = id => document.getElementById(id)
const form = $('signup')
let latest = 0
let wasRefused = false

// Each control is named as the server spells its path, so a fault's `field` finds it.
function nameAddresses() {
  ;[...$('addresses').children].forEach((row, index) => {
    for (const input of row.querySelectorAll('input')) {
      input.name = `addresses[${index}].${input.dataset.key}`
      input.id = input.previousElementSibling.htmlFor = `address-${index}-${input.dataset.key}`
    }
    row.querySelector('.remove').ariaLabel = `Remove address ${index + 1}`
  })
}

function addAddress(city = '', postcode = '') {
  const row = $('address').content.firstElementChild.cloneNode(true)
  row.querySelector('[data-key=city]').value = city
  row.querySelector('[data-key=postcode]').value = postcode
  row.querySelector('.remove').addEventListener('click', () => {
    row.remove()
    nameAddresses()
    $('add').focus()
  })
  $('addresses').append(row)
  nameAddresses()
  return row
}

function readUser() {
  const value = name => form.elements.namedItem(name).value.trim()
  const method = value('payment.method')
  return {
    email: value('email'),
    age: value('age') || undefined,
    addresses: [...$('addresses').children].map((_, i) => ({
      city: value(`addresses[${i}].city`),
      postcode: value(`addresses[${i}].postcode`)
    })),
    payment:
      method === 'card'
        ? { method, cardNumber: value('payment.cardNumber'), expires: value('payment.expires') }
        : { method, iban: value('payment.iban') }
  }
}

/** Marks each faulty control, and returns the messages that have none. */
function mark(errors, language) {
  for (const note of form.querySelectorAll('.fault')) note.remove()
  for (const control of form.querySelectorAll('[aria-invalid]')) {
    control.removeAttribute('aria-invalid')
    control.removeAttribute('aria-describedby')
  }
  return Object.entries(errors).flatMap(([field, messages], i) => {
    const control = form.querySelector(`[name="${CSS.escape(field)}"]`)
    if (!control) return messages
    const note = Object.assign(document.createElement('p'), {
      id: `fault-${i}`,
      className: 'fault',
      lang: language,
      dir: 'auto',
      textContent: messages.join('\n')
    })
    control.setAttribute('aria-invalid', 'true')
    control.setAttribute('aria-describedby', note.id)
    ;(control.querySelector('legend') ?? control).after(note)
    return []
  })
}

function tell(text, isGood) {
  $('outcome').textContent = text
  $('outcome').className = isGood ? 'good' : 'bad'
}

async function submit({ moveFocus }) {
  const turn = ++latest
  const response = await fetch(`/as/${$('format').value}/users`, {
    method: 'POST',
    headers: { 'content-type': 'application/json', 'accept-language': $('language').value },
    body: JSON.stringify(readUser())
  }).catch(() => undefined)
  if (!response) return tell('The server cannot be reached.', false)
  const body = await response
    .clone()
    .json()
    .catch(() => null)
  const problem = response.ok ? undefined : await readProblem(response)
  if (turn !== latest) return

  $('raw').textContent =
    `HTTP ${response.status}\ncontent-type: ${response.headers.get('content-type')}\n\n${JSON.stringify(body, null, 2)}`
  wasRefused = !response.ok
  const unplaced = mark(
    problem ? fieldErrors(problem) : {},
    response.headers.get('content-language') ?? 'en'
  )
  tell(
    problem
      ? [problem.detail ?? problem.title ?? '', ...unplaced].join(' ')
      : `Welcome. You are user ${body.id}.`,
    response.ok
  )
  if (moveFocus) form.querySelector('[aria-invalid]')?.focus()
}

form.addEventListener('submit', event => {
  event.preventDefault()
  submit({ moveFocus: true })
})
form.addEventListener('input', () => {
  // A picker shows the refusal anew, and must not go on to send a form that has been corrected since.
  wasRefused = false
  for (const part of form.querySelectorAll('[data-method]')) {
    part.hidden = part.dataset.method !== form.elements['payment.method'].value
  }
})
for (const picker of [$('format'), $('language')]) {
  picker.addEventListener('change', () => wasRefused && submit({ moveFocus: false }))
}
$('add').addEventListener('click', () => addAddress().querySelector('input').focus())

addAddress('London', 'W1J 7NT')
addAddress('Paris', '7')
