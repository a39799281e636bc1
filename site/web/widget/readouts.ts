import { patchHtml } from "./patch";
import { part } from "./protocol";

/** A widget's results: the key ones beside the picture, and the rest after the controls. */
export class Readouts {
  private readonly key: HTMLElement;
  private readonly rest: HTMLElement;
  private names: string[];
  private html: string;
  private shown: [key?: string, rest?: string] = [];

  constructor(widget: HTMLElement) {
    this.key = part(widget, ".ap-key");
    this.rest = part(widget, ".ap-rest");
    this.names = this.usual;
    this.html = this.key.innerHTML + this.rest.innerHTML;
  }

  private get usual(): string[] {
    return this.key.dataset.names?.split(" ").filter(Boolean) ?? [];
  }

  /** Makes these the key ones; with no names, those that the widget declares. */
  feature(names = this.usual): void {
    this.names = names;
    this.arrange();
  }

  show(html: string): void {
    if (html === this.html) return;
    this.html = html;
    this.arrange();
  }

  private arrange(): void {
    const items: string[] = this.html.match(/<div.*?<\/div>/gs) ?? [];
    const key = this.names.flatMap((name) => items.filter((it) => it.includes(` name="${name}"`)));
    const [first, rest] = [key.join(""), items.filter((item) => !key.includes(item)).join("")];
    patchHtml(this.key, first, this.shown[0]);
    patchHtml(this.rest, rest, this.shown[1]);
    this.shown = [first, rest];
  }
}
