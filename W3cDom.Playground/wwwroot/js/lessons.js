// The lessons: a question, room for a prediction, and after the run the explanation.
import { byId, make } from "./html.js";

export class Lessons {
  #exercises = new Map();

  constructor(lessons) {
    for (const { name, title, exercises } of lessons) {
      for (const [index, exercise] of exercises.entries()) {
        const key = `${name}-${index + 1}`;
        this.#exercises.set(key, exercise);
        byId("lessons").append(make("option", { value: key }, exercises.length > 1 ? `${title} (${index + 1} of ${exercises.length})` : title));
      }
    }
  }

  // Shows an exercise and gives its code. For an unknown key it shows none.
  open(key) {
    const exercise = this.#exercises.get(key);
    byId("lessons").value = exercise ? key : "";
    byId("lesson").hidden = !exercise;
    byId("xml-pane").hidden = Boolean(exercise);
    byId("explanation").hidden = true;
    byId("prediction").value = "";
    this.#fill(byId("question"), exercise?.question ?? "");
    this.#fill(byId("explanation"), exercise?.explanation ?? "");
    return exercise?.code;
  }

  explain() {
    byId("explanation").hidden = false;
  }

  // This HTML is made from the project's own pages, never from a user's text. Files of the repository are not on this site.
  #fill(holder, html) {
    holder.innerHTML = html;
    for (const link of holder.querySelectorAll("a")) {
      const target = link.getAttribute("href");
      const key = target.replace(/\.md$/, "-1");
      if (this.#exercises.has(key)) link.href = `#lesson=${key}`;
      else if (target.startsWith("https:")) link.target = "_blank";
      else link.replaceWith(...link.childNodes);
    }
  }
}
