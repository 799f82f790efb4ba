# Settings of the theme. A site changes them under `theme_config` in its config.yml.
highlight_code: true
