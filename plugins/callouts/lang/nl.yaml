# Model-written translation.
callout_note: Opmerking
callout_tip: Tip
callout_important: Belangrijk
callout_warning: Waarschuwing
callout_caution: Let op
callout_info: Info
callout_details: Details
callout_summary: Samenvatting
callout_example: Voorbeeld
callout_question: Vraag
callout_quote: Citaat
callout_success: Gelukt
callout_danger: Gevaar
callout_error: Fout
