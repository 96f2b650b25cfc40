// Many apps never refuse a text for its pattern, so the parser is loaded at the first need. This file
// is CommonJS in both builds, as bundlers follow a plain `require`.

export function loadRegexpp(): unknown {
  return require('@eslint-community/regexpp')
}
