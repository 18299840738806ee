import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { formatTsplibTour, parseTsplib, parseTsplibTour, tspInstance } from 'allele/tsp';

const plain = `NAME : three
TYPE : TSP
DIMENSION : 3
EDGE_WEIGHT_TYPE : EUC_2D
NODE_COORD_SECTION
1 0 0
2 3 0
3 3 -4
EOF
`;

const explicit = (format: string, weights: string, dimension = 4) =>
  `DIMENSION: ${dimension}\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: ${format}\n` +
  `EDGE_WEIGHT_SECTION\n${weights}\n`;
const rows = (text: string) => text.split(', ').map((row) => row.split(' ').map(Number));

describe('parseTsplib', () => {
  it.each([
    plain,
    plain.toLowerCase().replaceAll(' ', '\t'),
    plain.replaceAll(' :', ''),
    plain.replace('EOF', '').replaceAll('\n', ' \r\n\r\n'),
    plain.replace('TSP', 'TSP (remark)\nCOMMENT: a: b\nCOMMENT: c\nAUTHOR: d'),
    plain.replace('1 0 0\n2 3 0', '002 3.0e+00 0\n001 .0 0.'),
    plain.replace('EOF', 'FIXED_EDGES_SECTION\n-1\n  EOF\nanything'),
    Buffer.from(`\uFEFF${plain}`, 'utf16le'),
  ])('reads spelling %# of one file', (source) => {
    const expected = { name: 'three', metric: 'EUC_2D', points: rows('0 0, 3 0, 3 -4') } as const;
    expect(parseTsplib(source)).toEqual(tspInstance(expected));
  });

  it.each([
    ['FULL_MATRIX', '9 1 2 3 1\n9 4 5 2 4 9 6 3 5 6 9'],
    ['UPPER_ROW', '1 2 3 4 5 6'],
    ['LOWER_COL', '1 2 3 4 5 6'],
    ['LOWER_ROW', '1 2 4 3 5 6'],
    ['UPPER_COL', '1 2 4 3 5 6'],
    ['UPPER_DIAG_ROW', '0 1 2 3 0 4 5 0 6 0'],
    ['LOWER_DIAG_COL', '0 1 2 3 0 4 5 0 6 0'],
    ['LOWER_DIAG_ROW', '0 1 0 2 4 0 3 5 6 0'],
    ['UPPER_DIAG_COL', '0 1 0 2 4 0 3 5 6 0'],
  ])('reads the layout %s', (format, weights) => {
    const matrix = rows('0 1 2 3, 1 0 4 5, 2 4 0 6, 3 5 6 0');
    expect(parseTsplib(explicit(format, weights))).toMatchObject({ matrix, symmetric: true });
  });

  it('reads three dimensions, asymmetry and display coordinates', () => {
    const solid = 'DIMENSION:1\nEDGE_WEIGHT_TYPE:MAN_3D\nNODE_COORD_SECTION\n1 2 3 4';
    expect(parseTsplib(solid)).toMatchObject({ metric: 'MAN_3D', points: [[2, 3, 4]] });
    const drawn = explicit('FULL_MATRIX', '0 1 2 0\nDISPLAY_DATA_SECTION\n1 5 6\n2 7 8', 2);
    expect(parseTsplib(drawn)).toMatchObject({ symmetric: false, display: rows('5 6, 7 8') });
  });

  it('says what it leaves out of a routing file', () => {
    const instance = parseTsplib(plain.replace('TSP', 'CVRP').replace('EOF', 'DEPOT_SECTION\n1'));
    expect(instance.ignored).toEqual(['DEPOT_SECTION']);
    expect(tspInstance(instance)).toEqual(instance);
  });

  it.each([
    ['3 3 -4\nEOF\n', '', 'line 7: NODE_COORD_SECTION ends after 2 cities, but DIMENSION is 3'],
    [' -4\nEOF\n', '', "line 8: expected a city's number and 2 coordinates"],
    [': 3', ': 2', 'line 8: cities are numbered from 1 to DIMENSION, which is 2, got 3'],
    [': 3', ': 99999999999', 'line 3: DIMENSION must be a whole number from 1 to 2000000'],
    ['2 3 0', '2 x 0', 'line 7: expected a number, got "x"'],
    ['2 3 0', 'two 3 0', 'line 7: expected a number, got "two"'],
    ['2 3 0', '2 3,5 0', 'use a decimal point'],
    ['2 3 0', '2 1e999 0', 'line 7: "1e999" is beyond'],
    ['2 3 0', '1 3 0', 'line 7: city 1 is listed twice'],
    ['EUC_2D', 'XRAY1', 'line 4: EDGE_WEIGHT_TYPE must be one of'],
    ['TSP', 'SOP', 'line 2: TYPE must be'],
    ['TSP', 'TOUR', 'see parseTsplibTour'],
    ['EOF', 'EDGE_DATA_SECTION\n1 2\n-1', 'line 9: EDGE_DATA_SECTION is not supported'],
    ['EOF', 'EDGE_WEIGHT_SECTION\n1 2 3', 'needs EDGE_WEIGHT_TYPE : EXPLICIT'],
    ['EOF', 'DIMENSION : 4', 'line 9: DIMENSION was already given on line 3'],
    ['NODE_COORD_SECTION\n', '', 'line 5: expected "KEYWORD : value" or a section'],
    [plain, '', 'line 1: the file ends without EDGE_WEIGHT_TYPE'],
    [plain, explicit('UPPER_ROW', '1 2\n3'), 'line 6: EDGE_WEIGHT_SECTION ends after 3 numbers'],
    [plain, explicit('UPPER_ROW', '1\n2', 2), 'line 6: more than the 1 numbers'],
    [plain, explicit('UPPER_ROW', '1', 10_001), 'from 1 to 10000'],
    [plain, explicit('FUNCTION', '1'), 'line 3: EDGE_WEIGHT_FORMAT must be'],
  ])('refuses fault %#', (from, to, message) => {
    expect(() => parseTsplib(plain.replace(from, to))).toThrow(message);
  });
});

describe('tour files', () => {
  it('read back as written, whatever the name', () => {
    const tours = fc.shuffledSubarray([0, 1, 2, 3, 4], { minLength: 5 });
    fc.assert(
      fc.property(tours, fc.string({ unit: 'binary' }), (tour, comment) => {
        expect(parseTsplibTour(formatTsplibTour(tour, { name: 'a\nEOF', comment }))).toEqual(tour);
      }),
    );
    expect(() => formatTsplibTour([1, 2])).toThrow('from 0 to 1, got 2');
  });

  it.each([
    ['TOUR_SECTION\n1 2\n2 -1', 'line 3: city 2 is visited twice'],
    ['TOUR_SECTION\n0 1 -1', 'line 2: cities are numbered from 1 to 2, got 0'],
    ['TOUR_SECTION\n1 2', 'and then -1'],
    ['TOUR_SECTION\n1 2 -1\n2 1 -1', 'line 3: a second tour'],
    ['DIMENSION: 3\nTOUR_SECTION\n1 2 -1', 'the tour has 2 cities, but DIMENSION is 3'],
  ])('refuse %j', (text, message) => {
    expect(() => parseTsplibTour(text)).toThrow(message);
  });
});
