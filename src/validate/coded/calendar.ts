const DAYS = [31, 29, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

/** Whether `yyyymmdd` or `yymmdd` names a day of the calendar. */
export function isRealDate(digits: string): boolean {
  if (digits.length !== 6 && digits.length !== 8) return false;
  let date = 0;
  for (let at = 0; at < digits.length; at++) {
    const digit = digits.charCodeAt(at) - 0x30;
    if (digit < 0 || digit > 9) return false;
    date = date * 10 + digit;
  }
  const [year, month, day] = [Math.floor(date / 10_000), Math.floor(date / 100) % 100, date % 100];
  const leap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  return day >= 1 && day <= (DAYS[month - 1] ?? 0) && (leap || month !== 2 || day !== 29);
}

/** Reading the clock is slow, so it is not asked about the years that are known to have come. */
export function isAfterThisYear(year: number): boolean {
  return year > 2020 && year > new Date().getFullYear();
}
