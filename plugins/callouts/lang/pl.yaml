# Model-written translation.
callout_note: Uwaga
callout_tip: Wskazówka
callout_important: Ważne
callout_warning: Ostrzeżenie
callout_caution: Przestroga
callout_info: Informacja
callout_details: Szczegóły
callout_summary: Podsumowanie
callout_example: Przykład
callout_question: Pytanie
callout_quote: Cytat
callout_success: Sukces
callout_danger: Niebezpieczeństwo
callout_error: Błąd
