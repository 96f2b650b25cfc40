// Multipart requests, for `send`.
const part = (head, content) =>
  `--b\r\nContent-Disposition: form-data; ${head}\r\n\r\n${content}\r\n`

export const field = (name, text) => part(`name="${name}"`, text)
export const json = (name, text) => part(`name="${name}"\r\nContent-Type: application/json`, text)
export const file = (name, content = 'abc') => part(`name="${name}"; filename="a.txt"`, content)

export const form = (...parts) => ({
  raw: `${parts.join('')}--b--\r\n`,
  headers: { 'content-type': 'multipart/form-data; boundary=b' }
})
