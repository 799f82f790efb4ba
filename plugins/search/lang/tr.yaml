# Model-written translation.
search_title: Arama
search_submit: Ara
search_found: 'Sonuç sayısı: {total}'
search_none: Sonuç yok. Başka veya daha az sözcük deneyin.
search_all: Tüm sonuçları göster
search_pages: Sonuç sayfaları
search_previous: Önceki
search_next: Sonraki
search_loading: Aranıyor…
search_failed: Arama yüklenemedi. Lütfen yeniden deneyin.
