/** Opens the browser's file chooser. Resolves to no files when it is cancelled. */
export function pickFiles(multiple = false): Promise<File[]> {
  return new Promise((resolve) => {
    const input = Object.assign(document.createElement('input'), { type: 'file', multiple });
    input.onchange = (): void => resolve([...(input.files ?? [])]);
    input.oncancel = (): void => resolve([]);
    input.click();
  });
}
