# Model-written translation.
editor_pages: 페이지
editor_new_page: 새 페이지
editor_trash: 삭제된 페이지
editor_language: 언어
editor_all_languages: 모든 언어
editor_state: 상태
editor_all: 전체
editor_search: 이름으로 검색
editor_outdated: 업데이트 필요
editor_draft: 초안
editor_missing: 없음
editor_untracked: 미확인
editor_done: 완료
editor_words_left: '남은 단어: {number}'
editor_continue: 번역 계속하기
editor_previous: 이전
editor_next: 다음
editor_empty: 항목이 없습니다.
editor_strings: 테마 문자열
editor_original: 원문
editor_translation: 번역문
editor_translate: 번역
editor_write: 페이지 편집
editor_added: 신규
editor_changed: 변경됨
editor_removed: 삭제됨
editor_to_do: '남은 항목: {number}'
editor_unsaved: 저장 안 됨
editor_saved: 저장됨
editor_save: 저장
editor_save_next: 저장하고 계속
editor_keep: 그대로 두기
editor_discard: 변경 취소
editor_copy: 원문 복사
editor_machine: 기계 번역
editor_glossary: 용어집
editor_uncertain: 이 두 글이 서로 대응하나요?
editor_confirm: 확인
editor_none: 번역 없음
editor_mark_done: 최신으로 표시
editor_publish: 게시
editor_conflict: 파일이 다른 곳에서 변경되었습니다. 덮어쓴 내용은 없습니다.
editor_theirs: 저장된 버전
editor_mine: 내 버전
editor_use: 이 버전 사용
editor_title: 제목
editor_description: 설명
editor_date: 날짜
editor_author: 작성자
editor_tags: 태그
editor_hidden: 숨김
editor_headers: 모든 헤더
editor_text: 본문
editor_preview: 미리 보기
editor_image: 이미지 추가
editor_rename: 이름 바꾸기
editor_delete: 삭제
editor_delete_ask: 이 페이지를 삭제할까요? 나중에 복원할 수 있습니다.
editor_restore: 복원
editor_cancel: 취소
editor_create: 만들기
editor_name: 주소에 쓸 이름
editor_name_taken: 이미 사용 중인 이름입니다.
editor_name_invalid: 문자, 숫자, 하이픈을 사용하세요.
editor_image_invalid: '허용 형식: {types}, 최대 {size} MB.'
editor_offline: 편집기가 응답하지 않습니다. 입력한 내용은 이 브라우저에 보관됩니다.
editor_locked: “picoglot edit”가 출력한 링크를 여세요.
