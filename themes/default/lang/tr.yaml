# Model-written translation of en.yaml, not checked by a native speaker.
skip_to_content: İçeriğe geç
home: Ana sayfa
menu: Menü
menu_more: '* tane daha'
language: Dil
untranslated: çevrilmedi
dark_mode: Koyu tema
on_this_page: Bu sayfada
previous: Önceki
next: Sonraki
page_of: Sayfa {page} / {pages}
more_pages: Diğer sayfalar
tags: Etiketler
tag: Etiket
author: Yazar
draft: Taslak
borrowed: Bu sayfa henüz dilinizde mevcut değil.
outdated: Bu çeviri yapıldıktan sonra özgün metin değişti.
original: Özgün metni okuyun ({language})
not_found_title: Sayfa bulunamadı
not_found_text: Bu adreste bir sayfa yok.
not_found_hint: Sayfa taşınmış ya da adres yanlış yazılmış olabilir.
go_home: Ana sayfaya git
feed: Akış
copy: Kopyala
copied: Kopyalandı
