# Settings of the theme. A site changes them under `theme_config` in its config.yml, where it can also set
# `logo`, `icon` and `accent`.
layout: docs
show_name: true
highlight_code: true
