# A site overrides any of these in language/<code>.yml.
callout_note: Note
callout_tip: Tip
callout_important: Important
callout_warning: Warning
callout_caution: Caution
callout_info: Info
callout_details: Details
callout_summary: Summary
callout_example: Example
callout_question: Question
callout_quote: Quote
callout_success: Success
callout_danger: Danger
callout_error: Error
