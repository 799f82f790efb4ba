import path from 'node:path';
import { definePlugin } from 'picoglot';
import { formNames } from './form.js';
import { formShortcode } from './shortcode.js';
import { deliverSubmission } from './submission.js';

export default definePlugin({
  name: 'Forms',
  dependsOn: ['Shortcodes', 'SiteData', 'Strings'],
  after: ['MultiLanguage', 'YamlTranslations'],

  async onSiteLoaded(site) {
    if (formNames(site).length === 0) return;
    await site.api('Strings').addFolder(path.join(import.meta.dirname, 'lang'));
    site.api('Shortcodes').add('form', formShortcode);
    const { formProblems } = await import('./readiness.js');
    for (const problem of formProblems(site)) site.report(problem);
  },

  onPageRendered: (_, ctx) => (ctx.method === 'POST' ? deliverSubmission(ctx) : undefined),
});
