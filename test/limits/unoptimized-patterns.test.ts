import { runInNode } from '../support/process';

test('base64 judges 20 MB where V8 has stopped optimizing patterns', () => {
  const program = `
    import { v } from 'claimcheck';
    const digits = 'A'.repeat(2e7);
    const texts = [digits, digits + 'AA==', digits + 'AAA!'];
    console.log([v.base64(), v.base64Url()].flatMap((rule) => texts.map((text) => rule.validate(text))).join());`;
  expect(runInNode(program, '--no-regexp-optimization')).toBe('true,true,false,true,true,false');
});
