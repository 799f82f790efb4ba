# Model-written translation.
callout_note: Not
callout_tip: İpucu
callout_important: Önemli
callout_warning: Uyarı
callout_caution: Dikkat
callout_info: Bilgi
callout_details: Ayrıntılar
callout_summary: Özet
callout_example: Örnek
callout_question: Soru
callout_quote: Alıntı
callout_success: Başarılı
callout_danger: Tehlike
callout_error: Hata
