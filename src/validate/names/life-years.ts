// French records write years before Christ with a leading zero and no word, so those are not read.
const SPAN = /^([1-9]\d{2,4})?\??\s*[-–]\s*(\d{3,5})?\??[\s.,:;]*$/;

/** The years of birth and death. None where the dates have words, which may mean "before Christ" or another calendar. */
export function lifeYears(dates: string): { born?: number; died?: number } {
  const [, born, died] = SPAN.exec(dates) ?? [];
  return { born: born ? Number(born) : undefined, died: died ? Number(died) : undefined };
}
