# Model-written translation.
search_title: 검색
search_submit: 검색
search_found: '검색 결과 {total}개'
search_none: 결과가 없습니다. 다른 단어를 쓰거나 단어 수를 줄여 보세요.
search_all: 모든 결과 보기
search_pages: 검색 결과 페이지
search_previous: 이전
search_next: 다음
search_loading: 검색 중…
search_failed: 검색을 불러오지 못했습니다. 다시 시도해 주세요.
