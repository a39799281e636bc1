/** Most redraws change only numbers. These are written straight into the nodes, with no parsing. */

/** Opening tags and texts, each with the closing tags that follow it: one token for each node. */
const TOKEN = /(?:<[^>]*>|[^<]+)(?:<\/[^>]*>)*/g;

type Change = { rank: number; text: string; attribute?: string };
type Opaque = (node: Node) => boolean;

/** What turns the old tokens into the new; or nothing, if more than their values differ. */
function changes(olds: string[], news: string[]): Change[] | undefined {
  if (olds.length !== news.length) return;
  const found: Change[] = [];
  for (const [rank, token] of news.entries()) {
    const old = olds[rank] ?? "";
    if (token === old) continue;
    const isTag = token.startsWith("<");
    if (token.includes("&") || isTag !== old.startsWith("<")) return;
    // A tag's values are between its quotes, and a text's is before its closing tags.
    const [was, is] = isTag
      ? [old.split('"'), token.split('"')]
      : [old.split("<"), token.split("<")];
    if (was.length !== is.length) return;
    for (const [place, text] of is.entries()) {
      if (text === was[place]) continue;
      if (isTag ? place % 2 === 0 : place > 0) return;
      const name = is[place - 1];
      found.push({ rank, text, attribute: name?.slice(name.lastIndexOf(" ") + 1, -1) });
    }
  }
  return found;
}

function descendants(parent: Node, opaque: Opaque, found: Node[] = []): Node[] {
  for (let node = parent.firstChild; node; node = node.nextSibling) {
    found.push(node);
    if (!opaque(node)) descendants(node, opaque, found);
  }
  return found;
}

/**
 * Makes an element that holds the markup `before` hold `after`, and says whether it could.
 * What lies in an `opaque` element is in neither.
 */
export function retouch(element: Element, before: string, after: string, opaque: Opaque): boolean {
  const olds = before.match(TOKEN) ?? [];
  const wanted = changes(olds, after.match(TOKEN) ?? []);
  if (!wanted) return false;
  const nodes = descendants(element, opaque);
  // A browser's translator, for one, adds nodes of its own.
  if (nodes.length !== olds.length) return false;
  for (const { rank, text, attribute } of wanted) {
    const node = nodes[rank];
    if (attribute && node instanceof Element) node.setAttribute(attribute, text);
    else if (!attribute && node instanceof Text) node.data = text;
    else return false;
  }
  return true;
}
