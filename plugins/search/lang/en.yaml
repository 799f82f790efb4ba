# A site overrides any of these in language/<code>.yml.
search_title: Search
search_submit: Search
search_found: 'Results: {total}'
search_none: No results. Try other or fewer words.
search_all: Show all results
search_pages: Pages of results
search_previous: Previous
search_next: Next
search_loading: Searching…
search_failed: The search could not be loaded. Please try again.
