import fc from 'fast-check';
import { expect, test } from 'vitest';
import { accentProperties } from '../../../plugins/theme-settings/accent.ts';

function luminance(hex) {
  const [red, green, blue] = hex.match(/\w\w/g).map((pair) => {
    const share = parseInt(pair, 16) / 255;
    return share <= 0.04045 ? share / 12.92 : ((share + 0.055) / 1.055) ** 2.4;
  });
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}
function contrast(...colours) {
  const [low, high] = colours.map(luminance).sort((a, b) => a - b);
  return (high + 0.05) / (low + 0.05);
}
const coloursOf = (written) => accentProperties(written).match(/#\w{6}/g);

test('any colour gives links and buttons that can be read, in light and in dark', () => {
  const hex = fc.nat(0xffffff).map((number) => `#${number.toString(16).padStart(6, '0')}`);
  fc.assert(
    fc.property(hex, (given) => {
      const [light, dark, lightButton, darkButton, lightLabel, darkLabel] = coloursOf(given);
      const pairs = [
        [light, '#f5f7f8'],
        [dark, '#1c2229'],
        [lightButton, lightLabel],
        [darkButton, darkLabel],
      ];
      for (const pair of pairs) expect(contrast(...pair)).toBeGreaterThanOrEqual(4.5);
      expect(lightButton).toBe(given);
    }),
    { examples: [['#ffffff'], ['#000000'], ['#ffff00'], ['#0000ff'], ['#777777']] },
  );
});

test.each(['#639', '663399', ' RebeccaPurple ', 'rgb(102 51 153)', 'hsl(270, 50%, 40%)', '#66339910'])(
  'a colour that is dark enough stays as it is: %s',
  (written) => expect(coloursOf(written)[0]).toBe('#663399'),
);

test.each(['blurple', '#12', 'red; color: blue', 'constructor', 'transparent'])(
  '%s is no colour',
  (written) => expect(accentProperties(written)).toBeUndefined(),
);
