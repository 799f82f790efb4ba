# Model-written translation.
editor_pages: Halaman
editor_new_page: Halaman baru
editor_trash: Halaman terhapus
editor_language: Bahasa
editor_all_languages: Semua bahasa
editor_state: Status
editor_all: Semua
editor_search: Cari menurut nama
editor_outdated: Usang
editor_draft: Draf
editor_missing: Belum ada
editor_untracked: Belum diperiksa
editor_done: Selesai
editor_words_left: 'Sisa kata: {number}'
editor_continue: Lanjutkan menerjemahkan
editor_previous: Sebelumnya
editor_next: Berikutnya
editor_empty: Tidak ada apa-apa di sini.
editor_strings: Teks tema
editor_original: Asli
editor_translation: Terjemahan
editor_translate: Terjemahkan
editor_write: Sunting halaman
editor_added: Baru
editor_changed: Berubah
editor_removed: Dihapus
editor_to_do: 'Tersisa: {number}'
editor_unsaved: Belum disimpan
editor_saved: Tersimpan
editor_save: Simpan
editor_save_next: Simpan dan lanjutkan
editor_keep: Biarkan apa adanya
editor_discard: Buang perubahan
editor_copy: Salin teks asli
editor_machine: Terjemahan mesin
editor_glossary: Glosarium
editor_uncertain: Apakah kedua teks ini berpasangan?
editor_confirm: Konfirmasi
editor_none: Tidak ada terjemahan
editor_mark_done: Tandai sudah mutakhir
editor_publish: Terbitkan
editor_conflict: Berkas diubah di tempat lain. Tidak ada yang ditimpa.
editor_theirs: Versi tersimpan
editor_mine: Versi Anda
editor_use: Gunakan versi ini
editor_title: Judul
editor_description: Deskripsi
editor_date: Tanggal
editor_author: Penulis
editor_tags: Tag
editor_hidden: Tersembunyi
editor_headers: Semua metadata
editor_text: Teks
editor_preview: Pratinjau
editor_image: Tambah gambar
editor_rename: Ganti nama
editor_delete: Hapus
editor_delete_ask: Hapus halaman ini? Anda dapat memulihkannya nanti.
editor_restore: Pulihkan
editor_cancel: Batal
editor_create: Buat
editor_name: Nama dalam alamat
editor_name_taken: Nama ini sudah dipakai.
editor_name_invalid: Gunakan huruf, angka, dan tanda hubung.
editor_image_invalid: 'Diizinkan: {types}, hingga {size} MB.'
editor_offline: Editor tidak menjawab. Teks Anda tersimpan di peramban ini.
editor_locked: Buka tautan yang ditampilkan oleh “picoglot edit”.
