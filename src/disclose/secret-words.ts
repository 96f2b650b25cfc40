// The words by which a name is known as a secret's. A space stands for any separator, or for none.
// Case and accents don't count, and a plural `s` is allowed.

const list = (text: string): string[] => text.trim().split(/,\s+/)

/** Each of `firsts` before each of `lasts`. */
const pairs = (firsts: string, lasts: string): string[] =>
  list(firsts).flatMap(first => list(lasts).map(last => `${first} ${last}`))

/** Secret even inside a longer word, as in `newpassword`. */
export const STEMS: readonly string[] = [
  ...list(`
    pass word, pass wd, pass phrase, pass code, pwd, secret, token, api key, private key,
    access key, authorization, authorisation, credential, connection string, card num, credit card,
    cc num, cvv, cvc, session id, sess id`),
  // "Password" in the languages of the catalogs.
  ...list(`
    passwort, kennwort, wachtwoord, paswoord, lösenord, loesenord, passord, adgangskode, kodeord,
    salasana, jelszó, contraseña, contrasenia, contrasenya, mot de passe, mots de passe, senha,
    palavra passe, heslo, hasło, haslo, şifre, kata sandi, mật khẩu, парол, συνθηματικ,
    κωδικός πρόσβασης, पासवर्ड, कूटशब्द, รหัสผ่าน, パスワード, 暗証番号, 비밀번호, 비번, 패스워드,
    암호, 密码, 密碼, 口令,
    סיסמ, ססמה, كلمة المرور, كلمة مرور, كلمة السر, كلمة سر, كلمه المرور, كلمه السر,
    رمز عبور, گذرواژه`)
]

/** Secret only as whole words: `pin`, but not `shipping`. */
export const WORDS: readonly string[] = [
  ...list(`
    pw, psw, pswd, pword, pass key, pin, pin code, otp, totp, hotp, mfa, ssn, iban, jwt, bearer,
    creds, mnemonic, csc, cvn, puk, pan, csrf, xsrf, priv key, social security, social insurance,
    national insurance, personal identification, account number, account no, routing number,
    bank account, card no, card nr, card verification, card security, card code, debit card, cc no,
    code verifier, client assertion, security answer, question answer, session cookie, auth cookie,
    auth header, seed words, wallet seed`),
  ...pairs(
    'new, old, current, confirm, user, admin, root, login, db, sms, card',
    'pass, pw, pin, otp'
  ),
  ...pairs('seed, recovery, backup', 'phrase'),
  ...pairs(
    `
    signing, encryption, decryption, master, license, licence, ssh, session, auth, client, app,
    admin, shared, recovery, subscription, consumer, hmac, security, aes, rsa, service, webhook,
    deploy, server, account, integration`,
    'key'
  ),
  ...pairs(
    `
    recovery, backup, security, verification, verify, auth, authentication, authenticator, access,
    mfa, fa, tfa, two factor, sms, reset, one time, activation, login, unlock, otp, totp,
    confirmation, invite, invitation`,
    'code'
  ),
  // "Password" again, where it is too short to be sought inside other words.
  ...list(`
    clave, nueva clave, mdp, hesla, hasła, hasla, parol, parola, parolası, palavra chave, sandi,
    гасло, κωδικός, رمز`)
]

/** `pass` is a secret at the end of a name, or before one of these. `pass_rate` is none. */
export const AFTER_PASS: readonly string[] = list(`
  confirm, confirmation, conf, again, repeat, retype, new, old, current, hash, check, verify, value`)

/** After a secret's words, these still name the secret itself: `password_again`, `token.value`. */
export const SAME_SECRET: readonly string[] = [
  ...AFTER_PASS,
  ...list('key, code, number, no, id, word, phrase, answer, text, string, plain, raw, header, v')
]

/** At the end of a name, these are secret as a single value, but as an object hold much else. */
export const SECRET_IF_SCALAR: readonly string[] = list('auth, session, sid, cookie, cookies, fa')

/** After a secret word, these make the name one about a secret: `token_type`, `pin_length`. */
export const DESCRIPTORS: readonly string[] = list(`
  type, kind, count, length, size, limit, min, max, budget, usage, used, per, policy, method, mode,
  format, strength, required, enabled, expires, expiry, expiration, ttl, lifetime, endpoint, status,
  color, colour, symbol, location, position`)

/** The schema of such a field is told, though its value is not repeated: `jwt.algorithm`. */
export const TRAITS: readonly string[] = list(`
  algorithm, alg, brand, network, currency, country, region, locale, scope, role, permission,
  channel, delivery, provider, issuer, source, purpose, action, environment, version, encoding,
  scheme, strategy, unit, month, year`)

/** Beside one of these, `tokens` is a quantity: `max_output_tokens`. */
export const QUANTITIES: readonly string[] = list(`
  max, min, maximum, minimum, num, n, number, total, budget, input, output, prompt, completion,
  cached, reasoning`)

/** Ordinary words that hold a secret word, or are one slip from one. A `*` is any ending. */
export const LOOKALIKES: readonly string[] = [
  ...list(`
    secretar*, secreti*, tokeniz*, tokenis*, tokenomics, passport*, keyboard*, map pin, pan x,
    pan y, flag bearer, palabra clave, palabras clave, desenha*, resenha*, 암호화*, 密码学*`),
  ...pairs('boarding, season, day, bus, ski, guest', 'pass')
]

/** The names whose misspellings are secret too. */
export const OFTEN_MISSPELT: readonly string[] = list(`
  password, passwd, passphrase, passcode, secret, token, apikey, accesskey, privatekey,
  authorization, credentials, cardnumber, creditcard, sessionid, recoverycode, mnemonic, kennwort,
  wachtwoord, contrasena`)
