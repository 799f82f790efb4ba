# Model-written translation.
editor_pages: पृष्ठ
editor_new_page: नया पृष्ठ
editor_trash: हटाए गए पृष्ठ
editor_language: भाषा
editor_all_languages: सभी भाषाएँ
editor_state: स्थिति
editor_all: सभी
editor_search: नाम से खोजें
editor_outdated: पुराना
editor_draft: मसौदा
editor_missing: अनुपलब्ध
editor_untracked: जाँचा नहीं गया
editor_done: पूर्ण
editor_words_left: 'शेष शब्द: {number}'
editor_continue: अनुवाद जारी रखें
editor_previous: पिछला
editor_next: अगला
editor_empty: यहाँ कुछ नहीं है।
editor_strings: थीम के पाठ
editor_original: मूल
editor_translation: अनुवाद
editor_translate: अनुवाद करें
editor_write: पृष्ठ संपादित करें
editor_added: नया
editor_changed: बदला गया
editor_removed: हटाया गया
editor_to_do: 'शेष: {number}'
editor_unsaved: सहेजा नहीं गया
editor_saved: सहेजा गया
editor_save: सहेजें
editor_save_next: सहेजें और आगे बढ़ें
editor_keep: ऐसे ही रखें
editor_discard: बदलाव छोड़ें
editor_copy: मूल कॉपी करें
editor_machine: मशीनी अनुवाद
editor_glossary: शब्दावली
editor_uncertain: क्या ये दोनों पाठ आपस में मेल खाते हैं?
editor_confirm: पुष्टि करें
editor_none: कोई अनुवाद नहीं
editor_mark_done: अद्यतन चिह्नित करें
editor_publish: प्रकाशित करें
editor_conflict: फ़ाइल कहीं और बदली गई है। कुछ भी अधिलेखित नहीं हुआ।
editor_theirs: सहेजा गया संस्करण
editor_mine: आपका संस्करण
editor_use: यह संस्करण चुनें
editor_title: शीर्षक
editor_description: विवरण
editor_date: तारीख
editor_author: लेखक
editor_tags: टैग
editor_hidden: छिपा हुआ
editor_headers: सभी हेडर
editor_text: पाठ
editor_preview: पूर्वावलोकन
editor_image: चित्र जोड़ें
editor_rename: नाम बदलें
editor_delete: हटाएँ
editor_delete_ask: यह पृष्ठ हटाएँ? आप इसे बाद में वापस ला सकते हैं।
editor_restore: वापस लाएँ
editor_cancel: रद्द करें
editor_create: बनाएँ
editor_name: पते में नाम
editor_name_taken: यह नाम पहले से मौजूद है।
editor_name_invalid: अक्षर, अंक और हाइफ़न का उपयोग करें।
editor_image_invalid: 'मान्य: {types}, {size} MB तक।'
editor_offline: संपादक जवाब नहीं दे रहा। आपका पाठ इस ब्राउज़र में सुरक्षित है।
editor_locked: “picoglot edit” का दिखाया हुआ लिंक खोलें।
