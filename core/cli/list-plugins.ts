import type { Command } from '../plugin.js';
import { SiteLoader } from '../site/loader.js';

export const pluginsCommand: Command = {
  usage: 'plugins [dir]',
  description: 'Print the order of the plugins, and the reasons for it',

  async run([dir]) {
    const { active, inactive } = await new SiteLoader({ dir }).pluginOrder();
    const rows = [
      ...active.map((entry, index) => ({
        ...entry,
        rank: `${index + 1}.`,
        reason: entry.reasons.join('; ') || 'waits for none',
      })),
      ...inactive.map((entry) => ({ ...entry, rank: 'off' })),
    ].map(({ rank, plugin, bundled, source, reason }) => [
      rank.padStart(3),
      plugin.name,
      bundled ? 'bundled' : source,
      reason,
    ]);
    const widthOf = (column: number): number => Math.max(...rows.map((row) => row[column]?.length ?? 0));
    for (const row of rows)
      console.log(
        row
          .map((cell, column) => cell.padEnd(widthOf(column)))
          .join('  ')
          .trimEnd(),
      );
    console.log('\nWhere nothing else decides, bundled plugins come first, then the others by file name.');
  },
};
