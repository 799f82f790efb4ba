# Model-written translation.
search_title: Pencarian
search_submit: Cari
search_found: 'Hasil: {total}'
search_none: Tidak ada hasil. Coba kata lain atau kurangi kata.
search_all: Tampilkan semua hasil
search_pages: Halaman hasil
search_previous: Sebelumnya
search_next: Berikutnya
search_loading: Mencari…
search_failed: Pencarian tidak dapat dimuat. Silakan coba lagi.
