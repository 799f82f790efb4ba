# Model-written translation of en.yaml, not checked by a native speaker.
skip_to_content: सामग्री पर जाएँ
home: मुखपृष्ठ
menu: मेन्यू
menu_more: '* और'
language: भाषा
untranslated: अनुवाद नहीं है
dark_mode: डार्क मोड
on_this_page: इस पेज पर
previous: पिछला
next: अगला
page_of: पेज {page} / {pages}
more_pages: और पेज
tags: टैग
tag: टैग
author: लेखक
draft: मसौदा
borrowed: यह पेज अभी आपकी भाषा में उपलब्ध नहीं है।
outdated: इस अनुवाद के बाद मूल लेख बदल गया है।
original: मूल लेख पढ़ें ({language})
not_found_title: पेज नहीं मिला
not_found_text: इस पते पर कोई पेज नहीं है।
not_found_hint: हो सकता है पेज कहीं और चला गया हो, या पते में कोई गलती हो।
go_home: मुख्य पेज पर जाएँ
feed: फ़ीड
copy: कॉपी करें
copied: कॉपी हो गया
