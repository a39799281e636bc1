import { WidgetElement } from "./element";
import { watchScrolling } from "./scrolling";
import { guardSliders } from "./touch";

customElements.define("apsides-widget", WidgetElement);
guardSliders();
watchScrolling();

// A link in the text that sets a widget's controls.
addEventListener(
  "click",
  (event) => {
    const link = event.target instanceof Element && event.target.closest("a.ap-try");
    if (!(link instanceof HTMLAnchorElement)) return;
    const widget = document.getElementById(link.hash.slice(1));
    if (!(widget instanceof WidgetElement)) return;
    event.preventDefault();
    widget.demonstrate(link);
  },
  true,
);
