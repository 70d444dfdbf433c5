/**
 * `text.charCodeAt(at)` for hot loops. V8 has several internal kinds of string, and a loop that meets many of
 * them looks the method up again for every character; this call avoids that.
 */
export function unitAt(text: string, at: number): number {
  return String.prototype.charCodeAt.call(text, at);
}
