// The words by which a name is known as a secret's. A space stands for any separator, or for none.
// Case and accents don't count, and a plural `s` is allowed.

const each = (firsts: string, last: string): string[] =>
  firsts.split(', ').map(first => `${first} ${last}`)

/** Secret even inside a longer word, as in `newpassword`. */
export const STEMS: readonly string[] = [
  'pass word', 'pass wd', 'pass phrase', 'pass code', 'pwd', 'secret', 'token',
  'api key', 'private key', 'access key', 'authorization', 'authorisation', 'credential',
  'card num', 'credit card', 'cc num', 'cvv', 'cvc', 'session id', 'sess id',
  // "Password" in the languages of the catalogs.
  'passwort', 'kennwort', 'wachtwoord', 'paswoord', 'lösenord', 'loesenord', 'passord',
  'adgangskode', 'kodeord', 'salasana', 'jelszó', 'contraseña', 'contrasenya', 'mot de passe',
  'palavra passe', 'kata sandi', 'mật khẩu', 'парол', 'συνθηματικ', 'κωδικός πρόσβασης',
  'סיסמ', 'ססמה', 'كلمة المرور', 'كلمة مرور', 'كلمة السر', 'كلمة سر', 'رمز عبور', 'گذرواژه',
  'पासवर्ड', 'कूटशब्द', 'รหัสผ่าน', 'パスワード', '暗証番号', '비밀번호', '패스워드', '암호',
  '密码', '密碼', '口令'
]

/** Secret only as whole words: `pin`, but not `shipping`. */
export const WORDS: readonly string[] = [
  'pw', 'psw', 'pswd', 'pword', 'pass key', 'user pass', 'pin', 'pin code', 'otp', 'totp', 'hotp',
  'ssn', 'iban', 'jwt', 'bearer', 'creds', 'mnemonic', 'csc', 'csrf', 'xsrf', 'priv key',
  'social security', 'social insurance', 'national insurance', 'personal identification',
  'account number', 'account no', 'bank account', 'card no', 'card nr', 'card pan',
  'card verification', 'card security', 'card code', 'debit card', 'cc no', 'code verifier',
  'client assertion', 'security answer', 'session cookie', 'auth cookie', 'seed words',
  ...each('seed, recovery, backup', 'phrase'),
  ...each('signing, encryption, decryption, master, license, licence, ssh, session, auth', 'key'),
  ...each('client, app, admin, shared, recovery, subscription, consumer, hmac, security', 'key'),
  ...each('recovery, backup, security, verification, verify, auth, authentication, access', 'code'),
  ...each('mfa, fa, tfa, two factor, sms, reset, one time, activation, login, unlock', 'code'),
  ...each('otp, totp, confirmation, authenticator', 'code'),
  // "Password" again, where it is too short to be sought inside other words.
  'senha', 'clave', 'mdp', 'heslo', 'hesla', 'hasło', 'haslo', 'hasła', 'hasla', 'şifre',
  'şifresi', 'parola', 'parolası', 'sandi', 'geslo', 'κωδικός', 'رمز'
]

/** `pass` is a secret at the end of a name, or before one of these. `pass_rate` is none. */
export const AFTER_PASS: readonly string[] =
  ['confirm', 'confirmation', 'again', 'repeat', 'new', 'old', 'current', 'hash', 'check', 'verify']

/** At the end of a name, these are secret as a single value, but as an object hold much else. */
export const SECRET_IF_SCALAR: readonly string[] = ['auth', 'session', 'sid', 'cookie', 'cookies']

/** After a secret word, these make the name one about a secret: `token_type`, `pin_length`. */
export const DESCRIPTORS: readonly string[] = [
  'type', 'kind', 'count', 'length', 'size', 'limit', 'min', 'max', 'budget', 'usage', 'used',
  'per', 'policy', 'method', 'mode', 'format', 'strength', 'required', 'enabled', 'expires',
  'expiry', 'expiration', 'ttl', 'lifetime', 'endpoint', 'status', 'color', 'colour', 'symbol'
]

/** Beside one of these, `tokens` is a quantity: `max_output_tokens`. */
export const QUANTITIES: readonly string[] = [
  'max', 'min', 'maximum', 'minimum', 'num', 'n', 'number', 'total', 'budget', 'input', 'output',
  'prompt', 'completion', 'cached', 'reasoning'
]

/** Ordinary words that hold a secret word, or are one slip from one. */
export const LOOKALIKES = /^(?:secretar\S*|secreti\S+|tokeni[sz]\S*|tokenomics|passports?)$/

/** The names whose misspellings are secret too. */
export const OFTEN_MISSPELT: readonly string[] = [
  'password', 'passphrase', 'passcode', 'secret', 'token', 'apikey', 'accesskey', 'privatekey',
  'authorization', 'credentials', 'cardnumber', 'creditcard', 'sessionid', 'recoverycode'
]
