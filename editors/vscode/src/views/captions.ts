// Breaks the picture's texts into lines, and measures them in the editor's font.
import type { Caption, Captions, Size } from "./layout";

export const lineHeight = 13;
const fontSize = 12;
const widestLine = 104;

const ruler = document.createElement("canvas").getContext("2d");

export const captions: Captions = {
  ofType: (type) => caption(type, { width: 14, height: 9 }),
  ofReading: (reading) => caption(reading, { width: 4, height: 1 }),
};

function caption(text: string, padding: Size): Caption {
  const lines = wrap(text);
  const width = Math.max(...lines.map(widthOf)) + padding.width;
  return { lines, width, height: lines.length * lineHeight + padding.height };
}

function wrap(text: string): string[] {
  const lines: string[] = [];
  let line = "";
  for (const word of text.split(/(?<=[ _])/)) {
    if (line !== "" && widthOf(line + word) > widestLine) {
      lines.push(line);
      line = "";
    }
    line += word;
  }
  return [...lines, line];
}

function widthOf(text: string): number {
  if (!ruler) {
    return text.length * fontSize;
  }
  ruler.font = `${fontSize}px ${getComputedStyle(document.body).fontFamily}`;
  return ruler.measureText(text.trim()).width;
}
