# Model-written translation.
form_submit: Kirim
form_thanks: Terima kasih. Pesan Anda telah terkirim.
form_invalid: Pesan Anda belum terkirim. Periksa kolom di bawah ini.
form_required: Kolom ini wajib diisi.
form_email: Masukkan alamat email, misalnya nama@example.org.
form_choice: Pilih salah satu opsi.
form_too_long: Teks ini terlalu panjang. Maksimal {limit} karakter.
form_too_many: Anda telah mengirim terlalu banyak pesan. Coba lagi beberapa menit lagi.
form_foreign: Pesan Anda berasal dari situs lain dan belum terkirim. Periksa lalu kirim dari sini.
form_trapped: Pesan Anda tampak otomatis dan belum terkirim. Silakan kirim lagi.
form_failed: Pesan Anda tidak dapat dikirim. Teks Anda masih ada di sini, silakan coba lagi nanti.
form_trap: Biarkan kolom ini kosong.
