// Samples of every rule, for the tests and the stress script that walk them all.
// Paths are relative to the project's folder, where both are run.

import type { AllRules, Builder, Chain } from 'claimcheck/all';

type Make = (v: Builder<AllRules>) => Chain;

/** `how` is the rule's arguments, or a function where it needs a chain in or around it. */
type Row = [name: string, how: unknown[] | Make, passes: unknown, fails: unknown];

export interface Sample {
  readonly name: string;
  readonly make: Make;
  readonly isAsync: boolean;
  /** `undefined` is a value too, so ask whether `'passes' in sample`. */
  readonly passes?: unknown;
  readonly fails?: unknown;
}

/** Stands for a value that cannot exist, such as one that `alwaysInvalid` passes. */
const NONE = Symbol('none');

const pdf = new Blob(['%PDF-1.7'], { type: 'application/pdf' });
const gif = new Blob(['GIF89a'], { type: 'image/gif' });
const UUID = '0b9c7a52-6f1e-4d38-9a47-c2d5e8f10b63';
const int: Make = (v) => v.intType();
const text: Make = (v) => v.stringType();

const nestedLists: Make = (v) => {
  const nested: Chain = v.anyOf(int(v), v.arrayOf(v.lazy(() => nested)));
  return nested;
};

// prettier-ignore
const TABLE: Row[] = [
  // types
  ['stringType', [], '12', 12],
  ['numberType', [], 1.5, NaN],
  ['floatType', [], 1, '1.5'],
  ['intType', [], -3, 1.5],
  ['bigintType', [], 1n, 1],
  ['boolType', [], false, 'true'],
  ['symbolType', [], Symbol('id'), 'id'],
  ['nullType', [], null, 0],
  ['undefinedType', [], undefined, null],
  ['arrayType', [], [1], { length: 0 }],
  ['objectType', [], new Map(), []],
  ['plainObject', [], { a: 1 }, new Map()],
  ['callableType', [], Math.max, 'max'],
  ['dateType', [], new Date(0), new Date(NaN)],
  ['bytesType', [], new Uint8Array(4), [0, 255]],
  ['mapType', [], new Map(), {}],
  ['setType', [], new Set(), []],
  ['iterableType', [], new Set(), { a: 1 }],
  ['countable', [], { a: 1 }, 'abc'],
  ['instance', [Map], new Map(), {}],
  ['hasMethods', ['get', 'set'], new Map(), new Set()],
  ['type', ['integer'], 3, 1.5],
  ['intVal', [], '-12', '12.0'],
  ['floatVal', [], '1.5e3', '1e999'],
  ['numericVal', [], '-1.5', '0x10'],
  ['number', [], '1.5', NaN],
  ['stringVal', [], 12, true],
  ['scalarVal', [], false, null],
  ['boolVal', [], 'Off', 'maybe'],
  ['trueVal', [], 'ON', 2],
  ['falseVal', [], 'No', 'maybe'],
  ['yes', [], 'Yep', 'Nope'],
  ['no', [], 'Nope', 'Yep'],

  // logic
  ['allOf', (v) => v.allOf(int(v), v.min(1), v.even()), 4, -1],
  ['anyOf', (v) => v.anyOf(int(v), text(v)), 'a', null],
  ['oneOf', (v) => v.oneOf(int(v), v.min(10)), 5, 15],
  ['oneOf', (v) => v.oneOf(int(v), text(v)), 5, null],
  ['noneOf', (v) => v.noneOf(int(v), v.nullType()), 'a', null],
  ['when', (v) => v.when(int(v), v.min(1)), 1, 'a'],
  ['when', (v) => v.when(int(v), v.min(1), text(v)), 'a', 0],
  ['given', (v) => v.given(int(v), v.min(1)), 'a', 0],
  ['not', (v) => v.not(int(v)), 'a', 1],
  ['optional', (v) => v.optional(int(v)), '', 'a'],
  ['nullable', (v) => v.nullable(int(v)), null, 'a'],
  ['undefinable', (v) => v.undefinable(int(v)), undefined, null],
  ['warn', (v) => v.warn(v.minLength(12)), 'short', NONE],
  ['alwaysValid', [], 'anything', NONE],
  ['alwaysInvalid', [], NONE, 'anything'],
  ['lazy', nestedLists, [1, [2]], [1, ['a']]],
  ['callback', [(value: unknown) => value === 7], 7, 8],
  ['callbackAsync', [async (value: unknown) => value === 7], 7, 8],
  ['call', (v) => v.call((value) => (value as string).length, v.equals(2)), 'ab', null],
  ['returns', (v) => v.returns([2, 3], v.equals(3)), Math.max, Math.min],
  ['returns', (v) => v.returns([], int(v)), () => 1, 'max'],
  ['required', [], 0, ''],
  ['notOptional', [], 0, null],
  ['notEmpty', [], 'a', ' '],
  ['notBlank', [], [0, 'a'], [0, [' ']]],

  // structures
  ['shape', (v) => v.shape({ a: int(v) }), { a: 1 }, {}],
  ['shape', (v) => v.shape({ a: int(v) }, { unknownKeys: 'reject' }), { a: 1 }, { a: 1, b: 2 }],
  ['form', (v) => v.form({ a: v.shape({ b: v.arrayOf(v.toInt()) }) }), { 'a[b][0]': '3' }, 'a=1'],
  ['arrayOf', (v) => v.arrayOf(int(v)), [1, 2], 'a'],
  ['tuple', (v) => v.tuple([text(v), int(v)]), ['a', 1], ['a']],
  ['tuple', (v) => v.tuple([text(v)], int(v)), ['a', 1, 2], []],
  ['cycle', (v) => v.cycle(text(v), int(v)), ['a', 1, 'b', 2], ['a', 'b']],
  ['each', (v) => v.each(int(v)), { a: 1 }, 'a'],
  ['record', (v) => v.record(v.alpha(), int(v)), { a: 1 }, { a1: 1 }],
  ['variant', (v) => v.variant('a', { x: v.shape({}), y: v.shape({}) }), { a: 'x' }, { a: 'z' }],
  ['key', (v) => v.key('a', int(v)), { a: 1 }, {}],
  ['attribute', (v) => v.attribute('a', int(v)), Object.create({ a: 1 }), {}],
  ['keyNested', (v) => v.keyNested('a.b', int(v)), { a: { b: 1 } }, { a: {} }],
  ['keySet', ['a', 'b'], { a: 1, b: 2 }, { a: 1, c: 3 }],
  ['keyValue', ['a', 'equals', 'b'], { a: 1, b: 1 }, { a: 1, b: 2 }],
  ['sibling', (v) => v.shape({ a: v.sibling('b', int(v)), b: v.required() }), { a: 1, b: 1 }, { a: 1, b: 'x' }],
  ['requiredIf', (v) => v.shape({ a: text(v).requiredIf('b', 1), b: int(v) }), { b: 2 }, { a: '', b: 1 }],

  // comparisons
  ['min', [18], '18', 17],
  ['min', ['2025-01-01'], '2025-01-01T12:00Z', '2024-12-31'],
  ['min', ['b'], 'c', 'a'],
  ['min', (v) => v.shape({ a: v.min(v.ref('b')), b: v.required() }), { a: 2, b: 1 }, { a: 1, b: 2 }],
  ['max', [10], '10', 10.5],
  ['max', ['2025-01-31'], '2025-01-31T23:59:59Z', '2025-02-01'],
  ['greaterThan', [0], '0.1', 0],
  ['lessThan', [10], '9', 10],
  ['between', [1, 5], '5', 6],
  ['between', ['a', 'f'], 'c', 'g'],
  ['betweenExclusive', [0, 1], '0.5', 1],
  ['equals', [{ a: ['b'] }], { a: ['b'] }, { a: [] }],
  ['equals', (v) => v.shape({ a: v.equals(v.ref('b')), b: v.required() }), { a: 1, b: 1 }, { a: 1, b: 2 }],
  ['identical', ['a'], 'a', 'b'],
  ['equivalent', ['Straße'], 'STRASSE', 'Strand'],
  ['equivalent', [1.5], '1.50', true],
  ['in', [['red', 'green']], 'red', 'blue'],
  ['in', [[{ a: 1 }, [2]]], [2], { a: 2 }],
  ['length', [1, 3], '😀😀😀', 'abcd'],
  ['length', [2, 2], 'ab', ['a']],
  ['minLength', [2], 'ab', [1]],
  ['maxLength', [2], 'ab', 'abc'],
  ['byteLength', [1, 4], '😀', 'ééé'],
  ['contains', ['aab'], 'aaab', 'ab'],
  ['containsAny', [['cat', 'dog']], 'hot dog', ['hot dog']],
  ['containsCount', ['an', 2], 'banana', 'ban'],
  ['startsWith', ['lorem'], 'lorem ipsum', 'Lorem ipsum'],
  ['endsWith', ['.pdf'], 'report.pdf', ['.txt']],
  ['subset', [['a', 'b', 'c']], ['c', 'a'], ['a', 'd']],
  ['unique', [], [1, '1', [1]], [{ a: 1 }, { a: 1 }]],
  ['unique', ['a'], [{ a: 1 }, { a: 2 }], [{ a: 1, b: 1 }, { a: 1, b: 2 }]],
  ['sorted', ['ASC'], [1, '2', 10], [2, 1]],
  ['sorted', ['DESC'], ['b', 'a'], ['a', 'b']],

  // text
  ['alnum', [], 'ann2', 'ann lee'],
  ['alnum', ['-', '_'], 'ann_lee-2', 'ann lee'],
  ['alpha', [], 'Ann', 'Zoë'],
  ['digit', [], '007', -7],
  ['xdigit', [], 'c0FFee', '0xff'],
  ['consonant', [], 'Rhythm', 'rhyme'],
  ['vowel', [], 'Eau', 'you'],
  ['punct', [], '?!$', 'a!'],
  ['space', [], ' \t\n', 'a'],
  ['graph', [], 'a+1', 'a + 1'],
  ['printable', [], 'a + 1', 'a\n'],
  ['control', [], '\r\n', ' '],
  ['unicodeAlpha', [], 'Zoe\u0308', 'R2'],
  ['unicodeAlnum', [], '東京23', 'a_b'],
  ['noWhitespace', [], 'ann_lee', 'ann lee'],
  ['trimmed', [], 'Ann Lee', 'Ann '],
  ['lowercase', [], 'straße 5', 'Éa'],
  ['uppercase', [], 'ÉTÉ 5', 'éTÉ'],
  ['ascii', [], 'a + b\n', 'café'],
  ['charset', ['ISO-8859-1'], 'café', '5 €'],
  ['emoji', [], '👍🏽🇧🇷', 'ok 👍'],
  ['notEmoji', [], 'Acme™ #1', 'pizza 🍕'],
  ['slug', [], 'getting-started-2', 'getting--started'],
  ['variableName', [], '_max2', '2max'],
  ['regex', [/^[A-Z]{2}\d+$/], 'AB12', '12a'],
  ['strongPassword', [], 'Tr0ub4dor&3', 'weak'],

  // numbers
  ['positive', [], '0.5', 0],
  ['negative', [], '-0.5', 0],
  ['even', [], '-4', 2.5],
  ['odd', [], '3', 2],
  ['finite', [], '12.5', Infinity],
  ['infinite', [], -Infinity, 1],
  ['nan', [], NaN, 1],
  ['multiple', [0.7], '2.1', '0.35'],
  ['factor', [12], '4', 5],
  ['range', [0, 10], '9', 10],
  ['range', [1, 0, -0.1], '0.3', 0.25],
  ['decimal', [2], '19.90', '19.9'],
  ['decimalPlaces', [1, 2], '0.12', '5'],
  ['money', [], '-19.90', 0.125],
  ['primeNumber', [], '97', 1],
  ['perfectSquare', [], '144', 2.25],
  ['fibonacci', [], '34', 4],
  ['latitude', [], '-33.87', 90.1],
  ['longitude', [], '151.21', 181],
  ['fraction', [], '-3/4', '3/0'],
  ['roman', [], 'MCMXCIV', 'IIII'],
  ['base', [16], 'C0ffee', 'tea'],
  ['base', [4, 'ACGT'], 'GATTACA', 'GAUUACA'],

  // dates
  ['date', [], '2024-02-29', '2025-02-29'],
  ['date', ['MMM D, YYYY'], 'Dec 25, 2018', 'Dec 32, 2018'],
  ['time', [], '23:59:59', '24:00:00'],
  ['time', ['rfc3339'], '14:30:00.5Z', '14:30:00'],
  ['dateTime', [], '2025-01-02T14:30:00.5+01:00', '2025-01-02 14:30'],
  ['dateTime', ['YYYY-MM-DD HH:mm'], '2025-01-02 14:30', '2025-01-02'],
  ['duration', [], 'P1DT12H', 'PT0.5S'],
  ['timezone', [], 'Europe/Berlin', '+01:00'],
  ['before', ['2025-01-01'], '2024-12-31T23:59:59.5Z', '2025-01-02'],
  ['after', ['2025-01-01'], '2025-01-02', '2025-01-01T12:00Z'],
  ['past', [], '1999-12-31', '2999-01-01'],
  ['future', [], '2999-01-01', '1999-12-31'],
  ['leapDate', [], '2024-02-29', '2024-02-28'],
  ['leapYear', [], '2024', '2100-06-01'],
  ['minAge', [18], '1990-06-15', '2999-06-15'],
  ['maxAge', [200, 'DD.MM.YYYY'], '15.06.1990', '15.06.1700'],
  ['dateTimeDiff', (v) => v.dateTimeDiff('years', v.max(200)), '1990-06-15', '1700-06-15'],

  // internet
  ['email', [], 'ada.l@example.org', 'ada@localhost'],
  ['email', [{ unicode: true, rfc: true }], '"ada l"@bücher.example', '"ada@example.org'],
  ['url', [], 'https://u:p@example.org:80/a%20b?c=1#d', 'example.org'],
  ['url', [{ protocols: ['postgres'] }], 'postgres://app@bücher.example/shop', 'http://example.org'],
  ['uri', [], 'ldap://u@[2001:db8::7]:80/a%20b?c#d', '/about'],
  ['hostname', [], 'db-1.example', 'db_1'],
  ['domain', [], 'bücher.ch', 'printer.local'],
  ['tld', [], 'xn--p1ai', 'local'],
  ['ip', [], '2001:db8::1', '192.0.2'],
  ['ip', ['192.0.2.0/24'], '192.0.2.1', '198.51.100.1'],
  ['ipv4', [], '192.0.2.1', '192.0.2.01'],
  ['ipv6', [], '::ffff:192.0.2.1', 'fe80::1%eth0'],
  ['cidr', [], '192.0.2.0/24', '192.0.2.0/33'],
  ['port', [], '8080', 65536],
  ['macAddress', [], '00:00:5e:00:53:01', '00:00-5e:00:53:01'],
  ['dataUri', [], 'data:text/plain;a=b;base64,aGk=', 'data:;base64,h'],
  ['mimeTypeName', [], 'text/html; a=b; c="d"', 'image/*'],
  ['videoUrl', [], 'https://youtu.be/aqz-KE-bpKQ?t=1', 'https://example.org/'],
  ['videoUrl', ['vimeo'], 'https://vimeo.com/1084537', 'https://youtu.be/aqz-KE-bpKQ'],

  // encodings
  ['uuid', [], UUID, UUID.slice(1)],
  ['uuid', [4], UUID, UUID.replace('-4', '-7')],
  ['ulid', [], '01JFM3Q8ZK7T2W9XN4C6RB5VHD', '81JFM3Q8ZK7T2W9XN4C6RB5VHD'],
  ['mongoId', [], '6766d0f2a41c9e3b7d58c012', '6766d0f2'],
  ['json', [], '{"a": [1, "b"]}', '{a: 1}'],
  ['jsonPointer', [], '/lines/0/a~1b', 'lines/0'],
  ['jwt', [], 'eyJhbGciOiJIUzI1NiJ9.eyJzdWIiOiI3In0.c2lnbmF0dXJl', 'www.example.org'],
  ['base32', [], 'NBUQ====', 'NBUQ'],
  ['base58', [], 'Cn8eVZg', 'C0ffee'],
  ['base64', [], 'aGk=', 'aGk'],
  ['base64Url', [], '_-8', '/+8='],
  ['hash', ['crc32'], '3610a686', '3610a68'],
  ['md5', [], '5d41402abc4b2a76b9719d911017c592', '3610a686'],
  ['hexRgbColor', [], '#1e90ff', '#1e90ff80'],
  ['version', [], '1.4.0-rc.1+build.5', '1.4'],

  // codes
  ['creditCard', [], '4111 1111 1111 1111', '4111 1111 1111 1112'],
  ['creditCard', ['Mastercard'], '5555 5555 5555 4444', '4111 1111 1111 1111'],
  ['luhn', [], '7992 7398 713', '7992 7398 714'],
  ['iban', [], 'NL91 ABNA 0417 1643 00', 'NL91 ABNA 0417 1643 01'],
  ['bic', [], 'DEUTDEFF500', 'DEUTQQFF'],
  ['isin', [], 'US0378331005', 'US0378331006'],
  ['vat', ['DE'], 'DE 136 695 976', 'DE136695977'],
  ['currencyCode', [], 'EUR', 'BTC'],
  ['isbn', [], 'ISBN 0-8044-2957-X', '978-3-16-148410-1'],
  ['issn', [], '2434-561X', '2434-5610'],
  ['ean', [], '4 006381 333931', '4 006381 333932'],
  ['imei', [], '35-209900-176148-1', '35-209900-176148-2'],
  ['countryCode', [], 'GB', 'UK'],
  ['countryCode', ['numeric'], '076', 'BR'],
  ['languageCode', [], 'pt', 'pt-BR'],
  ['locale', [], 'zh-Hant-TW', 'en_US'],
  ['postalCode', ['GB'], 'SW1A 1AA', '90210'],
  ['passport', ['DE'], 'C01X00T47', '1234'],

  // national
  ['bsn', [], '1112.22.333', '1112.22.334'],
  ['cnh', [], '12345678900', '12345678901'],
  ['cnpj', [], '11.222.333/0001-81', '11.222.333/0001-82'],
  ['cpf', [], '529.982.247-25', '111.111.111-11'],
  ['hetu', [], '131052-308T', '131052-308U'],
  ['nfeAccessKey', [], '35250111222333000181550010000001231000001230', '35250111222333'],
  ['nif', [], '12345678-Z', '12345678-A'],
  ['nip', [], '123-456-32-18', '123-456-32-19'],
  ['pesel', [], '44051401359', '44051401358'],
  ['pis', [], '120.56412.54-5', '120.56412.54-6'],
  ['polishIdCard', [], 'ABA 300000', 'ABA 400000'],
  ['portugueseNif', [], '123 456 789', '123 456 780'],
  ['qq', [], '10001', '01234'],
  ['taxId', ['de-DE'], '86 095 742 719', '86 095 742 718'],

  // uploads
  ['fileType', [], pdf, 'note.txt'],
  ['fileSize', [7, '5MB'], pdf, gif],
  ['fileMime', ['image/*'], gif, pdf],
  ['extension', ['jpg', 'png'], 'Photo.JPG', 'photo.png.exe'],

  // conversions
  ['trim', [], ' Ann\n', 1],
  ['toLowerCase', [], 'Ann', 1],
  ['toUpperCase', [], 'Ann', 1],
  ['normalize', [], 'e\u0301', 1],
  ['normalize', ['NFKC'], 'Ａ１', 1],
  ['remove', [' -'], '41 11-11', null],
  ['leaveOnly', ['+0123456789'], '+1 (555)', null],
  ['split', [','], 'red, green', null],
  ['split', [/[,;]/], '1;2,3', null],
  ['toText', [], 12.5, null],
  ['toInt', [], ' 12 ', '12.5'],
  ['toInt', [{ locale: 'de' }], '1.234', 'zwölf'],
  ['toNumber', [], '−1.5e3', '1,234'],
  ['toNumber', [{ locale: 'fr' }], '1 234,5', 'douze'],
  ['toBigint', [], '9007199254740993', '1.5'],
  ['toBoolean', [], ' Off ', 'maybe'],
  ['toDate', [], 'Dec 25, 2018', '03/04/2025'],
  ['toDate', ['DD/MM/YYYY', 'MM/DD/YYYY'], '13/4/2025', '3/4/2025'],
  ['parseJson', [], '{"a": [1, "b"]}', '{a: 1}'],
  ['default', (v) => int(v).default(1), '', 'a'],
  ['transform', [(value: unknown) => [value]], 'a', NONE],
  ['transformAsync', [async (value: unknown) => [value]], 'a', NONE],

  // phone
  ['phone', [], '+44 20 7946 0958', '020 7946 0958'],
  ['phone', ['GB'], '020 7946 0958', '+33 1 23 45 67 89'],
  ['mobilePhone', [], '+33 6 12 34 56 78', '+33 1 23 45 67 89'],
  ['mobilePhone', ['FR'], '06 12 34 56 78', '01 23 45 67 89'],

  // registries
  ['subdivisionCode', ['US'], 'US-CA', 'ON'],
  ['publicDomainSuffix', [], 'co.uk', 'example.co.uk'],

  // files
  ['path', [], 'reports/next-year.csv', ''],
  ['exists', [], 'src', 'no/such/thing'],
  ['file', [], 'package.json', 'src'],
  ['directory', [], 'src', 'package.json'],
  ['symbolicLink', [], 'node_modules/.bin/jest', 'src'],
  ['readable', [], 'package.json', 'no/such/thing'],
  ['writable', [], 'package.json', 'no/such/thing'],
  ['executable', [], 'node_modules/.bin/jest', 'src'],
  ['size', ['1KB', null], 'package.json', 'bench/tsconfig.json'],
  ['mimetype', ['application/pdf'], pdf, 'package.json'],
  ['image', [], gif, 'package.json'],
];

const ASYNC = new Set(['callbackAsync', 'transformAsync', 'mimetype', 'image']);

/** One or a few samples for each rule. */
export const CATALOGUE: readonly Sample[] = TABLE.map(([name, how, passes, fails]) => ({
  name,
  make: Array.isArray(how) ? (v) => Reflect.apply(Reflect.get(v, name), v, how) as Chain : how,
  isAsync: ASYNC.has(name),
  ...(passes !== NONE && { passes }),
  ...(fails !== NONE && { fails }),
}));
