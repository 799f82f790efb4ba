# Model-written translation.
editor_pages: Sayfalar
editor_new_page: Yeni sayfa
editor_trash: Silinen sayfalar
editor_language: Dil
editor_all_languages: Tüm diller
editor_state: Durum
editor_all: Tümü
editor_search: Ada göre ara
editor_outdated: Güncel değil
editor_draft: Taslak
editor_missing: Eksik
editor_untracked: Denetlenmedi
editor_done: Tamam
editor_words_left: 'Kalan sözcük: {number}'
editor_continue: Çeviriye devam et
editor_previous: Önceki
editor_next: Sonraki
editor_empty: Burada bir şey yok.
editor_strings: Tema metinleri
editor_original: Özgün metin
editor_translation: Çeviri
editor_translate: Çevir
editor_write: Sayfayı düzenle
editor_added: Yeni
editor_changed: Değişti
editor_removed: Kaldırıldı
editor_to_do: 'Kalan: {number}'
editor_unsaved: Kaydedilmedi
editor_saved: Kaydedildi
editor_save: Kaydet
editor_save_next: Kaydet ve devam et
editor_keep: Olduğu gibi bırak
editor_discard: Değişiklikleri at
editor_copy: Özgün metni kopyala
editor_machine: Makine çevirisi
editor_glossary: Sözlükçe
editor_uncertain: Bu iki metin birbirinin karşılığı mı?
editor_confirm: Onayla
editor_none: Çeviri yok
editor_mark_done: Güncel olarak işaretle
editor_publish: Yayımla
editor_conflict: Dosya başka bir yerde değiştirildi. Hiçbir şeyin üzerine yazılmadı.
editor_theirs: Kayıtlı sürüm
editor_mine: Sizin sürümünüz
editor_use: Bu sürümü kullan
editor_title: Başlık
editor_description: Açıklama
editor_date: Tarih
editor_author: Yazar
editor_tags: Etiketler
editor_hidden: Gizli
editor_headers: Tüm üst bilgiler
editor_text: Metin
editor_preview: Önizleme
editor_image: Görsel ekle
editor_rename: Yeniden adlandır
editor_delete: Sil
editor_delete_ask: Bu sayfa silinsin mi? Daha sonra geri yükleyebilirsiniz.
editor_restore: Geri yükle
editor_cancel: Vazgeç
editor_create: Oluştur
editor_name: Adresteki ad
editor_name_taken: Bu ad kullanılıyor.
editor_name_invalid: Harf, rakam ve kısa çizgi kullanın.
editor_image_invalid: 'İzin verilenler: {types}, en çok {size} MB.'
editor_offline: Düzenleyici yanıt vermiyor. Metniniz bu tarayıcıda saklanıyor.
editor_locked: “picoglot edit” komutunun yazdırdığı bağlantıyı açın.
