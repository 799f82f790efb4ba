# The names of the tags, by slug. The translations are model-written.
languages:
  name:
    translations: { default: Languages, fr: Langues, ja: 言語, ar: اللغات }
publishing:
  name:
    translations: { default: Publishing, fr: Publication, ja: 公開, ar: النشر }
