# Model-written translation of en.yaml, not checked by a native speaker.
skip_to_content: Langsung ke konten
home: Beranda
menu: Menu
menu_more: '* lainnya'
language: Bahasa
untranslated: belum diterjemahkan
dark_mode: Mode gelap
on_this_page: Di halaman ini
previous: Sebelumnya
next: Berikutnya
page_of: Halaman {page} dari {pages}
more_pages: Halaman lain
tags: Tag
tag: Tag
author: Penulis
draft: Draf
borrowed: Halaman ini belum tersedia dalam bahasa Anda.
outdated: Naskah asli telah berubah sejak terjemahan ini dibuat.
original: Baca naskah asli ({language})
not_found_title: Halaman tidak ditemukan
not_found_text: Tidak ada halaman di alamat ini.
not_found_hint: Mungkin halamannya sudah dipindahkan, atau alamatnya salah ketik.
go_home: Ke beranda
feed: Umpan
copy: Salin
copied: Tersalin
