import { fieldErrors, readProblem } from '/client.js'

const $ = id => document.getElementById(id)
const form = $('signup')
const controlOf = field => form.querySelector(`[name="${CSS.escape(field)}"]`)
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
    // A space at either end is part of a password.
    password: $('password').value || undefined,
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

function unmark(control) {
  $(control.getAttribute('aria-describedby')).remove()
  control.removeAttribute('aria-invalid')
  control.removeAttribute('aria-describedby')
}

/** Marks each faulty control, and returns the messages that have none. */
function mark(errors, language) {
  for (const control of form.querySelectorAll('[aria-invalid]')) unmark(control)
  return Object.entries(errors).flatMap(([field, messages], i) => {
    const control = controlOf(field)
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

/** The text that a fault's fix puts in its field. Returns undefined if it does anything else. */
function fixedText({ fix, path }) {
  if (fix?.length !== 1) return undefined
  const [{ op, path: pointer, value }] = fix
  const replacesField = op === 'replace' && pointer === `/${path.join('/')}`
  return replacesField && typeof value !== 'object' ? String(value) : undefined
}

/** A button that writes `text` into an input. It leaves sending the form to the user. */
function fixButton(input, text) {
  const button = Object.assign(document.createElement('button'), {
    type: 'button',
    className: 'fix',
    textContent: `Change to ${text}`,
    ariaLabel: `${input.labels[0].textContent}: Change to ${text}`
  })
  button.addEventListener('click', () => {
    input.value = text
    unmark(input)
    input.focus()
    input.dispatchEvent(new Event('input', { bubbles: true }))
  })
  return button
}

/** Puts a button under each input whose fault has a fix. */
function offerFixes(faults) {
  for (const button of form.querySelectorAll('.fix')) button.remove()
  for (const fault of faults) {
    const control = controlOf(fault.field)
    const text = fixedText(fault)
    if (text !== undefined) control?.closest('.field')?.append(fixButton(control, text))
  }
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
  offerFixes(problem?.errors ?? [])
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
form.addEventListener('input', ({ target }) => {
  // A fix is for the value that was sent.
  target.closest('.field')?.querySelector('.fix')?.remove()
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
