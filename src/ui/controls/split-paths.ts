/** The paths in a typed list such as `001, 245 $a`, each once. */
export function splitPaths(text: string): string[] {
  return [
    ...new Set(
      text
        .replace(/\s+\$/g, '$')
        .split(/[\s,;]+/)
        .filter(Boolean),
    ),
  ];
}
