import path from 'node:path';
import { definePlugin, type RequestContext } from 'picoglot';
import { formNames } from './form.js';
import { formShortcode } from './shortcode.js';
import { submissionOf } from './submission.js';

async function deliverSubmission(ctx: RequestContext): Promise<void> {
  const submission = submissionOf(ctx);
  if (!submission?.thanksUrl) return;
  const { deliver } = await import('./delivery/deliver.js');
  if (await deliver(submission, ctx)) ctx.redirect(submission.thanksUrl, 303);
}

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
