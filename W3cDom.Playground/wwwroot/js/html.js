export const byId = id => document.getElementById(id);

// Strings among the children become text nodes, so a user's text never becomes markup.
export function make(tag, attributes, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children.flat().filter(child => child !== null && child !== undefined && child !== false));
  return element;
}

export const definitions = pairs => pairs.flatMap(([term, meaning]) => [make("dt", {}, term), make("dd", {}, meaning)]);
