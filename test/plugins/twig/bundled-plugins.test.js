import { describe, expect, test } from 'vitest';
import { page } from '../../support/site.js';
import { render } from './render.js';

const files = {
  'content/index.md': page('Title: Home\nDescription: Fish & chips\nTags: [Tea, R&D]', '## One\n### Two'),
  'language/en.yml': 'by: by {name}\nposted: <b>%s</b>\nnone: nothing\nsingle: one\nmany: "* of {all}"',
};

describe.each(['', 'api_version: 3'])('in a theme with %j', (manifest) => {
  test.each([
    ['{% if seo %}{{ seo() }}{% endif %}', '<meta name="description" content="Fish &amp; chips"'],
    ['{% if search_script %}{{ search_script() }}{% endif %}', '<script type="module"'],
  ])('%s prints HTML', async (source, expected) => {
    expect(await render(source, { manifest, files })).toContain(expected);
  });

  test.each([
    ['{% for item in menu if item.active %}{{ item.title }} {{ item.url }}{% endfor %}', 'Home /'],
    ['{% for h in toc %}{{ h.id }}:{{ h.children|first.text }}{% endfor %}', 'one:Two'],
    ['{% for tag in tags_of(current_page) %}{{ tag.name|e }};{% endfor %}', 'Tea;R&amp;D;'],
    ['{{ "by"|lang(name="A & B") }}', 'by A &amp; B'],
    ['{{ "by"|lang({name: "Kim"}) }}', 'by Kim'],
    ['{{ "posted"|translate(meta.description|e)|raw }}', '<b>Fish &amp; chips</b>'],
    [
      '{% for n in [0, 1, 5] %}{{ n|lang_by_number(zero="none", one="single", multi="many", all=9) }},{% endfor %}',
      'nothing,one,5 of 9,',
    ],
    ['{% for post in data(endpoint="posts", limit=2).data %}{{ post.title }},{% endfor %}', 'A,Ten,'],
  ])('%s works', async (source, expected) => {
    expect(await render(source, { manifest, files })).toBe(expected);
  });
});

test('a function of a plugin that is off is false', async () => {
  const source = '{% if search_script %}{{ search_script() }}{% else %}off{% endif %}';
  expect(await render(source, { config: 'Search.enabled: false' })).toBe('off');
});

test.each([
  ['de', 'a ä b Z'],
  ['sv', 'a b Z ä'],
])('on a site with languages, sort orders text as %s does, and numbers by size', async (route, words) => {
  const source = `{{ ['b', 'ä', 'Z', 'a']|sort|join(' ') }} {{ [10, '9', '1e3', '-2', '.5']|sort|join(' ') }}`;
  const files = { 'content/de/index.md': '', 'content/sv/index.md': '' };
  expect(await render(source, { config: 'languages: [de, sv]', files, route })).toBe(
    `${words} -2 .5 9 10 1e3`,
  );
});
