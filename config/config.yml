# The demo site. docs/config.md lists every setting.
site_title: Picoglot

default_language: en
languages:
  en: English
  fr: Français
  ja: 日本語
  ar: العربية

# A page that is not translated is shown in English, with a notice.
language_fallback: true

# Few enough to show the pager.
pagination_limit: 2

theme_config:
  # Try `site` here, and an accent such as '#8a4b08'.
  layout: docs
