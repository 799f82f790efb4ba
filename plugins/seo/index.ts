import { Html, definePlugin } from 'picoglot';
import { headTags } from './head.js';

export { alternatesOf, isIndexable, type Alternate } from './alternates.js';
export { isoTime, updatedAt } from './times.js';

export default definePlugin({
  name: 'Seo',
  dependsOn: ['MultiLanguage'],
  functions: {
    seo: (ctx) => new Html(ctx.page ? headTags(ctx, ctx.page).join('\n') : ''),
  },
});
