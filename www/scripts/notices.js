// What is shown in the place of a planner that is still loading, or cannot run.
// A browser that is too old for the planner runs this too.

import { word } from "./languages.js";

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {string} className
 * @param {...(Node | string)} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
function create(tag, className, ...children) {
  const element = document.createElement(tag);
  element.className = className;
  element.append(...children);
  return element;
}

/**
 * @param {string} language
 * @returns {HTMLElement} A progress bar with its label.
 */
export function createProgress(language) {
  return create("label", "loading", word("loading", language), create("progress", ""));
}

/**
 * @param {string} text
 * @param {{ label: string, act: () => void }} [action] Gives it a button.
 * @returns {HTMLElement}
 */
export function createNotice(text, action) {
  const notice = create("div", "notice banner", create("p", "", text));
  notice.setAttribute("role", "alert");
  if (action) {
    const button = create("button", "", action.label);
    button.addEventListener("click", action.act);
    notice.append(button);
  }
  return notice;
}

/**
 * @param {HTMLElement} surface
 * @param {string} language
 * @param {() => void} retry
 * @param {string} [cause] Given where the planner itself has loaded.
 */
export function showFailure(surface, language, retry, cause) {
  const action = { label: word("try-again", language), act: retry };
  surface.replaceChildren(createNotice(cause ?? word("load-failed", language), action));
}
