/**
 * The `pattern_mismatch` of each built-in catalog. Any other is the app's own, and is not replaced by
 * a pattern's words. An app may copy a catalog in any way, and only English is always loaded, so the
 * texts are repeated here.
 */
export const STOCK_PATTERN_MESSAGES: ReadonlySet<unknown> = new Set([
  'يجب أن تطابق القيمة النمط {pattern}',
  'ha de seguir el patró {pattern}',
  'musí odpovídat vzoru {pattern}',
  'skal matche mønsteret {pattern}',
  'muss dem Muster {pattern} entsprechen',
  'πρέπει να ταιριάζει με το μοτίβο {pattern}',
  'must match the pattern {pattern}',
  'debe coincidir con el patrón {pattern}',
  'باید با الگوی {pattern} مطابقت داشته باشد',
  'arvon on vastattava mallia {pattern}',
  'doit correspondre au motif {pattern}',
  'הערך חייב להתאים לתבנית {pattern}',
  'मान पैटर्न {pattern} से मेल खाना चाहिए',
  'meg kell felelnie ennek a mintának: {pattern}',
  'harus sesuai dengan pola {pattern}',
  'deve corrispondere al modello {pattern}',
  'パターン {pattern} に一致する値を入力してください',
  '{pattern} 패턴과 일치해야 합니다',
  'må samsvare med mønsteret {pattern}',
  'moet overeenkomen met het patroon {pattern}',
  'musi pasować do wzorca {pattern}',
  'deve corresponder ao padrão {pattern}',
  'trebuie să respecte modelul {pattern}',
  'значение должно соответствовать шаблону {pattern}',
  'musí zodpovedať vzoru {pattern}',
  'måste matcha mönstret {pattern}',
  'ต้องตรงกับแพตเทิร์น {pattern}',
  '{pattern} kalıbıyla eşleşmelidir',
  'має відповідати шаблону {pattern}',
  'phải khớp với mẫu {pattern}',
  '必须匹配模式 {pattern}',
  '必須符合模式 {pattern}'
])
