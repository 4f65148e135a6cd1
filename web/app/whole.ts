/** The page as one file, which has no service worker. */
import "./page.css";
import "../element/index.ts";
import { WindfallApp } from "./app.ts";

customElements.define("windfall-app", WindfallApp);
