# Model-written translation.
form_submit: 送信
form_thanks: ありがとうございます。メッセージを送信しました。
form_invalid: メッセージは送信されていません。以下の項目をご確認ください。
form_required: この項目は必須です。
form_email: メールアドレスを入力してください（例：name@example.org）。
form_choice: いずれかを選択してください。
form_too_long: 長すぎます。{limit}文字以内で入力してください。
form_too_many: 送信回数が多すぎます。数分後にもう一度お試しください。
form_foreign: 別のサイトからのメッセージのため、送信されていません。内容をご確認のうえ、このページから送信してください。
form_trapped: 自動送信と判定されたため、送信されていません。もう一度送信してください。
form_failed: メッセージを送信できませんでした。入力内容は残っていますので、しばらくしてからもう一度お試しください。
form_trap: この欄には何も入力しないでください。
