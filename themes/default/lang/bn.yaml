# Model-written translation of en.yaml, not checked by a native speaker.
skip_to_content: মূল বিষয়বস্তুতে যান
home: হোম
menu: মেনু
menu_more: আরও *টি
language: ভাষা
untranslated: অনুবাদ হয়নি
dark_mode: ডার্ক মোড
on_this_page: এই পাতায়
previous: আগের
next: পরের
page_of: পাতা {page} / {pages}
more_pages: আরও পাতা
tags: ট্যাগসমূহ
tag: ট্যাগ
author: লেখক
draft: খসড়া
borrowed: এই পাতাটি এখনও আপনার ভাষায় পাওয়া যায় না।
outdated: এই অনুবাদের পরে মূল লেখাটি বদলেছে।
original: মূল লেখা পড়ুন ({language})
not_found_title: পাতা পাওয়া যায়নি
not_found_text: এই ঠিকানায় কোনো পাতা নেই।
not_found_hint: পাতাটি হয়তো সরানো হয়েছে, অথবা ঠিকানায় ভুল আছে।
go_home: প্রথম পাতায় যান
feed: ফিড
copy: কপি করুন
copied: কপি হয়েছে
