# Model-written translation.
callout_note: 참고
callout_tip: 팁
callout_important: 중요
callout_warning: 경고
callout_caution: 주의
callout_info: 정보
callout_details: 자세히
callout_summary: 요약
callout_example: 예시
callout_question: 질문
callout_quote: 인용
callout_success: 성공
callout_danger: 위험
callout_error: 오류
