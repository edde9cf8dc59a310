// How Python is coloured, in the editor and in the listings.
import { tagHighlighter, tags } from "@lezer/highlight";

// The classes are the variants of `Syntax` in src/lessons/listing.rs.
export const HIGHLIGHTER = tagHighlighter([
  { tag: tags.keyword, class: "keyword" },
  { tag: [tags.number, tags.bool, tags.null], class: "constant" },
  { tag: [tags.string, tags.comment], class: "words" },
  { tag: [tags.function(tags.definition(tags.variableName)), tags.definition(tags.className)], class: "definition" },
]);
