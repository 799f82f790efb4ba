/** The trimmed items of a comma-separated parameter, each with the offset at which it starts. */
export function commaList(text: string): { item: string; offset: number }[] {
  let start = 0;
  return text.split(',').map((written) => {
    const offset = start + written.length - written.trimStart().length;
    start += written.length + 1;
    return { item: written.trim(), offset };
  });
}
