# Model-written translation.
callout_note: Hinweis
callout_tip: Tipp
callout_important: Wichtig
callout_warning: Warnung
callout_caution: Vorsicht
callout_info: Info
callout_details: Details
callout_summary: Zusammenfassung
callout_example: Beispiel
callout_question: Frage
callout_quote: Zitat
callout_success: Erfolg
callout_danger: Gefahr
callout_error: Fehler
