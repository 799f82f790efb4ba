# Model-written translation.
editor_pages: পৃষ্ঠা
editor_new_page: নতুন পৃষ্ঠা
editor_trash: মুছে ফেলা পৃষ্ঠা
editor_language: ভাষা
editor_all_languages: সব ভাষা
editor_state: অবস্থা
editor_all: সব
editor_search: নাম দিয়ে খুঁজুন
editor_outdated: পুরোনো
editor_draft: খসড়া
editor_missing: অনুপস্থিত
editor_untracked: যাচাই হয়নি
editor_done: সম্পন্ন
editor_words_left: 'বাকি শব্দ: {number}'
editor_continue: অনুবাদ চালিয়ে যান
editor_previous: আগের
editor_next: পরের
editor_empty: এখানে কিছু নেই।
editor_strings: থিমের লেখা
editor_original: মূল
editor_translation: অনুবাদ
editor_translate: অনুবাদ করুন
editor_write: পৃষ্ঠা সম্পাদনা
editor_added: নতুন
editor_changed: পরিবর্তিত
editor_removed: সরানো হয়েছে
editor_to_do: 'বাকি: {number}'
editor_unsaved: সংরক্ষিত হয়নি
editor_saved: সংরক্ষিত
editor_save: সংরক্ষণ করুন
editor_save_next: সংরক্ষণ করে এগিয়ে যান
editor_keep: যেমন আছে রাখুন
editor_discard: পরিবর্তন বাদ দিন
editor_copy: মূল কপি করুন
editor_machine: যান্ত্রিক অনুবাদ
editor_glossary: শব্দকোষ
editor_uncertain: এই দুটি লেখা কি পরস্পরের সঙ্গে মেলে?
editor_confirm: নিশ্চিত করুন
editor_none: অনুবাদ নেই
editor_mark_done: হালনাগাদ হিসেবে চিহ্নিত করুন
editor_publish: প্রকাশ করুন
editor_conflict: ফাইলটি অন্য কোথাও বদলানো হয়েছে। কিছুই প্রতিস্থাপিত হয়নি।
editor_theirs: সংরক্ষিত সংস্করণ
editor_mine: আপনার সংস্করণ
editor_use: এই সংস্করণ ব্যবহার করুন
editor_title: শিরোনাম
editor_description: বিবরণ
editor_date: তারিখ
editor_author: লেখক
editor_tags: ট্যাগ
editor_hidden: লুকানো
editor_headers: সব হেডার
editor_text: লেখা
editor_preview: প্রাকদর্শন
editor_image: ছবি যোগ করুন
editor_rename: নাম বদলান
editor_delete: মুছুন
editor_delete_ask: এই পৃষ্ঠা মুছবেন? পরে ফিরিয়ে আনতে পারবেন।
editor_restore: ফিরিয়ে আনুন
editor_cancel: বাতিল
editor_create: তৈরি করুন
editor_name: ঠিকানায় ব্যবহৃত নাম
editor_name_taken: এই নাম আগেই ব্যবহৃত হয়েছে।
editor_name_invalid: অক্ষর, সংখ্যা ও হাইফেন ব্যবহার করুন।
editor_image_invalid: 'অনুমোদিত: {types}, সর্বোচ্চ {size} MB।'
editor_offline: সম্পাদক সাড়া দিচ্ছে না। আপনার লেখা এই ব্রাউজারে রাখা আছে।
editor_locked: “picoglot edit” যে লিংক দেখিয়েছে সেটি খুলুন।
