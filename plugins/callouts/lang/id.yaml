# Model-written translation.
callout_note: Catatan
callout_tip: Tips
callout_important: Penting
callout_warning: Peringatan
callout_caution: Perhatian
callout_info: Info
callout_details: Rincian
callout_summary: Ringkasan
callout_example: Contoh
callout_question: Pertanyaan
callout_quote: Kutipan
callout_success: Berhasil
callout_danger: Bahaya
callout_error: Kesalahan
