// From one colour of the owner's choice to colours that can be read in light and in dark.
import { createRequire } from 'node:module';
import type { ColorConstructor, ColorInstance as Color } from '@img/colour';

/** The darkest background of the light scheme and the lightest of the dark one: `--surface` in style.css. */
const LIGHT = { surface: '#f5f7f8', step: -1, contrast: 4.6 };
// The 4.5 that WCAG asks for looks dim on a dark page.
const DARK = { surface: '#1c2229', step: 1, contrast: 6 };
/** How much of the accent a tinted background may hold, as behind a tag. */
const TINT = 0.12;
/** What WCAG asks of a control against the page. */
const CONTROL_CONTRAST = 3;

/** Loaded on first use, as most sites set no accent. */
const color = (text: string): Color =>
  (createRequire(import.meta.url)('@img/colour') as ColorConstructor)(text);

/** Hex digits may lack their `#`, which starts a comment in YAML. */
function read(written: string): Color | undefined {
  try {
    const text = written.trim().toLowerCase();
    const given = color(/^(?:[\da-f]{3}){1,2}$/.test(text) ? `#${text}` : text);
    // Through hex, which drops transparency.
    return given.alpha() > 0 ? color(given.hex()) : undefined;
  } catch {
    return undefined;
  }
}

/** The same hue, darker or lighter by as little as it takes. */
function asText(given: Color, { surface, step, contrast }: typeof LIGHT): Color {
  const isReadable = (text: Color): boolean => text.contrast(color(surface).mix(text, TINT)) >= contrast;
  let text = given;
  // Ends at black or white at the latest.
  for (let lightness = given.lightness() + step; !isReadable(text); lightness += step)
    text = color(given.lightness(lightness).hex());
  return text;
}

const labelOn = (fill: Color): Color =>
  fill.contrast(color('white')) >= 4.5 ? color('white') : color('black');

/** CSS declarations of `--accent`, `--button` and `--on-button`. Nothing for text that is no colour. */
export function accentProperties(written: string): string | undefined {
  const given = read(written);
  if (!given) return undefined;
  const [lightText, darkText] = [asText(given, LIGHT), asText(given, DARK)];
  // A button keeps the owner's own colour, unless it would sink into the dark page.
  const darkButton = given.contrast(color(DARK.surface)) >= CONTROL_CONTRAST ? given : darkText;
  const property = (name: string, light: Color, dark: Color): string =>
    `--${name}: light-dark(${light.hex()}, ${dark.hex()});`.toLowerCase();
  return [
    property('accent', lightText, darkText),
    property('button', given, darkButton),
    property('on-button', labelOn(given), labelOn(darkButton)),
  ].join(' ');
}
