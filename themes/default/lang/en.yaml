# The theme's strings. A site overrides any of them in language/<code>.yml.
skip_to_content: Skip to content
home: Home
menu: Menu
menu_more: '* more'
language: Language
untranslated: not translated
dark_mode: Dark mode
on_this_page: On this page
previous: Previous
next: Next
page_of: Page {page} of {pages}
more_pages: More pages
tags: Tags
tag: Tag
author: Author
draft: Draft
borrowed: This page is not available in your language yet.
outdated: The original has changed since this translation was made.
original: Read the original ({language})
not_found_title: Page not found
not_found_text: There is no page at this address.
not_found_hint: It may have moved, or the address may hold a typo.
go_home: Go to the home page
feed: Feed
copy: Copy
copied: Copied
