import { definePlugin, type Report, type Site } from 'picoglot';
import { API_ROUTE, respond } from './calls/http.js';
import { headerTime } from './records/records.js';
import { data } from './calls/template-function.js';

function checkDates(site: Site, report: Report): void {
  for (const page of site.pages.filter(({ listed }) => listed)) {
    for (const name of ['Created', 'Updated']) {
      const written = page.header(name);
      if (written === undefined || headerTime(page, name, site) !== undefined) continue;
      report({
        code: 'date-unreadable',
        file: page.file?.label,
        line: page.lineOf(name),
        message: `${name} is ${JSON.stringify(written)}, which is no date, so the data API uses Date.`,
        hint: 'Write it as year-month-day, such as 2020-05-03.',
      });
    }
  }
}

export default definePlugin({
  name: 'DataApi',
  dependsOn: ['MultiLanguage'],
  routes: { [`/${API_ROUTE}{/*endpoint}`]: respond },
  functions: { data: { params: ['endpoint'], named: true, run: data } },
  check: checkDates,
});
