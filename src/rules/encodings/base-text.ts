// `validator`'s isBase32 and isBase64 admit lengths that no bytes encode to, such as `QUJDR`.

const BASE64 = /^[\da-z+/]+={0,2}$/i;
const BASE64_URL = /^[\w-]+={0,2}$/;

export function isBase64(text: string, padded: boolean): boolean {
  return hasWholeBytes(text, padded) && BASE64.test(text);
}

export function isBase64Url(text: string, padded: boolean): boolean {
  return BASE64_URL.test(text) && hasWholeBytes(text, padded);
}

function hasWholeBytes(text: string, padded: boolean): boolean {
  return padded ? text.length % 4 === 0 : !text.endsWith('=') && text.length % 4 !== 1;
}
