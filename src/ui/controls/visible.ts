/** Control and zero-width characters as signs that can be seen. */
export function visible(text: string): string {
  return text.replace(/[\0-\x1f\x7f-\x9f\u200b-\u200f\u202a-\u202e\ufeff]/g, (character) => {
    const code = character.charCodeAt(0);
    return code < 0x20 ? String.fromCharCode(0x2400 + code) : `‹${code.toString(16).toUpperCase()}›`;
  });
}
