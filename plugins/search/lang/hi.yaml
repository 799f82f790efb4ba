# Model-written translation.
search_title: खोज
search_submit: खोजें
search_found: 'परिणाम: {total}'
search_none: कोई परिणाम नहीं मिला। दूसरे या कम शब्द आज़माएँ।
search_all: सभी परिणाम दिखाएँ
search_pages: परिणामों के पृष्ठ
search_previous: पिछला
search_next: अगला
search_loading: खोज जारी है…
search_failed: खोज लोड नहीं हो सकी। फिर से कोशिश करें।
