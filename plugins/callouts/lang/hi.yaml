# Model-written translation.
callout_note: टिप्पणी
callout_tip: सुझाव
callout_important: महत्वपूर्ण
callout_warning: चेतावनी
callout_caution: सावधान
callout_info: जानकारी
callout_details: विवरण
callout_summary: सारांश
callout_example: उदाहरण
callout_question: प्रश्न
callout_quote: उद्धरण
callout_success: सफलता
callout_danger: खतरा
callout_error: त्रुटि
