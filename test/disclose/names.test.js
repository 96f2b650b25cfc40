import t from 'tap'
import { errorsOf, post, T } from '../kit.js'

const words = text => text.trim().split(/\s+/)

async function repeated(names) {
  const body = Object.fromEntries(names.map((name, i) => [name, `v${i}x`]))
  const response = await post(T.Record(T.String(), T.String({ minLength: 300 })), body, {
    options: { maxErrors: 300 }
  })
  t.equal(errorsOf(response).length, names.length)
  return errorsOf(response)
    .filter(fault => 'received' in fault)
    .map(fault => fault.field)
}

const SECRET = {
  'by their words': words(`
    userPass confirmPass pass1 pass_confirm pw newPw pin PINs pinCode cardPin otp totp_code ssn iban IBANNumber
    jwt sessionId SESSION_ID JSESSIONID accessKey AWSAccessKeyId credentials recoveryCode backup_codes code_verifier
    securityCode mnemonic seed_phrase signingKey 2faCode cookie auth`),
  'spelled out': words(`
    social_security_number personalIdentificationNumber oneTimeCode one_time_password json_web_token
    internationalBankAccountNumber cardVerificationValue`),
  'run together': words(
    'newpassword apikey myapikey accesstoken clientsecret tokenvalue creditcard giftcardno newpass oldpin novasenha pAsSwOrD'
  ),
  'in other languages': words(`
    Passwort neuesKennwort mot_de_passe motDePasse mdp contraseña contrasena clave senha palavra_passe wachtwoord
    lösenord passord adgangskode kodeord salasana jelszó heslo hasło şifre parola kata_sandi пароль новый_пароль
    סיסמה كلمة_المرور كلمة_السر पासवर्ड パスワード 비밀번호 암호 密码 新密码 口令`),
  misspelt: words(
    'pasword passowrd paswrod newPasswrd secert tokne api_kye assword user_pasword_again credentails'
  )
}
for (const [title, names] of Object.entries(SECRET)) {
  t.test(`secret names: ${title}`, async t => t.strictSame(await repeated(names), []))
}

t.test('harmless names', async t => {
  const names = words(`
    passenger compass bypass passport pass_rate shipping pinned spinner author authority keyboard key secretary
    max_tokens maxOutputTokens tokens_used token_type tokenizer password_policy pin_color postal_code country_code
    session_title taken cookie_consent sort_key phone_number sandiego boardingPass mapPin palabra_clave 암호화`)
  t.strictSame(await repeated(names), names)
})

t.test('a name is read with its parent', async t => {
  const body = {
    card: { number: 'a', brand: 'b' },
    session: { id: 'c', title: 'd' },
    max_tokens: { value: 'e' }
  }
  const schema = T.Record(T.String(), T.Record(T.String(), T.String({ minLength: 9 })))
  t.strictSame(
    errorsOf(await post(schema, body)).map(fault => fault.received),
    [undefined, 'b', undefined, 'd', 'e']
  )
})
