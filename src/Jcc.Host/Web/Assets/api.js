/** The control API. */
import { byId } from "jcc/dom.js";

/**
 * A route's address. It passes on the page's own query, which holds the token if the run has one.
 * @param {string} route
 */
export const addressOf = (route) => `api/${route}${location.search}`;

/**
 * Sends a command, and shows why if it is refused.
 * @param {"POST" | "DELETE"} method
 * @param {string} route
 * @param {object} [body]
 * @returns {Promise<{ detail: string, field?: string } | null>} The problem, if there was one.
 */
export async function command(method, route, body) {
  let problem = null;
  try {
    const headers = { "Content-Type": "application/json" };
    const answer = await fetch(addressOf(route), { method, headers, body: body && JSON.stringify(body) });
    problem = answer.ok ? null : await answer.json();
  } catch {
    problem = { detail: "The run did not answer." };
  }

  byId("problem").textContent = problem?.detail ?? "";
  return problem;
}
