// Every style of zone name, for zones and instants that reach each of the fallbacks.
const STYLES = ['short', 'long', 'shortOffset', 'longOffset', 'shortGeneric', 'longGeneric'];

const SAMPLES = [
  ['UTC', '2024-01-15'],
  ['Etc/GMT+5', '2024-01-15'],
  ['America/Los_Angeles', '2024-01-15'],
  ['America/New_York', '2024-07-15'],
  ['America/New_York', '1880-07-15'],
  ['America/Phoenix', '2024-07-15'],
  ['America/Mexico_City', '2021-03-25'],
  ['America/Sao_Paulo', '2015-01-15'],
  ['America/St_Johns', '2024-07-15'],
  ['America/Argentina/Buenos_Aires', '2024-01-15'],
  ['Europe/London', '2024-07-15'],
  ['Europe/Dublin', '2024-01-15'],
  ['Europe/Berlin', '2024-07-15'],
  ['Europe/Paris', '1960-01-15'],
  ['Europe/Kyiv', '1985-07-15'],
  ['Europe/Istanbul', '2024-01-15'],
  ['Africa/Cairo', '2024-04-10'],
  ['Africa/Lagos', '2024-01-15'],
  ['Asia/Kolkata', '2024-01-15'],
  ['Asia/Kathmandu', '2024-01-15'],
  ['Asia/Shanghai', '1988-07-15'],
  ['Asia/Tokyo', '2024-07-15'],
  ['Australia/Lord_Howe', '2024-01-15'],
  ['Pacific/Auckland', '2100-01-15'],
];

export function cases(locale: string): string[] {
  return SAMPLES.flatMap(([timeZone, date]) =>
    STYLES.map(
      (timeZoneName) =>
        `new Intl.DateTimeFormat('${locale}', ${JSON.stringify({ timeZone, timeZoneName })})` +
        `.formatToParts(new Date('${date}')).find((part) => part.type === 'timeZoneName').value`,
    ),
  );
}
