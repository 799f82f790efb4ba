# Model-written translation of en.yaml, not checked by a native speaker.
skip_to_content: 본문으로 건너뛰기
home: 홈
menu: 메뉴
menu_more: 외 *개
language: 언어
untranslated: 번역 없음
dark_mode: 다크 모드
on_this_page: 이 페이지의 내용
previous: 이전
next: 다음
page_of: '{page} / {pages} 페이지'
more_pages: 다른 페이지
tags: 태그
tag: 태그
author: 작성자
draft: 초안
borrowed: 이 페이지는 아직 번역되지 않았습니다.
outdated: 이 번역 이후에 원문이 변경되었습니다.
original: 원문 읽기({language})
not_found_title: 페이지를 찾을 수 없습니다
not_found_text: 이 주소에는 페이지가 없습니다.
not_found_hint: 페이지가 이동되었거나 주소가 잘못 입력되었을 수 있습니다.
go_home: 홈으로 이동
feed: 피드
copy: 복사
copied: 복사됨
