# Model-written translation.
form_submit: 보내기
form_thanks: 감사합니다. 메시지를 보냈습니다.
form_invalid: 메시지가 전송되지 않았습니다. 아래 항목을 확인해 주세요.
form_required: 필수 항목입니다.
form_email: '이메일 주소를 입력해 주세요(예: name@example.org).'
form_choice: 항목 중 하나를 선택해 주세요.
form_too_long: 내용이 너무 깁니다. 최대 {limit}자까지 입력할 수 있습니다.
form_too_many: 메시지를 너무 많이 보냈습니다. 몇 분 뒤에 다시 시도해 주세요.
form_foreign: 다른 웹사이트에서 온 메시지여서 전송되지 않았습니다. 내용을 확인한 뒤 여기에서 보내 주세요.
form_trapped: 자동 발송으로 보여 전송되지 않았습니다. 다시 보내 주세요.
form_failed: 메시지를 보내지 못했습니다. 입력한 내용은 남아 있으니 나중에 다시 시도해 주세요.
form_trap: 이 칸은 비워 두세요.
