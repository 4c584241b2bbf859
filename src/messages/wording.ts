import { getOwn } from '../values/own-keys.js';
import type { Failure, Params, Reason } from './failure.js';
import type { Issue, Template } from './issue.js';
import { languageOf, type Language } from './language.js';
import type { Locale, Words } from './locale.js';
import { fieldTemplate, labelOf, type Labels, type Templates } from './overrides.js';
import type { Place } from './place.js';
import { toPlainData } from './plain-data.js';
import { isReference } from './reference.js';
import { showPath, showText, showValue } from './show.js';
import { stockTemplate, stockWord } from './stock-template.js';
import { fill, HIDDEN, type Filling } from './template.js';

export interface WordingOptions {
  /** An imported language, such as the default export of `claimcheck/locales/de`. */
  readonly locale?: Locale | undefined;
  readonly templates?: Templates | undefined;
  readonly labels?: Labels | undefined;
}

/** A stock message that lacks only its name. */
interface Prepared {
  readonly language: Language;
  readonly pieces: readonly string[];
  readonly params: Params;
}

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
    const { reason, place, detail } = failure;
    const { message, code, meta } = place.notes;
    const isStock = (detail ?? this.#templates ?? message ?? code ?? meta) === undefined;
    const prepared = isStock && !place.sensitive ? this.#prepare(reason) : undefined;
    if (prepared === undefined) return this.#customIssue(failure);
    return {
      id: reason.rule.id,
      path: place.path.slice(),
      message: joinPieces(prepared.pieces, this.name(place, failure.input)),
      params: prepared.params,
    };
  }

  name(place: Place, input: unknown): string {
    if (place.notes.isKey === true) return this.word('key', showPath(place.path));
    const label =
      (this.#labels === undefined ? undefined : labelOf(this.#labels, place.path)) ??
      place.notes.label;
    if (label !== undefined) return label;
    if (place.up !== undefined) {
      return (place.shown ??= place.labelFor?.(place.path) ?? showPath(place.path));
    }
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

  /** The template that the user put in place of the stock message, if any. */
  override(failure: Failure): Template | undefined {
    const { fields, rules } = this.#templates ?? {};
    const id = idOf(failure);
    return (
      (fields && fieldTemplate(fields, failure.place.path, id)) ??
      failure.place.notes.message ??
      (failure.detail?.text === undefined ? getOwn(rules, id) : undefined)
    );
  }

  #prepare(reason: Reason): Prepared | undefined {
    const known = reason.prepared as Prepared | undefined;
    if (known?.language === this.language) return known;
    const { params = {}, variant } = reason.body;
    const { text, language } = stockTemplate(reason.rule, variant, false, this.language);
    if (text.includes('{input')) return undefined;
    const pieces = fill(text, this.#filling(reason, params, language));
    return (reason.prepared = { language: this.language, pieces, params: toPlainData(params) });
  }

  #filling(reason: Reason, params: Params, language: Language): Filling {
    const term = (variant: string): string => {
      const stock = stockTemplate(reason.rule, variant, false, language);
      return fill(stock.text, { language: stock.language, params }).join('');
    };
    return { language, params, term };
  }

  #customIssue(failure: Failure): Issue {
    const { reason, place, detail = {} } = failure;
    const { sensitive, notes } = place;
    const name = this.name(place, failure.input);
    const branches = detail.branches?.map((branch) => this.issues(branch));
    const params = visibleParams(failure);
    const say = (text: string, language: Language): string =>
      fill(text, {
        ...this.#filling(reason, params, language),
        input: () => (sensitive ? language.words.hidden : showValue(failure.input, language.words)),
        field: (field) => {
          const at = detail.fields?.get(field);
          return at === undefined ? showText(field) : this.name(at, undefined);
        },
      }).join(name);

    const variant = detail.variant ?? reason.body.variant;
    const stock = stockTemplate(reason.rule, variant, detail.negated === true, this.language);
    const issue: Issue = {
      id: idOf(failure),
      path: [...place.path],
      message:
        detail.text === undefined
          ? this.#alternatives(branches, name, say(stock.text, stock.language))
          : showText(detail.text, LONGEST_TEXT),
      params: toPlainData(
        Object.fromEntries(Object.entries(params).filter(([, value]) => value !== HIDDEN)),
      ),
      ...(notes.code !== undefined && { code: notes.code }),
      ...(notes.meta !== undefined && { meta: notes.meta }),
      ...(branches !== undefined && { children: branches.flat() }),
    };
    const template = this.override(failure);
    if (template === undefined) return issue;
    const message =
      typeof template === 'string'
        ? say(template, this.language)
        : template({ ...issue, name, input: sensitive ? undefined : failure.input });
    return { ...issue, message };
  }

  /** Says in one sentence what each branch wants first. `message` serves where none was heard. */
  #alternatives(branches: Issue[][] | undefined, name: string, message: string): string {
    if (branches === undefined) return message;
    const firsts = branches.flatMap(([first]) => first?.message ?? []);
    const { sharedVerb } = this.language.words;
    const opening =
      [`${name} ${sharedVerb} `, `${name}${sharedVerb}`, `${name} `, name].find((start) =>
        firsts.every((text) => text.startsWith(start)),
      ) ?? '';
    const rests = [...new Set(firsts)].map((text) => text.slice(opening.length));
    if (rests.length === 0) return message;
    return opening + this.language.list(rests, true, (text) => showText(text, LONGEST_TEXT));
  }
}

function idOf({ reason, detail }: Failure): string {
  return detail?.negated === true ? `not.${reason.rule.id}` : reason.rule.id;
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
