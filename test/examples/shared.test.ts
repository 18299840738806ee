import { describe, expect, it } from 'vitest';
import { readCsv, readCsvRows } from '../../examples/shared/csv';
import { drawing, element, fitPoints } from '../../examples/shared/svg';
import { readLines, readTokens } from '../../examples/shared/tokens';

function loans(source: string | Uint8Array) {
  const { rows } = readCsv(source, {
    columns: { from: ['débiteur'], to: [], amount: ['sum'] },
    headerless: () => ['from', 'to', 'amount'],
    maxRows: 3,
  });
  return rows.map((row) => `${row.text('from')}>${row.text('to')}:${row.decimal('amount')}`);
}

describe('readCsv', () => {
  it.each([
    'from,to,amount\nZoë,Bo,1234.50\nBo,Al,7',
    'FROM ; To ; Sum (€)\r\nZoë;Bo;1.234,50\r\n;;\r\n\r\nBo;Al;7;\r\n',
    'sep=|\nfrom|to|amount\nZoë|Bo|1 234,50 €\nBo|Al|7 €',
    'Loans; March, 2024\n\nDebiteur\tto\tnote\tamount\nZoe\u0308\tBo\t\t1234,50\nBo\tAl\ta, b\t7',
    'amount, to, from\n"1,234.50", "Bo" ,Zoë\n+7,Al,\u00a0Bo',
    '"from"\t\t"to"\t"amount"\n"Zoë"\t\t"Bo"\t"1234.50"\n"Bo"\t""\t"Al"\t7',
    'from,to,amount,note\nZoë,Bo,1234.50,a 5" nail\nBo,Al,7,"two\nlines"',
    'Our loans\nZoë;Bo;1234,50\nBo;Al;7',
    ',Zoë,Bo,1234.50\n,Bo,Al,7',
    'Zoë  Bo 1234.50\n Bo Al\t7',
    Buffer.from('\uFEFFfrom\tto\tamount\nZoë\tBo\t1234.50\nBo\tAl\t7', 'utf16le'),
    Buffer.from('from;to;amount\nZo\xeb;Bo;\x801234,50\nBo;Al;7', 'latin1'),
  ])('reads %j as the clean file', (source) => {
    expect(loans(source)).toEqual(['Zoë>Bo:1234.50', 'Bo>Al:7']);
  });

  it.each([
    ['a;b;1,234\na;b;0,5', '1.234'],
    ['a;b;1.234\na;b;0,5', '1234'],
    ['a,b,"1,234"\na,b,0.5', '1234'],
    ['a,b,1.234', '1.234'],
  ])('settles %j by the rest of the file', (source, amount) => {
    expect(loans(source)[0]).toBe(`a>b:${amount}`);
  });

  it.each([
    ['a;b;1,234', 'line 1: column 3 "1,234" could mean 1234 or 1.234; write 1234 or 1,2340'],
    ['a;b;1.234', 'could mean 1234 or 1.234'],
    ['from,to,amount\na,b,1,5', 'line 2: 4 cells, but line 1 has 3'],
    ['from,to,amount,note\na,b,1,\na,b,1,234,', 'line 3: 5 cells'],
    ['from,to,amount\n\na,,1', 'line 3: to is empty'],
    ['from,to,amount\na,b,12x', 'line 2: amount must be a number'],
    ['from,to,amount\na,b,1E+11', 'written in full'],
    ['from,to,amount\na,b,$1\na,b,£1', 'line 3: amount "£1" is not in $'],
    ['from,to,amount\na,b,1\n"a,b,1\na,b,2', 'line 3: a quote is never closed'],
    ['from,to,amount,amount\na,b,1,2', 'two columns are named "amount"'],
    ['a,b,1\nfrom,to,amount\na,b,2', 'line 1: this row is above the header'],
    ['x,y,z\na,b,1', 'line 1: expected a header with the columns from, to, amount'],
    ['a,b\na,b,1', 'line 1: expected a header'],
    ['from,to,amount\na,b,1\n"Big" Al,b,1', 'line 3: a quote'],
    ['a,b,1\nTotal,,1', 'line 2: this looks like a row of totals'],
    ['from,to,amount', 'no rows follow the header'],
    ['\n,,\n', 'the file holds no data'],
    ['a,b,1\n'.repeat(4), 'the number of rows is 4, above the limit of 3'],
  ])('refuses %j', (source, message) => {
    expect(() => loans(source)).toThrow(message);
  });

  it('reads columns by position', () => {
    const rows = readCsvRows('Title\n1,5;2e1\n−3;4');
    expect(rows.flatMap((row) => [row.number(0), row.integer(1)])).toEqual([1.5, 20, -3, 4]);
    expect(() => rows[1].number(0, { min: 0 })).toThrow('line 3: column 1 must be a number of at');
  });
});

describe('tokens', () => {
  it('reads across lines and comments', () => {
    const tokens = readTokens('# sizes\r\n 3\t1.5\r\n\r\n-2 1e2 end', { comment: /#.*/ });
    expect(tokens.numbers(tokens.count('n', 3), 'x')).toEqual([1.5, -2, 100]);
    expect([tokens.line, tokens.peek(), tokens.done]).toEqual([4, 'end', false]);
    expect(() => tokens.end()).toThrow('line 4: unexpected "end"');
  });

  it('names the line of each fault', () => {
    expect(() => readTokens('\n99999999999').count('n', 9)).toThrow(/line 2: n is .* limit of 9/);
    expect(() => readTokens('1\n2\n').integers(1e9, 'x')).toThrow('line 2: the file ends where x');
    expect(() => readTokens('0x10').number('x')).toThrow('got "0x10"');
    expect(() => readTokens('1,5').number('x')).toThrow('use a decimal point');
    const [, second] = readLines('c hello\n1\n\n2\n3', { comment: /^c\b.*/ });
    expect(() => second.integers(2, 'x')).toThrow('line 4: the line ends');
  });
});

it('draws text as text, and points in the picture', () => {
  const size = { width: 260, height: 290 };
  const svg = drawing({ ...size, title: '<b>' }, element('text', { id: '"<b>' }, ['<b>&\x01']));
  expect(svg).not.toContain('<b>');
  expect(svg).toContain('<text id="&#34;&#60;b&#62;">&#60;b&#62;&#38; </text>');
  expect(fitPoints([[5, 5]], size)([5, 5])).toEqual([130, 160]);
});
