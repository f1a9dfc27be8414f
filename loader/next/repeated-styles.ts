// Runs in the page, in development. There each route has one stylesheet with all that it imports, and Next.js leaves
// it linked after a navigation. A later route's copy of a block's rules would then beat an earlier route's modifier.
// So a rule counts only where it came first, as in a production build.

interface Sheet {
  readonly href: string | null;
  readonly cssRules: Iterable<{ readonly cssText: string }>;
  deleteRule(index: number): void;
  insertRule(text: string, index: number): void;
}

declare const document: {
  readonly head: object;
  readonly styleSheets: Iterable<Sheet>;
  addEventListener(type: string, listener: () => void, isCapturing: boolean): void;
};
declare const location: { readonly origin: string };
declare const MutationObserver: new (listener: () => void) => { observe(node: object, what: object): void };

/** Each stylesheet's rules as it was loaded. */
const loaded = new WeakMap<Sheet, { readonly text: string; isDropped: boolean }[]>();
let reviewed: readonly Sheet[] = [];

/** `earlier` has a rule as many times as earlier stylesheets do, and each of those stands for one repeat. */
function dropRepeats(sheet: Sheet, earlier: Map<string, number>): string[] {
  const rules = loaded.get(sheet) ?? Array.from(sheet.cssRules, ({ cssText }) => ({ text: cssText, isDropped: false }));
  loaded.set(sheet, rules);
  const kept: string[] = [];
  for (const rule of rules) {
    const count = earlier.get(rule.text) ?? 0;
    const isRepeat = count > 0 && !rule.text.startsWith('@import');
    earlier.set(rule.text, count - 1);
    if (isRepeat && !rule.isDropped) sheet.deleteRule(kept.length);
    // An edit has taken it out of the earlier stylesheet.
    if (!isRepeat && rule.isDropped) sheet.insertRule(rule.text, kept.length);
    rule.isDropped = isRepeat;
    if (!isRepeat) kept.push(rule.text);
  }
  return kept;
}

function review(): void {
  const keptByFile = new Map<string, string[]>();
  for (const sheet of document.styleSheets) {
    const [file = ''] = sheet.href?.split('?') ?? [];
    // The rules of another origin cannot be read.
    if (!file.startsWith(`${location.origin}/`) || !file.includes('/_next/static/')) continue;
    // During a hot update, a file is linked twice.
    keptByFile.delete(file);
    const earlier = new Map<string, number>();
    for (const text of [...keptByFile.values()].flat()) earlier.set(text, (earlier.get(text) ?? 0) + 1);
    keptByFile.set(file, dropRepeats(sheet, earlier));
  }
}

function reviewIfChanged(): void {
  const sheets = [...document.styleSheets];
  if (sheets.length === reviewed.length && sheets.every((sheet, index) => sheet === reviewed[index])) return;
  reviewed = sheets;
  review();
}

document.addEventListener('load', reviewIfChanged, true);
new MutationObserver(reviewIfChanged).observe(document.head, { childList: true });

export {};
