import { v } from 'claimcheck';
import { mistakes, rows } from '../../support/rows.js';

const sized = (bytes) => new Blob([new Uint8Array(bytes)]);
const typed = (type) => new Blob([], { type });
const named = (name) => new File([], name);
const NOT_FILES = [
  null,
  undefined,
  5,
  Symbol('file'),
  Buffer.from('a'),
  { name: 'a.png', size: 1024, type: 'image/png' },
];

rows('fileType', v.fileType(), {
  passes: [sized(0), named('a'), { [Symbol.toStringTag]: 'File', name: 'a', size: 1, type: '' }],
  fails: [...NOT_FILES, { [Symbol.toStringTag]: 'File' }],
  says: [['a.png', '"a.png" must be a file']],
});

test('an object that only inherits from File is none', () => {
  expect(v.fileType().validate(Object.create(File.prototype))).toBe(false);
});

rows('fileSize', v.fileSize('1KB', 2048).named('Photo'), {
  passes: [sized(1024), sized(2048)],
  fails: [...NOT_FILES, sized(2049)],
  says: [
    [sized(1023), 'Photo must be between 1KB and 2 KB in size'],
    ['a.png', 'Photo must be a file'],
  ],
});
rows('fileSize from', v.fileSize(1, null).named('Photo'), {
  says: [[sized(0), 'Photo must be at least 1 B in size']],
  saysUnderNot: [[sized(1), 'Photo must be smaller than 1 B']],
});
rows('fileSize up to', v.fileSize(null, 0).named('Photo'), {
  says: [[sized(1), 'Photo must be at most 0 B in size']],
  saysUnderNot: [[sized(0), 'Photo must be larger than 0 B']],
});

test.each([
  ['100', 100],
  ['100 bytes', 100],
  ['100B', 100],
  [' 2 kb ', 2048],
  ['2K', 2048],
  ['2\u00a0KiB', 2048],
  ['0.1KB', 102],
  ['1.5MB', 1572864],
])('the size %j is %i bytes', (size, bytes) => {
  const chain = v.fileSize(null, size);
  expect(chain.validate(sized(bytes))).toBe(true);
  expect(chain.report(sized(bytes + 1)).issues[0].params.maxBytes).toBe(bytes);
});

rows('fileMime', v.fileMime('image/*', 'Text/CSV').named('Upload'), {
  passes: ['image/png', 'image/svg+xml', 'text/csv', 'text/csv ; charset=utf-8'].map(typed),
  fails: [
    ...NOT_FILES,
    ...['', 'image', 'image/', 'image/png,text/html', 'text/csv2', 'text/*', '*/*'].map(typed),
  ],
  says: [
    [typed('text/html'), 'Upload must be a file of type image/* or text/csv'],
    ['image/png', 'Upload must be a file'],
  ],
});
rows('fileMime of any type', v.fileMime('*/*'), {
  passes: [typed(''), typed('a/b')],
  fails: ['a/b'],
});

rows('extension', v.extension('png', '.JPG', '*.tar.gz'), {
  passes: ['a.png', 'A.PNG', 'dir/a.b.jpg', 'a.tar.gz', named('a.Jpg')],
  fails: [
    ...NOT_FILES,
    '',
    'png',
    'apng',
    'a.gz',
    'a.png.exe',
    'a.png\n',
    'a.png/',
    named('a'),
    typed('image/png'),
  ],
  says: [['a.gif', '"a.gif" must have the extension .png, .jpg, or .tar.gz']],
});

mistakes('an upload rule', [
  [() => v.fileSize('5MB'), 'a minimum and a maximum'],
  [() => v.fileSize(null, null), 'a minimum or a maximum'],
  [() => v.fileSize('1GB', '1MB'), 'must not be greater'],
  [() => v.fileSize(null, '1,5MB'), `such as '5MB'`],
  [() => v.fileSize(null, '1.5'), 'whole number of bytes'],
  [() => v.fileSize(-1, null), 'whole number of bytes'],
  [() => v.fileMime(), 'one or more media types'],
  [() => v.fileMime('png'), 'one or more media types'],
  [() => v.fileMime(['image/png']), 'one or more media types'],
  [() => v.extension(), 'one or more extensions'],
  [() => v.extension(''), 'one or more extensions'],
  [() => v.extension('png,jpg'), 'one or more extensions'],
]);
