import { getOwn } from '../values/own-keys.js';
import type { Failure, Params } from './failure.js';
import type { Issue, Template } from './issue.js';
import { languageOf, type Language } from './language.js';
import type { Locale, Words } from './locale.js';
import { fieldTemplate, labelOf, type Labels, type Templates } from './overrides.js';
import type { Place } from './place.js';
import { toPlainData } from './plain-data.js';
import { isReference } from './reference.js';
import { showPath, showText, showValue } from './show.js';
import { stockTemplate, stockWord } from './stock-template.js';
import { fill, HIDDEN } from './template.js';

export interface WordingOptions {
  /** An imported language, such as the default export of `claimcheck/locales/de`. */
  readonly locale?: Locale | undefined;
  readonly templates?: Templates | undefined;
  readonly labels?: Labels | undefined;
}

/** A stock message that lacks only its name, with what it was made for. */
interface Prepared {
  readonly language: Language;
  readonly variant: string | undefined;
  readonly negated: boolean;
  readonly sensitive: boolean;
  readonly id: string;
  readonly pieces: readonly string[];
  readonly params: Params;
}

const MOST_PREPARED = 8;
const LONGEST_TEXT = 1000;

/** Turns failures into issues, by the options of one run. */
export class Wording {
  readonly language: Language;
  readonly #templates: Templates | undefined;
  readonly #labels: Labels | undefined;

  constructor(
    options: WordingOptions,
    /** What to call the root, where its value must not be shown. */
    readonly rootWord?: 'value' | 'thisValue',
  ) {
    this.language = languageOf(options.locale);
    this.#templates = options.templates;
    this.#labels = options.labels;
  }

  issues(failures: readonly Failure[]): Issue[] {
    const issues: Issue[] = [];
    for (const failure of failures) issues.push(this.issue(failure));
    return issues;
  }

