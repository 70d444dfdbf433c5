/** Also on a plain-http host, which has no `navigator.clipboard`. Resolves to whether the text was copied. */
export async function copyText(text: string): Promise<boolean> {
  let copied = false;
  const supply = (event: ClipboardEvent): void => {
    event.stopImmediatePropagation();
    event.preventDefault();
    event.clipboardData?.setData('text/plain', text);
    copied = true;
  };
  addEventListener('copy', supply, true);
  document.execCommand('copy');
  removeEventListener('copy', supply, true);
  return (
    copied ||
    (await navigator.clipboard?.writeText(text).then(
      () => true,
      () => false,
    )) === true
  );
}
