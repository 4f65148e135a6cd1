import { message } from "../locales/index.ts";
import css from "./element.css?inline";

/** The parts inside the element. */
export interface View {
  canvas: HTMLCanvasElement;
  field: HTMLTextAreaElement;
  /** The screen's text, for screen readers. */
  text: HTMLElement;
  notice: HTMLElement;
}

function create<Tag extends keyof HTMLElementTagNameMap>(tag: Tag, attributes: Record<string, string>) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  return element;
}

export function createView(host: HTMLElement): View {
  const view = {
    canvas: create("canvas", { "aria-hidden": "true" }),
    text: create("pre", { class: "text", role: "group", "aria-label": message("screenLabel") }),
    field: create("textarea", { autocapitalize: "off", autocomplete: "off", autocorrect: "off", spellcheck: "false" }),
    notice: create("p", { class: "notice", role: "alert" }),
  };
  // A content security policy that forbids inline styles still allows a constructed sheet.
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(css);
  const root = host.attachShadow({ mode: "open", delegatesFocus: true });
  root.adoptedStyleSheets = [sheet];
  root.append(...Object.values(view));
  return view;
}
