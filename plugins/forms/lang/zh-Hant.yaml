# Model-written translation.
form_submit: 傳送
form_thanks: 謝謝，您的留言已送出。
form_invalid: 您的留言尚未送出，請檢查以下欄位。
form_required: 此欄位為必填。
form_email: 請輸入電子郵件地址，例如 name@example.org。
form_choice: 請選擇一個選項。
form_too_long: 內容過長，最多可輸入 {limit} 個字元。
form_too_many: 您傳送的留言過多，請於幾分鐘後再試。
form_foreign: 您的留言來自其他網站，尚未送出。請檢查後從本頁傳送。
form_trapped: 您的留言疑似自動提交，尚未送出。請重新傳送。
form_failed: 留言傳送失敗。您填寫的內容仍在，請稍後再試。
form_trap: 請勿填寫此欄位。
