import { javascript } from "@codemirror/lang-javascript";
import { HighlightStyle, syntaxHighlighting } from "@codemirror/language";
import { tags } from "@lezer/highlight";
import { EditorView, minimalSetup } from "codemirror";

// The site's own colours, so that the editor follows its light and dark themes.
const colours = HighlightStyle.define([
  { tag: tags.keyword, color: "var(--vp-c-purple-1)" },
  { tag: tags.string, color: "var(--vp-c-green-1)" },
  { tag: [tags.number, tags.bool], color: "var(--vp-c-brand-1)" },
  { tag: tags.comment, color: "var(--vp-c-text-2)" },
]);

const theme = EditorView.theme({
  ".cm-cursor": { borderLeftColor: "var(--vp-c-text-1)" },
  ".cm-selectionBackground": { background: "var(--vp-c-brand-soft) !important" },
});

/** A TypeScript editor, in which Ctrl+Enter calls `run`. */
export function createEditor(parent: Element | undefined, doc: string, run: () => void): EditorView {
  const shortcut = EditorView.domEventHandlers({
    keydown(event) {
      const pressed = event.key === "Enter" && (event.ctrlKey || event.metaKey);
      if (pressed) run();
      return pressed;
    },
  });
  const label = EditorView.contentAttributes.of({ "aria-label": "Program" });
  const extensions = [
    shortcut,
    minimalSetup,
    javascript({ typescript: true }),
    syntaxHighlighting(colours),
    theme,
    label,
  ];
  return new EditorView({ parent, doc, extensions });
}
