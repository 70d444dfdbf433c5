const DAYS = [31, 29, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

/** Whether `yyyymmdd` or `yymmdd` names a day of the calendar. */
export function isRealDate(digits: string): boolean {
  if (!/^(\d\d)?\d{6}$/.test(digits)) return false;
  const date = Number(digits);
  const [year, month, day] = [Math.floor(date / 10_000), Math.floor(date / 100) % 100, date % 100];
  const leap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  return day >= 1 && day <= (DAYS[month - 1] ?? 0) && (leap || month !== 2 || day !== 29);
}

/** Reading the clock is slow, so it is not asked about the years that are known to have come. */
export function isAfterThisYear(year: number): boolean {
  return year > 2020 && year > new Date().getFullYear();
}
