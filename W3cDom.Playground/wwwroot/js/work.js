// Where the learner's XML and code are kept: in the browser between visits, and in the fragment of a link, which no server sees.
const key = "w3cdom-playground";

const example = {
  xml: '<shelf>\n  <tea from="Japan">Sencha</tea>\n  <mug/>\n</shelf>',
  code: `IElement shelf = doc.DocumentElement!;
INodeList teas = doc.GetElementsByTagName("tea");

IElement assam = doc.CreateElement("tea");
assam.AppendChild(doc.CreateTextNode("Assam"));
shelf.AppendChild(assam);

foreach (IElement tea in teas)
{
    tea.SetAttribute("stock", "low");
}

Console.WriteLine(teas.Length);
`,
};

// A browser may refuse storage, or have no room. The work then lasts as long as the page.
let kept;

export function ownWork() {
  try {
    return kept ?? JSON.parse(localStorage.getItem(key)) ?? example;
  } catch {
    return example;
  }
}

export function keep(work) {
  kept = work;
  try {
    localStorage.setItem(key, JSON.stringify(work));
  } catch (refusal) {
    console.warn("The work could not be stored.", refusal);
  }
}

export const linkTo = work => new URL(`#${new URLSearchParams(work)}`, location.href).href;

export function inLink() {
  const fields = new URLSearchParams(location.hash.slice(1));
  const work = fields.has("code") || fields.has("xml") ? { xml: fields.get("xml") ?? "", code: fields.get("code") ?? "" } : null;
  return { lesson: fields.get("lesson"), work };
}
