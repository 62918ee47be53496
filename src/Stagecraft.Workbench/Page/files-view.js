// Saving and exports.
import { act } from "./api.js";
import { element } from "./dom.js";
import { showMessage } from "./message.js";
import { button, controls, grid, labelled, note, textField } from "./widgets.js";

const CONFLICT = 409;

/** The folder within the output folder that exports go into, if any. */
let exportFolder = "";

/** @param {{folder: string, networkFile: string, isSumo: boolean, isUtdf: boolean, approvals: number}} view */
export const files = ({ folder, networkFile, isSumo, isUtdf, approvals }) => [
  approvals > 0 && element("p", {},
    element("a", { href: "#measures" }, `Changes for an engineer to approve: ${approvals}`)),
  note(`The output folder is ${folder}. No file that was imported is ever overwritten.`),
  grid(["Do", "Writes"], [
    [
      button("Save the network and plans", () => save("work")),
      `${networkFile}, with the plan in hand as its timing; plan.json; and each named plan`,
    ],
    [button("Export the report", () => save("report", exportFolder)), "report.html"],
    [
      button("Export SUMO", () => save("sumo", exportFolder)),
      isSumo ? "signals.add.xml, which SUMO loads with -a" : "scenario.sumocfg and its files. This needs SUMO",
    ],
    [
      button("Export UTDF", () => save("utdf", exportFolder), { disabled: !isUtdf }),
      isUtdf ? "utdf.csv, which is the input with the new timings" : "Only for a UTDF input",
    ],
  ]),
  controls(labelled("Put exports into a subfolder", textField(exportFolder, (name) => (exportFolder = name)))),
];

/**
 * Writes files, and asks before it replaces any that the workbench does not know.
 * @param {string} kind
 */
export async function save(kind, folder = "") {
  const refusal = await act("save", { kind, folder });
  if (refusal?.status === CONFLICT) {
    showMessage(null);
    if (await askToConfirm(`${refusal.message} Do you want to replace what is there?`)) {
      await act("save", { kind, folder, overwrite: true });
    }
  }
}

/**
 * @param {string} question
 * @returns {Promise<boolean>}
 */
function askToConfirm(question) {
  const dialog = /** @type {HTMLDialogElement} */ (document.querySelector("dialog"));
  /** @type {Element} */ (dialog.querySelector("#question")).textContent = question;
  dialog.returnValue = "";
  dialog.showModal();
  return new Promise((resolve) => (dialog.onclose = () => resolve(dialog.returnValue === "yes")));
}
