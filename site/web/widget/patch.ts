/** Writes to the page only what has changed: laying out text again is most of a redraw's cost. */

import morphdom from "morphdom";
import { retouch } from "./retouch";

const ART = /<g class="ap-art">(.*?)<\/g>/g;
const painted = new WeakMap<Element, string>();
const isArt = (node: Node) => node instanceof SVGGElement && node.className.baseVal === "ap-art";

/** A body's portrait is half of a picture's markup, and is parsed only when it is new. */
function withoutArt(html: string, arts: string[] = []): string {
  return html.replace(ART, (_, paths) => {
    arts.push(paths);
    return '<g class="ap-art"></g>';
  });
}

function morph(element: Element, html: string): void {
  const wanted = element.cloneNode(false) as Element;
  wanted.innerHTML = html;
  morphdom(element, wanted, {
    childrenOnly: true,
    getNodeKey: () => undefined,
    onBeforeElUpdated: (from, to) => {
      if (isArt(from) && isArt(to)) return false;
      painted.delete(from);
      return !from.isEqualNode(to);
    },
  });
}

/** `before` is the markup that the element was last given, if that is known. */
export function patchHtml(element: Element, html: string, before?: string): void {
  if (html === before) return;
  const arts: string[] = [];
  const bare = withoutArt(html, arts);
  if (!before || !retouch(element, withoutArt(before), bare, isArt)) morph(element, bare);
  if (!arts.length) return;
  element.querySelectorAll(".ap-art").forEach((group, rank) => {
    const paths = arts[rank] ?? "";
    if (painted.get(group) === paths) return;
    group.innerHTML = paths;
    painted.set(group, paths);
  });
}

export function patchText(element: Element, text: string): void {
  if (element.textContent !== text) element.textContent = text;
}

export function patchAttribute(element: Element, name: string, value: unknown): void {
  if (element.getAttribute(name) !== String(value)) element.setAttribute(name, String(value));
}