  issue(failure: Failure): Issue {
    const { place, detail, input } = failure;
    const { code, meta } = place.notes;
    const { id, pieces, params, sensitive } = this.#prepared(failure);
    const name = this.name(place, input);
    const issue: { -readonly [Key in keyof Issue]: Issue[Key] } = {
      id,
      path: place.path.slice(),
      message: joinPieces(pieces, name),
      params,
    };
    if (code !== undefined) issue.code = code;
    if (meta !== undefined) issue.meta = meta;
    if (detail?.text !== undefined) issue.message = showText(detail.text, LONGEST_TEXT);
    if (detail?.branches !== undefined) {
      const branches = detail.branches.map((branch) => this.issues(branch));
      issue.children = branches.flat();
      issue.message = this.#alternatives(failure, branches, name) ?? issue.message;
    }
    const template = this.override(failure, id);
    if (typeof template === 'string') {
      issue.message = joinPieces(this.#fill(template, this.language, failure), name);
    } else if (template !== undefined) {
      issue.message = template({ ...issue, name, input: sensitive ? undefined : input });
    }
    return issue;
  }

  name(place: Place, input: unknown): string {
    const { subject } = place.notes;
    if (subject === undefined) return this.#ownName(place, input);
    const { text, language } = stockTemplate(subject.rule, subject.variant, false, this.language);
    const source = this.#ownName(place, input, language.words.value);
    return fill(text, { language, params: {} }).join(source);
  }

  #ownName(place: Place, input: unknown, rootName?: string): string {
    if (place.notes.isKey === true) return this.word('key', showPath(place.path));
    const label =
      (this.#labels === undefined ? undefined : labelOf(this.#labels, place.path)) ??
      place.notes.label;
    if (label !== undefined) return label;
    if (place.up !== undefined) {
      return (place.shown ??= place.labelFor?.(place.path) ?? showPath(place.path));
    }
    if (rootName !== undefined) return rootName;
    const { words } = this.language;
    const shown = showValue(input, words);
    const tellsNothing = shown === words.object || shown === words.list;
    if (this.rootWord === undefined || (this.rootWord === 'value' && tellsNothing)) return shown;
    return words[this.rootWord];
  }

  word(word: keyof Words, name: string, params: Params = {}): string {
    const { text, language } = stockWord(word, this.language);
    return fill(text, { language, params }).join(name);
  }

  /** The rule's own message, whatever the user put in its place. */
  stock(failure: Failure, name: string): string {
    return joinPieces(this.#prepared(failure).pieces, name);
  }

  /** The template that the user put in place of the stock message, if any. */
  override({ place, detail }: Failure, id: string): Template | undefined {
    if (this.#templates === undefined) return place.notes.message;
    const { fields, rules } = this.#templates;
    return (
      (fields && fieldTemplate(fields, place.path, id)) ??
      place.notes.message ??
      (detail?.text === undefined ? getOwn(rules, id) : undefined)
    );
  }

  #prepared(failure: Failure): Prepared {
    const { reason, detail } = failure;
    const { language } = this;
    const { sensitive } = failure.place;
    const variant = detail?.variant ?? reason.body.variant;
    const negated = detail?.negated === true;
    const isReusable = (detail?.params ?? detail?.fields) === undefined;
    const known = (reason.prepared ?? []) as readonly Prepared[];
    for (const each of known) {
      const isSame = each.variant === variant && each.negated === negated;
      if (isReusable && isSame && each.language === language && each.sensitive === sensitive) {
        return each;
      }
    }
    const stock = stockTemplate(reason.rule, variant, negated, language);
    const shown = Object.entries(visibleParams(failure)).filter(([, value]) => value !== HIDDEN);
    const made = {
      language,
      variant,
      negated,
      sensitive,
      id: negated ? `not.${reason.rule.id}` : reason.rule.id,
      pieces: this.#fill(stock.text, stock.language, failure),
      params: toPlainData(Object.fromEntries(shown)),
    };
    if (isReusable && !stock.text.includes('{input')) {
      reason.prepared = [made, ...known].slice(0, MOST_PREPARED);
    }
    return made;
  }

  #fill(template: string, language: Language, failure: Failure): string[] {
    const { reason, place, detail, input } = failure;
    const params = visibleParams(failure);
    return fill(template, {
      language,
      params,
      input: () => (place.sensitive ? language.words.hidden : showValue(input, language.words)),
      field: (field) => {
        const at = detail?.fields?.get(field);
        return at === undefined ? showText(field) : this.name(at, undefined);
      },
      term(variant) {
        const stock = stockTemplate(reason.rule, variant, false, language);
        return fill(stock.text, { language: stock.language, params }).join('');
      },
    });
  }

  /** Says in one sentence what each branch wants first. */
  #alternatives(failure: Failure, branches: Issue[][], name: string): string | undefined {
    const firsts = branches.flatMap(([first]) => first?.message ?? []);
    const { sharedVerb } = this.language.words;
    const opening =
      [`${name} ${sharedVerb} `, `${name}${sharedVerb}`, `${name} `, name].find((start) =>
        firsts.every((text) => text.startsWith(start)),
      ) ?? '';
    const rests = [...new Set(firsts)].map((text) => text.slice(opening.length));
    if (rests.length === 0) return undefined;
    const sentence =
      opening + this.language.list(rests, true, (text) => showText(text, LONGEST_TEXT));
    if (failure.reason.rule.templates?.['listed'] === undefined) return sentence;
    return this.stock({ ...failure, detail: { variant: 'listed' } }, sentence);
  }
}

function visibleParams({ reason, place, detail }: Failure): Params {
  const params = { ...reason.body.params, ...detail?.params };
  for (const operand of place.sensitive ? (reason.rule.operands ?? []) : []) {
    if (operand in params && !isReference(params[operand])) params[operand] = HIDDEN;
  }
  return params;
}

function joinPieces(pieces: readonly string[], name: string): string {
  // Concatenation is several times faster than `join`, and nearly every template has one name.
  return pieces.length === 2 ? `${pieces[0]}${name}${pieces[1]}` : pieces.join(name);
}
