# Model-written translation.
callout_note: Remarque
callout_tip: Astuce
callout_important: Important
callout_warning: Avertissement
callout_caution: Attention
callout_info: Information
callout_details: Détails
callout_summary: Résumé
callout_example: Exemple
callout_question: Question
callout_quote: Citation
callout_success: Succès
callout_danger: Danger
callout_error: Erreur
