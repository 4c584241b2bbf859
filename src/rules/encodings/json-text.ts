const ESCAPE = /\\(?:["\\/bfnrt]|u[\dA-Fa-f]{4})/g;
const TOKEN =
  /[\t\n\r ]*(?:[[\]{}:,]|"[ !\x23-\x5b\x5d-\uffff]*"|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[Ee][+-]?\d+)?|true|false|null)/y;

/** RFC 8259, with no value built: `JSON.parse` takes 300 ms over a megabyte of brackets. */
export function isJson(source: string): boolean {
  // Like an escape, `@` may stand only in a string. A repeated group could overflow the stack.
  const text = source.replace(ESCAPE, '@');
  const closers: string[] = [];
  let expected: 'value' | '"' | ':' | ',' = 'value';
  let mayClose = false;
  let end = 0;
  for (TOKEN.lastIndex = 0; TOKEN.test(text);) {
    end = TOKEN.lastIndex;
    // The last character tells a token's kind.
    const token = text.charAt(end - 1);
    const closer = closers.at(-1);
    if (mayClose && token === closer) {
      closers.pop();
      expected = ',';
    } else if (expected !== 'value') {
      if (token !== expected || closer === undefined) return false;
      expected = token === '"' ? ':' : token === ',' && closer === '}' ? '"' : 'value';
    } else if (token === '[' || token === '{') {
      closers.push(token === '[' ? ']' : '}');
      expected = token === '[' ? 'value' : '"';
    } else if (']}:,'.includes(token)) return false;
    else expected = ',';
    mayClose = expected === ',' || token === '[' || token === '{';
  }
  return expected === ',' && closers.length === 0 && !/[^\t\n\r ]/.test(text.slice(end));
}
