import "../element/index.ts";
import { WindfallApp } from "./app.ts";

customElements.define("windfall-app", WindfallApp);
