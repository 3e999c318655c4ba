import { ratioOf, type Result, targetOf } from './results';

const [LABELS, PLOT, LINE, TOP] = [250, 220, 13, 46];
const PANEL = LABELS + PLOT + 20;
const TICKS = [0.25, 0.5, 1, 2, 5, 10, 20];
const COLOURS = { Collection: '#1f6feb', Enumerable: '#d9730d', '': '#444' };

function escaped(text: string): string {
  return text.replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** On a logarithmic scale. A ratio beyond either end is drawn at that end. */
function xOf(ratio: number): number {
  const [least, most] = [TICKS[0], TICKS.at(-1) as number];
  return Math.round(
    LABELS + (PLOT * Math.log(Math.min(Math.max(ratio, least), most) / least)) / Math.log(most / least),
  );
}

function panelOf(lines: Result[][], left: number): string {
  const bottom = TOP + lines.length * LINE;
  const axis = TICKS.map(
    (tick) =>
      `<path d="M${xOf(tick)} ${TOP - 4}V${bottom}" stroke="${tick === 1 ? '#555' : '#ddd'}"/>` +
      `<text x="${xOf(tick)}" y="${TOP - 8}" text-anchor="middle">${tick}</text>`,
  );
  const marks = lines.map((results, index) => {
    const y = TOP + index * LINE + 6;
    const dots = results.map(
      ({ row, long }) => `<circle cx="${xOf(ratioOf(long))}" cy="${y}" r="3" fill="${COLOURS[row.receiver]}"/>`,
    );
    const label = `<text x="${LABELS - 8}" y="${y + 3}" text-anchor="end">${escaped(results[0].row.label)}</text>`;
    return `${label}<path d="M${xOf(targetOf(results[0]))} ${y - 5}v10" stroke="#c00"/>${dots.join('')}`;
  });
  return `<g transform="translate(${left})">\n${[...axis, ...marks].join('\n')}\n</g>`;
}

/** Each row's time over hand-written code at 1,000 elements, as an SVG in two columns. */
export function chartOf(results: Result[]): string {
  const labels = [...new Set(results.map(({ row }) => row.label))];
  const lines = labels.map((label) => results.filter(({ row }) => row.label === label));
  const half = Math.ceil(lines.length / 2);
  const [width, height] = [2 * PANEL, TOP + half * LINE + 10];
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" font-family="sans-serif" font-size="10">
<rect width="${width}" height="${height}" fill="#fff"/>
<text x="10" y="16" font-size="12">Time over hand-written code, at 1,000 elements:
<tspan fill="${COLOURS.Collection}">● Collection</tspan> <tspan fill="${COLOURS.Enumerable}">● forwarding Enumerable</tspan>
<tspan fill="${COLOURS['']}">● other</tspan> <tspan fill="#c00">| target</tspan></text>
${panelOf(lines.slice(0, half), 0)}
${panelOf(lines.slice(half), PANEL)}
</svg>
`;
}
